import { compare, type Rational, toNumber } from "../number/rational.js";
import { UnitError } from "../support/errors.js";
import { apply, type ConvertOptions, conversionOf, describe, findConversion, toBase } from "./conversion.js";
import { SPEED, TEMPERATURE } from "./dimensions.js";
import { isQuotient } from "./extent.js";
import { measureOf } from "./measure.js";
import type { Amount, Measure, Registry } from "./model.js";

export function valueIn({ value, measure }: Amount, target: Measure, options?: ConvertOptions): Rational {
  return apply(conversionOf(measure, target, options), value);
}

export function convertAmount(amount: Amount, target: Measure, options?: ConvertOptions): Amount {
  return { value: valueIn(amount, target, options), measure: target };
}

/** The same amount in another registry's unit of the same id, which may have another size. */
export function moveTo(registry: Registry, amount: Amount): Amount {
  return convertAmount(amount, measureOf(registry, amount.measure.id));
}

/** False for a temperature reading below absolute zero. */
export const isPossible = ({ value, measure }: Amount): boolean =>
  !measure.offset || measure.dimension !== TEMPERATURE || toBase(value, measure).n >= 0;

export function checkReading(amount: Amount): void {
  const { value, measure } = amount;
  if (!isPossible(amount)) {
    throw new UnitError(
      "out-of-range",
      `${toNumber(value)} ${measure.id} is below absolute zero; for a difference, use 'delta-${measure.id}'`,
    );
  }
}

/** Refuses measures that do not grow together, so that neither order nor sum has one meaning. */
export function checkAlike(left: Measure, right: Measure): void {
  if (conversionOf(right, left).kind === "reciprocal") {
    throw new UnitError(
      "incompatible-units",
      `${describe(right)} is the reciprocal of ${describe(left)}; convert it first`,
    );
  }
}

export function compareAmounts(left: Amount, right: Amount): -1 | 0 | 1 {
  checkAlike(left.measure, right.measure);
  const { factor, scale } = left.measure;
  // A scale may be stepped or run backwards, and so may a reading with a negative factor.
  if (scale || right.measure.scale || factor.n < 0) {
    return compare(toBase(left.value, left.measure), toBase(right.value, right.measure));
  }
  return compare(left.value, valueIn(right, left.measure));
}

/** Fuel use and pace are said either way up. A resistance is not a conductance, though one converts to the other. */
const isRate = (measure: Measure): boolean => measure.dimension === SPEED || isQuotient(measure);

export function equalAmounts(left: Amount, right: Amount): boolean {
  const conversion = findConversion(right.measure, left.measure);
  if (conversion?.kind === "reciprocal") {
    const areRates = isRate(left.measure) && isRate(right.measure);
    return areRates && !!right.value.n && !compare(left.value, apply(conversion, right.value));
  }
  return !!conversion && !compareAmounts(left, right);
}
