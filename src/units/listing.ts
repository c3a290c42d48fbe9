import { checkOptions, choice } from "../support/options.js";
import { findConversion } from "./conversion.js";
import type { Measure, Registry } from "./model.js";
import { categoryOf, isInSystem, listedUnits, namedUnits, systemNames, systemsOf } from "./named.js";
import { baseMeasure, kindOf, quantityNames, quantityOf } from "./quantity.js";

/** What `units` may be narrowed by. */
export interface UnitFilter {
  quantity?: string | undefined;
  category?: string | undefined;
  system?: string | undefined;
}

export interface UnitInfo {
  /** The canonical id. */
  unit: string;
  baseUnit: string;
  quantity: string | undefined;
  /** The heading that CLDR files the unit under, such as `"concentr"`. */
  category: string | undefined;
  systems: string[];
}

export const categoryNames = (): string[] => [...new Set(namedUnits.values())];
export const sortedQuantities = (registry: Registry): string[] => quantityNames(registry).sort();

export function filterUnits(registry: Registry, filter: UnitFilter): string[] {
  checkOptions(filter);
  const quantity = choice("quantity", filter.quantity, sortedQuantities(registry));
  const category = choice("category", filter.category, categoryNames());
  const system = choice("system", filter.system, systemNames(registry));
  return listedUnits(registry)
    .filter((measure) => !quantity || quantityOf(measure) === quantity)
    .filter((measure) => (!category || categoryOf(measure) === category) && (!system || isInSystem(measure, system)))
    .map(({ id }) => id);
}

export function describeUnit(measure: Measure): UnitInfo {
  return {
    unit: measure.id,
    baseUnit: baseMeasure(measure).id,
    quantity: quantityOf(measure),
    category: categoryOf(measure),
    systems: systemsOf(measure),
  };
}

/** Units of the same quantity or its reciprocal. Litres per kilometre reduce to an area, but do not belong with acres. */
export function unitsLike(measure: Measure): string[] {
  const kind = (each: Measure): string | undefined => kindOf(quantityOf(each));
  const convertible = listedUnits(measure.registry).filter((other) => findConversion(measure, other));
  const alike = convertible.filter((other) => kind(other) === kind(measure));
  return (alike.length ? alike : convertible).map(({ id }) => id);
}
