import type { Digits } from "../../data/shapes.js";
import { abs, compare, type Rational } from "../number/rational.js";
import { valueIn } from "../units/amount.js";
import { conversionOf } from "../units/conversion.js";
import type { Amount, Measure } from "../units/model.js";

/** A unit to show, for amounts of at least `least` of it. */
export interface Choice {
  readonly measure: Measure;
  readonly least: Rational;
  /** The step that CLDR or a registry rounds to. */
  readonly increment?: number | undefined;
  /** How people round such amounts. Undefined where the answer is CLDR's. */
  readonly digits?: Digits | undefined;
  /** Whether it is the amount's own unit, or that unit's twin among the reader's. */
  readonly isHome?: boolean | undefined;
}

/** The first choice that the amount is large enough for. The last always is. */
export function choose(amount: Amount, choices: readonly Choice[]): Choice {
  const { value, measure } = amount;
  // Zero has no size to go by, and no reciprocal.
  const home = !value.n && !measure.offset && choices.findLast(({ isHome }) => isHome);
  if (home) return conversionOf(measure, home.measure).kind === "reciprocal" ? { ...home, measure, digits: {} } : home;
  const fits = (choice: Choice, index: number): boolean =>
    index === choices.length - 1 || compare(abs(valueIn(amount, choice.measure)), choice.least) >= 0;
  return choices.find(fits) as Choice;
}
