import { remember } from "../cache.js";
import { intlLocales, type Locale } from "../locale/store.js";
import { checkOptions, choice } from "../options.js";
import { literal, type Part, textOf } from "./parts.js";

/** The options of `Intl.ListFormat`. By default a list is joined with "and". */
export interface ListOptions {
  type?: "conjunction" | "disjunction" | "unit" | undefined;
  style?: "long" | "short" | "narrow" | undefined;
}

const formats = new Map<string, Intl.ListFormat>();

export function listOf(items: readonly (readonly Part[])[], locale: Locale, options: ListOptions): Part[] {
  checkOptions(options);
  const type = choice("type", options.type, ["conjunction", "disjunction", "unit"] as const);
  const style = choice("style", options.style, ["long", "short", "narrow"] as const);
  const key = `${locale.tag} ${type} ${style}`;
  const format =
    formats.get(key) ?? remember(formats, key, new Intl.ListFormat(intlLocales(locale), { type, style }), 64);
  let next = 0;
  // The words between items can depend on the items, as Spanish "y" and "e" do.
  return format
    .formatToParts(items.map(textOf))
    .flatMap(({ type, value }) => (type === "element" ? (items[next++] ?? []) : literal(value)));
}
