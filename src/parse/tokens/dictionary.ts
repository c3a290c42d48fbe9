import { cached, remember } from "../../support/cache.js";
import { gather, NONE } from "../../support/gather.js";
import { MAX_ID_LENGTH } from "../../support/limits.js";
import { folded } from "../../unicode/characters.js";
import { plainForm } from "../../unicode/normalize.js";
import { foldAt, looseKey, type Text } from "./text.js";
import { type Keyed, type Match, type Repeats, Trie } from "./trie.js";

/** Entries in rows, which are made only if they may be asked for. */
export interface Shelf<Entry> {
  readonly rows: readonly string[];
  /** Each has words for each row, joined by ";". An entry starts as some word of its row does. With none, any may. */
  readonly texts?: readonly string[];
  entriesOf(row: string): readonly Entry[];
}

/** Past either of these a dictionary is in steady use, and is filed whole. */
const MAX_OPENINGS = 12;
const MAX_LOOKUPS = 2000;

/** Folded, with a bar on each side of each word. */
function withBars(text: string): string {
  const plain = plainForm(`|${text}|`).replace(/['′]{2}/g, '"');
  return folded(plain.replace(/[ .!{}$~=-]/g, "|").replace(/[/;]/g, "|$&|"));
}

/** The rows of a shelf's text in which a global pattern is found. */
export function rowsMatching(text: string, pattern: RegExp): number[] {
  let [row, end] = [0, text.indexOf(";")];
  return [...text.matchAll(pattern)].map(({ index }) => {
    for (; end >= 0 && end < index; row++) end = text.indexOf(";", end + 1);
    return row;
  });
}

/** Dictionaries share their texts, and all locales share those of English. */
const searches = new Map<string, { readonly words: string; readonly rows: Map<string, number[]> }>();

/** The rows of a text with a word that starts with two letters, or is the first of them. */
function rowsOpening(text: string, opening: string): number[] {
  const { words, rows } =
    searches.get(text) ?? remember(searches, text, { words: withBars(text), rows: new Map() }, 64);
  return cached(rows, opening, () => {
    const [first, second = "\\|"] = opening.split("").map((letter) => letter.replace(/[!-/:-@[-^{-~]/, "\\$&"));
    return first ? rowsMatching(words, new RegExp(`\\|${first}(?=${second}|\\|)`, "g")) : [];
  });
}

export function rowsOf({ rows, texts }: Shelf<unknown>, find: (text: string) => number[]): readonly string[] {
  return texts ? [...new Set(texts.flatMap(find))].sort((a, b) => a - b).map((row) => rows[row] as string) : rows;
}

export const entriesIn = <Entry>(
  shelves: readonly Shelf<Entry>[],
  pick: (shelf: Shelf<Entry>) => readonly string[],
): readonly Entry[] => gather(shelves, (shelf) => gather(pick(shelf), shelf.entriesOf));

/** The first two letters of a loose key at a position. */
function openingAt(text: Text, start: number): string {
  let opening = "";
  for (let at = start; opening.length < 2 && at < text.length && at - start < MAX_ID_LENGTH; at++) {
    opening += foldAt(text, at);
  }
  text.isExhausted ||= opening.length < 2;
  return opening.slice(0, 2);
}

/** Looks words up. At first it files only the entries that open as the word at hand does, so that a first text is quick. */
export class Dictionary<Entry extends Keyed> {
  readonly #file: (pick: (shelf: Shelf<Entry>) => readonly string[]) => Trie<Entry>;
  readonly #byOpening = new Map<string, Trie<Entry>>();
  #lookups = 0;
  #whole: Trie<Entry> | undefined;

  constructor(shelves: readonly Shelf<Entry>[], repeats?: Repeats<Entry>, belongs = (_: Entry): boolean => true) {
    this.#file = (pick) => new Trie(entriesIn(shelves, pick).filter(belongs), repeats);
  }

  get whole(): Trie<Entry> {
    this.#byOpening.clear();
    this.#whole ??= this.#file(({ rows }) => rows);
    return this.#whole;
  }

  /** It has at least the entries whose loose keys start with two letters, or are the first of them. */
  trieFor(opening: string): Trie<Entry> {
    if (this.#whole || this.#byOpening.size >= MAX_OPENINGS || ++this.#lookups > MAX_LOOKUPS) return this.whole;
    const file = (): Trie<Entry> => this.#file((shelf) => rowsOf(shelf, (text) => rowsOpening(text, opening)));
    return cached(this.#byOpening, opening, file);
  }

  /** Those with a word's loose key. */
  get(word: string): readonly Entry[] {
    const loose = looseKey(word);
    return this.trieFor(loose.slice(0, 2)).entries.get(loose) ?? NONE;
  }

  /** Shortest first. The caller decides whether a match has to end at the edge of a word. */
  matchesAt(text: Text, at: number): readonly Match<Entry>[] {
    return (this.#whole ?? this.trieFor(openingAt(text, at))).matchesAt(text, at);
  }
}

/** A shelf with a row for each field of a table. */
export function shelfOf<Entry>(
  table: Readonly<Record<string, string>> = {},
  entriesOf: (row: string, words: string) => readonly Entry[],
): Shelf<Entry> {
  return {
    rows: Object.keys(table),
    texts: [Object.values(table).join(";")],
    entriesOf: (row) => entriesOf(row, table[row] as string),
  };
}
