import type { PluralCategory } from "../../data/shapes.js";
import type { Locale } from "../locale/store.js";
import { abs, compare, lowestTerms, type Rational, sign, subtract } from "../number/rational.js";
import { roundToMultiple } from "../number/round.js";
import { categoryOf, digitParts, localDigits } from "./digits.js";
import { type Numeral, signParts } from "./numeral.js";
import { literal, type Part } from "./parts.js";
import type { Settings } from "./settings.js";

const GLYPHS = [..."½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒"];

/** The nearest value, in the rounding mode's direction, that has one of the denominators. */
function nearestFraction(value: Rational, denominators: readonly number[], { precision }: Settings): Rational {
  const error = (candidate: Rational): Rational => abs(subtract(candidate, value));
  return denominators
    .map((d) => roundToMultiple(value, { n: 1, d }, precision.mode))
    .reduce((best, candidate) => (compare(error(candidate), error(best)) < 0 ? candidate : best));
}

/**
 * CLDR has no rules for fractions, so they count as decimals do. But where a decimal would take the same plural as
 * 2, a lone fraction is a part of one: "½ cup".
 */
function fractionCategory(whole: string, locale: Locale): PluralCategory {
  const category = categoryOf({ whole, fraction: "5" }, locale);
  const partOfOne = whole === "0" && category === categoryOf({ whole: "2", fraction: "" }, locale);
  return partOfOne ? categoryOf({ whole: "1", fraction: "" }, locale) : category;
}

/** Undefined where the fraction would be 0, so that a small amount is written as a decimal. */
export function fractionNumeral(
  exact: Rational,
  denominators: readonly number[],
  settings: Settings,
): Numeral | undefined {
  const value = nearestFraction(exact, denominators, settings);
  if (!value.n) return undefined;
  const { n, d } = lowestTerms(abs(value));
  const whole = { whole: String(n / d), fraction: "" };
  const digits: Part[] = n < d ? [] : digitParts(whole, settings);
  if (d > 1) {
    const text = localDigits(`${n % d}⁄${d}`, settings);
    const glyph = GLYPHS.find((each) => each.normalize("NFKD") === text);
    if (!glyph && digits.length) digits.push(literal("\u00a0"));
    digits.push({ type: "fraction", value: glyph ?? text });
  }
  const category = d > 1 ? fractionCategory(whole.whole, settings.locale) : categoryOf(whole, settings.locale);
  return { value, sign: signParts(sign(value), settings), digits, category };
}
