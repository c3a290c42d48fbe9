import { LENGTH, MASS, TEMPERATURE, TIME, VOLUME } from "../../units/dimensions.js";
import { isConstant } from "../../units/identifier.js";
import { measureOf } from "../../units/measure.js";
import type { Measure } from "../../units/model.js";
import type { Context } from "../model/context.js";
import { isAsBadAs } from "../model/criteria.js";
import type { Reader } from "../model/reader.js";
import type { Name } from "../model/readings.js";
import { afterMatch, type Text } from "../tokens/text.js";
import { isMetric } from "./agreement.js";

const SLASH_AND_NUMBER = / ?\/ ?\d/y;

export const isBeforeAmount = (text: Text, end: number): boolean => !!afterMatch(SLASH_AND_NUMBER, text, end);

/** The "W" of "220V/500W" is no week. */
const isSurely = (dimensions: readonly Measure["dimension"][], name: Name): boolean =>
  dimensions.includes(name.measure.dimension) && !isAsBadAs(name, "miscased");

/** A rating such as "5V/2A", though a voltage does drop by "5 V/100 m". */
const isRating = (first: Name, second: Name): boolean =>
  !isSurely([LENGTH, TIME], second) && [first, second].some(({ measure }) => measure.id === "volt");

/** "40g/2oz" says an amount twice, though it disagrees. */
export const isOtherSystem = (left: Measure, right: Measure): boolean =>
  left.dimension === right.dimension &&
  [MASS, VOLUME, LENGTH, TEMPERATURE].includes(left.dimension) &&
  isMetric(left) !== isMetric(right);

/** In any meaning of the names, or "40g/2oz" would be grams in two fluid ounces. */
function mayRestate(first: Name, second: Name, { names, registry }: Context): boolean {
  const meanings = ({ entry }: Name): Measure[] => names.get(entry?.key ?? "").map(({ id }) => measureOf(registry, id));
  return meanings(first).some((left) => meanings(second).some((right) => isOtherSystem(left, right)));
}

/**
 * "180C/160C" and "120 mmHg/80 mmHg" are two values, where "30 g/250 g" and "16 h/24 h" are shares. "8 oz/16 oz/32 oz"
 * is a list, where "10 mg/5 mL/8 h" is a rate.
 */
export function isSeveralValues(measure: Measure, factors: readonly Name[], { text, context }: Reader): boolean {
  const [first, second, third] = factors;
  if (!first || !second || context.domain === "science") return false;
  if (third) {
    const isOverTime = factors.findIndex((factor) => isSurely([TIME], factor) && factor.entry?.key !== "m") > 0;
    return isBeforeAmount(text, first.end) && isBeforeAmount(text, second.end) && !isOverTime;
  }
  if (
    isBeforeAmount(text, first.end) &&
    (isRating(first, second) || (!context.asksFor(measure) && mayRestate(first, second, context)))
  )
    return true;
  if (!measure.terms.some(isConstant)) return false;
  if (first.measure.id !== second.measure.id && (!first.entry || first.entry.key !== second.entry?.key)) return false;
  return !isSurely([MASS, VOLUME, LENGTH, TIME], first) || first.entry?.table === "cooking";
}
