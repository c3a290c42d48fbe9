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
  readonly grouping: readonly [number, number];
  readonly exponents: readonly string[];
  readonly minus: readonly string[];
  readonly of: readonly string[];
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
  const { decimal, group, grouping } = unpackSymbols("latn", locale.numbers.latn as NumberSymbols);
  const spellings = spellingsOf(locale);
  return {
    decimal: exactKey(decimal),
    group: exactKey(group),
    grouping,
    exponents: wordKeys(["e", ...Object.values(locale.numbers).map((symbols) => symbols[5])]),
    minus: wordKeys(["-", "–", ...(spellings.minus ?? []), ...(englishSpellings.minus ?? [])]),
    of: wordKeys(spellings.of ?? []),
    magnitudes: magnitudesOf(locale),
  };
});
