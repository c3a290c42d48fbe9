import type { ParseOptions } from "../parse/context.js";
import { unitsAt } from "../parse/grammar/unit.js";
import type { Context } from "../parse/model/context.js";
import { compareMarks, isAsBadAs, type Marked } from "../parse/model/criteria.js";
import { readerOf } from "../parse/model/reader.js";
import { spellingOf, spellingsIn } from "../parse/names/likeness.js";
import { meaningOf } from "../parse/names/typos.js";
import { afterStop, foldedSlice, type Text } from "../parse/tokens/text.js";
import { NONE } from "../support/gather.js";
import { resemblance } from "./resemblance.js";

export interface MatchOptions extends Pick<ParseOptions, "only" | "except" | "territory" | "domain"> {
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

const MAX_QUERY_LENGTH = 100;

/** What the parser reads scores 1, or this if it has to forgive something. Mere resemblance scores less. */
const FORGIVEN = 0.99;
const RESEMBLANCE = 0.98;

/** At nearly equal scores, the locale's own names come before English ones, and those before narrow ones. */
const handicap = (entry: Marked): number =>
  isAsBadAs(entry, "narrow") ? 0.015 : isAsBadAs(entry, "foreign") ? 0.005 : 0;

/** Best first, each unit once. */
export function matchNames(text: Text, context: Context, threshold: number): UnitMatch[] {
  const query = foldedSlice(text, 0, text.length);
  if (!query || query.length > MAX_QUERY_LENGTH) return [];
  const matches: (UnitMatch & Marked)[] = unitsAt(readerOf(text, context), 0)
    .filter(({ end, measure }) => afterStop(text, end) === text.length && context.allows(measure))
    .map((name) => ({
      unit: name.measure.id,
      name: name.entry?.id === name.measure.id && name.end - name.entry.key.length < 2 ? name.entry.name : text.chars,
      score: isAsBadAs(name, "miscased") ? FORGIVEN : 1,
      marks: name.marks,
    }));
  const letters = spellingOf(query);
  for (const spelling of spellingsIn(context.names.whole)) {
    const score = RESEMBLANCE * resemblance(letters, spelling, threshold);
    for (const entry of score >= threshold ? spelling.entries : NONE) {
      const unit = meaningOf(entry, context)?.id;
      if (unit) matches.push({ unit, name: entry.name, score: score - handicap(entry), marks: entry.marks });
    }
  }
  const seen = new Set<string>();
  return matches
    .sort((a, b) => b.score - a.score || compareMarks(a, b))
    .filter(({ unit, score }) => score >= threshold && !seen.has(unit) && seen.add(unit))
    .map(({ unit, name, score }) => ({ unit, name, score }));
}
