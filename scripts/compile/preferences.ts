import { roadIncrements, systemNames, usageWords } from "../../data/cldr-gaps.js";
import type { PreferenceRow, UsageTable } from "../../data/shapes.js";
import { checkKeys, reject, required, supplemental, type Table } from "./cldr.js";
import { allAliases } from "./conversions.js";
import type { Tables } from "./emit.js";

type Rows = { unit: string; geq?: number }[];

const source = supplemental<Table<Table<Table<Rows>>>>("unitPreferenceData", "unitPreferenceData");

/** By quantity. */
export const cldrUsages: Readonly<Table<readonly string[]>> = Object.fromEntries(
  Object.entries(source).map(([quantity, usages]) => [quantity, Object.keys(usages)]),
);

export const usageNames: ReadonlySet<string> = new Set(Object.values(source).flatMap(Object.keys));

function compileRows(rows: Rows, usage: string): PreferenceRow[] {
  return rows.map((row, index) => {
    checkKeys(row, ["unit", "geq"], `the usage ${usage}`);
    const increment =
      usage === "road" ? roadIncrements[index === rows.length - 1 ? "last" : (row.geq ?? 1)] : undefined;
    if (increment) return [row.unit, row.geq ?? 1, increment];
    return row.geq === undefined ? [row.unit] : [row.unit, row.geq];
  });
}

function compileUsages(usages: Table<Table<Rows>>): UsageTable {
  const compiled = Object.entries(usages).map(([usage, byTerritory]) => {
    required(byTerritory, "001", `the usage ${usage}`);
    const groups = new Map<string, string[]>();
    for (const [territory, rows] of Object.entries(byTerritory)) {
      const key = JSON.stringify(compileRows(rows, usage));
      groups.set(key, [...(groups.get(key) ?? []), territory]);
    }
    return [
      usage,
      Object.fromEntries([...groups].map(([rows, territories]) => [territories.join(" "), JSON.parse(rows)])),
    ];
  });
  return Object.fromEntries(compiled);
}

function measurementSystems(): Tables {
  const data = supplemental<Table<Table>>("measurementData", "measurementData");
  const keys = ["measurementSystem", "measurementSystem-category-temperature", "paperSize"];
  checkKeys(data, keys, "measurementData");
  const [general, temperature, paper] = keys.map((key) => required(data, key, "measurementData")) as [
    Table,
    Table,
    Table,
  ];
  const named = (table: Table): Table =>
    Object.fromEntries(
      Object.entries(table).map(([territory, name]) => [territory, required(systemNames, name, "systemNames")]),
    );
  const type = "Readonly<Record<string, string>>";
  return {
    territorySystems: [type, named(general)],
    temperatureSystems: [type, named({ ...general, ...temperature })],
    paperSizes: [type, paper],
  };
}

/** Every unit that some territory prefers. */
export function preferredIds(): string[] {
  const rows = Object.values(source).flatMap((usages) => Object.values(usages).flatMap(Object.values<Rows>));
  return [...new Set(rows.flat().map((row) => row.unit))];
}

export const compileCldrUsages = (): Table<UsageTable> =>
  Object.fromEntries(Object.entries(source).map(([quantity, usages]) => [quantity, compileUsages(usages)]));

export function compilePreferences(): Tables {
  const deprecated = Object.entries(allAliases).map(([alias, { _replacement }]) => [alias, _replacement] as const);
  for (const usage of Object.values(usageWords))
    if (!usageNames.has(usage)) reject(`no usage '${usage}'`, "usageWords");
  return {
    usageAliases: [
      "readonly (readonly [alias: string, usage: string])[]",
      [...Object.entries(usageWords), ...deprecated.filter(([, usage]) => usageNames.has(usage))],
    ],
    ...measurementSystems(),
  };
}
