import { UnitError } from "../support/errors.js";
import { valueIn } from "./amount.js";
import { describe, findConversion, withoutGlucose } from "./conversion.js";
import { productOf } from "./measure.js";
import type { Amount, Measure } from "./model.js";
import { product } from "./product.js";

/** For another substance than glucose, as a caller who gives a rate means. */
export function asPlainMass(measure: Measure): Measure {
  const terms = withoutGlucose(measure);
  return terms.length < measure.terms.length ? productOf(measure.registry, terms) : measure;
}

/** Converts to another quantity by multiplying or dividing by a rate, whichever fits. Within a quantity it needs none. */
export function convertByRate(amount: Amount, target: Measure, rate: Amount): Amount {
  const [from, to] = [{ ...amount, measure: asPlainMass(amount.measure) }, asPlainMass(target)];
  if (findConversion(from.measure, to)) return { value: valueIn(from, to), measure: target };
  if (!rate.value.n) throw new UnitError("division-by-zero", "a rate of zero relates nothing");
  for (const sign of [1, -1] as const) {
    const crossed = product(from, rate, sign);
    if (findConversion(crossed.measure, to)?.kind === "linear") return { value: valueIn(crossed, to), measure: target };
  }
  const message = `a rate in ${describe(rate.measure)} does not lead from ${describe(amount.measure)} to ${describe(target)}`;
  throw new UnitError("incompatible-units", message);
}
