import { prefixes } from "../../data/generated/conversions.js";
import { joinerKeys } from "../../data/generated/tables.js";
import type { Spellings, Width } from "../../data/shapes.js";
import { oncePer, remember } from "../cache.js";
import { cldrNames, WIDTHS } from "../locale/names.js";
import { englishLocale, intlLocales, type Locale } from "../locale/store.js";
import type { Registry } from "../units/model.js";
import { type Lexicon, lexiconOf } from "./lexicon.js";
import { spellingsOf } from "./spellings.js";
import { exactKey, looseKey } from "./text.js";

/** Words around a name, as exact and as loose keys. */
export interface Affix {
  readonly before: string;
  readonly after: string;
  readonly looseBefore: string;
  readonly looseAfter: string;
}

export interface Prefix extends Affix {
  readonly prefix: string;
  readonly symbol: boolean;
}

export interface Power extends Affix {
  readonly power: number;
}

/** The words before, between and after a numerator and a denominator, in lower case. */
export interface Division {
  readonly words: readonly string[];
  readonly denominatorFirst: boolean;
}

/** All that a locale's text may hold besides numbers. Words are exact keys in lower case. */
export interface Vocabulary extends Lexicon {
  readonly prefixes: readonly Prefix[];
  readonly powers: readonly Power[];
  readonly divisions: readonly Division[];
  /** What joins the factors of a product, besides a space. */
  readonly times: readonly string[];
  readonly and: readonly string[];
  readonly from: readonly string[];
  readonly to: readonly string[];
  readonly belowZero: readonly string[];
  readonly half: readonly string[];
  readonly points: readonly string[];
  /** Loose keys. */
  readonly endings: readonly string[];
}

function affixOf(pattern: string): Affix {
  const [before = "", after = ""] = pattern.split("{0}").map(exactKey);
  return { before, after, looseBefore: looseKey(before), looseAfter: looseKey(after) };
}

export const wordKeys = (words: readonly string[]): string[] =>
  [...new Set(words.map((word) => exactKey(word).toLowerCase()))].filter(Boolean).sort((a, b) => b.length - a.length);

/** The words of a locale's lists, which join the parts of a mixed unit. */
function listWords(locale: Locale): string[] {
  return (["long", "short", "narrow"] as const).flatMap((style) =>
    new Intl.ListFormat(intlLocales(locale), { type: "unit", style })
      .formatToParts(["1", "2", "3"])
      .concat(new Intl.ListFormat(intlLocales(locale), { type: "unit", style }).formatToParts(["1", "2"]))
      .flatMap(({ type, value }) => (type === "literal" ? value : [])),
  );
}

function build(registry: Registry, locale: Locale): Vocabulary {
  const locales = [...new Set([locale, englishLocale()])];
  const patterns = (keys: readonly string[], widths: readonly Width[] = WIDTHS): string[] => {
    const all = locales.flatMap((each) => widths.flatMap((width) => keys.map((key) => cldrNames(each, width, key))));
    return [...new Set(all.flatMap((names) => Object.values(names?.patterns ?? {})))];
  };
  const spelt = (key: Exclude<keyof Spellings, "units" | "magnitudes">): string[] =>
    locales.flatMap((each) => spellingsOf(each)[key] ?? []);
  const powers = (power: number, key: "square" | "cubic"): Power[] =>
    [...patterns(joinerKeys.filter((name) => name.startsWith(`power${power}`))), ...spelt(key)]
      .map((pattern) => ({ ...affixOf(pattern), power }))
      .filter(({ after }) => !after.startsWith("^"));
  const divisions = [...patterns(["per"]), ...spelt("per").map((word) => `{0} ${word} {1}`)].filter(
    (pattern) => !pattern.includes("/"),
  );
  return {
    ...lexiconOf(registry, locale),
    prefixes: Object.keys(prefixes).flatMap((prefix) =>
      (["long", "short"] as const).flatMap((width) =>
        patterns([prefix], [width]).map((pattern) => ({ ...affixOf(pattern), prefix, symbol: width === "short" })),
      ),
    ),
    powers: [...powers(2, "square"), ...powers(3, "cubic")],
    divisions: divisions.map((pattern) => ({
      words: pattern.split(/\{[01]\}/).map((words) => exactKey(words).toLowerCase()),
      denominatorFirst: pattern.indexOf("{1}") < pattern.indexOf("{0}"),
    })),
    times: wordKeys(["*", "-", ".", ...patterns(["times"]).map((pattern) => pattern.replace(/\{[01]\}/g, ""))]),
    and: wordKeys([",", "+", ...spelt("and"), ...listWords(locale)]),
    from: wordKeys(spelt("from")),
    to: wordKeys([
      "-",
      "–",
      "~",
      "...",
      "..",
      ...spelt("to"),
      ...Object.values(locale.numbers).map((symbols) => symbols[9]),
    ]),
    belowZero: wordKeys(spelt("belowZero")),
    half: wordKeys(spelt("half")),
    points: spelt("points"),
    endings: spelt("endings").map((ending) => looseKey(exactKey(ending))),
  };
}

const vocabularies = oncePer((_: Registry) => new Map<Locale, Vocabulary>());

export function vocabularyOf(registry: Registry, locale: Locale): Vocabulary {
  const known = vocabularies(registry);
  return known.get(locale) ?? remember(known, locale, build(registry, locale), 32);
}
