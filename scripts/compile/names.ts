import { borrowedNames, missingPatterns } from "../../data/cldr-gaps.js";
import type { PluralCategory, Width } from "../../data/shapes.js";
import { wordsOf } from "../../src/locale/unpack.js";
import type { Names } from "../../src/units/model.js";
import type { Categories } from "./catalogue.js";
import { checkKeys, localeFile, reject, required, type Table } from "./cldr.js";
import { cldrUnits, unitPrefixes } from "./conversions.js";
import { allValues } from "./grammar.js";

export const WIDTHS: readonly Width[] = ["short", "long", "narrow"];
const CLOCKS = ["hm", "hms", "ms"].map((type) => `durationUnit-type-${type}`);
const CASES = allValues("grammaticalCase");
const POWERS = ["power2", "power3"];
const POWER_GENDERS = allValues("grammaticalGender");

/** CLDR's key for each prefix: `10p3` is kilo, and `1024p1` kibi. */
const PREFIX_KEYS = new Map(
  Object.entries(unitPrefixes).map(([name, { _power10, _power2 }]) => [
    _power10 ? `10p${_power10}` : `1024p${Number(_power2) / 10}`,
    name,
  ]),
);

export type UnitsFile = Table<Table<Table>>;
export type NameTable = Map<string, Names>;

const isUnitKey = (key: string): boolean => /^[a-z]+-/.test(key);
const unitId = (key: string): string => key.slice(key.indexOf("-") + 1);

/** `year-person` is written as `year`. ICU does so even where a locale has translated such a unit. */
export const isPersonUnit = (id: string): boolean => id.endsWith("-person");

export function readCategories(): Categories {
  const keys = Object.keys(required(localeFile<UnitsFile>("units", "en"), "long", "en")).filter(isUnitKey);
  const categories = new Map(keys.map((key) => [unitId(key), key.slice(0, key.indexOf("-"))]));
  for (const id of Object.keys(cldrUnits).filter((name) => !categories.has(name))) {
    categories.set(
      id,
      categories.get(id.replace(/-person$/, "")) ?? reject(`the unit '${id}', which has no name,`, "units.json"),
    );
  }
  const order = [...new Set(categories.values())];
  return new Map([...categories].sort(([, a], [, b]) => order.indexOf(a) - order.indexOf(b)));
}

/** The keys of a locale's entries that are neither prefixes nor unit ids. */
export const joinerKeys: readonly string[] = [
  "per",
  "times",
  ...POWERS.flatMap((power) => [power, ...POWER_GENDERS.map((gender) => `${power}-${gender}`)]),
];

/** Keeps the patterns that differ from their fallbacks, in a fixed order. */
function distinctPatterns(
  plurals: readonly PluralCategory[],
  find: (grammaticalCase: string, plural: PluralCategory) => string | undefined,
  where: string,
): Names["patterns"] {
  const patterns: Table & { other: string } = { other: find("", "other") ?? reject("no 'other' pattern", where) };
  if (!patterns.other.includes("{0}")) reject("an 'other' pattern with no number", where);
  for (const grammaticalCase of ["", ...CASES]) {
    for (const plural of plurals) {
      const pattern = find(grammaticalCase, plural);
      if (pattern && pattern !== (patterns[plural] ?? patterns.other)) {
        patterns[grammaticalCase ? `${grammaticalCase}-${plural}` : plural] = pattern;
      }
    }
  }
  return patterns;
}

function unitNames(source: Table, width: Width, plurals: readonly PluralCategory[], where: string): Names {
  for (const key of Object.keys(source)) {
    const form = /^(\w+)-count-(zero|one|two|few|many|other)$/.exec(key)?.[1];
    const known = form
      ? form === "unitPattern" || CASES.includes(form)
      : ["displayName", "gender", "perUnitPattern"].includes(key);
    if (!known) reject(`the key '${key}'`, where);
  }
  // Only full names inflect.
  const find = (name: string, plural: string): string | undefined =>
    name && width !== "long" ? undefined : source[`${name || "unitPattern"}-count-${plural}`];
  return {
    displayName: required(source, "displayName", where),
    gender: width === "long" ? source.gender : undefined,
    per: source.perUnitPattern,
    patterns: distinctPatterns(plurals, find, where),
  };
}

const affixNames = (patterns: Names["patterns"]): Names => ({ displayName: wordsOf(patterns.other), patterns });

/** UTS #35 Part 2, "Compound Units": the gender falls back first, then the case. */
function powerNames(source: Table, gender: string, plurals: readonly PluralCategory[], where: string): Names {
  for (const key of Object.keys(source)) {
    if (!/^compoundUnitPattern1(-gender-\w+)?(-count-\w+)?(-case-\w+)?$/.test(key)) reject(`the key '${key}'`, where);
  }
  const find = (name: string, plural: string): string | undefined =>
    [gender && `-gender-${gender}`, ""]
      .flatMap((part) =>
        [name && `-case-${name}`, ""].map((suffix) => source[`compoundUnitPattern1${part}-count-${plural}${suffix}`]),
      )
      .find(Boolean) ?? (plural === "other" && !name ? source.compoundUnitPattern1 : undefined);
  return affixNames(distinctPatterns(plurals, find, where));
}

/** One width's entries. Where a unit borrows another's names, the JSON holds only the fields that differ, if any. */
function entriesOf(file: UnitsFile, width: Width, tag: string): [string, Table][] {
  const entries = { ...required(file, width, tag) };
  const short = required(file, "short", tag);
  for (const [id, lender] of Object.entries(borrowedNames)) {
    const lenderKey = Object.keys(short).find((key) => unitId(key) === lender) ?? reject(`no '${lender}'`, tag);
    const key = lenderKey.replace(lender, id);
    entries[key] = { ...short[lenderKey], ...short[key], ...entries[key] };
  }
  return Object.entries(entries);
}

/** A pattern that is a bare number does not say its unit. */
function withWords(names: Names, id: string, width: Width, tag: string): Names {
  if (Object.values(names.patterns).every(wordsOf)) return names;
  const other = missingPatterns[tag.split("-")[0] as string]?.[id]?.[width];
  return { ...names, patterns: { other: other ?? reject("a pattern with no words", `${tag} ${width} ${id}`) } };
}

function readWidth(file: UnitsFile, width: Width, plurals: readonly PluralCategory[], tag: string): NameTable {
  const table: NameTable = new Map();
  for (const [key, source] of entriesOf(file, width, tag)) {
    const where = `${tag} ${width} ${key}`;
    const affix = (field: string): Names => affixNames({ other: required(source, field, where) });
    if (PREFIX_KEYS.has(key)) table.set(PREFIX_KEYS.get(key) as string, affix("unitPrefixPattern"));
    else if (key === "per" || key === "times") table.set(key, affix("compoundUnitPattern"));
    else if (POWERS.includes(key)) {
      table.set(key, powerNames(source, "", plurals, where));
      for (const gender of POWER_GENDERS) {
        if (Object.keys(source).some((name) => name.includes(`-gender-${gender}-`))) {
          table.set(`${key}-${gender}`, powerNames(source, gender, plurals, where));
        }
      }
    } else if (isUnitKey(key)) {
      const id = unitId(key);
      if (!isPersonUnit(id)) table.set(id, withWords(unitNames(source, width, plurals, where), id, width, tag));
    } else if (key !== "coordinateUnit") reject(`the key '${key}'`, where);
  }
  return table;
}

export function readNames(file: UnitsFile, plurals: readonly PluralCategory[], tag: string): Record<Width, NameTable> {
  checkKeys(file, [...WIDTHS, ...CLOCKS], tag);
  const [short, long, narrow] = WIDTHS.map((width) => readWidth(file, width, plurals, tag)) as [
    NameTable,
    NameTable,
    NameTable,
  ];
  return { short, long, narrow };
}

export function readClocks(file: UnitsFile, tag: string): [string, string, string] {
  return CLOCKS.map((key) => {
    const pattern = required(required(file, key, tag) as unknown as Table, "durationUnitPattern", tag);
    return /^[hms:.]+$/.test(pattern) ? pattern : reject(`the duration pattern '${pattern}'`, tag);
  }) as [string, string, string];
}
