import { NONE } from "../../support/gather.js";
import { isPlainWord } from "../lexicon/words.js";
import { memoised, type Reader, type Rule } from "../model/reader.js";
import { framesAt } from "../names/listed.js";
import { namesAt } from "../names/names.js";
import { atomsAt } from "../numbers/atoms.js";
import { afterGap, afterMatch, afterSpace, charAt, kindAt } from "../tokens/text.js";

/**
 * What follows an amount or a name, if anything can, which says what rules are worth entering there. After an `aside`,
 * a bracket that closes or that opens on a digit, the amount can only be said again.
 */
export type Sequel = "aside" | "more";

/** "x" counts packs, "e" marks an estimate, and "P" opens a duration of ISO 8601. */
const LETTER_AS_SIGN = /(?:[xXхХe]|PT?)(?![a-z])/y;

/** A word that no rule has a use for, as most in a sentence are. */
function isOrdinaryWord(reader: Reader, at: number): boolean {
  if (!isPlainWord(reader, at) || afterMatch(LETTER_AS_SIGN, reader.text, at)) return false;
  return ![namesAt, atomsAt, framesAt].some((rule) => rule(reader, at).length);
}

const sequelsAt: Rule<Sequel> = memoised((reader, end) => {
  const { text } = reader;
  const next = afterGap(text, end);
  const character = charAt(text, next);
  if (next >= text.length) return NONE;
  if (character === ")" || (character === "(" && kindAt(text, next + 1) === "digit")) return ["aside"];
  return isOrdinaryWord(reader, character === "," ? afterSpace(text, next + 1) : next) ? NONE : ["more"];
});

export const sequelAt = (reader: Reader, end: number): Sequel | undefined => sequelsAt(reader, end)[0];

export const goesOn = (reader: Reader, { end }: { readonly end: number }): boolean => sequelAt(reader, end) === "more";
