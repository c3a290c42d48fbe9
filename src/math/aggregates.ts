import { amountOf, unitOf } from "../api/unit.js";
import { Unit, UnitError } from "../index.js";
import { add, compare, sign, subtract } from "../number/rational.js";
import { quote } from "../support/errors.js";
import { checkAlike, convertAmount, valueIn } from "../units/amount.js";
import { sumAmounts } from "../units/sum.js";

/** Amounts as separate arguments, or in arrays or other iterables. */
export type Units = readonly (Unit | Iterable<Unit>)[];

export function amountsIn(given: Units): Unit[] {
  const list = given.flatMap((each) =>
    typeof each === "object" && each && Symbol.iterator in each ? [...each] : each,
  );
  if (!list.length) throw new UnitError("missing-unit", "there are no amounts, so the result would have no unit");
  for (const each of list) amountOf(each);
  return list;
}

/**
 * In the first one's unit.
 *
 * @example
 * sum([unit(1, "foot"), unit(6, "inch")]).toString(); // "1.5 foot"
 */
export const sum = (...amounts: Units): Unit => amountsIn(amounts).reduce((total, each) => total.add(each));

/**
 * @example
 * min(unit(1, "mile"), unit(1, "kilometer")).unit; // "kilometer"
 */
export const min = (...amounts: Units): Unit =>
  amountsIn(amounts).reduce((least, each) => (each.compare(least) < 0 ? each : least));

/**
 * @example
 * max(unit(1, "mile"), unit(1, "kilometer")).unit; // "mile"
 */
export const max = (...amounts: Units): Unit =>
  amountsIn(amounts).reduce((most, each) => (each.compare(most) > 0 ? each : most));

/**
 * The amount, or the bound that it is beyond, in the amount's unit.
 *
 * @example
 * clamp(unit(30, "inch"), unit(0, "foot"), unit(2, "foot")).toString(); // "24 inch"
 */
export function clamp(amount: Unit, low: Unit, high: Unit): Unit {
  if (Unit.compare(low, high) > 0) {
    throw new UnitError(
      "out-of-range",
      `the lower bound ${quote(low.toString())} is above the upper, ${quote(high.toString())}`,
    );
  }
  const bound = max(min(amount, high), low);
  return bound === amount ? amount : unitOf(convertAmount(amountOf(bound), amountOf(amount).measure), amount.usage);
}

/**
 * From `from` by `step` for as long as `to` is not passed, so `to` is included if a step lands on it. It is lazy and exact.
 *
 * @example
 * [...range(unit(0, "meter"), unit(0.3, "meter"), unit(10, "centimeter"))].length; // 4
 */
export function range(from: Unit, to: Unit, step: Unit): IterableIterator<Unit> {
  const start = amountOf(from);
  const { measure } = start;
  checkAlike(measure, amountOf(to).measure);
  const end = valueIn(amountOf(to), measure);
  // On a scale such as Beaufort's, a step in the same unit counts its numbers.
  const next = measure.scale
    ? { value: add(start.value, valueIn(amountOf(step), measure)), measure }
    : sumAmounts(start, amountOf(step), 1);
  if (amountOf(step).measure.offset)
    throw new UnitError("temperature-arithmetic", `a step is a difference; write it in 'delta-${step.unit}'`);
  const stride = subtract(next.value, start.value);
  if (!stride.n) throw new UnitError("out-of-range", "the step is zero, so the range would never end");
  return (function* () {
    for (let value = start.value; compare(value, end) !== sign(stride); value = add(value, stride))
      yield unitOf({ value, measure }, from.usage);
  })();
}
