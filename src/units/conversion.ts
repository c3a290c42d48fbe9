import type { BasePowers } from "../../data/shapes.js";
import { add, divide, invert, multiply, power, type Rational, simplify, subtract, ZERO } from "../number/rational.js";
import { fromValue, type Value } from "../number/read.js";
import { remember } from "../support/cache.js";
import { quote, UnitError } from "../support/errors.js";
import { checkOptions, invalidOption } from "../support/options.js";
import { dimensionOf, extentOf, isDifference, raiseBase, reduceBase } from "./extent.js";
import { DIFFERENCE, termName } from "./identifier.js";
import type { Conversion, Extent, Measure, Size, Term } from "./model.js";

/**
 * @example
 * convert(2, "year", "day", { daysPerYear: 365.25 }); // 730.5
 */
export interface ConvertOptions {
  /** Lets months and years convert to days and other fixed durations. */
  daysPerYear?: Value | undefined;
}

export function toBase(value: Rational, { factor, offset, scale }: Size): Rational {
  return scale ? scale.toBase(value) : add(multiply(value, factor), offset ?? ZERO);
}

export function fromBase(value: Rational, { factor, offset, scale }: Size): Rational {
  return scale ? scale.fromBase(value) : divide(subtract(value, offset ?? ZERO), factor);
}

export function apply({ kind, factor, shift, from, to }: Conversion, value: Rational): Rational {
  if (kind === "linear") return shift.n ? add(multiply(value, factor), shift) : multiply(value, factor);
  return kind === "scale" ? fromBase(toBase(value, from), to) : divide(factor, value);
}

const sizeOf = ({ factor, offset, scale }: Extent): Size => ({ factor, offset, scale });

/** The base with each hertz counted as one per second, where CLDR has a revolution per second. */
function withoutCycles({ base, terms }: Extent): BasePowers {
  return [...base, ...terms.map(({ unit, power }) => ["revolution", unit.name === "hertz" ? -power : 0] as const)];
}

const cancels = ({ base }: Extent): boolean => base.some(([a, p]) => base.some(([b, q]) => a === b && p * q < 0));
const years = ({ base }: Extent): number => reduceBase(base).find(([name]) => name === "year")?.[1] ?? 0;
const inSeconds = ({ base }: Extent): string =>
  dimensionOf(base.map(([name, power]) => [name === "year" ? "second" : name, power]));

/** CLDR's mg/dL holds the molar mass of glucose. Without that, it is a mass per volume. */
export const withoutGlucose = ({ terms }: Extent): Term[] => terms.filter(({ unit }) => unit.name !== "ofglucose");

const asMass = (extent: Extent): Extent => extentOf(withoutGlucose(extent), "");

/** The conversion between two measures, or the reason that there is none. */
function relate(from: Extent, to: Extent, daysPerYear?: Rational): Conversion | string {
  const made = (kind: Conversion["kind"], factor: Rational): Conversion => ({
    kind,
    factor: simplify(factor),
    shift: simplify(divide(subtract(from.offset ?? ZERO, to.offset ?? ZERO), to.factor)),
    from: sizeOf(from),
    to: sizeOf(to),
  });
  let ratio = divide(from.factor, to.factor);
  if (from.dimension !== to.dimension && dimensionOf(withoutCycles(from)) !== dimensionOf(withoutCycles(to))) {
    const [mass, other] = [asMass(from), asMass(to)];
    if (mass.dimension === other.dimension) return relate(mass, other);
    if (inSeconds(from) !== inSeconds(to)) {
      // Miles per gallon reduce to an inverse area; only a like ratio, not an acre, is their reciprocal.
      const opposite = from.dimension === dimensionOf(raiseBase(to.base, -1)) && cancels(from) === cancels(to);
      const proportional = !(from.offset || to.offset || from.scale || to.scale);
      return opposite && proportional
        ? made("reciprocal", invert(multiply(from.factor, to.factor)))
        : "they measure different things";
    }
    if (!daysPerYear) return "months and years vary in length, so convert with the daysPerYear option";
    ratio = multiply(ratio, power(multiply(daysPerYear, { n: 86400, d: 1 }), years(from) - years(to)));
  }
  if ((from.offset && isDifference(to)) || (to.offset && isDifference(from))) {
    const reading = to.terms[0]?.unit.stepOf;
    const meant = to.offset ? DIFFERENCE + to.id : reading ? termName(reading) : from.id;
    return `one is a reading and one a difference; did you mean '${meant}'?`;
  }
  return made(from.scale === to.scale ? "linear" : "scale", ratio);
}

export function findConversion(from: Measure, to: Measure): Conversion | undefined {
  let found = from.conversions.get(to.serial);
  if (found === undefined) {
    const related = relate(from, to);
    found = remember(from.conversions, to.serial, typeof related === "string" ? null : related, 64);
  }
  return found ?? undefined;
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

export function newConversion(from: Extent, to: Extent, options?: ConvertOptions): Conversion {
  const found = relate(from, to, options === undefined ? undefined : readDaysPerYear(options));
  if (typeof found !== "string") return found;
  throw new UnitError("incompatible-units", `cannot convert ${describe(from)} to ${describe(to)}: ${found}`);
}

export function conversionOf(from: Measure, to: Measure, options?: ConvertOptions): Conversion {
  if (options !== undefined) return newConversion(from, to, options);
  return from.conversions.get(to.serial) ?? findConversion(from, to) ?? newConversion(from, to);
}

export const describe = ({ id }: Extent): string => (id ? quote(id) : "a pure number");
