import { prefixes } from "../../data/generated/conversions.js";
import { abs, compare, ONE } from "../number/rational.js";
import { oncePer } from "../support/cache.js";
import { convertAmount, valueIn } from "../units/amount.js";
import { conversionOf } from "../units/conversion.js";
import { largestFirst } from "../units/extent.js";
import { firstPartOf, measureFromTerms, measureOf, productOf } from "../units/measure.js";
import type { Amount, Measure, Registry, Term } from "../units/model.js";
import { isInSystem, isPrefixable } from "../units/named.js";
import { ladders } from "./tables.js";

const LADDER_SYSTEMS = ["metric", "ussystem", "uksystem"];

export const laddersOf = oncePer((registry: Registry): readonly (readonly Measure[])[] =>
  ladders.map((ladder) => ladder.map((id) => measureOf(registry, id))),
);

/** The ladder that holds a unit, else one that holds it with another prefix, else one of its quantity and system. */
function ladderOf(measure: Measure): readonly Measure[] | undefined {
  const fitting = laddersOf(measure.registry).filter(([rung]) => rung?.dimension === measure.dimension);
  const system = LADDER_SYSTEMS.find((name) => isInSystem(measure, name));
  return (
    fitting.find((ladder) => ladder.some(({ id }) => id === measure.id)) ??
    fitting.find((ladder) => ladder.some(({ terms }) => terms[0]?.unit === measure.terms[0]?.unit)) ??
    fitting.find((ladder) => system && ladder.every((rung) => isInSystem(rung, system)))
  );
}

/** Steps of a thousand from pico to tera. Bits and bytes are not divided, go further, and stay binary if they are. */
function prefixedTerms(term: Term): Term[] {
  const digital = term.unit.base[0]?.[0] === "bit";
  const base = prefixes[term.prefix]?.[0] ?? 10;
  const everyday = ([own, exponent]: readonly [number, number]): boolean =>
    own === base && (base === 2 || (exponent % 3 === 0 && (digital ? exponent > 0 : Math.abs(exponent) <= 12)));
  const names = Object.entries(prefixes).flatMap(([name, size]) => (everyday(size) ? name : []));
  return ["", ...names].map((prefix) => ({ ...term, prefix }));
}

/** The ladder's rungs for a term, or else its prefixed forms. In a product such as mA·h, only a prefix may change. */
function variantsOf(registry: Registry, term: Term, inProduct: boolean): Term[] {
  const ladder = ladderOf(measureFromTerms(registry, [term]))?.map((rung) => rung.terms[0] as Term);
  if (ladder) return inProduct ? [] : ladder;
  return term.power === 1 && isPrefixable(term.unit) ? prefixedTerms(term) : [];
}

/** The units that may stand in for a measure, largest first. In a compound, one term of the numerator varies. */
const alternativesOf = oncePer((given: Measure): readonly Measure[] => {
  const measure = firstPartOf(given);
  const { registry, terms, dimension, offset, scale } = measure;
  // A ratio of like units, such as hours per week, is written in the units that its author chose.
  const factors = dimension && !offset && !scale ? terms.filter(({ power }) => power > 0) : [];
  const alternatives = factors.map((factor) =>
    variantsOf(registry, factor, factors.length > 1).map((variant) =>
      productOf(
        registry,
        terms.map((term) => (term === factor ? variant : term)),
      ),
    ),
  );
  return largestFirst([measure, ...(alternatives.find(({ length }) => length) ?? [])]);
});

/** Orders a caller's units from the one that gives the smallest number to the one that gives the largest. */
export function bySize(measure: Measure, among: readonly Measure[]): Measure[] {
  for (const target of among) conversionOf(measure, target);
  return largestFirst(among);
}

/** The amount in the largest unit of which it makes at least one. */
export function toBest(amount: Amount, among?: readonly Measure[]): Amount {
  if (!among && !amount.value.n) return amount;
  const measures = among ? bySize(amount.measure, among) : alternativesOf(amount.measure);
  const best =
    measures.find((measure) => compare(abs(valueIn(amount, measure)), ONE) >= 0) ?? (measures.at(-1) as Measure);
  return convertAmount(amount, best);
}
