import { concat, gather, NONE } from "../../support/gather.js";
import { hasRoleAt } from "../lexicon/words.js";
import type { Context } from "../model/context.js";
import { bothMarks, hasMark, isAsBadAs, type Mark, type Marks, marksOf } from "../model/criteria.js";
import { memoised, type Reader, type Rule } from "../model/reader.js";
import { type Affix, isDivisor, type NameEntry } from "../model/vocabulary.js";
import type { Dictionary } from "../tokens/dictionary.js";
import { editsWithin, longerLength, type Spelling, spellingOf, spellingsIn } from "../tokens/likeness.js";
import { afterJoint, foldedSlice, isLetter, kindAt, looseKey, wordEnd } from "../tokens/text.js";
import type { Keyed, Match } from "../tokens/trie.js";
import { type Listed, listedAt, nameFrom, RARE } from "./listed.js";

/* A typo is corrected in one part of a unit at a time: in a name, a prefix or a power. */

const MAX_WORDS = 4;
const MAX_AFFIX_LENGTH = 12;
const STEPS_PER_SEARCH = 20;

/** The shorter a name, the more ordinary words lie near it. From these lengths on, it is corrected at all, and in these ways. */
const CORRECTED = 4;
const WITH_OTHER_LETTER = 6;
const WITH_OTHER_START = 7;
const WITH_TWO_EDITS = 9;

/** Only a word's own letters, of which one is lost, doubled or out of place: "huor", but not "later" for "liter". */
const isSlip = (typed: Spelling, listed: Spelling): boolean =>
  typed.letters.length < listed.letters.length ? !(typed.mask & ~listed.mask) : typed.mask === listed.mask;

const startAlike = (typed: Spelling, listed: Spelling): boolean => typed.letters[0] === listed.letters[0];

const consonantsOf = ({ key }: Spelling): string => key.replace(/[aeiou]|(.)(?=\1)/g, "");

/** How many typos lie between two words, or 0 if the typed one may well be a word of its own. */
function sureEdits(typed: Spelling, listed: Spelling): number {
  const length = longerLength(typed, listed);
  const isAlike = startAlike(typed, listed);
  if (!isSlip(typed, listed) && length < (isAlike ? WITH_OTHER_LETTER : WITH_OTHER_START)) return 0;
  if (!isAlike && length < WITH_OTHER_LETTER) return 0;
  const hasSameLetters = typed.mask === listed.mask;
  const isJumbled = hasSameLetters && typed.key.length === listed.key.length;
  const isLong = isAlike && typed.letters.length >= (hasSameLetters ? WITH_OTHER_START : WITH_TWO_EDITS);
  const edits = editsWithin(isJumbled || isLong ? 2 : 1, typed, listed);
  // Each of these is a rarer typo: "mikometre" has no "piko", "pionts" are no pints, and "millimiter" is no liter.
  const rarities = edits ? [!isAlike, !hasSameLetters, consonantsOf(typed) !== consonantsOf(listed)] : NONE;
  return edits + rarities.filter(Boolean).length;
}

/** An entry that is written with typos, and a mark for each. */
export type Mistyped<Entry> = Match<Entry> & { readonly marks?: Marks };

/** The words of a dictionary that a stretch of text is near. A symbol is too short to tell. */
function near<Entry extends Keyed & { readonly symbol?: boolean | undefined }>(
  { text, task }: Reader,
  words: Dictionary<Entry>,
  start: number,
  end: number,
): readonly Mistyped<Entry>[] {
  const typed = spellingOf(foldedSlice(text, start, end));
  const editsTo = task.editsBetween ?? sureEdits;
  return gather(typed.letters.length < CORRECTED ? NONE : spellingsIn(words.whole), (listed) => {
    const edits = listed.letters.length >= CORRECTED && editsTo(typed, listed);
    if (!edits) return NONE;
    const marks = marksOf(...Array<Mark>(edits).fill("typo"));
    return gather(listed.entries, (entry) => (entry.symbol ? NONE : { entry, end, exact: false, marks }));
  });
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

/** Whether a name that a text is near is likely enough to be the one meant. */
function isLikely(entry: NameEntry, typed: Spelling): boolean {
  const listed = spellingOf(looseKey(entry.key));
  if (isAsBadAs(entry, "narrow") || isDivisor(entry)) return false;
  // A quotient is corrected part by part. As a whole it takes only a slip, or "files per hour" would be a speed.
  if (entry.id.includes("per-"))
    return editsWithin(1, typed, listed) > 0 && isSlip(typed, listed) && startAlike(typed, listed);
  // A "gain" is no grain, and the German "Bist" is no English "bits".
  if (RARE.has(entry.id)) return listed.letters.length >= WITH_OTHER_LETTER;
  return !hasMark(entry, "foreign") || listed.letters.length > CORRECTED;
}

function namesNear(reader: Reader, at: number, end: number): readonly Listed[] {
  const { text, context } = reader;
  reader.steps += STEPS_PER_SEARCH;
  return gather(near(reader, context.names, at, end), ({ entry, marks = NONE }) => {
    const corrected = { ...entry, marks: bothMarks(entry.marks, marks) };
    const counts = isLikely(entry, spellingOf(foldedSlice(text, at, end)));
    return counts ? nameFrom({ entry: corrected, end, exact: false }, context) : NONE;
  });
}

export const isOrdinary = (word: string, { words }: Context): boolean =>
  words.get(word).some(({ role }) => role === "ordinary");

/** The names that the next few words are near, if one of those is unknown. */
const correctedAt: Rule<Listed> = memoised((reader, at) => {
  const { text, context } = reader;
  let found: readonly Listed[] = NONE;
  for (let [start, words, hasUnknown] = [at, 0, false]; words < MAX_WORDS; words++) {
    const end = partEnd(reader, start);
    if (end === start) break;
    const word = text.chars.slice(start, end);
    if (isOrdinary(word, context)) break;
    hasUnknown ||= ![context.names, context.words].some((known) => known.get(word).length);
    if (hasUnknown) found = concat(found, namesNear(reader, at, end));
    start = afterJoint(text, end);
  }
  return found;
});

/** The listed names at a position, with those that are misspelt. */
export const spelledAt: Rule<Listed> = (reader, at) =>
  reader.strays?.typos ? concat(listedAt(reader, at), correctedAt(reader, at)) : listedAt(reader, at);
