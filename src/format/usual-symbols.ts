/** Where people do not write what ICU composes: "Wh", "mAh", "GiB" and "ampere-hours". */
import { prefixes } from "../../data/generated/conversions.js";
import { cldrNames } from "../locale/names.js";
import { englishLocale } from "../locale/store.js";
import { wordsOf } from "../locale/unpack.js";
import { termName } from "../units/identifier.js";
import type { Names, Term } from "../units/model.js";
import type { Language } from "./language.js";
import { substitute } from "./parts.js";

/** A family's symbol, then the member that CLDR names and the symbol that it has where the family's is in use. */
type SymbolFamily = readonly [symbol: string, model: string, modelSymbol: string];

/** By the units of a product, without prefixes and in spoken order. */
const FAMILIES = new Map<string, SymbolFamily>([
  ["watt hour", ["Wh", "kilowatt-hour", "kWh"]],
  ["ampere hour", ["Ah", "kilowatt-hour", "kWh"]],
  ["byte", ["B", "gigabyte", "GB"]],
]);

function symbolFamilyOf(terms: readonly Term[]): SymbolFamily | undefined {
  const isPlain = terms.every(({ power, prefix }, index) => power === 1 && !(index && prefix));
  return isPlain ? FAMILIES.get(terms.map(({ unit }) => unit.name).join(" ")) : undefined;
}

/** An id has the hour before the ampere, but people say it last. */
export function inSpokenOrder(terms: readonly Term[]): readonly Term[] {
  const reversed = [...terms].reverse();
  return symbolFamilyOf(reversed) ? reversed : terms;
}

/** The pattern of terms in spoken order, if the locale has their family's symbol and no definition renames them. */
export function usualPattern({ registry, locale, width }: Language, terms: readonly Term[]): string | undefined {
  const family = symbolFamilyOf(terms);
  const isRenamed = (id: string): unknown => registry.custom?.details.get(id)?.names;
  if (!family || terms.some((term) => isRenamed(termName(term)) || isRenamed(term.unit.name))) return undefined;
  const [symbol, model, modelSymbol] = family;
  const { prefix } = terms[0] as Term;
  const [base, exponent] = prefixes[prefix] ?? [1, 1];
  const pattern = (cldrNames(locale, width, model) as Names).patterns.other;
  // "dB" is no tenth of a byte.
  if (wordsOf(pattern) !== modelSymbol || (symbol === "B" && base ** exponent < 1000)) return undefined;
  const prefixed = cldrNames(englishLocale(), "short", prefix)?.patterns.other ?? "{0}";
  return pattern.replace(modelSymbol, substitute(prefixed, symbol));
}
