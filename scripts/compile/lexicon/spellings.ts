/** A language's own names for units, packed, with those that follow from CLDR's. */
import type { NameTable, PackedNames, PackedSpellings, Spellings, Width } from "../../../data/shapes.js";
import { plain, sameHan, variants } from "../../../data/symbols.js";
import { wordsOf } from "../../../src/locale/unpack.js";
import { SCALES } from "../../../src/parse/lexicon/name-entries.js";
import { looseKey } from "../../../src/parse/tokens/text.js";
import { exactKey } from "../../../src/unicode/normalize.js";
import type { Names } from "../../../src/units/model.js";
import { reject } from "../cldr.js";
import type { NameTable as CldrNames } from "../names.js";

export interface NameSources {
  readonly names: Record<Width, CldrNames>;
  readonly spellings: Spellings;
}

const keyOf = (pattern: string): string => exactKey(wordsOf(pattern).replace(/^-/, ""));
const formsOf = (names: Names | undefined): string[] =>
  names ? [...Object.values(names.patterns), names.displayName] : [];

/** The exact keys of a unit's names, but for the narrow ones. */
function keysOf(id: string, { names, spellings }: NameSources): string[] {
  const spelt = [spellings.units, spellings.everyday].flatMap((table) => table?.[id] ?? []);
  return [...formsOf(names.long.get(id)), ...formsOf(names.short.get(id)), ...spelt, plain[id] ?? []].flat().map(keyOf);
}

/** "Celsius" alone, from "degrees Celsius", in any language. */
function bareScales(id: string, own: NameSources, english: NameSources): string[] {
  const degrees = [own, english].flatMap((each) => [...keysOf("degree", each), ...keysOf("generic", each)]);
  const words = degrees.filter((key) => !/^\p{LC}\.?$/u.test(key)).map((key) => key.toLowerCase());
  return keysOf(id, own).flatMap((key) =>
    words.flatMap((degree) => {
      const before = key.toLowerCase().endsWith(degree) ? key.slice(0, -degree.length) : "";
      const scale = key.toLowerCase().startsWith(degree) ? key.slice(degree.length).replace(/^\./, "") : before;
      // "C" and "F" alone are left to the domain, and "s Celsius" is what "degree" leaves of "degrees Celsius".
      return /^ ?\p{LC}\.?$|^\p{LC}+ ./u.test(scale) ? [] : keyOf(scale.replace(/-$/, ""));
    }),
  );
}

/** "кварта" alone, where CLDR has only "амер. кварта". */
function unqualified(id: string, own: NameSources): string[] {
  const american = own.spellings.american?.map(looseKey) ?? [];
  return keysOf(id, own).flatMap((key) => {
    const rest = key.split(" ").filter((word) => !american.includes(looseKey(word)));
    return rest.join(" ") === key ? [] : rest.join(" ");
  });
}

export function shortenedNames(own: NameSources, english: NameSources): PackedNames {
  const twinned = variants.flatMap(({ american, imperial }) => (american && imperial ? american : []));
  const rows = [
    ...SCALES.map((id) => [id, bareScales(id, own, english)] as const),
    ...twinned.map((id) => [id, unqualified(id, own)] as const),
  ];
  const isNew = (id: string, key: string): boolean => !!key && !keysOf(id, own).includes(key);
  return (
    packNames(Object.fromEntries(rows.map(([id, keys]) => [id, [...new Set(keys)].filter((key) => isNew(id, key))]))) ??
    {}
  );
}

/** A locale's own word beats what English speakers mean by it, though a symbol does not. */
function ownWords({ names, spellings }: NameSources, english: NameSources): string[] {
  const patterns = [...names.long.values()].flatMap((each) => Object.values(each.patterns));
  const words = new Set([...patterns, ...Object.values(spellings.units ?? {}).flat()].map(keyOf));
  return Object.values(english.spellings.everyday ?? {}).flatMap((list) => list.filter((name) => words.has(name)));
}

/** Where CLDR has one word for a minute or a second of time and of arc, the time is its everyday meaning. */
function withTimes({ names, spellings: { everyday = {} } }: NameSources): NameTable {
  const rows = ["minute", "second"].map((id) => {
    const [times = [], arcs = []] = [id, `arc-${id}`].map((each) =>
      Object.values(names.long.get(each)?.patterns ?? {}),
    );
    const shared = times.filter((pattern) => pattern.includes("{0}") && arcs.map(keyOf).includes(keyOf(pattern)));
    const words = shared.map((pattern) => (pattern.startsWith("{0}") ? keyOf(pattern) : pattern));
    return [id, [...new Set([...(everyday[id] ?? []), ...words])]];
  });
  return { ...everyday, ...Object.fromEntries(rows) };
}

function packNames(table: NameTable | undefined): PackedNames | undefined {
  const rows = Object.entries(table ?? {}).filter(([, names]) => names.length);
  for (const name of rows.flatMap(([, names]) => names))
    if (name.includes("|")) reject(`the name '${name}'`, "data/languages");
  return rows.length ? Object.fromEntries(rows.map(([meaning, names]) => [meaning, names.join("|")])) : undefined;
}

export function compileSpellings(own: NameSources, english: NameSources): PackedSpellings {
  const { units, cooking, science, hinted, territories, square = [], cubic = [], points, clipped } = own.spellings;
  const tables = { units, everyday: withTimes(own), cooking, science, hinted, powers: { square, cubic } };
  const packAll = (all: Record<string, NameTable | undefined>): Record<string, PackedNames> => {
    const packed = Object.entries(all).map(([name, table]) => [name, packNames(table)]);
    return Object.fromEntries(packed.filter(([, table]) => table));
  };
  const words = own === english ? [] : ownWords(own, english);
  const isInHan = /\p{sc=Han}/u.test(JSON.stringify([...own.names.long.values()]));
  const others = {
    points,
    clipped,
    sameLetters: isInHan ? sameHan : undefined,
    ownWords: words.length ? words : undefined,
  };
  return { ...packAll(tables), ...(territories && { territories: packAll(territories) }), ...others };
}
