import { joinList } from "../format/list.js";
import { literal, textOf } from "../format/parts.js";
import { displayName, type Locales, unit } from "../index.js";
import { resolveLocale } from "../locale/store.js";

/** Whether one of an error's candidates is a number rather than a unit id. */
export const isNumeric = (candidate: string): boolean => /^-?[\d.]/.test(candidate);

/** "points or pints", in the person's language. */
export function oneOf(texts: readonly string[], locales: Locales): string {
  const items = [...new Set(texts)].map((text) => [literal(text)]);
  return textOf(joinList(items, resolveLocale(locales).locale, { type: "disjunction", style: "long" }));
}

/** An error's candidates, which are unit ids or numbers, as such a phrase. */
export function eitherOf(candidates: readonly string[], locales: Locales, nameOf = displayName): string {
  const names = candidates.map((each) =>
    isNumeric(each) ? unit(each).format(locales, { maximumFractionDigits: 20 }) : nameOf(each, locales),
  );
  return oneOf(names, locales);
}
