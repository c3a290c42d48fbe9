import { abs, add, compare, type Rational, sign, subtract, truncate, ZERO } from "../number/rational.js";
import { UnitError } from "../support/errors.js";
import { checkAlike, valueIn } from "./amount.js";
import { describe } from "./conversion.js";
import { largestFirst } from "./extent.js";
import type { Amount, Measure } from "./model.js";

/** Whole numbers of each measure in turn, and the rest in the last. Every part carries the sign. */
export function split(amount: Amount, measures: readonly Measure[]): Amount[] {
  let rest = amount;
  return measures.map((measure, index) => {
    const all = valueIn(rest, measure);
    const value = index < measures.length - 1 ? truncate(all) : all;
    rest = { value: subtract(all, value), measure };
    return { value, measure };
  });
}

export function decompose(amount: Amount, targets: readonly Measure[]): Amount[] {
  const measures = largestFirst(targets.flatMap((target) => target.components ?? target));
  for (const measure of measures) {
    checkAlike(measure, amount.measure);
    if (measures.length > 1 && (measure.offset || measure.scale)) {
      throw new UnitError(
        "incompatible-units",
        `${describe(measure)} cannot be one part of an amount, as its values do not add up`,
      );
    }
  }
  return split(amount, measures).filter(({ value, measure }) => value.n || measure.offset || measure.scale);
}

/**
 * The components of a mixed amount, with the last one rounded. Rounding stops at the next whole larger unit: to one
 * significant digit, 1 lb 15.5 oz is 2 lb 0 oz, though 15.5 alone is 20.
 */
export function splitRounded(
  amount: Amount,
  measures: readonly Measure[],
  round: (value: Rational) => Rational,
): Amount[] {
  const { measure } = amount;
  const parts = split(amount, measures);
  const one = { n: sign(amount.value), d: 1 };
  // Each larger part gives a limit, and the last part gives the rounded amount.
  const candidates = parts.map((part, index) => {
    const value = index < parts.length - 1 ? add(part.value, one) : round(part.value);
    return total([...parts.slice(0, index), { value, measure: part.measure }], measure);
  });
  const value = candidates.reduce((least, each) => (compare(abs(each), abs(least)) < 0 ? each : least));
  return split({ value, measure }, measures);
}

export function total(parts: readonly Amount[], measure: Measure): Rational {
  return parts.reduce((result, part) => add(result, valueIn(part, measure)), ZERO);
}

export function roundAmount(amount: Amount, round: (value: Rational) => Rational): Amount {
  const { value, measure } = amount;
  return {
    value: measure.components ? total(splitRounded(amount, measure.components, round), measure) : round(value),
    measure,
  };
}
