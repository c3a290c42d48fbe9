import { oncePer } from "../../support/cache.js";
import { NONE } from "../../support/gather.js";
import type { NameEntry } from "../model/vocabulary.js";
import type { Trie } from "../tokens/trie.js";

/** A loose key by its code points, with a bit for each, by which most words are told apart without comparing them. */
export interface Spelling {
  readonly key: string;
  readonly letters: readonly number[];
  readonly mask: number;
  readonly entries: readonly NameEntry[];
}

export function spellingOf(key: string, entries: readonly NameEntry[] = NONE): Spelling {
  const letters: number[] = [];
  for (const letter of key) letters.push(letter.codePointAt(0) as number);
  return { key, letters, mask: letters.reduce((mask, letter) => mask | (1 << letter), 0), entries };
}

export const spellingsIn = oncePer((names: Trie<NameEntry>): readonly Spelling[] =>
  [...names.entries].map(([key, entries]) => spellingOf(key, entries)),
);

/** The most letters of one word that can be in another. */
function lettersIn({ letters, mask }: Spelling, other: Spelling): number {
  let count = letters.length;
  for (let missing = mask & ~other.mask; missing; missing &= missing - 1) count--;
  return count;
}

/** The most letters that two words can have in common. Each other letter takes an edit. */
export const mostInCommon = (left: Spelling, right: Spelling): number =>
  Math.min(lettersIn(left, right), lettersIn(right, left));
