import { prefixes } from "../../../data/generated/conversions.js";
import { englishLexicon } from "../../../data/generated/tables.js";
import type { PackedSpellings } from "../../../data/shapes.js";
import { englishLocale, type Locale } from "../../locale/store.js";
import { WIDTHS } from "../../locale/unpack.js";
import { exactKey } from "../../unicode/normalize.js";
import type { Names } from "../../units/model.js";
import type { Affix, Vocabulary } from "../model/vocabulary.js";
import { Dictionary, type Shelf, shelfOf } from "../tokens/dictionary.js";
import { looseKey } from "../tokens/text.js";
import { cldrShelf } from "./cldr.js";

/** In a pattern, `{0}` marks the name. An exponent after it is left to the grammar. */
function affixOf(pattern: string, meaning: string, symbol: boolean): Affix | [] {
  const [before = "", after = ""] = pattern.split("{0}").map((words) => exactKey(words).replace(/^-|-$/g, ""));
  const apart = /[\s.-]\{0\}|\{0\}[\s.-]/.test(pattern);
  if (!before && after.startsWith("^")) return [];
  return { key: before || after, follows: !before, rest: before && looseKey(after), meaning, symbol, apart };
}

const repeats = (affix: Affix, other: Affix): boolean => JSON.stringify(affix) === JSON.stringify(other);

const POWERS: Readonly<Record<string, string>> = { power2: "square", power3: "cubic" };

/** A locale's prefixes and words for powers, and the English ones. */
export function affixesOf(locale: Locale, spellings: PackedSpellings): Pick<Vocabulary, "prefixes" | "powers"> {
  const shelvesFor = (meaningOf: (key: string) => string | undefined): Shelf<Affix>[] =>
    [...new Set([locale, englishLocale()])].flatMap((each) =>
      WIDTHS.map((width) => {
        const entriesOf = (key: string, { patterns }: Names): Affix[] =>
          Object.values(patterns).flatMap((pattern) => affixOf(pattern, meaningOf(key) as string, width !== "long"));
        return cldrShelf(each, width, entriesOf, (key) => !!meaningOf(key));
      }),
    );
  const spelt = [spellings, englishLexicon.spellings].map(({ powers }) =>
    shelfOf(powers, (power, patterns) => patterns.split("|").flatMap((pattern) => affixOf(pattern, power, false))),
  );
  return {
    prefixes: new Dictionary(
      shelvesFor((key) => (Object.hasOwn(prefixes, key) ? key : undefined)),
      repeats,
    ),
    powers: new Dictionary([...shelvesFor((key) => POWERS[key.slice(0, 6)]), ...spelt], repeats),
  };
}
