import type { ListType, Width } from "../../data/shapes.js";
import { LIST_TYPES, listPatterns } from "../locale/lists.js";
import type { Locale } from "../locale/store.js";
import { WIDTHS } from "../locale/unpack.js";
import { checkOptions, choice } from "../support/options.js";
import { literal, type Part, textOf } from "./parts.js";

/** The options of `Intl.ListFormat`. By default a list is joined with "and". */
export interface ListOptions {
  type?: "conjunction" | "disjunction" | "unit" | undefined;
  style?: "long" | "short" | "narrow" | undefined;
}

interface ListStyle {
  readonly type: ListType;
  readonly style: Width;
}

/** The words before the last item can depend on it, as Spanish "y" and "e" do. */
function beforeLast(pattern: string, item: readonly Part[], { listChanges }: Locale): string {
  const text = textOf(item);
  return listChanges.reduce(
    (result, [usual, before, changed]) =>
      new RegExp(before, "iu").test(text) ? result.replace(usual, changed) : result,
    pattern,
  );
}

export function readListOptions(options: ListOptions): ListStyle {
  checkOptions(options);
  return {
    type: choice("type", options.type, LIST_TYPES) ?? "conjunction",
    style: choice("style", options.style, WIDTHS) ?? "long",
  };
}

export function joinList(items: readonly (readonly Part[])[], locale: Locale, { type, style }: ListStyle): Part[] {
  const { two, start, middle, end } = listPatterns(locale, type, style);
  // Each pattern holds the rest of the list in its "{1}", so what follows that waits until the end.
  const parts: Part[] = [];
  const closings: Part[] = [];
  const words = (text = ""): Part[] => (text ? [literal(text)] : []);
  for (const [index, item] of items.slice(0, -1).entries()) {
    const last = index === items.length - 2 ? items.at(-1) : undefined;
    const pattern = last ? beforeLast(index ? end : two, last, locale) : index ? middle : start;
    const [opening, between, closing] = pattern.split(/\{[01]\}/);
    parts.push(...words(opening), ...item, ...words(between));
    closings.push(...words(closing));
  }
  return [...parts, ...(items.at(-1) ?? []), ...closings.reverse()];
}
