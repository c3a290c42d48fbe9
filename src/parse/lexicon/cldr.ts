import type { Width } from "../../../data/shapes.js";
import { cldrNames, entryKeys } from "../../locale/names.js";
import type { Locale } from "../../locale/store.js";
import { NONE } from "../../support/gather.js";
import type { Names } from "../../units/model.js";
import type { Shelf } from "../tokens/dictionary.js";

/** A locale's own text for a width, and those that it may take entries from. */
const textsOf = (locale: Locale | undefined, width: Width): string[] =>
  locale ? [locale.data[width] ?? "", locale.data.short ?? "", ...textsOf(locale.parent, width)] : [];

/** An entry may also take the words of its key. */
const KEYS = entryKeys.join(";");

/** A shelf of one width of CLDR's entries, which is searched while it is still packed. */
export function cldrShelf<Entry>(
  locale: Locale,
  width: Width,
  entriesOf: (key: string, names: Names) => readonly Entry[],
  isWanted: (key: string) => boolean,
): Shelf<Entry> {
  return {
    rows: entryKeys,
    texts: [...new Set([KEYS, ...textsOf(locale, width)])],
    entriesOf: (key) => {
      const names = isWanted(key) && cldrNames(locale, width, key);
      return names ? entriesOf(key, names) : NONE;
    },
  };
}

export const leadsIn = (locale: Locale, width: Width, id: string): boolean =>
  !!cldrNames(locale, width, id)?.patterns.other.endsWith("{0}");
