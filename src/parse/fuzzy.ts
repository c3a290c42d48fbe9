import jaroWinkler from "jaro-winkler";
import type { Context, ParseOptions } from "./context.js";
import { MAX_NAME_LENGTH } from "./names.js";
import { readPhrase } from "./phrase.js";
import * as RANK from "./ranks.js";
import { looseKey } from "./text.js";
import { editDistance, meanings } from "./typos.js";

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

/** Jaro-Winkler alone favours any name with the same start, which suits a name being typed but not a typo. */
function resemblance(query: string, key: string, threshold: number): number {
  const similarity = jaroWinkler(query, key);
  if (key.startsWith(query)) return similarity;
  if (similarity < 2 * threshold - 1) return 0;
  return (similarity + 1 - editDistance(query, key) / Math.max(query.length, key.length)) / 2;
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
