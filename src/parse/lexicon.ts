import { plain, prefixable } from "../../data/generated/tables.js";
import type { Spellings, Width } from "../../data/shapes.js";
import { cldrNames, translatedIds, WIDTHS } from "../locale/names.js";
import { englishLocale, type Locale, lineage } from "../locale/store.js";
import { wordsOf } from "../locale/unpack.js";
import { namedUnits } from "../units/catalogue.js";
import type { Names, Registry } from "../units/model.js";
import * as RANK from "./ranks.js";
import { englishSpellings, spellingsOf } from "./spellings.js";
import { exactKey, looseKey } from "./text.js";

/** One name of a unit. */
export interface Entry {
  readonly id: string;
  /** As a reader would see it. */
  readonly name: string;
  readonly rank: number;
  /** Whether it is short enough to take a prefix's symbol. */
  readonly symbol?: boolean;
  /** The number that the name stands for alone, as the Arabic dual does. */
  readonly implied?: number | undefined;
}

/** Every whole name that a locale reads, without the number. */
export interface Lexicon {
  readonly exact: Map<string, Entry[]>;
  readonly loose: Map<string, Entry[]>;
  /** Loose keys of the words for "degree". */
  readonly degrees: Set<string>;
  /** Units whose name stands before the number, in a language where names follow it. */
  readonly leading: Set<string>;
  /** Patterns with a digit or a dash of their own, which would be taken for part of the number. Both sides are exact keys. */
  readonly frames: (Entry & { readonly before: string; readonly after: string })[];
  /** Whether some name stands on both sides of its number. */
  wraps: boolean;
}

export const SCALES = ["celsius", "fahrenheit", "kelvin"];

function file(index: Map<string, Entry[]>, key: string, entry: Entry): void {
  const entries = index.get(key);
  const covers = (other: Entry): boolean =>
    other.id === entry.id &&
    other.rank <= entry.rank &&
    other.implied === entry.implied &&
    (other.symbol || !entry.symbol);
  if (!entries) index.set(key, [entry]);
  else if (!entries.some(covers)) entries.push(entry);
}

function add(lexicon: Lexicon, pattern: string, details: Omit<Entry, "name">): void {
  const name = wordsOf(pattern).replace(/^-/, "");
  const key = exactKey(name);
  const loose = looseKey(key);
  if (!loose) return;
  const entry = { ...details, name };
  file(lexicon.exact, key, entry);
  file(lexicon.loose, loose, entry);
  if (/(?<!\^)\d|[-–]$/.test(key) && /(?<!\d)\{0\}(?!\d)/.test(pattern)) {
    const [before = "", after = ""] = pattern.split("{0}").map(exactKey);
    lexicon.frames.push({ ...entry, before, after });
  }
  lexicon.wraps ||= /\p{L}.*\{0\}/u.test(pattern) && (entry.id.startsWith("per-") || /\{0\}.*\p{L}/u.test(pattern));
  if ((entry.id === "degree" || entry.id === "generic") && entry.rank < RANK.narrow && !/^\p{LC}$/u.test(loose))
    lexicon.degrees.add(loose);
}

function addNames(lexicon: Lexicon, id: string, names: Names, width: Width, base: number): void {
  const rank = width === "narrow" ? RANK.narrow : base;
  const symbol = width === "short";
  for (const [key, pattern] of Object.entries(names.patterns)) {
    const implied = pattern.includes("{0}") ? -1 : ["zero", "one", "two"].indexOf(key.replace(/.*-/, ""));
    add(lexicon, pattern, { id, rank, symbol, implied: implied < 0 ? undefined : implied });
  }
  add(lexicon, names.displayName, { id, rank: rank + (base ? 0.1 : RANK.spelling) });
  // After a slash stands one more short name; any other pattern divides the unit beside it.
  const slashed = /^\{0\}\s?\/(.+)/.exec(names.per ?? "")?.[1];
  if (slashed) add(lexicon, slashed, { id, rank: RANK.narrow + 0.2 });
  else if (names.per && !id.includes("per-")) add(lexicon, names.per, { id: `per-${id}`, rank });
}

function addLanguage(
  lexicon: Lexicon,
  registry: Registry,
  locale: Locale,
  widths: readonly Width[],
  rank: number,
): void {
  const tags = lineage(locale);
  for (const width of widths) {
    const leads = (id: string): boolean => cldrNames(locale, width, id)?.patterns.other.endsWith("{0}") ?? false;
    for (const id of translatedIds) {
      // "B 5" is a wind, but "5 B" is bytes.
      const unusual = leads(id) && !leads("meter");
      if (unusual) lexicon.leading.add(id);
      addNames(lexicon, id, cldrNames(locale, width, id) as Names, width, unusual ? RANK.misplaced : rank);
    }
    for (const [id, details] of registry.custom?.details ?? []) {
      for (const names of tags.flatMap((tag) => details.names?.get(tag)?.[width] ?? []))
        addNames(lexicon, id, names, width, rank);
    }
  }
}

function addSpellings(lexicon: Lexicon, { units = {} }: Spellings, rank: number): void {
  for (const [id, names] of Object.entries(units)) for (const name of names) add(lexicon, name, { id, rank });
}

/** "Celsius" alone, from "degrees Celsius", in any language. */
function addBareScales(lexicon: Lexicon): void {
  const scales = [...lexicon.exact].flatMap(([key, entries]) =>
    entries.flatMap((entry) => (SCALES.includes(entry.id) ? { key, entry } : [])),
  );
  for (const { key, entry } of scales) {
    for (let cut = 1; cut < key.length; cut++) {
      const [head, tail] = [key.slice(0, cut), key.slice(cut)];
      const scale = lexicon.degrees.has(looseKey(head)) ? tail : lexicon.degrees.has(looseKey(tail)) ? head : "";
      add(lexicon, scale, { id: entry.id, rank: entry.rank + RANK.spelling });
    }
  }
}

export function lexiconOf(registry: Registry, locale: Locale): Lexicon {
  const lexicon: Lexicon = {
    exact: new Map(),
    loose: new Map(),
    degrees: new Set(),
    leading: new Set(),
    frames: [],
    wraps: false,
  };
  const english = englishLocale();
  addLanguage(lexicon, registry, locale, WIDTHS, RANK.own);
  const spellings = spellingsOf(locale);
  // German "gr" is CLDR's grain and the everyday gram, so the two tie. English "m" is a minute only where it must be.
  addSpellings(lexicon, spellings, spellings === englishSpellings ? RANK.spelling : RANK.own);
  if (locale !== english) {
    addLanguage(lexicon, registry, english, ["long", "short"], RANK.international);
    addSpellings(lexicon, englishSpellings, RANK.englishSpelling);
  }
  const symbols = [...Object.entries(plain), ...Object.entries(prefixable).map(([id, [text]]) => [id, text] as const)];
  for (const [id, text] of symbols) {
    // Primes are more often feet and inches, which English spellings say they are.
    const rank = id.startsWith("arc-") ? RANK.id : id === "meter" ? RANK.meter : RANK.international;
    for (const name of text.split(" ")) add(lexicon, name, { id, rank, symbol: true });
  }
  for (const id of [...namedUnits.keys(), ...(registry.custom?.details.keys() ?? [])]) {
    add(lexicon, id, { id, rank: RANK.id });
    for (const alias of registry.custom?.details.get(id)?.aliases ?? [])
      add(lexicon, alias, { id, rank: RANK.alias, symbol: true });
  }
  addBareScales(lexicon);
  return lexicon;
}
