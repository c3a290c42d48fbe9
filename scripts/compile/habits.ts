/** Checks the tables of data/habits/, and packs them without their names and sources. */
import { habits } from "../../data/habits/index.js";
import type { Habits, LadderRow, Rung, UsageHabits, UsageRow } from "../../data/habits/model.js";
import { followers, homeSystems } from "../../data/habits/territories.js";
import type {
  DigitTable,
  Family,
  Ladder,
  PackedRung,
  PreferenceRow,
  PreferenceTables,
  UsageTable,
} from "../../data/shapes.js";
import { packTable, unpackTable } from "../../src/preferences/packing.js";
import { checkIds } from "./catalogue.js";
import { supplemental, type Table } from "./cldr.js";
import type { Tables } from "./emit.js";
import { cldrUsages, compileCldrUsages } from "./preferences.js";

const WHERE = "data/habits/";
const all = Object.values(habits);
const knownTerritories = supplemental<Table<unknown>>("territoryInfo", "territoryInfo");

const idsOf = ({ units }: { units: readonly (string | Rung)[] }): string[] =>
  units.map((rung) => (typeof rung === "string" ? rung : rung.unit));
const laddersOf = ({ families = [] }: Habits): LadderRow[] => families.flatMap(({ ladders }) => ladders);

function mentionedIds(each: Habits): string[] {
  const { worldwide = [], usages = {}, digits = {}, common = [], bestOnly = [], counterparts = {} } = each;
  return [
    laddersOf(each).flatMap((ladder) => [...idsOf(ladder), ...(ladder.small ? [ladder.small] : [])]),
    Object.values(usages).flatMap(({ rows = [], digits = {}, alsoCommon = [] }) =>
      [rows.flatMap(idsOf), Object.keys(digits), alsoCommon].flat(),
    ),
    Object.entries(counterparts).flatMap(([id, bySystem]) => [id, ...Object.values(bySystem)]),
    [worldwide, Object.keys(digits), common, ...bestOnly].flat(),
  ].flat();
}

function joined(territories: readonly string[]): string {
  const unknown = territories.find((code) => !Object.hasOwn(knownTerritories, code));
  if (unknown) throw new Error(`'${unknown}' in ${WHERE} is no territory`);
  return [...new Set(territories)].join(" ");
}

/** Without the defaults at its end. */
function packRung(rung: string | Rung): PackedRung {
  const { unit, from = 1, keptFrom = 1, keptBelow }: Rung = typeof rung === "string" ? { unit: rung } : rung;
  if (keptBelow !== undefined) return [unit, from, keptFrom, keptBelow];
  return keptFrom !== 1 ? [unit, from, keptFrom] : from !== 1 ? [unit, from] : [unit];
}

function packLadder(ladder: LadderRow): Ladder {
  const { units, small, except = [] } = ladder;
  const territories = ladder.in ? joined(ladder.in) : `!${joined(except)}`;
  return small ? [territories, units.map(packRung), small] : [territories, units.map(packRung)];
}

/** In the form of CLDR's own preferences. */
function packRows(rows: readonly UsageRow[], usage: string): UsageTable[string] {
  const codes = rows.flatMap((row) => [...new Set(row.in ?? ["001"])]);
  const repeated = codes.find((code, index) => codes.indexOf(code) < index);
  if (repeated) throw new Error(`the usage '${usage}' in ${WHERE} has two rows for ${repeated}`);
  return Object.fromEntries(
    rows.map((row) => [row.in ? joined(row.in) : "001", row.units.map(packRung) as PreferenceRow[]]),
  );
}

/** By quantity, for the quantities that have one. */
function byQuantity<Value extends object>(pick: (habits: Habits, quantity: string) => Value | undefined): Table<Value> {
  const picked = Object.entries(habits).map(([quantity, each]) => [quantity, pick(each, quantity)] as const);
  return Object.fromEntries(
    picked.flatMap(([key, value]) => (value && Object.keys(value).length ? [[key, value]] : [])),
  );
}

/** By quantity and usage. */
function byUsage<Value>(
  pick: (usage: UsageHabits, name: string, quantity: string) => Value | undefined,
): Table<Table<Value>> {
  return byQuantity(({ usages = {} }, quantity) => {
    const picked = Object.entries(usages).map(([name, usage]) => [name, pick(usage, name, quantity)] as const);
    return Object.fromEntries(picked.flatMap(([name, value]) => (value ? [[name, value]] : [])));
  });
}

const isCldrs = (usage: string, quantity: string): boolean => !!cldrUsages[quantity]?.includes(usage);

/** By usage alone, since the units tell the quantities apart. */
function digitTables(): Table<DigitTable> {
  const tables: Table<DigitTable> = {};
  for (const { usages, digits } of all) {
    for (const [name, usage] of Object.entries({ ...usages, default: { digits } })) {
      if (usage.digits) tables[name] = { ...tables[name], ...usage.digits };
    }
  }
  return tables;
}

function packFamilies(): Family[] {
  const families = all.flatMap(({ families = [] }) =>
    families.map(({ general, apart, ladders }): Family => ({ general, apart, ladders: ladders.map(packLadder) })),
  );
  // As the first family, on ladders of one rung that everyone uses, these stay as they are.
  const ladders = all.flatMap(({ worldwide = [] }) => worldwide.map((id): Ladder => ["!", [[id]]]));
  return [{ ladders }, ...families];
}

/** Smallest first, so that of two units that are equally near, `toSystem` takes the smaller. */
function bestLadders(): string[][] {
  return all
    .flatMap((each) => [
      ...laddersOf(each)
        .filter(({ best }) => best)
        .map(idsOf),
      ...(each.bestOnly ?? []),
    ])
    .map((ladder) => ladder.toReversed());
}

function packTables(ids: readonly string[]): string {
  const tables: PreferenceTables = [
    compileCldrUsages(),
    byUsage(({ rows }, name, quantity) => (rows && isCldrs(name, quantity) ? packRows(rows, name) : undefined)),
    byUsage(({ rows = [] }, name, quantity) => (isCldrs(name, quantity) ? undefined : packRows(rows, name))),
    packFamilies(),
    bestLadders(),
    Object.assign({}, ...all.map(({ counterparts }) => counterparts)),
    digitTables(),
  ];
  const text = packTable(tables, ids);
  if (JSON.stringify(unpackTable(text, ids)) !== JSON.stringify(tables))
    throw new Error(`the tables of ${WHERE} do not survive packing`);
  return text;
}

/** `ids` are the named units, in the order of the locale data. */
export async function compileHabits(ids: readonly string[]): Promise<Tables> {
  await checkIds(all.flatMap(mentionedIds), WHERE);
  const lists = "Readonly<Record<string, readonly string[]>>";
  return {
    preferenceTables: ["string", packTables(ids)],
    followers: [
      "Readonly<Record<string, string>>",
      Object.fromEntries(Object.entries(followers).map(([leader, codes]) => [leader, joined(codes)])),
    ],
    homeSystems: [lists, homeSystems],
    commonByQuantity: [lists, byQuantity(({ common }) => common)],
    alsoCommon: [`Readonly<Record<string, ${lists}>>`, byUsage(({ alsoCommon }) => alsoCommon)],
  };
}
