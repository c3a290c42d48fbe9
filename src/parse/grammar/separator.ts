import type { Reader } from "../reader.js";
import { afterGap, afterSpace, matchAt } from "../tokens/text.js";
import { afterWord } from "../words.js";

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
  const margin = matchAt(PLUS_OR_MINUS, text, at);
  if (margin) return { next: at + margin[0].length, isMargin: true };
  // The first hyphen of "4- to 5-pound" waits for the unit.
  const wordStart = text.chars[at] === "-" ? at + 1 : at;
  const word = afterWord(reader, wordStart, "to") ?? afterWord(reader, wordStart, "or");
  if (word)
    return { next: text.chars[word] === "-" && wordStart > at && text.chars[word - 1] !== " " ? word + 1 : word };
  const start = afterGap(text, at);
  const sign = context.words.rangeSigns.find((each) => text.chars.startsWith(each, start));
  if (sign) return { next: afterSpace(text, start + sign.length) };
  const and = afterWord(reader, at, "and");
  return and ? { next: and, needsOpener: true } : undefined;
}
