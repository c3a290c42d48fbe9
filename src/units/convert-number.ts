import { remember } from "../cache.js";
import { quote, UnitError } from "../errors.js";
import { isSafe, sign, subtract, toNumber } from "../number/rational.js";
import { decimalScale, fromNumber } from "../number/read.js";
import { apply, type ConvertOptions, newConversion } from "./conversion.js";
import type { Conversion, Registry } from "./model.js";
import { readId } from "./read-id.js";

/** A conversion prepared for doubles: result = (x × `times` + `plus`) ÷ `over`. NaN turns a fast path off. */
interface Plan {
  readonly conversion: Conversion;
  readonly times: number;
  readonly plus: number;
  readonly over: number;
  /** The factor of a proportional conversion, as a head of 26 bits and the rest. */
  readonly head: number;
  readonly tail: number;
}

/** The leading 26 bits of a double (Veltkamp's split). The product of two such heads is exact. */
function headOf(value: number): number {
  const spread = value * 134217729;
  return spread - (spread - value);
}

/** Large enough to make an integer of any head that is in range. */
const SHIFT = 2 ** 400;

function plan(registry: Registry, from: string, to: string, options?: ConvertOptions): Plan {
  const conversion = newConversion(readId(registry, from)[0], readId(registry, to)[0], options);
  const { kind, factor, shift } = conversion;
  const rough = toNumber(factor);
  const head = kind === "linear" && !shift.n && rough > 1e-99 && rough < 1e99 ? headOf(rough) : NaN;
  return {
    conversion,
    times: kind === "linear" ? Number(factor.n) * Number(shift.d) : NaN,
    plus: Number(shift.n) * Number(factor.d),
    over: Number(factor.d) * Number(shift.d),
    head,
    tail: head && toNumber(subtract(factor, { n: BigInt(head * SHIFT), d: BigInt(SHIFT) })),
  };
}

function run({ conversion, times, plus, over, head, tail }: Plan, value: number): number {
  if (typeof value !== "number") throw new UnitError("invalid-number", `expected a number, not ${quote(value)}`);
  const scale = decimalScale(value);
  if (scale) {
    // While the integers are exact, the one division is correctly rounded.
    const scaled = Math.round(value * scale) * times;
    const shift = plus * scale;
    if (isSafe(Math.abs(scaled) + Math.abs(shift)) && isSafe(over * scale))
      return (scaled + shift) / (over * scale) + 0;
  } else if (head && Math.abs(value) > 1e-6 && Math.abs(value) < 1e15) {
    // Over 15 digits: the double is within half an ulp of its decimal, so its near-exact product is within one.
    const top = headOf(value);
    return top * head + ((value - top) * head + value * tail);
  }
  return runExactly(conversion, value);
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
  const plans = new Map<string, Map<string, Plan>>();
  return (value, from, to, options) => {
    let prepared = options === undefined ? plans.get(from)?.get(to) : plan(registry, from, to, options);
    if (!prepared) {
      prepared = plan(registry, from, to);
      remember(plans.get(from) ?? remember(plans, from, new Map(), 256), to, prepared, 64);
    }
    return run(prepared, value);
  };
}
