import type { Measure } from "../../src/units/model.js";
import { reject, type Table } from "./cldr.js";
import { baseUnits, convertUnits } from "./conversions.js";
import { BANNER, emitFile, emitTables, type Tables } from "./emit.js";

/** Unit id to category, in CLDR's order. */
export type Categories = ReadonlyMap<string, string>;

export function joinedByKey(pairs: Iterable<readonly [key: string, item: string]>): Table {
  const table: Table = {};
  for (const [key, item] of pairs) table[key] = table[key] ? `${table[key]} ${item}` : item;
  return table;
}

/** The library's own id reader is used from here on. It is imported late, as it needs the conversion tables. */
export async function compileCatalogue(categories: Categories): Promise<Tables> {
  const { normalizeTerms, readTerms, writeTerms } = await import("../../src/units/identifier.js");
  const { extentOf } = await import("../../src/units/extent.js");
  const { builtIn } = await import("../../src/units/built-in.js");
  const examples: Table<Map<string, string>> = {};
  for (const [id, category] of categories) {
    const terms = normalizeTerms(readTerms(builtIn, id));
    const measure = extentOf(terms, writeTerms(terms));
    if (measure.id !== id) reject(`the id '${id}', which normalizes to '${measure.id}',`, "units.json");
    examples[category] ??= new Map();
    if (id.length < (examples[category].get(measure.dimension)?.length ?? Infinity))
      examples[category].set(measure.dimension, id);
  }
  const systems = [...builtIn.units.keys()].map((name) => [...(convertUnits[name]?._systems ?? [])].sort().join(" "));
  const systemSets = [...new Set(systems)];
  if (systemSets.length > 36) reject("more sets of systems than one digit can index", "units.json");
  // One unit for each dimension that a category has.
  const pairs = Object.entries(examples).flatMap(([category, ids]) =>
    [...ids.values()].map((id) => [category, id] as const),
  );
  emitTables("long-ids", { categoryExamples: ["Readonly<Record<string, string>>", joinedByKey(pairs)] });
  return {
    unitsByCategory: [
      "Readonly<Record<string, string>>",
      joinedByKey([...categories].map(([id, category]) => [category, id])),
    ],
    systemSets: ["readonly string[]", systemSets],
    // A base-36 index into those for each simple unit, in the order of `unitGroups`.
    systemIndexes: ["string", systems.map((set) => systemSets.indexOf(set).toString(36)).join("")],
    baseUnits: ["Readonly<Record<string, string>>", baseUnits()],
  };
}

/** The types follow the run-time rules, by asking them. */
export async function emitUnitIds(ids: readonly string[]): Promise<void> {
  const { findConversion } = await import("../../src/units/conversion.js");
  const { quantityOf } = await import("../../src/units/quantity.js");
  const { builtIn } = await import("../../src/units/built-in.js");
  const { measureOf } = await import("../../src/units/measure.js");
  const deltas = Object.keys(convertUnits)
    .filter((name) => convertUnits[name]?._offset)
    .map((name) => `delta-${name}`);
  const measures = [...new Set([...ids, ...deltas])].map((id) => measureOf(builtIn, id));
  const quantity = (measure: Measure): string => JSON.stringify(quantityOf(measure) ?? measure.id);
  const calendar = (measure: Measure): boolean => ["second,1", "year,1"].includes(measure.dimension);
  const convertible = new Map<string, Set<string>>();
  for (const from of measures) {
    const targets = measures.filter((to) => findConversion(from, to) || (calendar(from) && calendar(to)));
    convertible.set(quantity(from), new Set([...(convertible.get(quantity(from)) ?? []), ...targets.map(quantity)]));
  }
  const members = (lines: string[]): string => `{\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
  emitFile(
    "unit-ids.d.ts",
    `${BANNER}export interface UnitQuantities ${members(measures.map((measure) => `"${measure.id}": ${quantity(measure)}`))}` +
      `export interface ConvertibleQuantities ${members([...convertible].map(([from, to]) => `${from}: ${[...to].join(" | ")}`))}`,
  );
}

export async function checkIds(ids: Iterable<string>, where: string): Promise<void> {
  const { builtIn } = await import("../../src/units/built-in.js");
  const { measureOf } = await import("../../src/units/measure.js");
  for (const id of ids) {
    let canonical: string;
    try {
      canonical = measureOf(builtIn, id).id;
    } catch (error) {
      throw new Error(`${where}: ${(error as Error).message}`);
    }
    if (canonical !== id) throw new Error(`write '${id}' as '${canonical}' in ${where}`);
  }
}
