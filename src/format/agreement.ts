/** Which numeral goes with a unit's name, and which case the two are in. */
import { wordsOf } from "../locale/unpack.js";
import type { Measure } from "../units/model.js";
import { countedCurrency, genderOf, unitPattern } from "./compound-names.js";
import { currencyNames } from "./currency.js";
import type { Settings } from "./settings.js";
import { spellerOf } from "./spell-decimal.js";
import type { WrittenNumber } from "./written-number.js";

/** CLDR divides the masculine of Slavic nouns further than that of their numerals. */
const KINDS_OF_MASCULINE = ["animate", "inanimate", "personal"];

/** The word of the singular that shows its gender: the noun, or an adjective that agrees with it. */
function headWord(measure: Measure, settings: Settings): string {
  const currency = countedCurrency(measure, settings);
  const names = currency ? currencyNames(settings.locale, "long", currency).patterns : undefined;
  const pattern = names ? (names.one ?? names.other) : unitPattern(measure, settings, { category: "one" });
  const words = wordsOf(pattern).toLowerCase().split(/\s/);
  return words.at(currency && settings.locale.counting?.currencyNounLast ? -1 : 0) as string;
}

const fits = (entry: string, word: string): boolean => new RegExp(`^${entry.replace("*", ".*")}$`).test(word);

/** A noun that is listed whole beats CLDR, which beats a list's longest ending or start. */
function nounGender(measure: Measure, settings: Settings): string {
  const word = headWord(measure, settings);
  const [listed] = Object.entries(settings.locale.counting?.nounGenders ?? {})
    .flatMap(([gender, entries]) => entries.split(" ").map((entry) => ({ gender, key: entry })))
    .filter(({ key }) => fits(key, word))
    .sort((a, b) => b.key.replace("*", "").length - a.key.replace("*", "").length);
  const gender = (listed?.key === word ? undefined : genderOf(measure, settings)) ?? listed?.gender ?? "masculine";
  return KINDS_OF_MASCULINE.includes(gender) ? "masculine" : gender;
}

/** CLDR has no cases for a currency, nor for a unit that it gives neither a gender nor a form of its own in one. */
function hasCases(measure: Measure, settings: Settings): boolean {
  if (countedCurrency(measure, settings)) return false;
  const { cases, plurals } = settings.locale;
  const formsIn = (grammaticalCase?: string): string =>
    plurals.map((category) => unitPattern(measure, settings, { category, grammaticalCase })).join();
  return !!genderOf(measure, settings) || cases.some((name) => formsIn(name) !== formsIn());
}

/** "Zero", "thousand" and "million" are nouns, after which a name is in the genitive plural whatever their own case. */
export function endsInNoun({ shown }: WrittenNumber, { locale }: Settings): boolean {
  const zeros = locale.counting?.genitiveFrom;
  return !!zeros && !!shown && !shown.fraction && (shown.whole === "0" || shown.whole.endsWith("0".repeat(zeros)));
}

/** The case of a numeral. It stays in the nominative with a name that has to, if the two would share a case. */
function numeralCase(measure: Measure, written: WrittenNumber, settings: Settings): string | undefined {
  const { locale, grammaticalCase = "" } = settings;
  if (!locale.cases.includes(grammaticalCase)) return undefined;
  const declines = locale.counting?.declinesAlone || endsInNoun(written, settings) || hasCases(measure, settings);
  return declines ? grammaticalCase : undefined;
}

/** The set that the language lists for the unit that is counted: the cups of "cups per day". */
function listedSet({ terms }: Measure, { locale: { counting } }: Settings): string | undefined {
  const [first, second] = terms.filter(({ power }) => power > 0);
  const id = first?.power === 1 && !second && !first.prefix ? first.unit.name : "";
  const sets = Object.entries(counting?.unitSets ?? {});
  return sets.find(([, ids]) => ids.includes(id))?.[0] ?? counting?.usualSet;
}

/** The rule set that agrees with a unit, as far as the locale has one: in gender and case, in either, or in neither. */
export function agreeingSet(measure: Measure, written: WrittenNumber, settings: Settings): string | undefined {
  const gender = nounGender(measure, settings);
  const inCase = numeralCase(measure, written, settings);
  const names = [
    listedSet(measure, settings),
    `${gender}-${inCase}`,
    inCase,
    gender,
    "cardinal",
    "common",
    "numbering",
  ];
  return names.find((name) => name && spellerOf(settings.locale).sets.has(name));
}
