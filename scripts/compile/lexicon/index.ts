/** Does for the parser whatever depends on a locale alone. */
import type { Lexicon, LocaleFields, WordTable } from "../../../data/shapes.js";
import { listPatterns } from "../../../src/locale/lists.js";
import { unpackRuleSets } from "../../../src/locale/rule-sets.js";
import { packWords, type UnpackedWord } from "../../../src/locale/word-tables.js";
import { WIDTHS } from "../names.js";
import { compileAtoms, compileMagnitudes } from "./atoms.js";
import { compileSpellings, type NameSources, shortenedNames } from "./spellings.js";
import { covers, grammarWords } from "./words.js";

export interface LexiconSources extends NameSources, Pick<LocaleFields, "compact" | "lists"> {
  readonly cldrRules: string;
  readonly spellOut: string;
  /** The source of the plural rule. */
  readonly plural: string;
}

function wordsOf({ names, spellings, lists }: LexiconSources): UnpackedWord[] {
  const patterns = (key: string): string[] =>
    WIDTHS.flatMap((width) => Object.values(names[width].get(key)?.patterns ?? {}));
  return grammarWords(spellings, {
    per: patterns("per"),
    times: patterns("times"),
    lists: WIDTHS.flatMap((style) => Object.values(listPatterns({ lists }, "unit", style))),
  });
}

/** English "a" is a word of many other languages. */
const sharedWords = (english: LexiconSources): UnpackedWord[] => wordsOf(english).filter(({ key }) => key !== "a");

/** The words of English that count in every locale. */
export const compileSharedWords = (english: LexiconSources): WordTable => packWords(sharedWords(english));

export function compileLexicon(own: LexiconSources, english: LexiconSources): Lexicon {
  const plural = new Function(`return ${own.plural}`)();
  const spellers = [own.cldrRules, own.spellOut].map((rules) => ({ sets: unpackRuleSets(rules), plural }));
  const shared = sharedWords(english);
  return {
    // The regions of English have its spellings, by which the parser knows them.
    spellings: compileSpellings(own.spellings === english.spellings ? english : own, english),
    shortened: shortenedNames(own, english),
    words: packWords(wordsOf(own).filter((word) => !shared.some((other) => covers(other, word)))),
    atoms: compileAtoms(spellers, own.spellings),
    magnitudes: compileMagnitudes(own.compact, own.spellings),
  };
}
