import { add, divide, multiply, negate, subtract } from "../number/rational.js";
import { UnitError } from "../support/errors.js";
import { checkAlike, valueIn } from "./amount.js";
import { apply, conversionOf, fromBase, toBase } from "./conversion.js";
import { isDifference } from "./extent.js";
import { asDifference, readingOf } from "./measure.js";
import type { Amount } from "./model.js";

export const temperatureError = (message: string): UnitError => new UnitError("temperature-arithmetic", message);

/** Adds (`sign` 1) or subtracts (−1), in the left side's unit. */
export function sumAmounts(left: Amount, right: Amount, sign: 1 | -1): Amount {
  const { measure } = left;
  const other = right.measure;
  if (measure.offset && measure.dimension === other.dimension) return sumWithReading(left, right, sign);
  if (other.offset && isDifference(measure) && measure.dimension === other.dimension) {
    if (sign < 0)
      throw temperatureError("cannot subtract a reading from a difference; subtract the difference from the reading");
    const reading = readingOf(measure) ?? other;
    return { value: add(valueIn(left, asDifference(reading)), valueIn(right, reading)), measure: reading };
  }
  const combine = sign > 0 ? add : subtract;
  const conversion = conversionOf(other, measure);
  if (conversion.kind === "reciprocal") checkAlike(measure, other);
  if (!measure.scale) return { value: combine(left.value, apply(conversion, right.value)), measure };
  return { value: fromBase(combine(toBase(left.value, measure), toBase(right.value, other)), measure), measure };
}

function sumWithReading({ value, measure }: Amount, right: Amount, sign: 1 | -1): Amount {
  const other = right.measure;
  if (other.offset || other.scale) {
    if (sign > 0)
      throw temperatureError(`cannot add two readings; write the second as a difference, in 'delta-${other.id}'`);
    return {
      value: subtract(value, valueIn(right, measure)),
      measure: asDifference(measure),
    };
  }
  if (sign < 0 && !isDifference(other)) {
    throw temperatureError(
      `'${other.id}' may be a reading or a difference; convert it to '${measure.id}' or 'delta-${measure.id}' before subtracting`,
    );
  }
  const step = divide(multiply(right.value, other.factor), measure.factor);
  return { value: add(value, sign > 0 ? step : negate(step)), measure };
}
