/** The digits that people give an amount. */

import type { Digits } from "../../data/shapes.js";
import type { RoundingMode } from "../number/precision.js";
import { abs, compare, divide, multiply, type Rational, subtract, toNumber, ZERO } from "../number/rational.js";
import { fromNumber } from "../number/read.js";
import { roundToMultiple } from "../number/round.js";
import { ownValue } from "../support/own.js";
import type { Measure } from "../units/model.js";
import { isInSystem } from "../units/named.js";
import type { Choice } from "./choice.js";
import { digitTables } from "./tables.js";
import { DEFAULT_USAGE, isOwnUsage } from "./usage.js";

/** A mixed unit ends in a whole number, unless its last part is all that there is. */
const MIXED: readonly Digits[] = [{ from: 1, decimals: 0 }];

/** What rounds to a unit's least amount goes to that unit: 999.7 g is 1 kg, and not 1,000 g. */
const NEARLY: Rational = { n: 9995, d: 10_000 };

function bandsOf({ measure, increment }: Choice, usages: readonly string[]): readonly Digits[] {
  if (increment) return [{ step: increment }];
  const tables = [...usages.filter((name) => !isOwnUsage(measure, name)), DEFAULT_USAGE].map(
    (name) => digitTables[name],
  );
  return tables.map((table) => ownValue(table, measure.id)).find(Boolean) ?? (measure.components ? MIXED : []);
}

/** Splits each choice where its way of rounding changes, as a road's meters go by fifties, then tens, then ones. */
export function withDigits(source: Measure, choices: readonly Choice[], usages: readonly string[]): Choice[] {
  return choices.flatMap((choice, index) => {
    const least = index < choices.length - 1 ? multiply(choice.least, NEARLY) : ZERO;
    // A cook's own 175 °C is not moved to a rounder figure.
    const crosses = isInSystem(source, "metric") !== isInSystem(choice.measure, "metric");
    const bands = [...bandsOf(choice, usages), {}].map((digits: Digits) => ({
      ...choice,
      least: fromNumber(digits.from ?? 0),
      digits: crosses ? digits : { ...digits, within: 0 },
    }));
    const last = bands.findIndex((band) => compare(band.least, least) <= 0);
    return [...bands.slice(0, last), { ...(bands[last] as Choice), least }];
  });
}

export const kitchenSteps = ({ steps = [], fractions }: Digits): Rational[] =>
  fractions?.map((d) => ({ n: 1, d })) ?? steps.map(fromNumber);

/** A value at the roundest of a kitchen's steps that is near enough, or else at the nearest if it must. */
export function toKitchenStep(value: Rational, digits: Digits, mode: RoundingMode): Rational | undefined {
  if (!value.n) return value;
  const { within = 0, optional } = digits;
  const error = (candidate: Rational): number => toNumber(abs(divide(subtract(candidate, value), value)));
  const candidates = kitchenSteps(digits).map((step) => roundToMultiple(value, step, mode));
  const near = candidates.find((each) => error(each) <= within);
  return near || optional ? near : candidates.reduce((a, b) => (error(b) < error(a) ? b : a));
}
