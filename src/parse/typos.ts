import { measureOf } from "../units/measure.js";
import type { Measure } from "../units/model.js";
import type { Context } from "./context.js";
import type { Entry } from "./lexicon.js";
import { readName } from "./names.js";
import { exactKey, looseKey } from "./text.js";

/** Insertions, deletions, substitutions and swaps of neighbours. */
export function editDistance(left: string, right: string): number {
  let older: number[] = [];
  let old = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (let i = 1; i <= left.length; i++) {
    const row = [i];
    for (let j = 1; j <= right.length; j++) {
      const swapped = left[i - 1] === right[j - 2] && left[i - 2] === right[j - 1];
      const replaced = (old[j - 1] as number) + +(left[i - 1] !== right[j - 1]);
      row[j] = Math.min(
        replaced,
        (old[j] as number) + 1,
        (row[j - 1] as number) + 1,
        swapped ? (older[j - 2] as number) + 1 : Infinity,
      );
    }
    [older, old] = [old, row];
  }
  return old[right.length] as number;
}

/** The allowed units that an entry's name means here; the territory may make them others than the entry's own. */
export function meanings({ id, name }: Entry, context: Context): Measure[] {
  if (id.startsWith("per-")) return [];
  const own = measureOf(context.registry, id);
  const [read] = readName(exactKey(name), context).filter(({ measure }) => measure.dimension === own.dimension);
  return [read?.measure ?? own, own].filter(context.allows).slice(0, 1);
}

/** The units that have a name within some edits of a loose key, nearest first. */
function nearby(query: string, edits: number, context: Context): [id: string, distance: number][] {
  const found: [string, number, number][] = [];
  for (const [key, entries] of context.vocabulary.loose) {
    const distance =
      key.length < 3 || Math.abs(key.length - query.length) > edits ? Infinity : editDistance(query, key);
    for (const entry of distance > edits ? [] : entries) {
      for (const { id } of meanings(entry, context)) found.push([id, distance, entry.rank]);
    }
  }
  return found.sort((a, b) => a[1] - b[1] || a[2] - b[2]).map(([id, distance]) => [id, distance]);
}

/** What an unknown name may have meant, best first. */
export function suggestionsFor(name: string, context: Context): string[] {
  const query = looseKey(name);
  const ids = nearby(query, Math.min(4, Math.floor(query.length / 3)), context).map(([id]) => id);
  // An unfinished name is many edits from the whole one.
  for (const [key, entries] of query.length > 2 ? context.vocabulary.loose : []) {
    if (key.startsWith(query)) ids.push(...entries.flatMap((entry) => meanings(entry, context)).map(({ id }) => id));
  }
  return [...new Set(ids)].slice(0, 3);
}

/** The one unit that a name is nearest to, if that is within one edit, or two for a long name. */
export function correctName(name: string, context: Context): string | undefined {
  const query = looseKey(name);
  if (query.length < 4 || /\d/.test(query)) return undefined;
  const [first, ...others] = nearby(query, query.length < 8 ? 1 : 2, context);
  return first && !others.some(([id, distance]) => id !== first[0] && distance === first[1]) ? first[0] : undefined;
}
