/** How a source names its unit, so that the new name can follow it. */

import { exactParts } from "../../format/amount.js";
import { sharedFormatter } from "../../format/formatter.js";
import type { FormatOptions } from "../../format/options.js";
import type { Locales } from "../../locale/tag.js";
import { ONE, type Rational, toNumber } from "../../number/rational.js";
import { wordsAt } from "../../parse/lexicon/words.js";
import { afterSpace, charAt, isLetter, kindAt } from "../../parse/tokens/text.js";
import { exactKey } from "../../unicode/normalize.js";
import { LENGTH } from "../../units/dimensions.js";
import { lastPartOf } from "../../units/measure.js";
import type { Measure } from "../../units/model.js";
import { firstOf, opensLine, type Sighting } from "../amounts/sighting.js";
import { isAfter, isBefore, isEnglish, isListedIn } from "../cues.js";

export interface Style {
  /** Whether the name is written in full. */
  readonly isLong: boolean;
  /** The grammatical cases that it may be in. Undefined stands for the nominative. */
  readonly cases: readonly (string | undefined)[];
  /** Whether it has the nominative's form, or the language no other. */
  readonly mayBeNominative: boolean;
  /** Whether it is a word made from the unit's name, such as Persian "متری", or a rank: Italian "al 15 chilometro". */
  readonly isDerived: boolean;
  /** Whether it describes the next noun, as in "a 10-foot pole", and whether a hyphen shows that. */
  readonly isAttribute: boolean;
  readonly hasHyphen: boolean;
  /** Whether it may or may not, as in "1 metre cable" and "1 mile north". A symbol suits both. */
  readonly mayBeAttribute: boolean;
}

/** Four letters, or any of a script without capitals. */
const WORD = /\p{LC}{4,}|[^\P{L}\p{LC}]/u;
const PLURAL = /s\b|feet/i;

/** The last word of a unit's name after a number. */
function lastWord(value: Rational, measure: Measure, locales: Locales, options: FormatOptions): string {
  const parts = exactParts({ value, measure }, sharedFormatter(locales, options));
  return exactKey(parts.findLast(({ type }) => type === "unit")?.value ?? "").toLowerCase();
}

function isBeforeNoun({ reader, reading: { end } }: Sighting): boolean {
  const next = afterSpace(reader.text, end);
  return isLetter(kindAt(reader.text, next)) && !wordsAt(reader, next).length && !isBefore(reader, "measures", end);
}

const isSingleLength = ({ reading: { measure, value, numeral, to } }: Sighting): boolean =>
  measure.dimension === LENGTH && !numeral.spelt && !to && toNumber(value) === 1;

/** "a 400 pound bear", "two 8 ounce cans", "a 20cm tin"; but not "6 foot tall" or "1 pound beef". */
function describesNoun(sighting: Sighting, name: string, isLong: boolean): boolean {
  const { reader, reading, start } = sighting;
  const next = afterSpace(reader.text, reading.end);
  if (!isLetter(kindAt(reader.text, next)) || (isLong && PLURAL.test(name))) return false;
  if (isAfter(reader, "determiners", firstOf(sighting)) || isBefore(reader, "packs", start)) return true;
  // "2 pound shrimp" is a line of a recipe.
  if (opensLine(sighting) && !sighting.sharers.length) return false;
  // One of a unit is singular anyway, but nothing is bought by the half inch.
  const value = toNumber((reading.to ?? reading).value);
  const isTelling =
    value > 1 ? reading.measure.id !== "stone" : value < 1 && reading.measure.id === "inch" && !reading.numeral.spelt;
  return isLong && isBeforeNoun(sighting) && isTelling && !reading.measure.components;
}

/** The text of a name, and of the whole amount, in lower case. A name that stands first is not told from its number. */
function writtenName({
  reader: { text },
  reading: { numeral, name, end },
  start,
}: Sighting): [name: string, all: string] {
  const last = Math.max(name?.end ?? end, numeral.end);
  const all = text.chars.slice(start, last).toLowerCase();
  return [last > numeral.end ? all.slice(numeral.end - start).replace(/^[ -]/, "") : all, all];
}

export function styleOf(sighting: Sighting, locales: Locales): Style {
  const { reader, reading } = sighting;
  const { numeral, measure } = reading;
  const [name, all] = writtenName(sighting);
  const formIn = (options: FormatOptions, value = numeral.to ?? numeral.value): string =>
    lastWord(value, lastPartOf(measure), locales, options);
  const everyCase = [undefined, ...reader.context.locale.cases.slice(1)];
  const cases = everyCase.filter((grammaticalCase) => all.endsWith(formIn({ grammaticalCase })));
  const [singular, symbol] = [formIn({}, ONE), formIn({ unitDisplay: "short" })];

  const isCldrsName = cases.length ? formIn({}) !== symbol : all.endsWith(singular) && singular !== symbol;
  const isAbbreviation = name.includes("/") || all.endsWith(symbol) || isListedIn(reader, "trusted", name);
  const isLong = !!numeral.spelt || isCldrsName || (!isAbbreviation && WORD.test(name));
  const isFromSingular =
    name.startsWith(singular) && !name.includes(" ") && (name !== singular || toNumber(numeral.value) > 2);
  const hasHyphen = isEnglish(reader) && charAt(reader.text, (reading.lead ?? reading).numeral.end) === "-";
  return {
    isLong,
    cases: isLong && cases.length ? cases : everyCase,
    mayBeNominative: everyCase.length === 1 || (isLong && cases.includes(undefined)),
    isDerived: isLong && isFromSingular && !cases.length && !isEnglish(reader),
    isAttribute: hasHyphen || (isEnglish(reader) && describesNoun(sighting, name, isLong)),
    hasHyphen,
    mayBeAttribute: isEnglish(reader) && isSingleLength(sighting) && isBeforeNoun(sighting),
  };
}
