import type { Context } from "../../parse/model/context.js";
import type { Vocabulary } from "../../parse/model/vocabulary.js";
import { afterMatch, charAt, isEdge, kindAt, normalizedText, type Text } from "../../parse/tokens/text.js";
import { type Keyed, type Match, Trie } from "../../parse/tokens/trie.js";
import { oncePer } from "../../support/cache.js";
import type { Kind } from "../../unicode/characters.js";
import { standsFirst } from "./starts.js";

/* The one pass over every character of a line. It finds where numbers start, and what may stand before them. */

const OPENING_ROLES: readonly string[] = ["small", "round", "multiplier", "fraction", "shift", "article"];
const SIGN_ROLES = ["minus", "belowZero"];

const LEADING_SIGN = /[-–+\p{Sc}]/u;

/** A link, an address or a path, up to the next space. */
const LINK = /(?:[a-z]{1,32}:\/\/|www\.|[\w.+-]{1,64}@)[!-~]+/iy;

/** A word with a role may start a number. One without may stand before a number. */
type Opener = Keyed & { readonly role?: string };

const all = <Entry extends Keyed>({ entries }: Trie<Entry>): Entry[] => [...entries.values()].flat();

/**
 * A pattern for the next place that is worth a look: an unusual character, a link, or a word that starts as some opener
 * does. Most of a line in Latin letters is none of those, and an engine passes over it many times as fast as a loop.
 */
function stopsOf(openers: Trie<Opener>, atoms: Trie<Keyed>): RegExp {
  const startsOf = ({ entries }: Trie<Keyed>): string[] => [
    ...new Set([...entries.keys()].flatMap((key) => /^[a-z]{1,3}/.exec(key) ?? [])),
  ];
  // An opener of a letter or two, such as "a", counts only as a whole word or with a piece of a number joined on.
  const ending = `(?:\\b|${startsOf(atoms).join("|")})`;
  const words = startsOf(openers).map((start) => (start.length < 3 ? start + ending : start));
  return new RegExp(`[^a-z ,.]|\\.\\d|\\b(?:${["www", ...words].join("|")})`, "gi");
}

/** The few words that matter to that pass, so that no others are looked up. */
const openersOf = oncePer(({ names, frames, words, atoms, namesLead }: Vocabulary) => {
  const leaders = [
    ...all(frames),
    ...all(names.whole).filter((entry) => standsFirst(entry, kindAt(normalizedText(entry.key), 0))),
    ...[...all(words.whole), ...all(atoms.whole)].filter(({ role }) => SIGN_ROLES.includes(role)),
  ];
  const numbers = all(atoms.whole).filter(({ role }) => OPENING_ROLES.includes(role));
  const openers = new Trie<Opener>([
    ...numbers.map(({ key, role }) => ({ key, role })),
    ...leaders.map(({ key }) => ({ key })),
  ]);
  return { openers, stops: namesLead ? undefined : stopsOf(openers, atoms.whole) };
});

/** A piece of a number starts one if it is a whole word, or another piece follows. A fraction may have its unit joined on. */
function startsNumber({ atoms }: Context, text: Text, { entry: { role }, end }: Match<Opener>): boolean {
  if (!role || role === "fraction" || isEdge(text, end)) return !!role;
  return atoms.matchesAt(text, end).some(({ entry }) => entry.role !== "magnitude");
}

const isLeadingPoint = (text: Text, at: number): boolean =>
  kindAt(text, at + 1) === "digit" && (at === 0 || " (".includes(charAt(text, at - 1)));

/** Past a word or a link. A word of one script may be written on to a word of another. */
function afterPlainWord(text: Text, at: number, kind: Kind | undefined): number {
  let end = at + 1;
  if (kind === "unspaced" || kind === "sign") return end;
  while (kindAt(text, end) === kind) end++;
  return (kindAt(text, end) !== "space" && afterMatch(LINK, text, at)) || end;
}

/** The start of the word in which the next stop is. */
function nextStop(stops: RegExp, text: Text, from: number): number {
  stops.lastIndex = from;
  let at = stops.exec(text.chars)?.index ?? text.length;
  while (at > from && at < text.length && kindAt(text, at - 1) === "cased") at--;
  return at;
}

/** Where the next number may start, or else the line's end. It adds to `leads` what may stand before that. */
export function nextNumber(context: Context, text: Text, from: number, leads: number[]): number {
  const { openers, stops } = openersOf(context.vocabulary);
  let at = from;
  while (at < text.length) {
    if (stops && charAt(text, at) === " " && charAt(text, at + 1) <= "z") at = nextStop(stops, text, at);
    const kind = kindAt(text, at);
    if (!kind) break;
    const character = charAt(text, at);
    if (kind === "digit" || (character === "." && isLeadingPoint(text, at))) return at;
    if (kind === "space" || character === "." || character === "," || !isEdge(text, at)) {
      at++;
      continue;
    }
    let mayLead = context.namesLead || (kind === "sign" && LEADING_SIGN.test(character));
    for (const match of openers.matchesAt(text, at)) {
      if (startsNumber(context, text, match)) return at;
      mayLead ||= !match.entry.role && isEdge(text, match.end);
    }
    if (mayLead) leads.push(at);
    at = afterPlainWord(text, at, kind);
  }
  return at;
}
