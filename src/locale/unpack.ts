import type { LocaleFields } from "../../data/shapes.js";
import type { Names } from "../units/model.js";

type Layout = Pick<LocaleFields, "plurals" | "cases">;

/** The keys of `Names.patterns`, in the order in which an entry holds them. */
export function patternKeys({ plurals, cases }: Layout): string[] {
  return [...plurals, ...cases.slice(1).flatMap((name) => plurals.map((plural) => `${name}-${plural}`))];
}

/** Reads one entry of `LocaleData`. */
export function unpackEntry(entry: string, layout: Layout): Names {
  const stems = entry.slice(0, entry.indexOf("|")).split(" ");
  const [, displayName = "", gender, per, ...forms] = entry
    .replace(/\$(\d)/g, (_, index) => stems[index] as string)
    .split("|");
  const patterns = patternKeys(layout).flatMap((key, index) => (forms[index] ? [[key, forms[index]]] : []));
  return { displayName, gender: gender || undefined, per: per || undefined, patterns: Object.fromEntries(patterns) };
}
