import { toNumber } from "../../number/rational.js";
import { oncePer } from "../../support/cache.js";
import { apply, findConversion } from "../../units/conversion.js";
import type { Amount, Measure } from "../../units/model.js";
import { isInSystem } from "../../units/named.js";
import { type Reading, unitSize } from "../model/readings.js";

/** Cooks and labels round boldly: a cup is 250 mL, an ounce 25 g and a quart a liter. */
const TOLERANCE = 0.2;
/** Oven temperatures are matched by the mark on the dial, and a fifth of a reading near zero is nothing. */
const DEGREES = 2;

/** Half of one in the last place shown, in the base unit. */
function rounding(reading: Reading): number {
  return (toNumber(reading.numeral.step) * Math.abs(toNumber(unitSize(reading)))) / 2;
}

function agreeAt(first: Amount, second: Amount, slack: number): boolean {
  const conversion = findConversion(second.measure, first.measure);
  if (!conversion || (conversion.kind === "reciprocal" && !second.value.n)) return false;
  const [left, right] = [toNumber(first.value), toNumber(apply(conversion, second.value))];
  const allowance = conversion.kind === "reciprocal" ? 0 : slack / Math.abs(toNumber(first.measure.factor));
  const least = first.measure.offset ? DEGREES : 0;
  return Math.abs(left - right) <= Math.max(allowance, least, TOLERANCE * Math.max(Math.abs(left), Math.abs(right)));
}

/** Whether two amounts or two ranges are the same, to the rounding shown or to about a fifth. */
export function agree(first: Reading, second: Reading): boolean {
  // Only a converted number has been rounded, and in one unit nothing has been converted.
  if (first.measure.id === second.measure.id && first.name?.count === second.name?.count && !first.to && !second.to) {
    return Math.abs(toNumber(first.value) - toNumber(second.value)) <= 0.02 * Math.abs(toNumber(first.value));
  }
  const slack = Math.max(rounding(second), first.numeral.step.d > 1 ? rounding(first) : 0);
  if (!first.to || !second.to) return !first.to && !second.to && agreeAt(first, second, slack);
  return agreeAt(first, second, slack) && agreeAt(first.to, second.to, slack);
}

export const isMetric = oncePer((measure: Measure): boolean => isInSystem(measure, "metric"));
