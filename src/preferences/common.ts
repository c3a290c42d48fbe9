/** The few units that a settings menu offers. */

import { alsoCommon, commonByQuantity } from "../../data/generated/tables.js";
import { checkOptions } from "../support/options.js";
import { ownValue } from "../support/own.js";
import { filterUnits } from "../units/listing.js";
import { measureOf } from "../units/measure.js";
import type { Registry } from "../units/model.js";
import { baseUnitOf, kindOf } from "../units/quantity.js";
import { WORLD } from "./territory.js";
import { checkUsage, DEFAULT_USAGE, everydayRows, fallbacks, namedTerritories } from "./usage.js";

/** The world's units come first, then those of the US and Britain, and last those that are nowhere the first choice. */
export function commonUnitsOf(registry: Registry, quantity: string, options: { usage?: string | undefined }): string[] {
  checkOptions(options);
  const kind = kindOf(quantity) as string;
  const base = measureOf(registry, baseUnitOf(registry, kind));
  const { usage = DEFAULT_USAGE } = options;
  checkUsage(base, usage);
  const usages = fallbacks(base, usage);
  const territories = [WORLD, "US", "GB", ...namedTerritories(base, usages)];
  const preferred = territories.flatMap((code) => everydayRows(base, usages, code) ?? []).map(([id]) => id);
  const others =
    usages[0] === DEFAULT_USAGE
      ? (ownValue(commonByQuantity, kind) ?? filterUnits(registry, { quantity: kind }))
      : (ownValue(ownValue(alsoCommon, kind), usages[0] as string) ?? []);
  const all = [...new Set([...preferred, ...others])];
  return all.length ? all : [base.id];
}
