import jaroWinkler from "jaro-winkler";
import type { Measure } from "../units/model.js";
import { measureOf } from "../units/resolve.js";
import type { Context, ParseOptions } from "./context.js";
import type { Entry } from "./lexicon.js";
import { MAX_NAME_LENGTH, readName } from "./names.js";
import { readPhrase } from "./phrase.js";
import { RANK } from "./ranks.js";
import { exactKey, looseKey } from "./text.js";

export interface MatchOptions extends Pick<ParseOptions, "only" | "except" | "territory"> {
  /** The least score, from 0 to 1. It is 0.75 by default. */
  threshold?: number | undefined;
  /** The most matches to return. */
  limit?: number | undefined;
}

/** A unit whose name resembles some text. */
export interface UnitMatch {
  unit: string;
  /** The name that matched. */
  name: string;
  /** From 0 to 1; 1 is a name as it is written. */
  score: number;
}

/** Resemblance stays below any name that the parser reads. */
const RESEMBLANCE = 0.98;

/** Insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(left: string, right: string): number {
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

/** Jaro-Winkler alone favours any name with the same start, which suits a name being typed but not a typo. */
function resemblance(query: string, key: string, threshold: number): number {
  const similarity = jaroWinkler(query, key);
  if (key.startsWith(query)) return similarity;
  if (similarity < 2 * threshold - 1) return 0;
  return (similarity + 1 - editDistance(query, key) / Math.max(query.length, key.length)) / 2;
}

/** The allowed units that an entry's name means here; the territory may make them others than the entry's own. */
function meanings({ id, name }: Entry, context: Context): Measure[] {
  if (id.startsWith("per-")) return [];
  const own = measureOf(context.registry, id);
  const [read] = readName(exactKey(name), context).filter(({ measure }) => measure.dimension === own.dimension);
  return [read?.measure ?? own, own].filter(context.allows).slice(0, 1);
}

/** Best first, each unit once. The text is an exact key. */
export function matchNames(text: string, context: Context, threshold: number): UnitMatch[] {
  const query = looseKey(text);
  if (!query || query.length > MAX_NAME_LENGTH) return [];
  const matches = readPhrase(text, context)
    .filter(({ measure, rank }) => context.allows(measure) && rank < RANK.inflected + 1)
    .map(({ measure, rank }) => ({
      unit: measure.id,
      name: context.vocabulary.loose.get(query)?.find(({ id }) => id === measure.id)?.name ?? text,
      score: rank < RANK.loose ? 1 : 1 - rank / 500,
      rank,
    }));
  for (const [key, entries] of context.vocabulary.loose) {
    const score = RESEMBLANCE * resemblance(query, key, threshold);
    for (const entry of score >= threshold ? entries : []) {
      for (const { id } of meanings(entry, context))
        matches.push({ unit: id, name: entry.name, score, rank: entry.rank });
    }
  }
  const seen = new Set<string>();
  // At nearly equal scores, the locale's own names come before English ones and narrow ones.
  return matches
    .map((match) =>
      match.score > RESEMBLANCE ? match : { ...match, score: match.score - Math.max(0, match.rank) / 200 },
    )
    .sort((a, b) => b.score - a.score || a.rank - b.rank)
    .filter(({ unit, score }) => score >= threshold && !seen.has(unit) && seen.add(unit))
    .map(({ unit, name, score }) => ({ unit, name, score }));
}

/** The one unit that a name is nearest to, if that is within one edit, or two for a long name. */
export function correctName(name: string, context: Context): string | undefined {
  const query = looseKey(name);
  if (query.length < 4 || /\d/.test(query)) return undefined;
  let least = query.length < 8 ? 1 : 2;
  let nearest: Measure[] = [];
  for (const [key, entries] of context.vocabulary.loose) {
    const distance =
      key.length < 4 || Math.abs(key.length - query.length) > least ? Infinity : editDistance(query, key);
    const found = distance > least ? [] : entries.flatMap((entry) => meanings(entry, context));
    if (found.length) [nearest, least] = [distance < least ? found : [...nearest, ...found], distance];
  }
  return new Set(nearest.map(({ id }) => id)).size === 1 ? nearest[0]?.id : undefined;
}
