import { type FormatOptions, type Unit, UnitFormat } from "cldr-measure";
import type { Reading } from "./model.js";

/** Digits that show all of what was typed, as far as they can. */
export function digitsFor(amount: Unit): FormatOptions {
  const { value } = amount;
  if (amount.unit.includes("-and-")) return { maximumFractionDigits: 2 };
  if ([3n, 6n].includes(amount.exact.denominator)) return { fractions: 6 };
  const isShort = Number(value.toPrecision(15)) === value;
  return isShort && Number(value.toFixed(3)) === value ? {} : { maximumSignificantDigits: isShort ? 15 : 6 };
}

/** A converted amount has six digits, but none of its integer digits is lost: 1,609,344 and not 1,609,340. */
export function answerDigits(amount: Unit): FormatOptions {
  if (amount.unit.includes("-and-")) return { maximumFractionDigits: 2 };
  return Math.abs(amount.value) < 1e5 ? { maximumSignificantDigits: 6 } : { maximumFractionDigits: 0 };
}

/** What a reader is shown: the range, the converted amount, or the amount. */
export function written({ amount, end, converted }: Reading, locale: string, options: FormatOptions): string {
  return end ? new UnitFormat(locale, options).formatRange(amount, end) : (converted ?? amount).format(locale, options);
}
