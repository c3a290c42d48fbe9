import { measureOf } from "../../units/measure.js";
import { type Mark, withMark } from "../choice/criteria.js";
import type { Context } from "../context.js";
import { memoised, type Rule } from "../reader.js";
import type { Match } from "../tokens/dictionary.js";
import { currenciesOf } from "./currencies.js";
import type { Found, NameEntry } from "./entry.js";

/** A name of this many letters is a word, whose case says nothing. */
const WORD_LENGTH = 5;

export const isWord = ({ key, symbol }: NameEntry): boolean => !symbol && key.length >= WORD_LENGTH;

/** Whether an entry counts in a context: plainly, only because of a hint, or not at all. */
export function standing({ table, territories, id }: NameEntry, context: Context): "plain" | "hinted" | undefined {
  const { domain, territory, registry } = context;
  if (territories && !territories.includes(territory)) return undefined;
  if (table === "units" || table === domain || (table === "everyday" && domain === "cooking")) return "plain";
  if (id.startsWith("per-")) return undefined;
  return context.asksFor(measureOf(registry, id)) ? "hinted" : undefined;
}

/** The entries that count here, marked for how they are written. */
export function foundFrom(matches: readonly Match<NameEntry>[], context: Context): Found[] {
  const found: Found[] = [];
  for (const { entry, end, exact } of matches) {
    const counts = standing(entry, context);
    const flaw: Mark | false = !exact && (isWord(entry) ? "respelt" : "miscased");
    const marks = withMark(withMark(entry.marks, flaw), counts === "hinted" && "hinted");
    if (counts) found.push({ entry, id: entry.id, end, exact, marks });
  }
  return found;
}

/** The listed names that start at a position, whether or not a word ends with them. */
export const listedAt: Rule<Found> = memoised(({ text, context, leeway }, at) => {
  const matches = context.vocabulary.names.matchesAt(text, at);
  if (leeway.money) matches.push(...currenciesOf(context).matchesAt(text, at).filter(isWrittenAsMoney));
  return foundFrom(matches, context);
});

/** "TRY" and "ALL" are currencies, but "try" and "all" are words. */
const isWrittenAsMoney = ({ entry, exact }: Match<NameEntry>): boolean => exact || !entry.symbol;
