import { prefixes } from "../../data/generated/conversions.js";
import { borrowedNames, joinerKeys } from "../../data/generated/tables.js";
import type { PluralCategory, Width } from "../../data/shapes.js";
import { remember } from "../support/cache.js";
import { ownValue } from "../support/own.js";
import { findTerm, termName } from "../units/identifier.js";
import type { Names, Registry } from "../units/model.js";
import { namedUnits } from "../units/named.js";
import { type Locale, lineage } from "./store.js";
import { closedUp, unpackEntry } from "./unpack.js";

/** The ids that have entries of their own. `year-person` is written as `year`. */
export const translatedIds: readonly string[] = [...namedUnits.keys()].filter(
  (id) => !Object.hasOwn(borrowedNames, id),
);
/** What each entry of a width is for. */
export const entryKeys: readonly string[] = [...Object.keys(prefixes), ...joinerKeys, ...translatedIds];
const positions = new Map(entryKeys.map((key, index) => [key, index]));

/** One width of a locale's own data, by position. */
interface Entries {
  readonly packed: readonly string[];
  readonly unpacked: Names[];
}

/** Only a few locales are kept unpacked, since a server may go through them all. */
const entries = new Map<Locale, Partial<Record<Width, Entries>>>();

function entriesOf(locale: Locale, width: Width): Entries {
  const widths = entries.get(locale) ?? remember(entries, locale, {}, 16);
  widths[width] ??= { packed: locale.data[width]?.split(";") ?? [], unpacked: [] };
  return widths[width];
}

/** CLDR's entry for a unit id, a prefix or one of `joinerKeys`. It is unpacked on first use. */
export function cldrNames(locale: Locale, width: Width, key: string): Names | undefined {
  const position = positions.get(key) as number;
  const { packed, unpacked } = entriesOf(locale, width);
  const entry = packed[position];
  if (!entry) return locale.parent && cldrNames(locale.parent, width, key);
  if (entry === "^") return cldrNames(locale, "short", key);
  unpacked[position] ??=
    entry[0] === "~"
      ? closedUp(cldrNames(locale, "short", key) as Names, entry.slice(1))
      : unpackEntry(entry, key, locale);
  return unpacked[position];
}

/** A definition's names for a locale or its nearest ancestor, in one width. */
function definedNames(registry: Registry, tags: readonly string[], id: string, width: Width): Names | undefined {
  const names = registry.custom?.details.get(id)?.names;
  return names && tags.map((tag) => names.get(tag)?.[width]).find(Boolean);
}

/** A unit's own names, if it has any. Those of a custom unit fall back to another width, and then to English. */
export function ownNames(registry: Registry, locale: Locale, width: Width, id: string): Names | undefined {
  const tags = registry.custom ? lineage(locale) : [];
  const found =
    definedNames(registry, tags, id, width) ?? (namedUnits.has(id) ? cldrNames(locale, width, id) : undefined);
  if (found) return found;
  for (const chain of [tags, ["en"]]) {
    for (const other of [width, "short", "long", "narrow"] as const) {
      const names = definedNames(registry, chain, id, other);
      if (names) return names;
    }
  }
  const reading = findTerm(registry, id, 1)?.unit.stepOf;
  const lender = reading ? termName(reading) : ownValue(borrowedNames, id);
  return lender === undefined ? undefined : ownNames(registry, locale, width, lender);
}

/** UTS #35 Part 1, "Lateral Inheritance": the case falls back first, then the plural category. */
export function patternOf({ patterns }: Names, category: PluralCategory, grammaticalCase?: string): string {
  return patterns[`${grammaticalCase}-${category}`] ?? patterns[category] ?? patterns.other;
}
