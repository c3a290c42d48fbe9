import { add, compare, HALF, isInteger, negate } from "../../number/rational.js";
import { gather } from "../../support/gather.js";
import { bestByEnd } from "../choice/criteria.js";
import { memoised, type Reader, type Rule } from "../reader.js";
import { afterJoint, afterSign, afterSpace, isEdge } from "../tokens/text.js";
import { afterWord, wordAt } from "../words.js";
import { atomsIn } from "./atoms.js";
import { clockAt } from "./clock.js";
import type { Digits } from "./digits.js";
import { digitsAt } from "./digits.js";
import { wholeNumbersAt } from "./groups.js";
import { multipliersAt } from "./magnitudes.js";
import type { Numeral } from "./numeral.js";
import { scaled, spokenAt } from "./spoken.js";

/** After a magnitude word or a decimal, it would be unclear what "and a half" is half of. */
export const takesHalf = ({ value, step, magnitude, fields, to }: Numeral): boolean =>
  !!value.n && isInteger(value) && !magnitude && step.n < 1000 && !fields && !to;

/** Less than one, and not written as a decimal. */
export const isProperFraction = ({ value, step, pair }: Digits): boolean =>
  !pair && value.n < value.d && Number(step.d) % 10 > 0 && step.d > 1;

/** "2 and a half", "1 e 1/2". */
function withAddedFraction(reader: Reader, numeral: Numeral): Numeral[] {
  if (!takesHalf(numeral)) return [];
  const half = wordAt(reader, afterJoint(reader.text, numeral.end), "half");
  const next = afterWord(reader, numeral.end, "and");
  const parts = next ? digitsAt(reader, next).filter(isProperFraction) : [];
  return (half ? [{ value: HALF, end: half.end, step: HALF }] : parts).map(({ value, end, step }) => ({
    ...numeral,
    isArticle: false,
    value: add(numeral.value, value),
    end,
    step,
  }));
}

/** "千克" is a name, though it starts with a thousand. */
function isInsideName({ text, context }: Reader, at: number, { value, magnitude, end }: Numeral): boolean {
  const isBareMagnitude = magnitude && !compare(value, magnitude);
  return (
    !!isBareMagnitude &&
    context.vocabulary.names.matchesAt(text, at).some((name) => name.end > end && isEdge(text, name.end))
  );
}

export const unsignedAt: Rule<Numeral> = memoised((reader, at) => {
  const { text, leeway } = reader;
  const clock = text.kinds[at] === "digit" && clockAt(reader, at);
  if (clock) return clock;
  const digits = digitsAt(reader, at).map(
    ({ value, end, step, pair, scale }): Numeral => ({ value, end, step, pair, scale, marks: [] }),
  );
  const words = leeway.words
    ? spokenAt(reader, at)
    : !digits.length && multipliersAt(reader, at).length
      ? wholeNumbersAt(reader, at)
      : [];
  const simple = gather([...digits, ...words], (numeral) => [
    numeral,
    ...(numeral.pair ? [] : withAddedFraction(reader, numeral)),
  ]);
  const larger = gather(simple, (numeral) => (numeral.pair ? [] : scaled(reader, numeral)));
  if (!leeway.words) return [...simple, ...larger];
  // A fraction may be joined to its unit: "Viertelstunde".
  const ends = (numeral: Numeral): boolean => isEdge(text, numeral.end) || !isInteger(numeral.value);
  const found = [...simple, ...larger].filter((numeral) => ends(numeral) && !isInsideName(reader, at, numeral));
  return bestByEnd(
    found.sort((a, b) => b.end - a.end),
    3,
  );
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
  if (text.kinds[at] === "digit") return undefined;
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
export const numeralsAt: Rule<Numeral> = memoised((reader, at) => {
  const sign = signAt(reader, at);
  const signed = sign ? unsignedAt(reader, sign.next).map((numeral) => withSign(numeral, sign)) : [];
  return signed.length ? signed : unsignedAt(reader, at);
});
