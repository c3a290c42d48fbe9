import { subunits } from "../../../data/generated/tables.js";
import type { Rational } from "../../number/rational.js";
import { add, isInteger, multiply, ONE, powerOfTen, toNumber } from "../../number/rational.js";
import { gather } from "../../support/gather.js";
import { measureOf } from "../../units/measure.js";
import { hasMark } from "../choice/criteria.js";
import { isWord } from "../names/listed.js";
import type { Numeral } from "../numbers/numeral.js";
import { isProperFraction, unsignedAt } from "../numbers/numerals.js";
import type { Reader } from "../reader.js";
import { afterSpace, isLetter } from "../tokens/text.js";
import type { Reading } from "./reading.js";

/** One or two meters in full, after which a bare number is the centimeters of a person's height. */
export const isHeight = ({ measure, value, name }: Reading): boolean =>
  measure.id === "meter" && [1, 2].includes(toNumber(value)) && !!name?.entry && isWord(name.entry);

/** In Chinese the last part is said digit by digit: 一米八五 is 1.85 meters. */
function digitPairsAt(reader: Reader, at: number): Numeral[] {
  const digitAt = (start: number): Numeral | undefined =>
    unsignedAt(reader, start).find(({ spelt, value, end }) => spelt && end === start + 1 && toNumber(value) < 10);
  const tens = reader.context.numbers.clipped ? digitAt(at) : undefined;
  const ones = tens && digitAt(tens.end);
  return tens && ones ? [{ ...ones, value: add(multiply(tens.value, powerOfTen(1)), ones.value) }] : [];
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
  const isPair = text.kinds[at] === "unspaced" && end === at + 2;
  if (isClipped && toNumber(value) < 10 && (spelt ? !isPair : end === at + 1))
    return multiply(value, powerOfTen(digits - 1));
  const written = spelt
    ? String(toNumber(value)).padStart(isClipped && isPair ? 2 : 0, "0")
    : text.chars.slice(at, end);
  return /^\d*/.exec(written)?.[0].length === digits ? value : undefined;
}

/** In "2 hours 30 people came" the number counts something else, but not in "2 h 30 de route". */
function countsOtherwise({ text, leeway }: Reader, at: number, previous: Reading, { end }: Numeral): boolean {
  if (!leeway.prose || at === previous.end) return false;
  const next = afterSpace(text, end);
  const isUnmistakable = previous.measure.id === "foot" || isHeight(previous) || previous.name?.entry?.key.length === 1;
  return text.chars[next] === "%" || (!isUnmistakable && isLetter(text.kinds[next]));
}

/** The 10 of 5'10, as a part with the unit that it leaves out. */
export function barePartsAt(reader: Reader, at: number, previous: Reading): Reading[] {
  const { text, context } = reader;
  const { measure: whole, numeral: first, name } = previous;
  const [id, digits] = Object.hasOwn(subunits, whole.id) && name?.count === ONE ? (subunits[whole.id] ?? []) : [];
  // "1 M14" is a screw.
  if (!id || first.end > (name?.end ?? 0) || (hasMark(previous, "miscased") && text.chars[first.end] === " "))
    return [];
  const measure = measureOf(context.registry, id);
  return gather([...unsignedAt(reader, at), ...digitPairsAt(reader, at)], (numeral) => {
    const { isArticle, pair, fields, magnitude, end, marks } = numeral;
    // The half of "1 h 1/2" is of the hour.
    const isShare = (id !== "inch" || at > previous.end + 1) && isProperFraction(numeral);
    if (isArticle || pair || fields || magnitude || isShare || countsOtherwise(reader, at, previous, numeral))
      return [];
    const value = subunitCount(reader, at, previous, numeral, digits);
    return value ? { value, measure, end, marks, numeral, name: { measure, count: ONE, end, marks: [] } } : [];
  });
}
