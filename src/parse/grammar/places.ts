import { isInteger } from "../../number/rational.js";
import { gather, NONE } from "../../support/gather.js";
import { afterWord, entriesAt, isPlainWord } from "../lexicon/words.js";
import { withMark } from "../model/criteria.js";
import type { Reader, Rule } from "../model/reader.js";
import type { Name, Numeral } from "../model/readings.js";
import { numeralsAt } from "../numbers/numerals.js";
import { afterGap, afterHyphen, afterSign, afterSpace, kindAt } from "../tokens/text.js";
import { expressionsAt } from "./expression.js";

/* Where an amount's number and its name are, and whether that is where they belong. */

/** Numbers, and where ranges are read also pairs of them. */
export const valuesAt: Rule<Numeral> = (reader, at) => (reader.task.ranges?.values ?? numeralsAt)(reader, at);

/** "half a mile" and "3/4 of an inch" have an article, but "0.5 a" is amperes. */
const takesArticle = ({ value, step }: Numeral, isLinked: boolean): boolean =>
  !isInteger(value) && (isLinked || Number(step.d) % 10 > 0);

/** Where the unit may start after a number: "5 kg", "3-inch", "3/4 of a mile", "2 heaped tbsp". */
export function unitStarts(reader: Reader, numeral: Numeral): readonly number[] {
  const { text, context } = reader;
  const { end, magnitude } = numeral;
  const first = magnitude
    ? afterGap(text, afterHyphen(text, end))
    : (afterSign(text, end, "-") ?? afterSpace(text, end));
  if (isPlainWord(reader, first)) return [first];
  const linked = afterWord(reader, first, "of");
  const article = takesArticle(numeral, !!linked) ? afterWord(reader, linked ?? first, "articles") : undefined;
  const filled = context.domain === "cooking" ? afterWord(reader, article ?? linked ?? first, "fills") : undefined;
  // What begins with a digit is a second number, and "/2" is what is left of a fraction.
  return gather([first, linked, article, filled], (at) =>
    at && (kindAt(text, at) !== "digit" || entriesAt(reader, at).length) ? at : NONE,
  );
}

export const placed = (name: Name, isBefore: boolean): Name =>
  !!name.entry?.leads === isBefore ? name : { ...name, marks: withMark(name.marks, "misplaced") };

export function unitsAfter(reader: Reader, numeral: Numeral): readonly Name[] {
  return gather(unitStarts(reader, numeral), (start) => expressionsAt(reader, start));
}
