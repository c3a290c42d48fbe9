import { abs, add, HALF, negate } from "../../number/rational.js";
import { concat, gather, NONE } from "../../support/gather.js";
import { PURE, TIME } from "../../units/dimensions.js";
import { afterWord, wordAt } from "../lexicon/words.js";
import { bestByEnd } from "../model/criteria.js";
import { memoised, type Reader, type Rule } from "../model/reader.js";
import { amended, type Numeral, numeralOf, type Reading } from "../model/readings.js";
import { isProperFraction, takesHalf, unsignedAt } from "../numbers/numerals.js";
import { afterSpace } from "../tokens/text.js";
import { bare, joined } from "./join.js";
import { nameFirst } from "./leading.js";
import { placed, unitsAfter, valuesAt } from "./places.js";
import { goesOn } from "./sequel.js";

function unitLast(reader: Reader, numeral: Numeral): readonly Reading[] {
  const cold = !numeral.signed && wordAt(reader, numeral.end, "belowZero");
  return concat(
    gather(unitsAfter(reader, numeral), (name) => joined(reader, numeral, placed(name, false), name.end)),
    bare(reader, cold ? { ...belowZero(numeral), end: cold.end } : numeral),
  );
}

function belowZero(numeral: Numeral): Numeral {
  return { ...numeral, value: negate(abs(numeral.value)), to: numeral.to && negate(abs(numeral.to)), cold: true };
}

/** A share of one more: "and a half", "y cuarto", and for a duration also "1 h 1/2". */
function sharesAfter(reader: Reader, { end, measure, name }: Reading): readonly Numeral[] {
  const half = wordAt(reader, end, "half");
  if (half) return [numeralOf(HALF, half.end, HALF)];
  const isTime = measure.dimension === TIME && name?.entry?.key !== "m";
  // In a sentence, "2 cups and a quarter of the sugar" is two things.
  const start =
    (isTime || !reader.task.prose ? afterWord(reader, end, "and") : undefined) ??
    (isTime && afterSpace(reader.text, end));
  return start && !measure.components ? unsignedAt(reader, start).filter(isProperFraction) : NONE;
}

/** Words after the unit that belong to the amount: "and a half", "below zero", "heaped". */
function withTrailers(reader: Reader, reading: Reading): Reading | readonly Reading[] {
  const { numeral, name, end } = reading;
  if (!name || !goesOn(reader, reading)) return reading;
  const cold = wordAt(reader, end, "belowZero");
  const fill = reader.context.domain === "cooking" && wordAt(reader, end, "fills");
  const shared = gather(takesHalf(numeral) ? sharesAfter(reader, reading) : NONE, (share) => {
    const value = add(numeral.value, numeral.value.n < 0 ? negate(share.value) : share.value);
    return joined(reader, { ...numeral, value, step: share.step }, name, share.end);
  });
  const negative = cold ? joined(reader, belowZero(numeral), name, cold.end) : NONE;
  return concat([reading], shared, negative, fill ? [amended(reading, fill.end)] : NONE);
}

/** "百分之15" and "15 phần trăm" are percentages, though they are also the bare number 15/100. */
const isAlsoNamed = ({ name, numeral, end }: Reading, all: readonly Reading[]): boolean =>
  !name && !!numeral.spelt && all.some((other) => other.end === end && other.name && other.measure.dimension === PURE);

/** One number and its unit. Where ranges are read, it may be two numbers that share the unit. */
export const amountsAt: Rule<Reading> = memoised((reader, at) => {
  const trailing = gather(valuesAt(reader, at), (numeral) => unitLast(reader, numeral));
  const found = concat(trailing, nameFirst(reader, at));
  return bestByEnd(gather(found, (reading) => (isAlsoNamed(reading, found) ? NONE : withTrailers(reader, reading))));
});
