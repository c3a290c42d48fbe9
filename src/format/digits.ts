import type { PluralCategory } from "../../data/shapes.js";
import type { Locale } from "../locale/store.js";
import { abs, multiply, powerOfTen, truncate } from "../number/rational.js";
import type { Rounded } from "../number/round.js";
import type { Part } from "./parts.js";
import type { Settings } from "./settings.js";

/** The ASCII digits that a rounded number shows on each side of its decimal point. */
export interface ShownDigits {
  readonly whole: string;
  readonly fraction: string;
}

export function digitsOf({ value, exponent, minFraction }: Rounded, { trailingZeroDisplay }: Settings): ShownDigits {
  const places = Math.max(0, -exponent);
  const scaled = truncate(multiply(abs(value), powerOfTen(places)));
  const all = String(scaled.n).padStart(places + 1, "0");
  const cut = all.length - places;
  let end = all.length;
  while (end > cut && all[end - 1] === "0") end--;
  const padded = end > cut || trailingZeroDisplay === "auto" ? minFraction : 0;
  return { whole: all.slice(0, cut), fraction: all.slice(cut, end).padEnd(padded, "0") };
}

/** Rules look at the last digits and at small values only, so a long integer keeps its end and stays large. */
function operand(digits: string): number {
  const value = Number(digits);
  return value < 1e15 ? value : 1e15 + Number(digits.slice(-14));
}

/** The plural category of the digits shown, times 10^`exponent`. */
export function pluralOf({ whole, fraction }: ShownDigits, locale: Locale, exponent = 0): PluralCategory {
  const all = "0".repeat(Math.max(0, -exponent)) + whole + fraction.padEnd(exponent, "0");
  const point = whole.length + Math.max(0, exponent);
  const shown = all.slice(point);
  const i = operand(all.slice(0, point));
  const t = operand(shown.replace(/(?<!0)0+$/, ""));
  // Rules compare n with integers alone, so any fraction does for it.
  return locale.plural(t ? i + 0.5 : i, i, shown.length, operand(shown), t, exponent);
}

export function localDigits(ascii: string, { numbering: { digits } }: Settings): string {
  return digits ? ascii.replace(/\d/g, (digit) => digits[+digit] as string) : ascii;
}

/** The least count of whole digits that is written in groups. */
export function groupingThreshold({ useGrouping, locale, numbering }: Settings): number {
  const least = useGrouping === "always" ? 1 : Math.max(locale.minimumGrouping, useGrouping === "min2" ? 2 : 1);
  return useGrouping ? numbering.grouping[0] + least : Infinity;
}

export function groupsOf(whole: string, settings: Settings): string[] {
  if (whole.length < groupingThreshold(settings)) return [whole];
  const [last, others] = settings.numbering.grouping;
  const groups: string[] = [];
  for (let end = whole.length, size = last; end > 0; end -= size, size = others) {
    groups.unshift(whole.slice(Math.max(0, end - size), end));
  }
  return groups;
}

export function digitParts({ whole, fraction }: ShownDigits, settings: Settings): Part[] {
  const { group, decimal } = settings.numbering;
  const parts: Part[] = [];
  for (const digits of groupsOf(whole.padStart(settings.minimumIntegerDigits, "0"), settings)) {
    if (parts.length) parts.push({ type: "group", value: group });
    parts.push({ type: "integer", value: localDigits(digits, settings) });
  }
  if (fraction)
    parts.push({ type: "decimal", value: decimal }, { type: "fraction", value: localDigits(fraction, settings) });
  return parts;
}
