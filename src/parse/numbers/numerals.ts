import { add, compare, HALF, isInteger, negate } from "../../number/rational.js";
import { concat, gather, NONE } from "../../support/gather.js";
import { afterWord, entriesAt, wordAt } from "../lexicon/words.js";
import { bestByEnd } from "../model/criteria.js";
import { memoised, type Reader, type Rule } from "../model/reader.js";
import type { Numeral } from "../model/readings.js";
import { afterJoint, afterSign, afterSpace, isEdge, kindAt } from "../tokens/text.js";
import { atomsAt, atomsIn } from "./atoms.js";
import { clockAt } from "./clock.js";
import { digitsAt } from "./digits.js";
import { goesOnInWords } from "./groups.js";
import { scaled, spokenAt } from "./spoken.js";

/** After a magnitude word or a decimal, it would be unclear what "and a half" is half of. */
export const takesHalf = ({ value, step, magnitude, fields, to }: Numeral): boolean =>
  !!value.n && isInteger(value) && !magnitude && step.n < 1000 && !fields && !to;

/** Less than one, and not written as a decimal. */
export const isProperFraction = ({ value, step, pair }: Numeral): boolean =>
  !pair && value.n < value.d && Number(step.d) % 10 > 0 && step.d > 1;

/** "2 and a half", "1 e 1/2". */
function withAddedFraction(reader: Reader, numeral: Numeral): readonly Numeral[] {
  if (!takesHalf(numeral)) return NONE;
  const half = wordAt(reader, afterJoint(reader.text, numeral.end), "half");
  const next = afterWord(reader, numeral.end, "and");
  const parts = next ? digitsAt(reader, next).filter(isProperFraction) : NONE;
  return (half ? [{ value: HALF, end: half.end, step: HALF }] : parts).map(({ value, end, step }) => ({
    ...numeral,
    isArticle: false,
    value: add(numeral.value, value),
    end,
    step,
  }));
}

/** "千克" is a name, though it starts with a thousand. */
function isInsideName(reader: Reader, at: number, { value, magnitude, end }: Numeral): boolean {
  const isBareMagnitude = magnitude && !compare(value, magnitude);
  return !!isBareMagnitude && entriesAt(reader, at).some((name) => name.end > end && isEdge(reader.text, name.end));
}

function withWordsAt(reader: Reader, at: number, digits: readonly Numeral[]): readonly Numeral[] {
  const simple = gather(concat(digits, spokenAt(reader, at)), (numeral) =>
    numeral.pair ? numeral : concat([numeral], withAddedFraction(reader, numeral)),
  );
  const larger = gather(simple, (numeral) => (numeral.pair ? NONE : scaled(reader, numeral)));
  // A fraction may be joined to its unit: "Viertelstunde".
  const ends = (numeral: Numeral): boolean => isEdge(reader.text, numeral.end) || !isInteger(numeral.value);
  const found = concat(simple, larger).filter((numeral) => ends(numeral) && !isInsideName(reader, at, numeral));
  return bestByEnd(found.length < 2 ? found : found.sort((a, b) => b.end - a.end), 3);
}

export const unsignedAt: Rule<Numeral> = memoised((reader, at) => {
  // Only a whole text may be a clock with no hours.
  const clock = (kindAt(reader.text, at) === "digit" || (!at && !reader.task.prose)) && clockAt(reader, at);
  if (clock) return clock;
  const digits = digitsAt(reader, at);
  const hasWords = digits.length
    ? digits.some(({ end }) => goesOnInWords(reader, end))
    : atomsAt(reader, at).length > 0;
  return hasWords ? withWordsAt(reader, at, digits) : digits;
});

/** A sign, or a word for one. */
export interface Sign {
  /** Where what it applies to starts. */
  readonly next: number;
  readonly negative: boolean;
  readonly cold?: boolean;
}

export function signAt(reader: Reader, at: number): Sign | undefined {
  const { text } = reader;
  if (kindAt(text, at) === "digit") return undefined;
  const cold = afterWord(reader, at, "belowZero");
  if (cold) return { next: cold, negative: true, cold: true };
  // A full stop after the word makes it another: Dutch "min." is "at least".
  const word = wordAt(reader, at, "minus") ?? atomsIn(reader, at, "minus")[0];
  const minus = afterSign(text, at, "-–") ?? (word && afterSpace(text, word.end));
  const next = minus ?? afterSign(text, at, "+");
  return next ? { next, negative: !!minus } : undefined;
}

export function withSign(numeral: Numeral, { negative, cold }: Sign): Numeral {
  return { ...numeral, value: negative ? negate(numeral.value) : numeral.value, signed: true, cold };
}

/** The numbers that start at a position, each with its end. */
export function numeralsAt(reader: Reader, at: number): readonly Numeral[] {
  const sign = signAt(reader, at);
  const signed = sign ? unsignedAt(reader, sign.next).map((numeral) => withSign(numeral, sign)) : NONE;
  return signed.length ? signed : unsignedAt(reader, at);
}
