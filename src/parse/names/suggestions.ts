import { gather, NONE } from "../../support/gather.js";
import type { Measure } from "../../units/model.js";
import type { Context } from "../model/context.js";
import { compareMarks } from "../model/criteria.js";
import { isDivisor, type NameEntry } from "../model/vocabulary.js";
import { editsWithin, type Spelling, spellingOf, spellingsIn } from "../tokens/likeness.js";
import type { Trie } from "../tokens/trie.js";
import { nameFrom } from "./listed.js";
import { inTerritory } from "./variants.js";

const MAX_SUGGESTIONS = 3;

/** The allowed unit that an entry's name means here, if there is one; the territory may have its own. */
export function meaningOf(entry: NameEntry, context: Context): Measure | undefined {
  const names = isDivisor(entry) || entry.count ? NONE : nameFrom({ entry, end: 0, exact: true }, context);
  return gather(names, (name) => inTerritory(name, context))
    .map(({ measure }) => (measure.id === "generic" ? context.temperature() : measure))
    .find(context.allows);
}

/** The ids of the units that have some names, nearest first. A distance of 0 leaves a name out. */
function nearest(names: Trie<NameEntry>, distanceOf: (name: Spelling) => number, context: Context): string[] {
  const found: [distance: number, entry: NameEntry][] = [];
  for (const name of spellingsIn(names)) {
    const distance = name.letters.length > 2 && distanceOf(name);
    if (distance) for (const entry of name.entries) found.push([distance, entry]);
  }
  return found
    .sort((a, b) => a[0] - b[0] || compareMarks(a[1], b[1]))
    .flatMap(([, entry]) => meaningOf(entry, context)?.id ?? []);
}

/** What an unknown name may have meant, best first: the shortest names that it begins, or else the nearest. */
export function suggestionsFor(key: string, context: Context): string[] {
  if (key.length < 3) return [];
  const typed = spellingOf(key);
  const most = Math.min(4, Math.floor(typed.letters.length / 3));
  const begun = (name: Spelling): number =>
    !(typed.mask & ~name.mask) && name.key.startsWith(key) ? name.key.length : 0;
  const finished = nearest(context.names.trieFor(key.slice(0, 2)), begun, context);
  const ids = finished.length
    ? finished
    : nearest(context.names.whole, (name) => editsWithin(most, typed, name), context);
  return [...new Set(ids)].slice(0, MAX_SUGGESTIONS);
}
