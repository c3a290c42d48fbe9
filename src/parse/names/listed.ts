import { rareUnits } from "../../../data/generated/tables.js";
import { gather, NONE } from "../../support/gather.js";
import { measureOf } from "../../units/measure.js";
import { currenciesOf } from "../lexicon/currencies.js";
import { entriesAt } from "../lexicon/words.js";
import type { Context } from "../model/context.js";
import { type Marks, withMark } from "../model/criteria.js";
import { memoised, type Rule } from "../model/reader.js";
import { type Name, nameOf } from "../model/readings.js";
import { isDivisor, type NameEntry } from "../model/vocabulary.js";
import type { Match } from "../tokens/trie.js";

/** A name that is one entry of the lexicon, with any affixes. */
export type Listed = Name & { readonly entry: NameEntry };

/** The ids of units that few people use. */
export const RARE: ReadonlySet<string> = new Set(rareUnits.split(" "));

/** A name of this many letters is a word, whose case says nothing. */
const WORD_LENGTH = 5;

export const isWord = ({ key, symbol }: NameEntry): boolean => !symbol && key.length >= WORD_LENGTH;

/** Whether a name is written out, and too long to turn up inside another word by chance. */
export const isLongName = ({ entry }: Name): boolean => !!entry && !entry.symbol && /\p{L}{4}/u.test(entry.key);

/** Whether an entry counts in a context: plainly, only because of a hint, or not at all. */
export function standing(entry: NameEntry, context: Context): "plain" | "hinted" | undefined {
  const { table, territories, id } = entry;
  const { domain, territory, registry } = context;
  if (territories && !territories.includes(territory)) return undefined;
  if (table === "units" || table === domain || (table === "everyday" && domain === "cooking")) return "plain";
  if (isDivisor(entry)) return undefined;
  return context.asksFor(measureOf(registry, id)) ? "hinted" : undefined;
}

/** The name that an entry makes, if it counts here, marked for how it is written. */
export function nameFrom({ entry, end, exact }: Match<NameEntry>, context: Context): readonly Listed[] {
  const counts = standing(entry, context);
  if (!counts) return NONE;
  const flaw = !exact && (isWord(entry) ? "respelt" : "miscased");
  const marks = withMark(withMark(entry.marks, flaw), counts === "hinted" && "hinted");
  return [nameOf(measureOf(context.registry, entry.id), end, marks, { entry, exact, count: entry.count }) as Listed];
}

/** The same name for another unit, as a prefix or a territory makes it. */
export function recast(name: Listed, id: string, end: number, marks: Marks): Listed {
  return nameOf(measureOf(name.measure.registry, id), end, marks, name) as Listed;
}

/** "TRY" and "ALL" are currencies, but "try" and "all" are words. */
const isWrittenAsMoney = ({ entry, exact }: Match<NameEntry>): boolean => exact || !entry.symbol;

/** The listed names that start at a position, whether or not a word ends with them. */
export const listedAt: Rule<Listed> = memoised((reader, at) => {
  const { text, context, strays } = reader;
  const money = strays?.money ? currenciesOf(context).matchesAt(text, at).filter(isWrittenAsMoney) : [];
  return gather([...entriesAt(reader, at), ...money], (match) => nameFrom(match, context));
});

/** The names that start at a position and stand on both sides of their number. Most locales have few or none. */
export const framesAt: Rule<Listed> = ({ text, context }, at) =>
  gather(context.frames.matchesAt(text, at), (match) => nameFrom(match, context));
