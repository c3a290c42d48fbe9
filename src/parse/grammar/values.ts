import { add, compare, multiply, negate, ONE, type Rational, subtract, TEN, toNumber } from "../../number/rational.js";
import { concat, gather, NONE } from "../../support/gather.js";
import { bothMarks } from "../model/criteria.js";
import { memoised, type Rule } from "../model/reader.js";
import type { Numeral } from "../model/readings.js";
import { numeralsAt, unsignedAt } from "../numbers/numerals.js";
import { charAt } from "../tokens/text.js";
import { type Separator, separatorAt } from "./separator.js";

/** What multiplies the second of two numbers and not yet the first: "million", "× 10³", the hundreds of "trescientos". */
function sharedScale(from: Numeral, to: Numeral): Rational {
  const isRound = from.spelt && to.spelt && from.step.n === from.step.d && to.step.n >= 100;
  return (!from.magnitude && !from.scale && (to.magnitude ?? to.scale ?? (isRound && to.step))) || ONE;
}

/** The first number of "3–5 million" or "from 12 to 9 million" takes the scale, but not that of "500 to 2 million". */
export function withMagnitudeOf(from: Numeral, to: Numeral): Rational {
  const scale = sharedScale(from, to);
  const scaled = multiply(from.value, scale);
  const fits =
    compare(scale, ONE) < 0 ? compare(from.value, to.value) > 0 : compare(scaled, multiply(to.value, TEN)) <= 0;
  return fits ? scaled : from.value;
}

/** "20–30,000 feet" may start at twenty or at twenty thousand. */
function inThousands(from: Numeral, to: Numeral): readonly Numeral[] {
  const [start, end] = [toNumber(from.value) * 1000, toNumber(to.value)];
  const mayBeClipped =
    !from.spelt && !to.magnitude && !to.scale && end % 1000 === 0 && start < end && start * 5 > end && start >= 1000;
  return mayBeClipped ? [{ ...from, value: multiply(from.value, { n: 1000, d: 1 }) }] : NONE;
}

function rangeOf(from: Numeral, to: Numeral, { needsOpener, isMargin }: Separator): Numeral | readonly never[] {
  if (from.pair || to.pair || (from.fields ?? to.fields) !== to.fields) return NONE;
  const value = isMargin ? multiply(from.value, sharedScale(from, to)) : withMagnitudeOf(from, to);
  return {
    ...to,
    value: isMargin ? subtract(value, to.value) : value,
    to: isMargin ? add(value, to.value) : to.value,
    marks: bothMarks(from.marks, to.marks),
    signed: from.signed,
    cold: from.cold ?? to.cold,
    needsOpener,
  };
}

/** Numbers, and pairs of them: "3–5", "3 or 4", "5 ± 0.1". */
export const valuesAndRangesAt: Rule<Numeral> = memoised((reader, at) => {
  const numerals = numeralsAt(reader, at);
  const ranges = gather(numerals, (from) => {
    // The hyphen of "twenty-five" is the number's own.
    if (from.spelt && charAt(reader.text, from.end) === "-" && numerals.some(({ end }) => end > from.end)) return NONE;
    const separator = separatorAt(reader, from.end);
    const ends = separator ? (separator.isMargin ? unsignedAt : numeralsAt)(reader, separator.next) : NONE;
    return gather(ends, (to) => {
      // In "零下5到10度", the word that makes one end negative is for both.
      const isCold = from.cold && !to.signed && compare(to.value, negate(from.value)) > 0;
      const starts = [
        from,
        ...(separator?.isMargin || !/[,. ]\d{3}$/.test(reader.text.chars.slice(to.end - 4, to.end))
          ? []
          : inThousands(from, to)),
      ];
      return gather(starts, (start) =>
        rangeOf(start, isCold ? { ...to, value: negate(to.value) } : to, separator as Separator),
      );
    });
  });
  return concat(numerals, ranges);
});
