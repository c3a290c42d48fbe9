import { subunits } from "../../../data/generated/tables.js";
import { add, isInteger, multiply, ONE, powerOfTen, type Rational, toNumber } from "../../number/rational.js";
import { gather, NONE } from "../../support/gather.js";
import { ownValue } from "../../support/own.js";
import { measureOf } from "../../units/measure.js";
import { hasMark } from "../model/criteria.js";
import type { Reader } from "../model/reader.js";
import { type Numeral, nameOf, type Reading } from "../model/readings.js";
import { isWord } from "../names/listed.js";
import { isProperFraction, unsignedAt } from "../numbers/numerals.js";
import { afterSpace, charAt, kindAt } from "../tokens/text.js";

/** One or two meters in full, after which a bare number is the centimeters of a person's height. */
export const isHeight = ({ measure, value, name }: Reading): boolean =>
  measure.id === "meter" && [1, 2].includes(toNumber(value)) && !!name?.entry && isWord(name.entry);

/** In Chinese the last part is said digit by digit: 一米八五 is 1.85 meters. */
function digitPairsAt(reader: Reader, at: number): readonly Numeral[] {
  const digitAt = (start: number): Numeral | undefined =>
    unsignedAt(reader, start).find(({ spelt, value, end }) => spelt && end === start + 1 && toNumber(value) < 10);
  const tens = reader.context.numbers.clipped ? digitAt(at) : undefined;
  const ones = tens && digitAt(tens.end);
  return tens && ones ? [{ ...ones, value: add(multiply(tens.value, powerOfTen(1)), ones.value) }] : NONE;
}

/** What a number after an amount counts of its subunit, if its digits make that unmistakable. */
function subunitCount(
  { text, context }: Reader,
  at: number,
  previous: Reading,
  numeral: Numeral,
  digits?: number,
): Rational | undefined {
  const { value, end, spelt } = numeral;
  if (!digits) return value;
  if (spelt && !isInteger(value)) return undefined;
  const isClipped = context.numbers.clipped && afterSpace(text, previous.end) === at;
  // In Chinese, 1米8 is 1.8 meters, and 一米零八 is 1.08.
  const isPair = kindAt(text, at) === "unspaced" && end === at + 2;
  if (isClipped && toNumber(value) < 10 && (spelt ? !isPair : end === at + 1))
    return multiply(value, powerOfTen(digits - 1));
  const written = spelt
    ? String(toNumber(value)).padStart(isClipped && isPair ? 2 : 0, "0")
    : text.chars.slice(at, end);
  return /^\d*/.exec(written)?.[0].length === digits ? value : undefined;
}

/** The 10 of 5'10, as a part with the unit that it leaves out. */
export function barePartsAt(reader: Reader, at: number, previous: Reading): readonly Reading[] {
  const { text, context, task } = reader;
  const { measure: whole, numeral: first, name } = previous;
  const [id, digits] = (name?.count === ONE && ownValue(subunits, whole.id)) || NONE;
  // "1 M14" is a screw.
  if (!id || first.end > (name?.end ?? 0) || (hasMark(previous, "miscased") && charAt(text, first.end) === " "))
    return NONE;
  const measure = measureOf(context.registry, id);
  return gather([...unsignedAt(reader, at), ...digitPairsAt(reader, at)], (numeral) => {
    const { isArticle, pair, fields, magnitude, end, marks } = numeral;
    // The half of "1 h 1/2" is of the hour.
    const isShare = (id !== "inch" || at > previous.end + 1) && isProperFraction(numeral);
    if (isArticle || pair || fields || magnitude || isShare) return NONE;
    if (task.prose?.countsOtherwise(reader, at, previous, numeral)) return NONE;
    const value = subunitCount(reader, at, previous, numeral, digits);
    return value ? { value, measure, end, marks, numeral, name: nameOf(measure, end, []) } : NONE;
  });
}
