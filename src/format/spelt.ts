import { wordsOf } from "../locale/unpack.js";
import { measureOf } from "../units/measure.js";
import type { Measure } from "../units/model.js";
import { amountParts, type Formattable, isExact, selectionParts } from "./amount.js";
import { countedCurrency, genderOf, perPattern } from "./compound-names.js";
import { currencyNames } from "./currency.js";
import type { Formatter } from "./formatter.js";
import { mixedParts } from "./mixed.js";
import { fill, literal, type Part, templateOf, textOf } from "./parts.js";
import { select } from "./selection.js";
import type { Selection, Settings } from "./settings.js";
import { spellDecimal, spellerOf } from "./spell-decimal.js";
import type { Wording } from "./wording.js";
import type { WrittenNumber } from "./written-number.js";

/** CLDR divides the masculine of Slavic nouns further than that of their numerals. */
const KINDS_OF_MASCULINE = ["animate", "inanimate", "personal"];

/** The rule set that agrees with a unit, as far as the locale has one: in gender and case, in either, or in neither. */
function agreeingSet(measure: Measure, settings: Settings): string | undefined {
  const { locale, grammaticalCase } = settings;
  const stated = genderOf(measure, settings) ?? "masculine";
  const gender = KINDS_OF_MASCULINE.includes(stated) ? "masculine" : stated;
  const names = [`${gender}-${grammaticalCase}`, grammaticalCase, gender, "cardinal", "common", "numbering"];
  return names.find((name) => name && spellerOf(locale).sets.has(name));
}

/** Digits that are read out one by one agree with nothing: "eins Komma fünf Stunden". Tenths and hundredths do. */
function setFor(agreeing: string, fraction: string, { locale }: Settings): string {
  const rule = spellerOf(locale).sets.get(agreeing)?.special["x.x"];
  return fraction && (!rule || /^←←[^←→]*→+$/.test(rule)) ? "numbering" : agreeing;
}

/** "un millón de metros". The languages that need the word are those with a plural category for whole millions. */
function linkAfterMillions({ shown, category }: WrittenNumber, { locale }: Settings, name: string): string {
  const of = locale.words?.of?.split("|") ?? [];
  if (category !== "many" || locale.cases.length || shown?.fraction || !shown?.whole.endsWith("000000")) return "";
  const link = (/^[aeiouéèh]/i.test(name) && of.find((word) => word.endsWith("'"))) || of[0];
  return link && !name.startsWith(link) ? ` ${link}` : "";
}

function speltWording(measure: Measure, wording: Wording): Wording {
  const { settings } = wording;
  const { locale, numbering } = settings;
  const agreeing = agreeingSet(measure, settings);
  if (!agreeing) return wording;
  const currency = countedCurrency(measure, settings);
  const spell = (written: WrittenNumber): WrittenNumber => {
    const { shown, sign, category } = written;
    const negative = sign.some(({ type }) => type === "minusSign");
    const words =
      shown &&
      spellDecimal(locale, setFor(agreeing, shown.fraction, settings), {
        ...shown,
        negative,
        point: numbering.decimal,
      });
    const { patterns } = currency ? currencyNames(locale, "long", currency) : { patterns: undefined };
    const money = patterns ? [literal(` ${wordsOf(patterns[category] ?? patterns.other)}`)] : [];
    if (!words) return { ...written, digits: [...written.digits, ...money] };
    const name = textOf([...money, ...wording.template(category).filter((slot) => typeof slot !== "string")]).trim();
    const number = literal(words.trim() + (name && linkAfterMillions(written, settings, name)));
    return { ...written, sign: negative ? [] : sign, digits: [number, ...money] };
  };
  return { ...wording, symbol: currency ? undefined : wording.symbol, spell };
}

/** "eight minutes, three seconds per mile", since "eight point zero five" would be heard as 8:05. */
function paceParts({ value, measure, settings }: Selection, formatter: Formatter): Part[] {
  const mixed = measureOf(measure.registry, "minute-and-second");
  const time = mixedParts({ value, measure: mixed, settings }, mixed.components ?? [], formatter);
  return fill(templateOf("unit", perPattern(measure, settings)), time);
}

/** An amount with its numbers in words, or in digits where the locale's rules cannot. */
export function speltParts(amount: Formattable, inDigits: Formatter): Part[] {
  const formatter: Formatter = { ...inDigits, wording: (measure) => speltWording(measure, inDigits.wording(measure)) };
  if (!isExact(amount)) return amountParts(amount, formatter);
  const selection = select(amount, formatter);
  return selection.settings.clock ? paceParts(selection, formatter) : selectionParts(selection, formatter);
}
