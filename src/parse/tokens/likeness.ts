import { oncePer } from "../../support/cache.js";
import { editDistance } from "../../support/edit-distance.js";
import { NONE } from "../../support/gather.js";
import type { Keyed, Trie } from "./trie.js";

/** A loose key by its code points, with a bit for each, by which most words are told apart without comparing them. */
export interface Spelling<Entry = unknown> {
  readonly key: string;
  readonly letters: readonly number[];
  readonly mask: number;
  readonly entries: readonly Entry[];
}

export function spellingOf<Entry>(key: string, entries: readonly Entry[] = NONE): Spelling<Entry> {
  const letters: number[] = [];
  for (const letter of key) letters.push(letter.codePointAt(0) as number);
  return { key, letters, mask: letters.reduce((mask, letter) => mask | (1 << letter), 0), entries };
}

export const spellingsIn = oncePer((words: Trie<Keyed>): readonly Spelling[] =>
  [...words.entries].map(([key, entries]) => spellingOf(key, entries)),
) as <Entry extends Keyed>(words: Trie<Entry>) => readonly Spelling<Entry>[];

/** The most letters of one word that can be in another. */
function lettersIn({ letters, mask }: Spelling, other: Spelling): number {
  let count = letters.length;
  for (let missing = mask & ~other.mask; missing; missing &= missing - 1) count--;
  return count;
}

/** The most letters that two words can have in common. Each other letter takes an edit. */
export const mostInCommon = (left: Spelling, right: Spelling): number =>
  Math.min(lettersIn(left, right), lettersIn(right, left));

export const longerLength = (left: Spelling, right: Spelling): number =>
  Math.max(left.letters.length, right.letters.length);

/** The edits that make one word another, or 0 if that takes more than `most`. */
export function editsWithin(most: number, left: Spelling, right: Spelling): number {
  if (longerLength(left, right) - mostInCommon(left, right) > most) return 0;
  const edits = editDistance(left.letters, right.letters);
  return edits > most ? 0 : edits;
}
