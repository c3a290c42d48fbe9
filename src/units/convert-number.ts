import { isSafe, type Rational, sign, subtract, toNumber } from "../number/rational.js";
import { decimalScale, fromNumber } from "../number/read.js";
import { quote, UnitError } from "../support/errors.js";
import { apply, type ConvertOptions, newConversion } from "./conversion.js";
import type { Conversion, Registry } from "./model.js";
import { readId } from "./read-id.js";

const MAX_PLANS = 8192;

type Split = readonly [head: number, tail: number];

/** A conversion prepared for doubles: result = (x × `times` + `plus`) ÷ `over`. NaN turns a fast path off. */
interface Plan {
  readonly conversion: Conversion;
  readonly times: number;
  readonly plus: number;
  readonly over: number;
  /** The factor and the shift, each as a head of 26 bits and the rest. */
  readonly factor: Split;
  readonly shift: Split;
}

/** The leading 26 bits of a double (Veltkamp's split). The product of two such heads is exact. */
function headOf(value: number): number {
  const spread = value * 134217729;
  return spread - (spread - value);
}

/** Large enough to make an integer of any head that is in range. */
const WHOLE = 2 ** 400;

function headAndTail(exact: Rational): Split {
  const head = headOf(toNumber(exact));
  if (exact.n && !(Math.abs(head) > 1e-99 && Math.abs(head) < 1e99)) return [NaN, NaN];
  return [head, toNumber(subtract(exact, { n: BigInt(head * WHOLE), d: BigInt(WHOLE) }))];
}

function plan(registry: Registry, from: string, to: string, options?: ConvertOptions): Plan {
  const conversion = newConversion(readId(registry, from)[0], readId(registry, to)[0], options);
  const { kind, factor, shift } = conversion;
  return {
    conversion,
    times: kind === "linear" ? Number(factor.n) * Number(shift.d) : NaN,
    plus: Number(shift.n) * Number(factor.d),
    over: Number(factor.d) * Number(shift.d),
    factor: kind === "linear" ? headAndTail(factor) : [NaN, NaN],
    shift: headAndTail(shift),
  };
}

function run(prepared: Plan, value: number): number {
  if (typeof value !== "number") throw new UnitError("invalid-number", `expected a number, not ${quote(value)}`);
  const scale = decimalScale(value);
  if (!scale) return runLong(prepared, value);
  // While the integers are exact, the one division is correctly rounded.
  const scaled = Math.round(value * scale) * prepared.times;
  const shift = prepared.plus * scale;
  const over = prepared.over * scale;
  return isSafe(Math.abs(scaled) + Math.abs(shift)) && isSafe(over)
    ? (scaled + shift) / over + 0
    : runExactly(prepared.conversion, value);
}

/** Over 15 digits. The double is within half an ulp of its decimal, so a near-exact result is within one, unless the shift cancels. */
function runLong({ conversion, factor, shift }: Plan, value: number): number {
  const top = headOf(value);
  const product = top * factor[0];
  const sum = product + shift[0];
  // What that addition lost (Knuth's two-sum).
  const lost = product - (sum - (sum - product)) + (shift[0] - (sum - product));
  const sure = Math.abs(sum) >= Math.abs(product) && Math.abs(value) > 1e-6 && Math.abs(value) < 1e15;
  return sure ? sum + (lost + (value - top) * factor[0] + value * factor[1] + shift[1]) : runExactly(conversion, value);
}

function runExactly(conversion: Conversion, value: number): number {
  const { kind, factor } = conversion;
  if (kind === "reciprocal" && !value) return 1 / value;
  if (Number.isFinite(value)) return toNumber(apply(conversion, fromNumber(value)));
  if (kind === "scale") return value && runExactly(conversion, Math.sign(value) * Number.MAX_VALUE);
  return kind === "linear" ? value * sign(factor) : 1 / value;
}

export function numberConverter(
  registry: Registry,
  from: string,
  to: string,
  options?: ConvertOptions,
): (value: number) => number {
  const prepared = plan(registry, from, to, options);
  return (value) => run(prepared, value);
}

/** The `convert` function of a registry. */
export function numberConversion(
  registry: Registry,
): (value: number, from: string, to: string, options?: ConvertOptions) => number {
  // Objects with no prototype are looked up faster than maps. Like the other caches, this one starts over when full.
  let plans: Record<string, Record<string, Plan>> = Object.create(null);
  let count = 0;
  const add = (from: string, to: string): Plan => {
    const prepared = plan(registry, from, to);
    if (++count % MAX_PLANS === 0) plans = Object.create(null);
    plans[from] ??= Object.create(null) as Record<string, Plan>;
    plans[from][to] = prepared;
    return prepared;
  };
  return (value, from, to, options) => {
    // As a key, anything else would be turned into a string.
    const isCached = options === undefined && typeof from === "string" && typeof to === "string";
    return run(isCached ? (plans[from]?.[to] ?? add(from, to)) : plan(registry, from, to, options), value);
  };
}
