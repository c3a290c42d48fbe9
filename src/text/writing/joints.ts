/** Fits new words to those around them. */
import { toNumber } from "../../number/rational.js";
import { kindAt } from "../../parse/tokens/text.js";
import type { Amount } from "../../units/model.js";
import { firstOf } from "../amounts/sighting.js";
import { listedWords } from "../cues.js";
import type { Slot } from "./slot.js";

/** A span of the text, and what takes its place. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
}

const LAST_WORD = /(?<![\p{L}\p{N}'’-])\p{L}{1,6}(?= $)/u;
/** A capital letter that opens no sentence. */
const INITIAL = /[\p{L}\p{N},] \p{Lu} $/u;
const LOOK_BACK = 12;

/** Whether a number is said with a vowel first, by its first group of digits: eight, eleven thousand. */
function opensWithVowel(patterns: readonly string[], { value }: Amount): boolean {
  const digits = String(Math.trunc(toNumber(value)));
  const group = digits.slice(0, digits.length % 3 || 3);
  return patterns.some((pattern) =>
    pattern.endsWith("*") ? group.startsWith(pattern.slice(0, -1)) : group === pattern,
  );
}

/** "an 8-inch pan" becomes "a 20-centimeter pan". The "A" of "Plan A" is no article. */
function withArticle(whole: string, splice: Splice, { sighting: { reader } }: Slot, first: Amount): Splice {
  const [consonant, vowel] = [listedWords(reader, "beforeConsonants"), listedWords(reader, "beforeVowels")];
  const before = whole.slice(Math.max(0, splice.start - LOOK_BACK), splice.start).replace(/.*[\n\r\t]/s, "");
  const [word = ""] = LAST_WORD.exec(before) ?? [];
  const lower = word.toLowerCase();
  const index = Math.max(consonant.indexOf(lower), vowel.indexOf(lower));
  const form = (opensWithVowel(listedWords(reader, "vowelNumbers"), first) ? vowel : consonant)[index];
  if (!form || form === lower || INITIAL.test(before)) return splice;
  const article = word === lower ? form : form.charAt(0).toUpperCase() + form.slice(1);
  return { start: splice.start - word.length - 1, end: splice.end, replacement: `${article} ${splice.replacement}` };
}

/** New words take the old ones' minus sign, and their lack of spaces in a script that has none. */
function likeSource(words: string, source: string, { sighting }: Slot): string {
  const { text } = sighting.reader;
  const { end } = sighting.reading;
  const isUnspaced = [firstOf(sighting) - 1, end - 1, end].some((at) => kindAt(text, at) === "unspaced");
  const spaced =
    isUnspaced && !/\s/.test(source)
      ? words.replace(/(?<=\p{N})\s|\s(?=[-−]?\p{N})|(?<=[万億亿兆조억만])\s/gu, "")
      : words;
  return source.includes("−") ? spaced.replace(/(?<![\p{L}\d])-(?=\d)/gu, "−") : spaced;
}

export function replacing(whole: string, slot: Slot, words: string, [first]: readonly Amount[]): Splice {
  const { start, end, endsSentence } = slot.layout;
  const text = likeSource(words, whole.slice(start, end), slot);
  const next = whole.charAt(end);
  // A symbol needs the space that the inch mark of 24"W did without.
  const gap = /\p{LC}/u.test(next) ? " " : "";
  // A sentence ends with one full stop, whether or not the name has one.
  const stop = endsSentence && !text.endsWith(".") ? "." : "";
  const replacement = (next === "." ? text.replace(/\.$/, "") : text) + stop + gap;
  return withArticle(whole, { start, end, replacement }, slot, first as Amount);
}

export function appending(whole: string, slot: Slot, words: string): Splice {
  const { start, wordEnd: end, endsSentence } = slot.layout;
  const [open = " (", close = ")"] = listedWords(slot.sighting.reader, "brackets");
  const source = whole.slice(start, end);
  const after = endsSentence ? "." : /\p{LC}/u.test(whole.charAt(end)) ? " " : "";
  return { start, end, replacement: source + open + likeSource(words, source, slot) + close + after };
}
