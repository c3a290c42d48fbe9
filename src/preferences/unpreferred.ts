import { compare } from "../number/rational.js";
import { builtIn, findSimpleUnit } from "../units/built-in.js";
import { isPlain } from "../units/extent.js";
import type { Measure } from "../units/model.js";
import { isForeignTo, isInSystem, listedUnits } from "../units/named.js";
import { baseMeasure, quantityOf } from "../units/quantity.js";
import { counterpartOf } from "./counterpart.js";

/** For a quantity with no preferences: the unit itself if it is at home, or else the SI's. */
export function unpreferred(measure: Measure, system: string): Measure {
  if (!isForeignTo(measure, "metric") || !isForeignTo(measure, system)) return measure;
  // A price keeps its currency, and goes by the litre and not the cubic meter.
  const isPrice = measure.base.some(([name]) => findSimpleUnit(builtIn, name)?.kind === "money");
  if (isPrice) return counterpartOf(measure, system);
  const base = baseMeasure(measure);
  const named = listedUnits(measure.registry).find(
    (other) =>
      isPlain(other.terms) &&
      isInSystem(other, "si") &&
      quantityOf(other) === quantityOf(base) &&
      !compare(other.factor, base.factor),
  );
  return named ?? base;
}
