import { toNumber } from "../number/rational.js";
import { choice } from "../support/options.js";
import { ownValue } from "../support/own.js";
import { builtIn } from "../units/built-in.js";
import { findConversion } from "../units/conversion.js";
import { raiseTerms } from "../units/identifier.js";
import { asDifference, measureFromTerms, measureOf, productOf, readingOf } from "../units/measure.js";
import type { Measure, Term } from "../units/model.js";
import { isInSystem, listedUnits, systemNames } from "../units/named.js";
import { quantityOf } from "../units/quantity.js";
import { laddersOf } from "./best.js";
import { counterparts } from "./tables.js";

export function statedCounterpart({ registry, id }: Measure, system: string): string | undefined {
  const defined = registry.custom?.details.get(id)?.counterparts;
  return ownValue(defined, system) ?? ownValue(ownValue(counterparts, id), system);
}

/** The logarithm of how many times the larger of two measures holds the smaller. */
export const gap = (left: Measure, right: Measure): number =>
  Math.abs(Math.log(Math.abs(toNumber(right.factor) / toNumber(left.factor))));

/** The measure itself if it is among them, or else the nearest in size. */
export const twinOf = (measure: Measure, among: readonly Measure[]): Measure | undefined =>
  among.find(({ id }) => id === measure.id) ?? [...among].sort((a, b) => gap(measure, a) - gap(measure, b))[0];

function nearest(measure: Measure, system: string, among: readonly Measure[]): Measure | undefined {
  const fitting = among
    .filter((other) => !other.scale && quantityOf(other) === quantityOf(measure) && findConversion(measure, other))
    .filter((other) => isInSystem(other, system));
  return twinOf(measure, fitting);
}

function findCounterpart(measure: Measure, system: string): Measure {
  const { registry, terms, components } = measure;
  // A difference follows its reading: a rise in Celsius becomes a rise in Fahrenheit.
  const reading = readingOf(measure);
  if (reading) return asDifference(findCounterpart(reading, system));
  const stated = statedCounterpart(measure, system);
  if (stated) return measureOf(registry, stated);
  if (isInSystem(measure, system)) return measure;
  if (components) return findCounterpart(components[0] as Measure, system);
  const everyday = terms.every(({ unit }) => builtIn.units.has(unit.name)) ? laddersOf(registry).flat() : [];
  const found = nearest(measure, system, everyday) ?? nearest(measure, system, listedUnits(registry));
  if (found || (terms.length < 2 && terms[0]?.power === 1)) return found ?? measure;
  const replaced = terms.flatMap((term): readonly Term[] => {
    const single = findCounterpart(measureFromTerms(registry, [{ ...term, power: 1 }]), system);
    return single.scale ? [term] : raiseTerms(single.terms, term.power);
  });
  return productOf(registry, replaced);
}

/** The unit of a system that stands for a measure: the stated one, or else the nearest in size. It may have none. */
export function counterpartOf(measure: Measure, system: unknown): Measure {
  return findCounterpart(measure, choice("the system", system ?? null, systemNames(measure.registry)) as string);
}
