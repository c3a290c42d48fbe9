import type { PreferenceRow, UsageTable } from "../../data/shapes.js";
import { readTerritory } from "../preferences/territory.js";
import { quote } from "../support/errors.js";
import { ownValue } from "../support/own.js";
import { describe } from "../units/conversion.js";
import { measureOf } from "../units/measure.js";
import type { Measure, Registry } from "../units/model.js";
import { kindOf, quantityOf } from "../units/quantity.js";
import { checkedEntries, checkedFields, checkedId, checkedList, checkedString, fault, within } from "./checks.js";

function readRow(registry: Registry, given: unknown): { measure: Measure; row: PreferenceRow } {
  const {
    unit,
    geq = 1,
    increment,
  } = checkedFields("a preference", typeof given === "string" ? { unit: given } : given, ["unit", "geq", "increment"]);
  const measure = measureOf(registry, checkedString("a preference's unit", unit));
  if (typeof geq !== "number" || !(geq >= 0 && geq < Infinity))
    throw fault(`geq must be a number from 0 up, not ${quote(geq)}`);
  if (increment !== undefined && !(Number.isSafeInteger(increment) && (increment as number) > 0)) {
    throw fault(`increment must be a positive integer, not ${quote(increment)}`);
  }
  return { measure, row: [measure.id, geq, increment as number | undefined] };
}

/** The one quantity of a list's units. */
function quantityOfAll(measures: readonly Measure[]): string {
  const [first] = measures;
  if (!first) throw fault("a territory needs at least one unit");
  const kind = (measure: Measure): string | undefined => kindOf(quantityOf(measure));
  const odd = measures.find((measure) => !kind(measure) || kind(measure) !== kind(first));
  if (odd)
    throw fault(
      kind(odd)
        ? `${describe(odd)} and ${describe(first)} measure different things`
        : `${describe(odd)} is of no named quantity`,
    );
  return kind(first) as string;
}

/** Files the caller's preferences by quantity, over those that were given before. */
export function filePreferences(registry: Registry, given: unknown, tables: Map<string, UsageTable>): void {
  for (const [name, territories] of checkedEntries("the preferences", given)) {
    within(name, () => {
      const usage = checkedId("a usage", name);
      for (const [codes, list] of checkedEntries("a usage", territories)) {
        const rows = checkedList("a territory's units", list).map((row) => readRow(registry, row));
        const quantity = quantityOfAll(rows.map(({ measure }) => measure));
        const table = tables.get(quantity) ?? {};
        const own = codes.split(" ").map((code) => [readTerritory(code), rows.map(({ row }) => row)]);
        tables.set(quantity, {
          ...table,
          [usage]: { ...ownValue(table, usage), ...Object.fromEntries(own) },
        });
      }
    });
  }
}
