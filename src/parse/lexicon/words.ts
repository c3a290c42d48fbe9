import type { Role } from "../../../data/shapes.js";
import type { Word } from "../../locale/word-tables.js";
import { memoised, type Reader, type Rule } from "../model/reader.js";
import type { NameEntry } from "../model/vocabulary.js";
import { afterGap, isEdge, isLetter, isMatch, kindAt, type Text } from "../tokens/text.js";
import type { Match } from "../tokens/trie.js";

/** In "sperm" and "papers" it is there by chance, so it takes a capital, or two letters on each side. */
const PER_INSIDE = /(?<=\p{Ll})(?=\p{Lu}\p{Ll}{2})|(?<=\p{LC}{2})(?=\p{LC}{5})/uy;

/** Whether a word for "per" is written on to the names on both sides of it: "mgPerL", "gramsperliter". */
const isRunTogether = (text: Text, at: number, { role, key }: Word<Role>): boolean =>
  role === "per" && key.length === 3 && isMatch(PER_INSIDE, text, at);

/** Whole words, longest first. */
export const wordsAt: Rule<Match<Word<Role>>> = memoised(({ text, context }, at) => {
  const matches = context.words.matchesAt(text, at);
  // A one-letter word is written on to the next in Arabic and Hebrew.
  const isWhole = ({ entry, end }: Match<Word<Role>>): boolean =>
    isEdge(text, end) ||
    entry.leads ||
    (end === at + 1 && kindAt(text, at) === "uncased") ||
    isRunTogether(text, at, entry);
  return matches.length ? matches.filter(isWhole).reverse() : matches;
});

/** The longest word in some role that starts at a position or after a gap there. */
export function wordAt(reader: Reader, at: number, role: Role): Match<Word<Role>> | undefined {
  for (const word of wordsAt(reader, afterGap(reader.text, at))) if (word.entry.role === role) return word;
  return undefined;
}

/** Where the next thing starts after such a word. */
export function afterWord(reader: Reader, at: number, role: Role): number | undefined {
  const word = wordAt(reader, at, role);
  return word && afterGap(reader.text, word.end);
}

export const hasRoleAt = (reader: Reader, at: number, roles: readonly Role[]): boolean =>
  wordsAt(reader, at).some(({ entry }) => roles.includes(entry.role));

/** The lexicon's names at a position, whether or not they count here or end a word. */
export const entriesAt: Rule<Match<NameEntry>> = ({ text, context }, at) => context.names.matchesAt(text, at);

/** Whether a word starts at a position that is none of the grammar's. */
export const isPlainWord = (reader: Reader, at: number): boolean =>
  isLetter(kindAt(reader.text, at)) && !wordsAt(reader, at).length;
