import type { KnownUsage } from "../../data/generated/option-values.js";
import { preferences, usageAliases } from "../../data/generated/tables.js";
import type { PreferenceRow, UsageTable } from "../../data/shapes.js";
import { quote } from "../support/errors.js";
import { invalidOption } from "../support/options.js";
import { describe } from "../units/conversion.js";
import type { Measure, Registry } from "../units/model.js";
import { kindOf, quantityOf } from "../units/quantity.js";
import { WORLD } from "./territory.js";

/** What is being measured. CLDR's usages autocomplete; other strings are checked at run time. */
export type Usage = KnownUsage | (string & {});

export const DEFAULT_USAGE = "default";

/** A registry's own table for a quantity, then CLDR's. A reciprocal, such as miles per gallon, shares them. */
function tablesOf(registry: Registry, quantity: string | undefined): UsageTable[] {
  const name = kindOf(quantity) ?? "";
  const tables = [
    registry.custom?.preferences.get(name),
    Object.hasOwn(preferences, name) ? preferences[name] : undefined,
  ];
  return tables.filter((table) => table !== undefined);
}

export function usagesOf(registry: Registry, quantity: string | undefined): string[] {
  return [...new Set([DEFAULT_USAGE, ...tablesOf(registry, quantity).flatMap(Object.keys)])];
}

/** `person-height-child`, `person-height`, `person`: those that are among `known`. */
function fallbacks(usage: string, known: readonly string[]): string[] {
  const words = usage.split("-", 16);
  return words
    .map((_, cut) => words.slice(0, words.length - cut).join("-"))
    .map((name) => (known.includes(name) ? name : (usageAliases.find(([alias]) => alias === name)?.[1] ?? name)))
    .filter((name) => known.includes(name));
}

export function hasUsage(measure: Measure, usage: unknown): usage is string {
  const wellFormed = typeof usage === "string" && /^[\p{L}\p{M}\p{N}-]{1,256}$/u.test(usage);
  return wellFormed && fallbacks(usage, usagesOf(measure.registry, quantityOf(measure))).length > 0;
}

export function checkUsage(measure: Measure, usage: unknown): void {
  if (hasUsage(measure, usage)) return;
  const quantity = quantityOf(measure);
  const known = usagesOf(measure.registry, quantity).join(", ");
  throw invalidOption(`the usage of ${quantity ? quote(quantity) : describe(measure)}`, `one of ${known}`, usage);
}

/** A territory's preferences for a measure; undefined if there are none for its quantity. */
export function rowsOf(measure: Measure, usage: string, territory: string): readonly PreferenceRow[] | undefined {
  const quantity = quantityOf(measure);
  const tables = tablesOf(measure.registry, quantity);
  for (const name of [...fallbacks(usage, usagesOf(measure.registry, quantity)), DEFAULT_USAGE]) {
    const groups = tables.flatMap((table) => (Object.hasOwn(table, name) ? Object.entries(table[name] ?? {}) : []));
    const rowsFor = (code: string): readonly PreferenceRow[] | undefined =>
      groups.find(([codes]) => codes.includes(code))?.[1];
    const rows = rowsFor(territory) ?? rowsFor(WORLD);
    if (rows) return rows;
  }
  return undefined;
}
