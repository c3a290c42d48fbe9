import type { ParseOptions } from "../parse/context.js";
import type { Context } from "../parse/model/context.js";
import { CRITERIA, compareMarks, hasMark, isAsBadAs, type Marked } from "../parse/model/criteria.js";
import type { Task } from "../parse/model/reader.js";
import type { Name } from "../parse/model/readings.js";
import { meaningOf } from "../parse/names/suggestions.js";
import { editsWithin, longerLength, spellingOf, spellingsIn } from "../parse/tokens/likeness.js";
import { foldedSlice, type Text } from "../parse/tokens/text.js";
import { NONE } from "../support/gather.js";
import { isQuotient } from "../units/extent.js";
import { MAX_QUERY_LENGTH } from "./query.js";
import { countsOf, wholeUnits, withGaps } from "./readings.js";
import { resemblance } from "./resemblance.js";
import { tidied } from "./spellings.js";

export interface MatchOptions extends Pick<ParseOptions, "only" | "except" | "territory" | "domain"> {
  /** The least score, from 0 to 1. For `matchUnits` it is 0.75 by default. Without it, `bestMatch` answers only when sure. */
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

/** What the parser reads scores 1, or this if it has to forgive something. Mere resemblance scores less. */
const FORGIVEN = 0.99;
const RESEMBLANCE = 0.98;

/** At nearly equal scores, the locale's own names come before English ones, and those before narrow ones. */
const handicap = (entry: Marked): number =>
  isAsBadAs(entry, "narrow") ? 0.015 : isAsBadAs(entry, "foreign") ? 0.005 : 0;

/** An offer may correct any word, however short. */
const GENEROUS: Task = {
  editsBetween: (typed, listed) => editsWithin(longerLength(typed, listed) < 7 ? 1 : 2, typed, listed),
};

type Scored = UnitMatch & Marked;

function scored(name: Name, chars: string): Scored {
  const { entry, measure, end, marks } = name;
  const edits = marks.filter((mark) => CRITERIA[mark] === "typo").length;
  const asWritten = isAsBadAs(name, "miscased") ? FORGIVEN : 1;
  return {
    unit: measure.id,
    name: entry?.id === measure.id && end - entry.key.length < 2 ? entry.name : chars,
    score: edits ? RESEMBLANCE * (1 - edits / chars.length) : asWritten,
    marks,
  };
}

/** What the parser reads, correcting each part. A listed name with a typo is left to be scored by its resemblance. */
function readMatches(chars: string, context: Context): Scored[] {
  const read = (text: string): readonly Name[] => countsOf(text, context) ?? wholeUnits(text, context, GENEROUS);
  const isLeft = (name: Name): boolean =>
    hasMark(name, "typo") && name.entry?.id === name.measure.id && !isQuotient(name.measure);
  const tidy = withGaps(tidied(chars), context);
  const mended = tidy === chars ? NONE : read(tidy);
  // A text that needed mending has other readings only if it is a name too.
  return [...mended, ...(mended.length && !context.names.get(chars).length ? NONE : read(chars))]
    .filter((name) => context.allows(name.measure) && !isLeft(name))
    .map((name) => scored(name, chars));
}

/** A quotient is offered if the text begins its name, but never for being like it: "feet per second" is no m/s. */
function resemblingMatches(query: string, context: Context, threshold: number): Scored[] {
  const matches: Scored[] = [];
  const letters = spellingOf(query);
  for (const spelling of spellingsIn(context.names.whole)) {
    const score = RESEMBLANCE * resemblance(letters, spelling, threshold);
    for (const entry of score >= threshold ? spelling.entries : NONE) {
      const measure = meaningOf(entry, context);
      if (!measure || (isQuotient(measure) && /[ /-]/.test(entry.key) && !spelling.key.startsWith(query))) continue;
      matches.push({ unit: measure.id, name: entry.name, score: score - handicap(entry), marks: entry.marks });
    }
  }
  return matches;
}

/** Best first, each unit once. */
export function matchNames(text: Text, context: Context, threshold: number): UnitMatch[] {
  const query = foldedSlice(text, 0, text.length);
  if (!query || query.length > MAX_QUERY_LENGTH) return [];
  const seen = new Set<string>();
  return [...readMatches(text.chars, context), ...resemblingMatches(query, context, threshold)]
    .sort((a, b) => b.score - a.score || compareMarks(a, b))
    .filter(({ unit, score }) => score >= threshold && !seen.has(unit) && seen.add(unit))
    .map(({ unit, name, score }) => ({ unit, name, score }));
}
