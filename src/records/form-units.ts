/** The units that a quantity field shows, and the one that it reads a bare number in. */

import { subunits } from "../../data/generated/tables.js";
import { readRegistry } from "../api/registry-option.js";
import type { Locales, Unit, UnitFormatOptions } from "../index.js";
import { chosenTag } from "../locale/store.js";
import { choicesFor } from "../preferences/choices.js";
import { converts } from "../preferences/options.js";
import { systemOf, territoryOf, wasImperial } from "../preferences/territory.js";
import { fallbacks, isAddedUsage } from "../preferences/usage.js";
import { findConversion } from "../units/conversion.js";
import { isDifference } from "../units/extent.js";
import { firstPartOf, measureOf } from "../units/measure.js";
import type { Measure } from "../units/model.js";
import { isInSystem } from "../units/named.js";
import { kindOf, quantityOf } from "../units/quantity.js";
import { finite } from "./field.js";
import { functionsOf } from "./functions.js";
import { spanSuggestedBy, typicalOf } from "./typical.js";

export interface FormOptions extends UnitFormatOptions {
  unit: string;
  max?: number | undefined;
}

/** Numbers are in the stored unit. */
export interface FormUnits {
  readonly offered: readonly string[];
  /** What may be typed, as the parser's option. */
  only(): string[] | undefined;
  stored(value: number): Unit;
  shown(value: number): Unit;
  staysAsStored(value: number): boolean;
  /** Whether people write its amounts as a clock, as they do a pace. */
  readonly hasClock: boolean;
  bareUnit(previous: number | undefined): string;
  /** The usual units in which a bare number is another amount than it is in `bare`. */
  otherUnits(bare: Measure): string[];
  sample(): number;
}

/** Whoever thinks in feet may mean feet and inches. */
const withSubunit = (id: string): string => (Object.hasOwn(subunits, id) ? `${id}-and-${subunits[id]?.[0]}` : id);

export function formUnitsOf(locales: Locales, options: FormOptions): FormUnits {
  const { unit: id, prefer, usage, territory, among } = options;
  const units = functionsOf(options.registry);
  const measure = measureOf(readRegistry(options.registry), id);
  const quantity = quantityOf(measure);
  const preferences = { prefer, usage, territory, among };
  const choices = converts(preferences) ? choicesFor(measure, chosenTag(locales), preferences) : [];
  const offered = choices.length ? [...new Set(choices.map((choice) => choice.measure.id))] : [id];
  const habits = choices[0]?.digits;
  const typical = isDifference(measure) ? undefined : typicalOf(quantity, usage);

  // Zero has no reciprocal, so 0 liters per 100 km stays as it is stored where others see miles per gallon.
  const isInverted = choices.some((choice) => findConversion(measure, choice.measure)?.kind === "reciprocal");
  const staysAsStored = (value: number): boolean => !choices.length || (value === 0 && isInverted);
  const stored = (value: number): Unit => units.unit(finite(value), id);
  const shown = (value: number): Unit =>
    staysAsStored(value) ? stored(value) : stored(value).localize(locales, preferences);
  const sample = (): number => (typical ? units.unit(...typical) : units.unit(5, bareUnit(undefined))).to(id).value;

  function bareUnit(previous: number | undefined): string {
    const known = previous ?? options.max;
    if (known !== undefined) return shown(known).unit;
    const largest = offered[0] as string;
    if (!habits || among || offered.length === 1) return largest;
    // A bare "250" of flour is no kilograms.
    if (typical) return shown(sample()).unit;
    // With no usage, the stored unit says what the field is for, and zero goes to its twin.
    return usage ? largest : shown(0).unit;
  }

  function only(): string[] | undefined {
    if (!quantity) return undefined;
    // A pace is of no quantity, so a field of speed allows it by name. Only the usages that CLDR lacks have such rates.
    const isAdded = usage && fallbacks(measure, usage).some((name) => isAddedUsage(measure, name));
    const known = [...offered, ...(isAdded ? units.commonUnits(quantity, { usage }) : [])];
    return [kindOf(quantity) as string, ...known.filter((each) => !units.unitInfo(each).quantity)];
  }

  function otherUnits(bare: Measure): string[] {
    const tag = chosenTag(locales);
    const former = wasImperial(territoryOf(tag, territory)) ? ["uksystem"] : [];
    const systems = ["metric", systemOf(tag, territory), ...former];
    const measureIn = (each: string): Measure => measureOf(measure.registry, each);
    // People everywhere know the metric units, but feet only where they are or were used.
    const isFamiliar = (each: string): boolean => systems.some((name) => isInSystem(measureIn(each), name));
    // Most figures of fuel use would fit one way up or the other.
    const isAlike = (each: Measure): boolean => [measure, bare].every(({ dimension }) => dimension === each.dimension);
    const common = quantity ? units.commonUnits(quantity, { usage: usage ?? spanSuggestedBy(bare.id)?.usage }) : [];
    const others = [...offered, ...common.filter(isFamiliar)].map(withSubunit).map(measureIn).filter(isAlike);
    const byFirstPart = new Map(others.map((each) => [firstPartOf(each).id, each.id]));
    byFirstPart.delete(firstPartOf(bare).id);
    return [...byFirstPart.values()];
  }

  return {
    offered,
    only,
    stored,
    shown,
    staysAsStored,
    hasClock: !!habits?.clock,
    bareUnit,
    otherUnits,
    sample,
  };
}
