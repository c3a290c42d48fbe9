import { englishLexicon, sharedWords } from "../../../data/generated/tables.js";
import type { WordTable } from "../../../data/shapes.js";
import type { Locale } from "../../locale/store.js";
import { unpackWords, type Word } from "../../locale/word-tables.js";
import { addSameLetters } from "../../unicode/characters.js";
import type { Registry } from "../../units/model.js";
import type { Vocabulary } from "../model/vocabulary.js";
import { Dictionary, shelfOf } from "../tokens/dictionary.js";
import { affixesOf } from "./affixes.js";
import { leadsIn } from "./cldr.js";
import { namesOfLocale } from "./names.js";
import { numberStyleOf } from "./number-style.js";

const wordsIn = <Kind extends string>(...tables: WordTable[]): Dictionary<Word<Kind>> =>
  new Dictionary(tables.map((table) => shelfOf(table, unpackWords<Kind>)));

/** This only lists where the words are. Each dictionary makes its entries when a text asks for them. */
export function vocabularyOf(registry: Registry, locale: Locale): Vocabulary {
  const { spellings, words, atoms, magnitudes } = { ...englishLexicon, ...locale };
  if (spellings.sameLetters) addSameLetters(spellings.sameLetters);
  return {
    registry,
    locale,
    ...namesOfLocale(registry, locale),
    ...affixesOf(locale, spellings),
    words: wordsIn(words, sharedWords),
    atoms: wordsIn(atoms, magnitudes),
    numbers: numberStyleOf(locale, spellings),
    closesDenominators: "perAfter" in words,
    namesLead: leadsIn(locale, "long", "gram"),
  };
}
