import { editDistance } from "../../support/edit-distance.js";
import { gather, NONE } from "../../support/gather.js";
import { measureOf } from "../../units/measure.js";
import type { Measure } from "../../units/model.js";
import { wordsAt } from "../lexicon/words.js";
import type { Context } from "../model/context.js";
import { compareMarks, withMark } from "../model/criteria.js";
import type { Reader } from "../model/reader.js";
import { nameOf } from "../model/readings.js";
import { isDivisor, type NameEntry } from "../model/vocabulary.js";
import { afterSpace, foldedSlice, wordEnd } from "../tokens/text.js";
import { mostInCommon, type Spelling, spellingOf, spellingsIn } from "./likeness.js";
import { type Listed, nameFrom } from "./listed.js";
import { inTerritory } from "./variants.js";

const MAX_SUGGESTIONS = 3;
const MAX_CORRECTED_WORDS = 3;
const STEPS_PER_SEARCH = 30;

/** The allowed unit that an entry's name means here, if there is one; the territory may have its own. */
export function meaningOf(entry: NameEntry, context: Context): Measure | undefined {
  const names = isDivisor(entry) || entry.count ? NONE : nameFrom({ entry, end: 0, exact: true }, context);
  return gather(names, (name) => inTerritory(name, context))
    .map(({ measure }) => (measure.id === "generic" ? context.temperature() : measure))
    .find(context.allows);
}

interface Near {
  readonly entry: NameEntry;
  readonly id: string;
  readonly distance: number;
}

/** The units that have some names, by a distance. Names at none are left out. */
function meanings(
  names: readonly Spelling[],
  distanceOf: (name: Spelling) => number | undefined,
  context: Context,
): Near[] {
  const found: Near[] = [];
  for (const name of names) {
    const distance = distanceOf(name);
    if (distance === undefined) continue;
    for (const entry of name.entries) {
      const id = meaningOf(entry, context)?.id;
      if (id) found.push({ entry, id, distance });
    }
  }
  return found.sort((a, b) => a.distance - b.distance || compareMarks(a.entry, b.entry));
}

/** The units that have a name within some edits of a loose key, nearest first. */
function nearby(key: string, editsFor: (length: number) => number, context: Context): Near[] {
  const query = spellingOf(key);
  const edits = editsFor(query.letters.length);
  const distanceOf = (name: Spelling): number | undefined => {
    const longer = Math.max(name.letters.length, query.letters.length);
    if (name.letters.length < 3 || longer - mostInCommon(query, name) > edits) return undefined;
    const distance = editDistance(query.letters, name.letters);
    return distance > edits ? undefined : distance;
  };
  return meanings(spellingsIn(context.names.whole), distanceOf, context);
}

/** What an unknown name may have meant, best first: the shortest names that it begins, or else the nearest. */
export function suggestionsFor(key: string, context: Context): string[] {
  if (key.length < 3) return [];
  const { mask } = spellingOf(key);
  const begun = (name: Spelling): number | undefined =>
    !(mask & ~name.mask) && name.key.startsWith(key) ? name.key.length : undefined;
  const finished = meanings(spellingsIn(context.names.trieFor(key.slice(0, 2))), begun, context);
  const near = finished.length ? finished : nearby(key, (length) => Math.min(4, Math.floor(length / 3)), context);
  return [...new Set(near.map(({ id }) => id))].slice(0, MAX_SUGGESTIONS);
}

/** For the next few words: the one unit that they are nearest to, if that is within one edit, or two for a long name. */
export function correctedAt(reader: Reader, at: number): readonly Listed[] {
  const { text, context } = reader;
  const found: Listed[] = [];
  if (wordsAt(reader, at).length) return found;
  for (let [end, words] = [wordEnd(text, at), 0]; words < MAX_CORRECTED_WORDS && end > at; words++) {
    reader.steps += STEPS_PER_SEARCH;
    const key = foldedSlice(text, at, end);
    const [first, ...others] = [...key].length < 4 ? [] : nearby(key, (length) => (length < 8 ? 1 : 2), context);
    if (first && !others.some(({ id, distance }) => id !== first.id && distance === first.distance)) {
      found.push(
        nameOf(measureOf(context.registry, first.id), end, withMark(first.entry.marks, "typo"), {
          entry: first.entry,
        }) as Listed,
      );
    }
    const next = afterSpace(text, end);
    end = wordEnd(text, next) > next && next > end ? wordEnd(text, next) : at;
  }
  return found;
}
