/** One user's own choices: what `prefer` says when it is an object. */

import { toNumber } from "../number/rational.js";
import { unlessRefused } from "../support/errors.js";
import { choice, invalidOption } from "../support/options.js";
import { findConversion } from "../units/conversion.js";
import { LENGTH, SPEED, VOLUME } from "../units/dimensions.js";
import { isDifference } from "../units/extent.js";
import { measureOf } from "../units/measure.js";
import type { Measure, Registry } from "../units/model.js";
import { termSize } from "../units/product.js";
import { kindOf, quantityNames, subjectOf } from "../units/quantity.js";
import { familyOf } from "./family.js";
import type { PreferenceOptions } from "./options.js";
import { SYSTEM_TERRITORIES } from "./territory.js";
import { DEFAULT_USAGE, usagesOf, withoutAlias } from "./usage.js";

type Ids = string | readonly string[];

export interface UserChoices {
  /** The territory whose habits the user's `system` stands for. */
  readonly territory: string | undefined;
  /** Keyed by a quantity, a space and a usage. */
  readonly units: ReadonlyMap<string, readonly Measure[]>;
}

/** A list is ordered by size, so it cannot hold both miles per gallon and liters per 100 km. */
function readUnits(registry: Registry, name: string, quantity: string, ids: Ids): Measure[] {
  const measures: Measure[] = [];
  for (const id of [ids].flat()) {
    const measure = unlessRefused(() => measureOf(registry, id));
    if (!measure || subjectOf(measure) !== quantity || isDifference(measure))
      throw invalidOption(name, `a unit of ${quantity}`, id);
    if (findConversion(measure, measures[0] ?? measure)?.kind === "reciprocal")
      throw invalidOption(name, "units that grow together", id);
    measures.push(measure);
  }
  return measures;
}

/** Checks every name in what `readPrefer` gave, whether or not the amount at hand needs it. */
export function userChoices(registry: Registry, prefer: PreferenceOptions["prefer"]): UserChoices {
  const { system, ...byQuantity } = typeof prefer === "object" ? prefer : {};
  const units = new Map<string, Measure[]>();
  for (const [quantity, given] of Object.entries(byQuantity as Record<string, Ids | Record<string, Ids>>)) {
    const name = `prefer.${quantity}`;
    if (kindOf(quantity) !== quantity || !quantityNames(registry).includes(quantity))
      throw invalidOption("a key of prefer", "system or a quantity", quantity);
    const known = usagesOf(registry, quantity);
    const isByUsage = typeof given === "object" && !Array.isArray(given);
    for (const [key, ids] of Object.entries(isByUsage ? given : { [DEFAULT_USAGE]: given })) {
      const usage = choice(`a key of ${name}`, withoutAlias(key, known), known);
      units.set(`${quantity} ${usage}`, readUnits(registry, isByUsage ? `${name}.${key}` : name, quantity, ids));
    }
  }
  return { territory: SYSTEM_TERRITORIES.get(choice("prefer.system", system, [...SYSTEM_TERRITORIES.keys()])), units };
}

/** Gallons per acre are a length, and inches per hour a speed, only on paper. */
export function isDisguised({ terms, dimension }: Measure): boolean {
  const [first] = terms;
  if (!first || terms.length === 1) return false;
  const isSlow = toNumber(termSize(first)) < 0.1;
  return dimension === SPEED ? terms.length > 2 || isSlow : dimension === LENGTH || dimension === VOLUME;
}

/** Who chooses kilojoules does not mean them for a torque, nor knots for rain. */
const isApart = (measure: Measure): boolean => familyOf(measure)?.apart ?? isDisguised(measure);

/** The user's units for the first of some usages that has any, or else for the whole quantity. */
export function userUnits(measure: Measure, usages: readonly string[], { units }: UserChoices): readonly Measure[] {
  const given = (usage: string): readonly Measure[] => units.get(`${subjectOf(measure)} ${usage}`) ?? [];
  const forUsage = usages
    .filter((usage) => usage !== DEFAULT_USAGE)
    .map(given)
    .find(({ length }) => length);
  return forUsage ?? given(DEFAULT_USAGE).filter((other) => isApart(other) === isApart(measure));
}
