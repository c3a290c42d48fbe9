import type { KnownUsage } from "../../data/generated/option-values.js";
import { usageAliases } from "../../data/generated/tables.js";
import type { PreferenceRow, UsageTable } from "../../data/shapes.js";
import { quote } from "../support/errors.js";
import { invalidOption } from "../support/options.js";
import { ownValue } from "../support/own.js";
import { describe } from "../units/conversion.js";
import type { Measure, Registry } from "../units/model.js";
import { kindOf, quantityOf, subjectOf } from "../units/quantity.js";
import { addedUsages, cldrUsages, correctedUsages } from "./tables.js";
import { WORLD, withLeader } from "./territory.js";

/** What is being measured. The built-in usages autocomplete; other strings are checked at run time. */
export type Usage = KnownUsage | (string & {});

export const DEFAULT_USAGE = "default";

/** A reciprocal, such as miles per gallon, shares its quantity's tables. */
const tableIn = (tables: Readonly<Record<string, UsageTable>>, quantity: string | undefined): UsageTable =>
  ownValue(tables, kindOf(quantity) ?? "") ?? {};

const ownTable = ({ custom }: Registry, quantity: string | undefined): UsageTable =>
  custom?.preferences.get(kindOf(quantity) ?? "") ?? {};

/** A pace has no quantity of CLDR's, and so none of its usages, but it has those added for its `subject`. */
export function usagesOf(registry: Registry, quantity: string | undefined, subject = quantity): string[] {
  const tables = [ownTable(registry, quantity), tableIn(cldrUsages, quantity), tableIn(addedUsages, subject)];
  return [...new Set([DEFAULT_USAGE, ...tables.flatMap(Object.keys)])];
}

const usagesFor = (measure: Measure): string[] => usagesOf(measure.registry, quantityOf(measure), subjectOf(measure));

/** CLDR's `baromtrc` for `barometric`, unless that is itself among `known`. */
export const withoutAlias = (name: string, known: readonly string[]): string =>
  known.includes(name) ? name : (usageAliases.find(([alias]) => alias === name)?.[1] ?? name);

/** `person-height-child`, `person-height`, `person`: those that the measure has. */
export function fallbacks(measure: Measure, usage: string): string[] {
  const known = usagesFor(measure);
  const words = usage.split("-", 16);
  return words
    .map((_, cut) => withoutAlias(words.slice(0, words.length - cut).join("-"), known))
    .filter((name) => known.includes(name));
}

export function hasUsage(measure: Measure, usage: unknown): usage is string {
  const wellFormed = typeof usage === "string" && /^[\p{L}\p{M}\p{N}-]{1,256}$/u.test(usage);
  return wellFormed && fallbacks(measure, usage).length > 0;
}

export function checkUsage(measure: Measure, usage: unknown): void {
  if (hasUsage(measure, usage)) return;
  const quantity = quantityOf(measure);
  const known = usagesFor(measure).join(", ");
  throw invalidOption(`the usage of ${quantity ? quote(quantity) : describe(measure)}`, `one of ${known}`, usage);
}

/** Whether the measure's registry defines a usage. */
export const isOwnUsage = (measure: Measure, name: string): boolean =>
  Object.hasOwn(ownTable(measure.registry, subjectOf(measure)), name);

/** Whether a usage is one that neither CLDR nor the registry has. */
export const isAddedUsage = (measure: Measure, name: string): boolean =>
  Object.hasOwn(tableIn(addedUsages, subjectOf(measure)), name) && !isOwnUsage(measure, name);

/** The rows for the first of the territories that some table names, or else for the world. */
function rowsIn(
  tables: readonly UsageTable[],
  name: string,
  territories: readonly string[],
): readonly PreferenceRow[] | undefined {
  const groups = tables.flatMap((table) => Object.entries(ownValue(table, name) ?? {}));
  return [...territories, WORLD].flatMap((code) => groups.filter(([codes]) => codes.includes(code)))[0]?.[1];
}

/** What the registry, or else CLDR, prefers; undefined if neither has the quantity. */
export function cldrRows(
  measure: Measure,
  names: readonly string[],
  territory: string,
): readonly PreferenceRow[] | undefined {
  const quantity = quantityOf(measure);
  const tables = [ownTable(measure.registry, quantity), tableIn(cldrUsages, quantity)];
  return [...names, DEFAULT_USAGE].map((name) => rowsIn(tables, name, [territory])).find(Boolean);
}

/** The same with the habits between the two. CLDR's default is left out, as an amount's own unit says more. */
export function everydayRows(
  measure: Measure,
  names: readonly string[],
  territory: string,
): readonly PreferenceRow[] | undefined {
  const subject = subjectOf(measure);
  const own = ownTable(measure.registry, subject);
  const territories = withLeader(territory);
  const rowsFor = (name: string): readonly PreferenceRow[] | undefined => {
    const others = rowsIn([own], name, territories) ? [cldrUsages] : [addedUsages, correctedUsages, cldrUsages];
    const tables = name === DEFAULT_USAGE ? [] : others.map((each) => tableIn(each, subject));
    return rowsIn([own, ...tables], name, territories);
  };
  return [...names, DEFAULT_USAGE].map(rowsFor).find(Boolean);
}

/** The territories that have rows of their own for some usages. */
export function namedTerritories(measure: Measure, names: readonly string[]): string[] {
  const subject = subjectOf(measure);
  const others = [cldrUsages, correctedUsages, addedUsages].map((each) => tableIn(each, subject));
  const groups = [ownTable(measure.registry, subject), ...others].flatMap((table) =>
    names.flatMap((name) => Object.keys(ownValue(table, name) ?? {})),
  );
  return groups.flatMap((codes) => codes.split(" "));
}
