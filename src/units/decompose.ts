import { UnitError } from "../errors.js";
import { add, type Rational, subtract, truncate, ZERO } from "../number/rational.js";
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
 * The components of a mixed amount, with the last one rounded. A last part that rounds up to a whole larger unit is
 * carried: 5 ft 11.99 in is 6 ft 0 in.
 */
export function splitRounded(
  amount: Amount,
  measures: readonly Measure[],
  round: (value: Rational) => Rational,
): Amount[] {
  const roundLast = (parts: Amount[]): Amount[] =>
    parts.map((part, index) => (index < parts.length - 1 ? part : { value: round(part.value), measure: part.measure }));
  const { measure } = amount;
  return roundLast(split({ value: total(roundLast(split(amount, measures)), measure), measure }, measures));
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
