import type { LocaleFields, Width } from "../../data/shapes.js";
import { oncePer } from "../support/cache.js";
import type { Names } from "../units/model.js";

export const WIDTHS: readonly Width[] = ["long", "short", "narrow"];

type Layout = Pick<LocaleFields, "plurals" | "cases">;

/** A pattern without its number. */
export const wordsOf = (pattern: string): string => pattern.replace(/\s*\{0\}\s*/, " ").trim();

/** The keys of `Names.patterns`, in the order in which an entry holds them. */
export const patternKeys = oncePer(({ plurals, cases }: Layout): readonly string[] => [
  ...plurals,
  ...cases.slice(1).flatMap((name) => plurals.map((plural) => `${name}-${plural}`)),
]);

/** Short names with no space beside the number, which is what most narrow names are. */
export function closedUp(short: Names, displayName: string): Names {
  const patterns = Object.entries(short.patterns).map(([key, pattern]) => [key, pattern.replace(/\s?\{0\}\s?/, "{0}")]);
  return { ...short, displayName: displayName || short.displayName, patterns: Object.fromEntries(patterns) };
}

/** Most patterns are the number, a space and words, so only the words are stored. */
const unpackPattern = (text: string): string => (text.startsWith("!") ? text.slice(1) : `{0} ${text}`);

/** Reads the entry of `LocaleData` for a key. */
export function unpackEntry(entry: string, key: string, layout: Layout): Names {
  const stems = (entry.slice(0, entry.indexOf("|")) || key).split(/[ -]/);
  const [, displayName, gender, per, ...forms] = entry
    .replace(/\$(\d)/g, (_, index) => stems[index] as string)
    .split("|");
  const patterns: Record<string, string> = {};
  forms.forEach((form, index) => {
    if (form) patterns[patternKeys(layout)[index] as string] = unpackPattern(form);
  });
  return {
    displayName: displayName || wordsOf(unpackPattern(forms[0] as string)),
    gender: gender || undefined,
    per: per ? unpackPattern(per) : undefined,
    patterns: patterns as Names["patterns"],
  };
}
