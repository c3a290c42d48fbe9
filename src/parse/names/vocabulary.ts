import { prefixes } from "../../../data/generated/conversions.js";
import { joinerKeys } from "../../../data/generated/tables.js";
import type { Locale } from "../../locale/store.js";
import { oncePer, remember } from "../../support/cache.js";
import type { Registry } from "../../units/model.js";
import { spellingsOf } from "../spellings.js";
import { patternsOf, withEnglish } from "../words.js";
import { type Affixes, affixesOf } from "./affixes.js";
import { type Lexicon, lexiconOf } from "./lexicon.js";

export interface Prefix {
  readonly prefix: string;
  readonly symbol: boolean;
}

/** The names of a locale's units, and the words that make more names of them. */
export interface Vocabulary extends Lexicon {
  readonly prefixes: Affixes<Prefix>;
  readonly powers: Affixes<"square" | "cubic">;
}

// These two serve every registry. As plain functions, webpack 5.114 inlines them wrongly when it minifies.
const prefixesOf = oncePer((locale: Locale): Vocabulary["prefixes"] => {
  const patterns = Object.keys(prefixes).flatMap((prefix) =>
    (["long", "short", "narrow"] as const).flatMap((width) =>
      patternsOf(locale, [prefix], [width]).map((pattern) => [pattern, { prefix, symbol: width !== "long" }] as const),
    ),
  );
  return affixesOf([...new Map(patterns.map((pair) => [JSON.stringify(pair), pair])).values()]);
});

const powersOf = oncePer((locale: Locale): Vocabulary["powers"] => {
  const patterns = (["square", "cubic"] as const).flatMap((power, index) => {
    const keys = joinerKeys.filter((key) => key.startsWith(`power${index + 2}`));
    const spelt = withEnglish(locale).flatMap((each) => spellingsOf(each)[power] ?? []);
    return [...patternsOf(locale, keys), ...spelt].map((pattern) => [pattern, power] as const);
  });
  return affixesOf(patterns);
});

const vocabularies = oncePer((_: Registry) => new Map<Locale, Vocabulary>());

export function vocabularyOf(registry: Registry, locale: Locale): Vocabulary {
  const known = vocabularies(registry);
  const build = (): Vocabulary => ({
    ...lexiconOf(registry, locale),
    prefixes: prefixesOf(locale),
    powers: powersOf(locale),
  });
  return known.get(locale) ?? remember(known, locale, build(), 32);
}
