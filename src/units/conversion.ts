import type { BasePowers } from "../../data/shapes.js";
import { remember } from "../cache.js";
import { quote, UnitError } from "../errors.js";
import {
  add,
  divide,
  invert,
  multiply,
  ONE,
  power,
  type Rational,
  simplify,
  subtract,
  ZERO,
} from "../number/rational.js";
import { fromValue, type Value } from "../number/read.js";
import { checkOptions, invalidOption } from "../options.js";
import { dimensionOf, isDifference, raiseBase, reduceBase } from "./measure.js";
import type { Conversion, Measure } from "./model.js";

/**
 * @example
 * convert(2, "year", "day", { daysPerYear: 365.25 }); // 730.5
 */
export interface ConvertOptions {
  /** Lets months and years convert to days and other fixed durations. */
  daysPerYear?: Value | undefined;
}

type Size = Pick<Measure, "factor" | "offset" | "scale">;

export function toBase(value: Rational, { factor, offset, scale }: Size): Rational {
  return scale ? scale.toBase(value) : add(multiply(value, factor), offset ?? ZERO);
}

export function fromBase(value: Rational, { factor, offset, scale }: Size): Rational {
  return scale ? scale.fromBase(value) : divide(subtract(value, offset ?? ZERO), factor);
}

function linear(factor: Rational, shift: Rational): Conversion {
  const apply = (value: Rational): Rational =>
    shift.n ? add(multiply(value, factor), shift) : multiply(value, factor);
  return { kind: "linear", factor, shift, apply };
}

/** Its own function, so that the cached closure holds no `Measure`. */
function throughBase(from: Size, to: Size): Conversion {
  return { kind: "scale", factor: ONE, shift: ZERO, apply: (value) => fromBase(toBase(value, from), to) };
}

function reciprocal(factor: Rational): Conversion {
  return { kind: "reciprocal", factor, shift: ZERO, apply: (value) => divide(factor, value) };
}

/** The base with each hertz counted as one per second, where CLDR has a revolution per second. */
function withoutCycles({ base, terms }: Measure): BasePowers {
  return [...base, ...terms.map(({ unit, power }) => ["revolution", unit.name === "hertz" ? -power : 0] as const)];
}

const cancels = ({ base }: Measure): boolean => base.some(([a, p]) => base.some(([b, q]) => a === b && p * q < 0));
const years = ({ base }: Measure): number => reduceBase(base).find(([name]) => name === "year")?.[1] ?? 0;
const inSeconds = ({ base }: Measure): string =>
  dimensionOf(base.map(([name, power]) => [name === "year" ? "second" : name, power]));

/** The conversion between two measures, or the reason that there is none. */
function relate(from: Measure, to: Measure, daysPerYear?: Rational): Conversion | string {
  let ratio = divide(from.factor, to.factor);
  if (from.dimension !== to.dimension && dimensionOf(withoutCycles(from)) !== dimensionOf(withoutCycles(to))) {
    if (inSeconds(from) !== inSeconds(to)) {
      // Miles per gallon reduce to an inverse area; only a like ratio, not an acre, is their reciprocal.
      const opposite = from.dimension === dimensionOf(raiseBase(to.base, -1)) && cancels(from) === cancels(to);
      const proportional = !(from.offset || to.offset || from.scale || to.scale);
      return opposite && proportional
        ? reciprocal(simplify(invert(multiply(from.factor, to.factor))))
        : "they measure different things";
    }
    if (!daysPerYear) return "months and years vary in length, so convert with the daysPerYear option";
    ratio = multiply(ratio, power(multiply(daysPerYear, { n: 86400, d: 1 }), years(from) - years(to)));
  }
  if (from.scale !== to.scale) return throughBase(sizeOf(from), sizeOf(to));
  if ((from.offset && isDifference(to)) || (to.offset && isDifference(from))) {
    return `one is a reading and one a difference; did you mean '${to.offset ? `delta-${to.id}` : to.id.slice(6)}'?`;
  }
  return linear(simplify(ratio), simplify(divide(subtract(from.offset ?? ZERO, to.offset ?? ZERO), to.factor)));
}

const sizeOf = ({ factor, offset, scale }: Measure): Size => ({ factor, offset, scale });

export function findConversion(from: Measure, to: Measure): Conversion | undefined {
  const found = from.conversions.get(to.serial) ?? relate(from, to);
  return typeof found === "string" ? undefined : found;
}

function readDaysPerYear(options: ConvertOptions): Rational | undefined {
  checkOptions(options);
  const { daysPerYear } = options;
  if (daysPerYear === undefined) return undefined;
  try {
    const days = fromValue(daysPerYear);
    if (days.n > 0) return days;
  } catch {
    // Reported below, under the option's name.
  }
  throw invalidOption("daysPerYear", "a positive number", daysPerYear);
}

export function conversionOf(from: Measure, to: Measure, options?: ConvertOptions): Conversion {
  const daysPerYear = options === undefined ? undefined : readDaysPerYear(options);
  const cached = from.conversions.get(to.serial);
  if (cached) return cached;
  const found = relate(from, to, daysPerYear);
  if (typeof found === "string") {
    throw new UnitError("incompatible-units", `cannot convert ${describe(from)} to ${describe(to)}: ${found}`);
  }
  return daysPerYear ? found : remember(from.conversions, to.serial, found, 64);
}

export const describe = ({ id }: Measure): string => (id ? quote(id) : "a pure number");
