import { afterWord, isPlainWord } from "../lexicon/words.js";
import type { Reader } from "../model/reader.js";
import { afterGap, afterHyphen, afterMatch, afterSpace, charAt } from "../tokens/text.js";

const PLUS_OR_MINUS = / ?(?:±|\+ ?\/? ?-) ?/y;

/** What stands between the ends of a range. */
export interface Separator {
  readonly next: number;
  /** Whether it is "and", which separates only after a word such as "between". */
  readonly needsOpener?: boolean;
  /** Whether it is "±", so that what follows is a margin on each side. */
  readonly isMargin?: boolean;
}

export function separatorAt(reader: Reader, at: number): Separator | undefined {
  const { text, context } = reader;
  const start = afterGap(text, at);
  // Most numbers have their unit after them.
  if (isPlainWord(reader, start)) return undefined;
  const margin = afterMatch(PLUS_OR_MINUS, text, at);
  if (margin) return { next: margin, isMargin: true };
  // The first hyphen of "4- to 5-pound" waits for the unit.
  const wordStart = afterHyphen(text, at);
  const word = afterWord(reader, wordStart, "to") ?? afterWord(reader, wordStart, "or");
  // The last hyphen of "4-to-5-pound" is no minus.
  if (word) return { next: wordStart > at && charAt(text, word - 1) !== " " ? afterHyphen(text, word) : word };
  const sign = context.numbers.rangeSigns.find((each) => text.chars.startsWith(each, start));
  if (sign) return { next: afterSpace(text, start + sign.length) };
  const and = afterWord(reader, at, "and");
  return and ? { next: and, needsOpener: true } : undefined;
}
