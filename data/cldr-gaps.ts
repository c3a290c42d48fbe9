import type { LocaleFields, Width } from "./shapes.js";

/** Facts of CLDR and ICU that the JSON packages leave out. */

/** The least speed of each Beaufort force in m/s, and the end of the last. Source: ICU 78, after the WMO's table. */
export const beaufortSpeeds: readonly number[] = [
  0, 0.3, 1.6, 3.4, 5.5, 8, 10.8, 13.9, 17.2, 20.8, 24.5, 28.5, 32.7, 36.9, 41.4, 46.1, 51.1, 55.8, 61.4,
];

/** The rounding of road distances, by a row's `geq`. Source: the `skeleton` attributes in CLDR's units.xml. */
export const roadIncrements: Readonly<Record<number | "last", number>> = { 300: 50, 100: 50, 10: 10, last: 1 };

/** Units that take another's names where a locale has none for them. Source: the aliases in CLDR's root.xml. */
export const borrowedNames: Readonly<Record<string, string>> = {
  foodcalorie: "kilocalorie",
  dot: "pixel",
  "dot-per-inch": "pixel-per-inch",
  "dot-per-centimeter": "pixel-per-centimeter",
};

/** By language and unit: the patterns for one whose own, in every width, is a bare number. */
export const missingPatterns: Readonly<Record<string, Readonly<Record<string, Readonly<Record<Width, string>>>>>> = {
  nl: { beaufort: { long: "windkracht {0}", short: "{0} Bft", narrow: "{0} Bft" } },
};

/** The full words for usages that CLDR clips to eight letters. */
export const usageWords: Readonly<Record<string, string>> = {
  barometric: "baromtrc",
  visibility: "visiblty",
  geography: "geograph",
};

/** The unit systems behind the names in measurementData.json. Source: UTS #35 Part 6, "Unit Preferences Overrides". */
export const systemNames: Readonly<Record<string, string>> = { metric: "metric", US: "ussystem", UK: "uksystem" };

const SWEDISH = { common: "reale" };
const GERMAN = {
  "masculine-accusative": "n",
  "masculine-dative": "m",
  "masculine-genitive": "s",
  "neuter-dative": "m",
  "neuter-genitive": "s",
  "feminine-dative": "r",
  "feminine-genitive": "r",
};

/** By language: which spell-out rule set a gender and case take, where CLDR names the set for something else. */
export const ruleSetAliases: Readonly<Record<string, Readonly<Record<string, string>>>> = { de: GERMAN, sv: SWEDISH };

/** By language: how ICU changes a list's last word for the item after it. CLDR describes these only in prose. */
export const listChanges: Readonly<Record<string, LocaleFields["listChanges"]>> = {
  es: [
    [" y {1}", "^(i|hi(?![ae]))", " e {1}"],
    [" o {1}", "^(h?o|8|11( |$))", " u {1}"],
  ],
  he: [[" ו{1}", "^\\P{sc=Hebr}", " ו-{1}"]],
};
