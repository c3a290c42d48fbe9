import { concat, gather, NONE } from "../../support/gather.js";
import { hasRoleAt } from "../lexicon/words.js";
import type { Context } from "../model/context.js";
import { bothMarks, type Mark, type Marks, marksOf } from "../model/criteria.js";
import { isSpent, memoised, type Reader, type Rule } from "../model/reader.js";
import type { Affix } from "../model/vocabulary.js";
import type { Dictionary } from "../tokens/dictionary.js";
import { spellingOf, spellingsIn } from "../tokens/likeness.js";
import { afterJoint, foldedSlice, isLetter, kindAt, wordEnd } from "../tokens/text.js";
import type { Keyed, Match } from "../tokens/trie.js";
import { type Listed, listedAt, nameFrom } from "./listed.js";
import { CORRECTED, isLikely, sureEdits } from "./slips.js";

/* A typo is corrected in one part of a unit at a time: in a name, a prefix or a power. */

const MAX_WORDS = 4;
const MAX_AFFIX_LENGTH = 12;
const MAX_EDITS = 2;
/** Comparing so many is about as much work as running a rule. */
const WORDS_PER_STEP = 400;

/** An entry that is written with typos, and a mark for each. */
export type Mistyped<Entry> = Match<Entry> & { readonly marks?: Marks };

/** The words of a dictionary that a stretch of text is near. A symbol is too short to tell. */
function near<Entry extends Keyed & { readonly symbol?: boolean | undefined }>(
  reader: Reader,
  words: Dictionary<Entry>,
  start: number,
  end: number,
): readonly Mistyped<Entry>[] {
  const typed = spellingOf(foldedSlice(reader.text, start, end));
  const editsTo = reader.task.editsBetween ?? sureEdits;
  const spellings = typed.letters.length < CORRECTED || isSpent(reader) ? NONE : spellingsIn(words.whole);
  const found: Mistyped<Entry>[] = [];
  reader.steps += spellings.length / WORDS_PER_STEP;
  for (const listed of spellings) {
    const { length } = listed.letters;
    const edits = length >= CORRECTED && Math.abs(length - typed.letters.length) <= MAX_EDITS && editsTo(typed, listed);
    if (!edits) continue;
    const marks = marksOf(...Array<Mark>(edits).fill("typo"));
    for (const entry of listed.entries) if (!entry.symbol) found.push({ entry, end, exact: false, marks });
  }
  return found;
}

/** The affixes at a position, with those that are misspelt. One may end anywhere in a word. */
export function affixesAt(reader: Reader, at: number, affixes: Dictionary<Affix>): readonly Mistyped<Affix>[] {
  const { text, strays } = reader;
  let found: readonly Mistyped<Affix>[] = affixes.matchesAt(text, at);
  const last = strays?.typos ? Math.min(text.length, at + MAX_AFFIX_LENGTH) : at;
  for (let end = at + CORRECTED; end <= last; end++) {
    if (isLetter(kindAt(text, end - 1))) found = concat(found, near(reader, affixes, at, end));
  }
  return found;
}

/** Where the next name may end: with its word, or before a word for "per" or a power that is written on to it. */
function partEnd(reader: Reader, at: number): number {
  const { text, context } = reader;
  const last = wordEnd(text, at);
  const isSeam = (end: number): boolean =>
    hasRoleAt(reader, end, ["per"]) ||
    context.powers.matchesAt(text, end).some(({ entry }) => entry.follows && !entry.symbol);
  let end = Math.min(at + CORRECTED, last);
  while (end < last && !(kindAt(text, end) === "cased" && isSeam(end))) end++;
  return end;
}

function namesNear(reader: Reader, at: number, end: number): readonly Listed[] {
  const { text, context } = reader;
  return gather(near(reader, context.names, at, end), ({ entry, marks = NONE }) => {
    const corrected = { ...entry, marks: bothMarks(entry.marks, marks) };
    const counts = isLikely(entry, spellingOf(foldedSlice(text, at, end)));
    return counts ? nameFrom({ entry: corrected, end, exact: false }, context) : NONE;
  });
}

export const isOrdinary = (word: string, { words }: Context): boolean =>
  words.get(word).some(({ role }) => role === "ordinary");

export const isKnownWord = (word: string, { names, words }: Context): boolean =>
  names.get(word).length > 0 || words.get(word).length > 0;

/** The names that the next few words are near, if one of those is unknown. */
const correctedAt: Rule<Listed> = memoised((reader, at) => {
  const { text, context } = reader;
  let found: readonly Listed[] = NONE;
  for (let [start, words, hasUnknown] = [at, 0, false]; words < MAX_WORDS; words++) {
    const end = partEnd(reader, start);
    if (end === start) break;
    const word = text.chars.slice(start, end);
    if (isOrdinary(word, context)) break;
    hasUnknown ||= !isKnownWord(word, context);
    if (hasUnknown) found = concat(found, namesNear(reader, at, end));
    start = afterJoint(text, end);
  }
  return found;
});

/** The listed names at a position, with those that are misspelt. */
export const spelledAt: Rule<Listed> = (reader, at) =>
  reader.strays?.typos ? concat(listedAt(reader, at), correctedAt(reader, at)) : listedAt(reader, at);
