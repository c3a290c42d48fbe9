import type { Width } from "../../data/shapes.js";
import { hostParts } from "../locale/host-parts.js";
import { intlLocales, type Locale } from "../locale/store.js";
import { isMoney } from "../units/identifier.js";
import type { Names, Term } from "../units/model.js";
import { pluralOf } from "./digits.js";
import type { Part, Template } from "./parts.js";

const NUMERIC = ["integer", "group", "decimal", "fraction"];
const SYMBOLS = { long: "symbol", short: "symbol", narrow: "narrowSymbol" } as const;

/** Between them, these numbers reach every plural category of every language. */
const SAMPLES = ["0", "1", "2", "3", "5", "6", "11", "100", "1.5", "1000000"];

export const currencyOf = (term: Term): string | undefined => (isMoney(term) ? term.unit.name.slice(-3) : undefined);

export function currencyFormat(locale: Locale, currency: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return new Intl.NumberFormat(intlLocales(locale), { style: "currency", currency, ...options });
}

export function templateFrom(parts: readonly Intl.NumberFormatPart[]): Template {
  return parts.flatMap(({ type, value }, index): Template => {
    if (NUMERIC.includes(type)) return NUMERIC.includes(parts[index - 1]?.type as string) ? [] : ["number"];
    return [type === "minusSign" ? "sign" : ({ type, value } as Part)];
  });
}

/** How a locale writes sums of money. */
export interface Money {
  readonly unsigned: Template;
  readonly signed: Template;
  readonly fractionDigits: number;
  /** Some locales have other separators for money. */
  readonly separators: { group: string; decimal: string } | undefined;
}

export function moneyOf(locale: Locale, width: Width, currency: string, numberingSystem: string): Money {
  const format = currencyFormat(locale, currency, { currencyDisplay: SYMBOLS[width], numberingSystem });
  const sample = hostParts(currencyFormat(locale, "usd", { numberingSystem }), 1234567);
  const part = (type: string): string => sample.find((each) => each.type === type)?.value as string;
  return {
    unsigned: templateFrom(hostParts(format, 1)),
    signed: templateFrom(hostParts(format, -1)),
    fractionDigits: format.resolvedOptions().maximumFractionDigits as number,
    separators:
      format.resolvedOptions().locale === locale.tag ? { group: part("group"), decimal: part("decimal") } : undefined,
  };
}

export function currencySymbol(locale: Locale, width: Width, currency: string): string {
  const parts = hostParts(currencyFormat(locale, currency, { currencyDisplay: SYMBOLS[width] }), 1);
  return parts.find(({ type }) => type === "currency")?.value as string;
}

/** A currency's words, for where it is not the thing counted: "miles per US dollar". */
export function currencyNames(locale: Locale, width: Width, currency: string): Names {
  const format = currencyFormat(locale, currency, {
    currencyDisplay: width === "long" ? "name" : SYMBOLS[width],
    minimumFractionDigits: 0,
  });
  const patterns: Record<string, string> = {};
  for (const sample of SAMPLES) {
    const [whole = "", fraction = ""] = sample.split(".");
    const name = hostParts(format, Number(sample)).find(({ type }) => type === "currency")?.value;
    patterns[pluralOf({ whole, fraction }, locale)] ??= `{0} ${name}`;
  }
  const other = patterns.other ?? (Object.values(patterns).at(-1) as string);
  return { displayName: other.slice("{0} ".length), patterns: { ...patterns, other } };
}
