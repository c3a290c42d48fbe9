import type { PluralCategory } from "../../data/shapes.js";
import type { Locale } from "../locale/store.js";
import { abs, compare, lowestTerms, type Rational, sign, subtract } from "../number/rational.js";
import { roundToMultiple } from "../number/round.js";
import { digitParts, localDigits, pluralOf } from "./digits.js";
import { literal, type Part, substitute } from "./parts.js";
import type { Settings } from "./settings.js";
import { signParts, type WrittenNumber } from "./written-number.js";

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
function fractionPlural(whole: string, locale: Locale): PluralCategory {
  const category = pluralOf({ whole, fraction: "5" }, locale);
  const partOfOne = whole === "0" && category === pluralOf({ whole: "2", fraction: "" }, locale);
  return partOfOne ? pluralOf({ whole: "1", fraction: "" }, locale) : category;
}

/** A whole number, if there is one, and a fraction. UTS #35 Part 3, "Rational Numbers". */
function withProperFraction(whole: readonly Part[], above: string, below: string, settings: Settings): Part[] {
  const { digits, rational } = settings.numbering;
  const glyph = digits ? undefined : GLYPHS.find((each) => each.normalize("NFKD") === `${above}⁄${below}`);
  const fraction: Part = {
    type: "fraction",
    value: glyph ?? localDigits(substitute(rational.simple, above, below), settings),
  };
  if (!whole.length) return [fraction];
  return (glyph ? rational.withGlyph : rational.mixed)
    .split(/(\{[01]\})/)
    .flatMap((text) => (text === "{0}" ? whole : text === "{1}" ? fraction : text ? literal(text) : []));
}

/** Undefined where the fraction would be 0, so that a small amount is written as a decimal. */
export function writeFraction(
  exact: Rational,
  denominators: readonly number[],
  settings: Settings,
): WrittenNumber | undefined {
  const value = nearestFraction(exact, denominators, settings);
  if (!value.n) return undefined;
  const { n, d } = lowestTerms(abs(value));
  const whole = { whole: String(n / d), fraction: "" };
  const wholeParts = n < d ? [] : digitParts(whole, settings);
  const digits = d > 1 ? withProperFraction(wholeParts, `${n % d}`, `${d}`, settings) : wholeParts;
  const category = d > 1 ? fractionPlural(whole.whole, settings.locale) : pluralOf(whole, settings.locale);
  return { value, sign: signParts(sign(value), settings), digits, category };
}
