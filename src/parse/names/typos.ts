import { oncePer } from "../../support/cache.js";
import { editDistance } from "../../support/edit-distance.js";
import { measureOf } from "../../units/measure.js";
import type { Measure } from "../../units/model.js";
import { compareMarks, withMark } from "../choice/criteria.js";
import type { Context } from "../context.js";
import type { Reader } from "../reader.js";
import { afterSpace, wordEnd } from "../tokens/text.js";
import { wordsAt } from "../words.js";
import type { Found, NameEntry } from "./entry.js";
import type { Lexicon } from "./lexicon.js";
import { lettersOf, strangers } from "./likeness.js";
import { standing } from "./listed.js";
import { inTerritory } from "./variants.js";

/** A loose key by its code points, with what makes it quick to rule out. */
export interface Spelling {
  readonly key: string;
  readonly letters: readonly string[];
  readonly mask: number;
  readonly entries: readonly NameEntry[];
}

const MAX_CORRECTED_WORDS = 3;
const STEPS_PER_SEARCH = 30;

export const spellingsIn = oncePer(({ names }: Lexicon): readonly Spelling[] =>
  [...names.entries].map(([key, entries]) => ({ key, ...lettersOf(key), entries })),
);

/** The allowed unit that an entry's name means here, if there is one; the territory may have its own. */
export function meaningOf(entry: NameEntry, context: Context): Measure | undefined {
  if (entry.id.startsWith("per-") || entry.count || !standing(entry, context)) return undefined;
  return inTerritory({ entry, id: entry.id, end: 0, exact: true, marks: entry.marks }, context)
    .map(({ id }) => (id === "generic" ? context.temperature : measureOf(context.registry, id)))
    .find(context.allows);
}

interface Near {
  readonly entry: NameEntry;
  readonly id: string;
  readonly distance: number;
}

/** The units that have a name within some edits of a loose key, nearest first. */
function nearby(key: string, editsFor: (length: number) => number, context: Context): Near[] {
  const query = lettersOf(key);
  const edits = editsFor(query.letters.length);
  const found: Near[] = [];
  for (const { letters, mask, entries } of spellingsIn(context.vocabulary)) {
    if (Math.abs(letters.length - query.letters.length) > edits || letters.length < 3) continue;
    if (strangers(query.mask, mask) > edits || strangers(mask, query.mask) > edits) continue;
    const distance = editDistance(query.letters, letters);
    for (const entry of distance > edits ? [] : entries) {
      const id = meaningOf(entry, context)?.id;
      if (id) found.push({ entry, id, distance });
    }
  }
  return found.sort((a, b) => a.distance - b.distance || compareMarks(a.entry, b.entry));
}

/** What an unknown name may have meant, best first. */
export function suggestionsFor(key: string, context: Context): string[] {
  const ids = nearby(key, (length) => Math.min(4, Math.floor(length / 3)), context).map(({ id }) => id);
  // An unfinished name is many edits from the whole one.
  for (const entry of key.length > 2 ? context.vocabulary.names.startingWith(key) : []) {
    ids.push(...[meaningOf(entry, context)?.id ?? []].flat());
  }
  return [...new Set(ids)].slice(0, 3);
}

/** For the next few words: the one unit that they are nearest to, if that is within one edit, or two for a long name. */
export function correctedAt(reader: Reader, at: number): Found[] {
  const { text, context } = reader;
  const found: Found[] = [];
  if (wordsAt(reader, at).length) return found;
  for (let [end, words] = [wordEnd(text, at), 0]; words < MAX_CORRECTED_WORDS && end > at; words++) {
    reader.steps += STEPS_PER_SEARCH;
    const key = text.folds.slice(at, end).join("");
    const [first, ...others] = [...key].length < 4 ? [] : nearby(key, (length) => (length < 8 ? 1 : 2), context);
    if (first && !others.some(({ id, distance }) => id !== first.id && distance === first.distance)) {
      found.push({ entry: first.entry, id: first.id, end, exact: false, marks: withMark(first.entry.marks, "typo") });
    }
    const next = afterSpace(text, end);
    end = wordEnd(text, next) > next && next > end ? wordEnd(text, next) : at;
  }
  return found;
}
