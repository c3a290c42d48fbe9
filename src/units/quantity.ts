import { baseUnits } from "../../data/generated/tables.js";
import type { BasePowers } from "../../data/shapes.js";
import { oncePer } from "../support/cache.js";
import { builtIn } from "./built-in.js";
import { dimensionOf, isQuotient, raiseBase, reduceBase } from "./extent.js";
import { findTerm, raiseTerms } from "./identifier.js";
import { measureFromTerms, measureOf, productOf } from "./measure.js";
import type { Measure, Registry, Term } from "./model.js";

const INVERSE = "-inverse";

interface Quantity {
  readonly name: string;
  readonly baseUnit: string;
}

/** Like a dimension, but the two sides of "per" do not cancel. */
function signature(base: BasePowers): string {
  const side = (sign: number): string =>
    dimensionOf(base.filter(([, power]) => power * sign > 0).map(([name, power]) => [`${name}.`, power]));
  return `${side(1)}/${side(-1)}`;
}

/** Quantities by signature. A ratio that does not reduce, such as consumption, also names its reciprocal. */
const quantitiesOf = oncePer(({ custom }: Registry): Map<string, Quantity> => {
  const quantities = new Map<string, Quantity>();
  for (const [name, baseUnit] of Object.entries(baseUnits)) {
    const { base } = measureOf(builtIn, baseUnit);
    const [above, below] = baseUnit.split("-per-");
    if (base.length === 2 && below && base[0]?.[0] === base[1]?.[0]) {
      quantities.set(signature(raiseBase(base, -1)), { name: name + INVERSE, baseUnit: `${below}-per-${above}` });
    }
    quantities.set(signature(base), { name, baseUnit });
  }
  for (const [name, baseUnit] of custom?.quantities ?? []) quantities.set(signature([[name, 1]]), { name, baseUnit });
  return quantities;
});

const findQuantity = oncePer(({ registry, base }: Measure): Quantity | null => {
  const quantities = quantitiesOf(registry);
  return quantities.get(signature(base)) ?? quantities.get(signature(reduceBase(base))) ?? null;
});

export const quantityOf = (measure: Measure): string | undefined => findQuantity(measure)?.name;

/** A quantity and its reciprocal, such as miles per gallon and litres per 100 km, are of one kind. */
export const kindOf = (quantity: string | undefined): string | undefined => quantity?.replace(INVERSE, "");

/** The quantity that a measure tells of. A rate that has none tells of its reciprocal's, as a pace does of a speed. */
export const subjectOf = oncePer((measure: Measure): string | undefined => {
  const inverse = (): Measure => productOf(measure.registry, raiseTerms(measure.terms, -1));
  return kindOf(quantityOf(measure) ?? (isQuotient(measure) ? quantityOf(inverse()) : undefined));
});

export const quantityNames = (registry: Registry): string[] =>
  [...quantitiesOf(registry).values()].map(({ name }) => name);

export const baseUnitOf = (registry: Registry, quantity: string): string =>
  [...quantitiesOf(registry).values()].find(({ name }) => name === quantity)?.baseUnit ?? "";

/** The base units of a dimension as terms; undefined if the registry lacks one. */
export function baseTerms(registry: Registry, base: BasePowers): Term[] | undefined {
  const terms = reduceBase(base).map(([name, power]) =>
    findTerm(registry, registry.custom?.quantities.get(name) ?? name, power),
  );
  return terms.every((term) => term !== undefined) ? terms : undefined;
}

export function baseMeasure(measure: Measure): Measure {
  const { registry, base } = measure;
  const baseUnit = findQuantity(measure)?.baseUnit;
  return baseUnit
    ? measureOf(registry, baseUnit)
    : measureFromTerms(registry, baseTerms(registry, base) ?? measure.terms);
}
