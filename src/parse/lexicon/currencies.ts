import { currencies, wellKnownCurrencies } from "../../../data/generated/tables.js";
import { currencyNames, currencySymbol } from "../../format/currency.js";
import { wordsOf } from "../../locale/unpack.js";
import { oncePer } from "../../support/cache.js";
import type { Context } from "../model/context.js";
import { type Mark, marksOf } from "../model/criteria.js";
import type { NameEntry } from "../model/vocabulary.js";
import { Trie } from "../tokens/trie.js";
import { patternEntries } from "./name-entries.js";

/**
 * Every currency's code, the locale's symbols for the well-known ones, and the words for the territory's own. They
 * come from `Intl`, which is slow to ask, so this waits for a text that may be a price.
 */
export const currenciesOf = oncePer(({ locale, territory, domain }: Context): Trie<NameEntry> => {
  const entries: NameEntry[] = [];
  const add = (code: string, name: string, symbol: boolean, mark: Mark = "listed"): void => {
    entries.push(...patternEntries(name, { id: `curr-${code.toLowerCase()}`, symbol, marks: marksOf(mark) }));
  };
  // Each is a code, then the territories that use it besides the one that it starts with.
  const rows = currencies.split(/ (?=\w{3})/).map((row) => row.split(" ") as [string, ...string[]]);
  const [own] = rows.find((row) => row.includes(territory)) ?? rows.find(([code]) => code.startsWith(territory)) ?? [];
  for (const [code] of rows) add(code, code, true);
  for (const code of wellKnownCurrencies.split(" ")) add(code, currencySymbol(locale, "short", code), true);
  add("EUR", "€", true);
  if (own) {
    add(own, currencySymbol(locale, "short", own), true);
    add(own, currencySymbol(locale, "narrow", own), true, domain === "science" ? "informal" : "everyday");
  }
  for (const code of new Set([own ?? "USD", "USD", "EUR"])) {
    for (const pattern of Object.values(currencyNames(locale, "long", code).patterns))
      add(code, wordsOf(pattern), false);
  }
  return new Trie(entries);
});
