/** The form of a new amount's numbers. */
import { clockValue } from "../../format/clock.js";
import { type Formatter, sharedFormatter } from "../../format/formatter.js";
import { rounderOf } from "../../format/mixed.js";
import type { FormatOptions } from "../../format/options.js";
import type { Locales } from "../../locale/tag.js";
import { hasDigitOptions } from "../../number/precision.js";
import { compare, toNumber } from "../../number/rational.js";
import { typedIndex } from "../../parse/tokens/text.js";
import { roundAmount } from "../../units/decompose.js";
import { isMoney } from "../../units/identifier.js";
import type { Amount } from "../../units/model.js";
import { firstOf, type Sighting } from "../amounts/sighting.js";
import { listedWords } from "../cues.js";
import { type Figure, toldApart } from "./figures.js";
import { selectionOf } from "./phrase.js";

export interface Numbers {
  readonly figures: readonly Figure[];
  /** The same as they are written. */
  readonly amounts: readonly Amount[];
  readonly options: FormatOptions;
  /** If they end in a word such as "million": what stands between that and the name. */
  readonly afterWords: readonly string[] | undefined;
}

const MILLION = 1e6;
const LEAST_MAGNITUDE = 1e4;
/** Nobody counts the zeros of a number from here up, and no language has a word for one from the second. */
const [TOO_MANY_ZEROS, BEYOND_WORDS] = [1e8, 1e15];
const ROUND_FIGURE = /^\d{1,4}0*$/;
const IN_WORDS: FormatOptions = { notation: "compact", compactDisplay: "long" };
const TEN_CENTS = 0.1;

const sizeOf = ({ value }: Amount): number => Math.abs(toNumber(value));

function asWritten(figure: Figure, formatter: Formatter): Amount {
  const selection = selectionOf(figure, formatter);
  const { measure, settings } = selection;
  return { value: settings.clock ? clockValue(selection) : roundAmount(selection, rounderOf(settings)).value, measure };
}

/** A currency's own two decimals would make 2 cents of 1.7. */
function priceDigits(figures: readonly Figure[]): FormatOptions {
  const cheap = figures.find(({ amount }) => amount.measure.terms.some(isMoney) && sizeOf(amount) < TEN_CENTS);
  return cheap ? { maximumFractionDigits: Math.max(2, cheap.digits?.decimals ?? 0) } : {};
}

/** Millions stay words. */
function isInWords({ reading: { numeral } }: Sighting, size: number): boolean {
  const word = numeral.magnitude ? toNumber(numeral.magnitude) : 0;
  const least = word < LEAST_MAGNITUDE ? TOO_MANY_ZEROS : Math.min(word, MILLION);
  return size >= least && size < BEYOND_WORDS && ROUND_FIGURE.test(String(size));
}

/** The source's digits and its plus sign. */
function formOfSource(sighting: Sighting): FormatOptions {
  const { text } = sighting.reader;
  const typed = text.typed.slice(typedIndex(text, firstOf(sighting)), typedIndex(text, sighting.reading.end));
  return {
    ...(/[\d０-９]/.test(typed) && { numberingSystem: "latn" }),
    ...(typed.startsWith("+") && { signDisplay: "exceptZero" }),
  };
}

const areOne = ([low, high]: readonly Amount[]): boolean => !!low && !!high && !compare(low.value, high.value);

/** Under the caller's own options. It is undefined if those leave nothing of a number, or of a range. */
export function numbersOf(
  sighting: Sighting,
  usual: readonly Figure[],
  locales: Locales,
  format: FormatOptions,
): Numbers | undefined {
  const hasDigits = hasDigitOptions(format);
  const options = { ...formOfSource(sighting), ...(!hasDigits && priceDigits(usual)), ...format };
  const formatter = sharedFormatter(locales, options);
  const written = (all: readonly Figure[]): Amount[] => all.map((each) => asWritten(each, formatter));
  const collapses = (all: readonly Amount[]): boolean => !!sighting.reading.to && areOne(all);
  const usualAmounts = written(usual);
  const figures = collapses(usualAmounts) ? toldApart(usual) : usual;
  if (!figures) return undefined;
  const amounts = figures === usual ? usualAmounts : written(figures);
  const vanishes = ({ amount }: Figure, index: number): boolean =>
    !!amount.value.n && !amount.measure.offset && !amounts[index]?.value.n;
  if (collapses(amounts) || figures.some(vanishes)) return undefined;
  const size = sizeOf(amounts.at(-1) as Amount);
  if (format.fractions || !isInWords(sighting, size)) return { figures, amounts, options, afterWords: undefined };
  return {
    figures: amounts.map((amount) => ({ amount, digits: {} })),
    amounts,
    options: { ...IN_WORDS, ...(!hasDigits && { maximumSignificantDigits: 21 }), ...options },
    afterWords: size >= MILLION ? listedWords(sighting.reader, "afterMillions") : [],
  };
}
