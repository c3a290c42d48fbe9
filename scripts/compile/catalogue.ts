import type { Measure } from "../../src/units/model.js";
import { reject, type Table } from "./cldr.js";
import { convertUnits, quantityRows } from "./conversions.js";
import { BANNER, emitFile, emitTables } from "./emit.js";

/** Unit id to category, in CLDR's order. */
export type Categories = ReadonlyMap<string, string>;

function joinedByKey(pairs: Iterable<readonly [key: string, item: string]>): Table {
  const table: Table = {};
  for (const [key, item] of pairs) table[key] = table[key] ? `${table[key]} ${item}` : item;
  return table;
}

/** The library's own id reader is used from here on. It is imported late, as it needs the conversion tables. */
export async function emitCatalogue(categories: Categories): Promise<void> {
  const { readTerms } = await import("../../src/units/identifier.js");
  const { measureFromTerms } = await import("../../src/units/measure.js");
  const { builtIn } = await import("../../src/units/registry.js");
  const dimensions: Table<string[]> = {};
  for (const [id, category] of categories) {
    const measure = measureFromTerms(builtIn, readTerms(builtIn, id));
    if (measure.id !== id) reject(`the id '${id}', which normalizes to '${measure.id}',`, "units.json");
    dimensions[category] = [...new Set([...(dimensions[category] ?? []), measure.dimension])];
  }
  const systems = Object.entries(convertUnits).map(
    ([name, unit]) => [[...unit._systems].sort().join(" "), name] as const,
  );
  emitTables("long-ids", { categoryDimensions: ["Readonly<Record<string, readonly string[]>>", dimensions] });
  emitTables("catalogue", {
    unitsByCategory: [
      "Readonly<Record<string, string>>",
      joinedByKey([...categories].map(([id, category]) => [category, id])),
    ],
    unitsBySystems: ["Readonly<Record<string, string>>", joinedByKey(systems)],
    quantityRows: ["readonly shapes.QuantityRow[]", quantityRows()],
  });
}

/** The types follow the run-time rules, by asking them. */
export async function emitUnitIds(ids: readonly string[]): Promise<void> {
  const { findConversion } = await import("../../src/units/conversion.js");
  const { quantityOf } = await import("../../src/units/quantity.js");
  const { builtIn } = await import("../../src/units/registry.js");
  const { measureOf } = await import("../../src/units/resolve.js");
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

/** Writes the tables of `data/everyday-units.ts`, having checked that their ids are canonical. */
export async function emitEverydayUnits(): Promise<void> {
  const { counterparts, ladders } = await import("../../data/everyday-units.js");
  await checkIds(
    [...ladders.flat(), ...Object.entries(counterparts).flatMap(([id, to]) => [id, ...Object.values(to)])],
    "data/everyday-units.ts",
  );
  emitTables("everyday-units", {
    ladders: ["readonly (readonly string[])[]", ladders],
    counterparts: ["Readonly<Record<string, Readonly<Record<string, string>>>>", counterparts],
  });
}

export async function checkIds(ids: Iterable<string>, where: string): Promise<void> {
  const { builtIn } = await import("../../src/units/registry.js");
  const { measureOf } = await import("../../src/units/resolve.js");
  for (const id of ids) {
    const canonical = measureOf(builtIn, id).id;
    if (canonical !== id) throw new Error(`write '${id}' as '${canonical}' in ${where}`);
  }
}
