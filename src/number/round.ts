import type { Precision, RoundingMode } from "./precision.js";
import {
  abs,
  add,
  compare,
  divide,
  HALF,
  isInteger,
  multiply,
  negate,
  ONE,
  powerOfTen,
  type Rational,
  subtract,
  truncate,
} from "./rational.js";

/** A multiple of 10^`exponent`, and how many fraction digits its precision asks to show. */
export interface Rounded {
  readonly value: Rational;
  readonly exponent: number;
  readonly minFraction: number;
}

/** The exponent of the leading digit; 0 for zero. */
export function magnitude(value: Rational): number {
  if (!value.n) return 0;
  const size = abs(value);
  const estimate = String(size.n).length - String(size.d).length;
  return compare(size, powerOfTen(estimate)) < 0 ? estimate - 1 : estimate;
}

function expands(mode: RoundingMode, negative: boolean, whole: Rational): boolean {
  switch (mode) {
    case "ceil":
    case "halfCeil":
      return !negative;
    case "floor":
    case "halfFloor":
      return negative;
    case "halfEven":
      return !isInteger(multiply(whole, HALF));
    default:
      return mode === "expand" || mode === "halfExpand";
  }
}

export function roundToMultiple(value: Rational, step: Rational, mode: RoundingMode): Rational {
  const negative = value.n < 0;
  const steps = divide(abs(value), step);
  const whole = truncate(steps);
  const rest = subtract(steps, whole);
  if (!rest.n) return value;
  const side = mode.startsWith("half") ? compare(rest, HALF) : 0;
  const size = multiply((side ? side > 0 : expands(mode, negative, whole)) ? add(whole, ONE) : whole, step);
  return negative ? negate(size) : size;
}

export function round(value: Rational, { fraction, significant, priority, increment, mode }: Precision): Rounded {
  const places = fraction?.[1] ?? 0;
  if (significant) {
    const exponent = magnitude(value) - significant[1] + 1;
    const rounded = roundToMultiple(value, powerOfTen(exponent), mode);
    const leading = magnitude(rounded);
    const finer = leading - significant[1] + 1 <= -places;
    if (!fraction || finer === (priority === "morePrecision")) {
      return { value: rounded, exponent, minFraction: Math.max(0, significant[0] - leading - 1) };
    }
  }
  const step = multiply(powerOfTen(-places), { n: increment, d: 1 });
  return { value: roundToMultiple(value, step, mode), exponent: -places, minFraction: fraction?.[0] ?? 0 };
}
