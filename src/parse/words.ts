import type { GrammarWords, Width } from "../../data/shapes.js";
import { listPatterns } from "../locale/lists.js";
import { cldrNames, WIDTHS } from "../locale/names.js";
import { numberingsOf } from "../locale/numbering.js";
import { englishLocale, type Locale } from "../locale/store.js";
import { oncePer } from "../support/cache.js";
import { memoised, type Reader, type Rule } from "./reader.js";
import { spellingsOf } from "./spellings.js";
import { Dictionary, type Keyed, type Match } from "./tokens/dictionary.js";
import { exactKey } from "./tokens/normalize.js";
import { afterGap, isEdge } from "./tokens/text.js";

/** Besides the spellings' own: what joins factors, what follows a denominator, and what stands for "one". */
export type Role = keyof GrammarWords | "times" | "perAfter" | "articles";

export interface Word extends Keyed {
  readonly role: Role;
  /** Whether CLDR writes it on to the next word. */
  readonly joined: boolean;
}

/** The words of a locale's grammar, and the signs that it puts between the ends of a range. */
export interface Words {
  readonly dictionary: Dictionary<Word>;
  readonly rangeSigns: readonly string[];
  /** Whether it has a word that follows a denominator, which may then come first. */
  readonly closesDenominators: boolean;
  /** Whether its names stand before their numbers. */
  readonly namesLead: boolean;
}

const SPELT_ROLES = [
  ...["per", "and", "plus", "to", "or", "from", "between", "until", "each", "hedges", "bounds", "fills", "belowZero"],
  ...["half", "minus", "of", "endings", "american", "imperial", "metric", "articles"],
] as (keyof GrammarWords | "articles")[];

/** Every locale reads English too. */
export const withEnglish = (locale: Locale): Locale[] => [...new Set([locale, englishLocale()])];

/** CLDR's patterns for some prefixes or joiners, in a locale and in English. */
export function patternsOf(locale: Locale, keys: readonly string[], widths: readonly Width[] = WIDTHS): string[] {
  const all = withEnglish(locale).flatMap((each) =>
    widths.flatMap((width) => keys.flatMap((key) => Object.values(cldrNames(each, width, key)?.patterns ?? {}))),
  );
  return [...new Set(all)];
}

/** The words of a locale's lists, which join the parts of a mixed unit. */
function listWords(locale: Locale): string[] {
  return WIDTHS.flatMap((style) => Object.values(listPatterns(locale, "unit", style))).flatMap((pattern) =>
    pattern.split(/\{[01]\}/),
  );
}

export const wordsOfLocale = oncePer((locale: Locale): Words => {
  const dictionary = new Dictionary<Word>();
  const add = (role: Role, word = "", joined = false): void => {
    const key = exactKey(word).replace(/^[,،] ?|^-|-$/g, "");
    if (!/^[*/]?$/.test(key))
      dictionary.add({ key, role, joined }, (other) => other.role === role && other.key === key && !joined);
  };
  for (const each of withEnglish(locale)) {
    for (const role of SPELT_ROLES) {
      // English "a" is a word of many other languages.
      const words = spellingsOf(each)[role]?.filter(
        (word) => word !== "a" || spellingsOf(each) === spellingsOf(locale),
      );
      for (const word of words ?? []) add(role, word);
    }
    for (const word of spellingsOf(each).between ?? []) add("from", word);
  }
  for (const pattern of patternsOf(locale, ["per"])) {
    const [before, after] = pattern.split("{1}");
    add("per", before?.replace(/.*\{0\}/, ""), /\p{L}\p{M}*$/u.test(before ?? ""));
    add("perAfter", after?.replace(/\{0\}.*/, ""));
    // What stands on the far side of the numerator adds nothing: Esperanto "po 5 metroj je sekundo".
    add("hedges", /^(.*)\{0\}/.exec(before ?? "")?.[1] ?? /\{0\}(.*)/.exec(after ?? "")?.[1]);
  }
  for (const pattern of patternsOf(locale, ["times"])) add("times", pattern.replace(/\{[01]\}/g, ""));
  for (const word of listWords(locale)) add("and", word);
  const ranges = numberingsOf(locale).map(({ range }) => exactKey(range));
  return {
    dictionary,
    rangeSigns: [...new Set([...ranges, "...", "..", "-", "–", "~"])].filter(Boolean),
    namesLead: !!cldrNames(locale, "long", "gram")?.patterns.other.endsWith("{0}"),
    closesDenominators: [...dictionary.entries.values()].flat().some(({ role }) => role === "perAfter"),
  };
});

/** Whole words, longest first. */
export const wordsAt: Rule<Match<Word>> = memoised(({ text, context }, at) =>
  context.words.dictionary
    .matchesAt(text, at)
    // A one-letter word is written on to the next in Arabic and Hebrew.
    .filter(({ entry, end }) => isEdge(text, end) || entry.joined || (end === at + 1 && text.kinds[at] === "uncased"))
    .reverse(),
);

/** The longest word in some role that starts at a position or after a gap there. */
export function wordAt(reader: Reader, at: number, role: Role): Match<Word> | undefined {
  if (at >= reader.text.chars.length) return undefined;
  for (const word of wordsAt(reader, afterGap(reader.text, at))) if (word.entry.role === role) return word;
  return undefined;
}

/** Where the next thing starts after such a word. */
export function afterWord(reader: Reader, at: number, role: Role): number | undefined {
  const word = wordAt(reader, at, role);
  return word && afterGap(reader.text, word.end);
}
