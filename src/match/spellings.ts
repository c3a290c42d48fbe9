import { counted, datums, percentOf, qualifiers, substances, synonyms } from "../../data/generated/matching.js";
import { oncePer } from "../support/cache.js";
import { exactKey } from "../unicode/normalize.js";

/* Data sets write more than a unit, and some units in words of their own. Each rule mends one such habit. */

/** A word of this many letters is found inside another. "millis" and "permil" begin other names. */
const RUNS_ON = 7;

const escaped = (word: string): string =>
  exactKey(word)
    .replace(/[.*^()]/g, "\\$&")
    .replaceAll(" ", "[ _-]?");

/** A pattern for any of some words, the longest first. */
const anyOf = (words: readonly string[]): string =>
  `(?:${[...words]
    .sort((a, b) => b.length - a.length)
    .map(escaped)
    .join("|")})`;

type Rule = readonly [pattern: RegExp, replacement: string];

const rule = (pattern: string, replacement: string): Rule => [new RegExp(pattern, "giu"), replacement];

function synonymRule([meaning, words]: [string, readonly string[]]): Rule {
  const patterns = words.map((word) =>
    word.length >= RUNS_ON ? escaped(word) : `(?<!\\p{L})${escaped(word)}(?![\\p{L}\\d])`,
  );
  return rule(patterns.join("|"), exactKey(meaning) + (meaning.endsWith(" ") ? " " : ""));
}

const WEIGHED = "(?:(?<!\\p{L})[mμunk]?(?:g|mol)|grams?|moles?|mols)";
const ENDS_SUBSTANCE = "(?=$|[ _/](?![-^\\d])|per)";

const rulesOf = oncePer((table: typeof synonyms): readonly Rule[] => {
  const [letters, words] = [true, false].map((isLetter) =>
    anyOf(substances.filter((each) => each.length < 2 === isLetter)),
  );
  return [
    // UCUM's annotations: "{cells}/uL".
    rule("\\{[^{}]*\\}", ""),
    rule(`^${anyOf(qualifiers)}[ _-]?(?=\\p{L}{3})`, ""),
    rule(`^${anyOf(percentOf)}[ ._-]*(?=percent|%)`, ""),
    rule(`(?<=percent|%) ?(?:by )?${anyOf(percentOf)}$`, ""),
    rule(`[ _]${anyOf(datums)}$`, ""),
    // "mg/L as CaCO3".
    rule(` as (?:${letters}|${words})$`, ""),
    rule(`(?<=${WEIGHED})[ _-]?(?:of ?)?${words}${ENDS_SUBSTANCE}`, ""),
    // After a divider a letter may be a unit: "J/g C".
    rule(`(?<=^(?:[mμunk]?(?:g|mol)(?:[ _-]|(?=.[ /]))|\\p{L}*(?:grams?|moles?)[ _-]))${letters}${ENDS_SUBSTANCE}`, ""),
    rule(`(?<=^|[\\d ])${anyOf(counted)} ?(?=/|per)`, ""),
    ...Object.entries(table).map(synonymRule),
    // The parser takes "per" as the start of a word only before one plain name.
    rule("^per(?!cent)(?=\\p{L}{8})", "per "),
  ];
});

/** A normalized text in the parser's words. */
export const tidied = (chars: string): string =>
  rulesOf(synonyms)
    .reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), chars)
    .replace(/[ _-]+(?=[ /])/g, "")
    .trim();
