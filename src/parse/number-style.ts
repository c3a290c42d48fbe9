import type { NumberSymbols } from "../../data/shapes.js";
import { oncePer } from "../cache.js";
import { unpackSymbols } from "../locale/numbering.js";
import type { Locale } from "../locale/store.js";
import { englishSpellings, spellingsOf } from "./spellings.js";
import { exactKey, looseKey } from "./text.js";
import { wordKeys } from "./vocabulary.js";

/** A word that multiplies a number, such as "million". */
export interface Magnitude {
  readonly word: string;
  readonly loose: string;
  readonly exponent: number;
  /** Whether it stands before the number, as in Swahili. */
  readonly leads: boolean;
}

/** How a locale's people type numbers. Symbols are exact keys. */
export interface NumberStyle {
  /** Those that go with ASCII digits. The Arabic separators need no locale to be told apart. */
  readonly decimal: string;
  readonly group: string;
  /** The sizes of the last group and of the others: threes, Indian groups, and the locale's own. */
  readonly groupings: readonly (readonly [number, number])[];
  /** Digits with separators between them. */
  readonly digits: RegExp;
  readonly exponents: readonly string[];
  readonly minus: readonly string[];
  readonly of: readonly string[];
  /** Between the groups of a number: "2 million and 500 thousand". */
  readonly and: readonly string[];
  /** Longest first. */
  readonly magnitudes: readonly Magnitude[];
}

function magnitudesOf(locale: Locale): Magnitude[] {
  const found = new Map<string, Magnitude>();
  const add = (text: string, exponent: number, leads = false): void => {
    const word = exactKey(text);
    const loose = looseKey(word);
    if (loose && !found.has(`${word}${leads}`)) found.set(`${word}${leads}`, { word, loose, exponent, leads });
  };
  for (const [exponent, words] of Object.entries(spellingsOf(locale).magnitudes ?? {}))
    for (const word of words) add(word, +exponent);
  for (const rows of locale.compact) {
    rows.split(";").forEach((row, index) => {
      for (const form of row.split("|")) {
        const [, before = "", zeros = "", after = ""] = /^(.*?)-?(0+)(.*)$/.exec(form) ?? [];
        add(before || after, index + 4 - zeros.length, !!before);
      }
    });
  }
  add("k", 3);
  return [...found.values()].sort((a, b) => b.loose.length - a.loose.length);
}

export const numberStyleOf = oncePer((locale: Locale): NumberStyle => {
  const { decimal, group, grouping, percentGrouping } = unpackSymbols("latn", locale.numbers.latn as NumberSymbols);
  const spellings = spellingsOf(locale);
  const pairs = grouping[0] === 2 || percentGrouping[0] === 2 ? " \\d\\d(?!\\d)" : "(?!)";
  return {
    decimal: exactKey(decimal),
    group: exactKey(group),
    groupings: [[3, 3], [3, 2], grouping, percentGrouping],
    // A space or an apostrophe separates only where whole groups follow, since in `5'10` and `6 1/2` it does not.
    digits: new RegExp(`(?:\\d{1,3}(?:(?:[ ']\\d\\d)*[ ']\\d{3}(?!\\d)|${pairs})+(?!/\\d)|\\d*)(?:[.,،٫٬]\\d+)*`, "y"),
    exponents: wordKeys(["e", ...Object.values(locale.numbers).map((symbols) => symbols[5])]),
    minus: wordKeys(["-", "–", ...(spellings.minus ?? []), ...(englishSpellings.minus ?? [])]),
    of: wordKeys(spellings.of ?? []),
    and: wordKeys(spellings.and ?? []),
    magnitudes: magnitudesOf(locale),
  };
});
