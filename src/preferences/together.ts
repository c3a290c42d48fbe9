/** Amounts that are seen together share a unit. */
import { abs, compare, type Rational } from "../number/rational.js";
import { valueIn } from "../units/amount.js";
import type { Amount } from "../units/model.js";
import { type Choice, choose } from "./choice.js";

/** Under this much of the shared unit, an amount is easier read in its own. */
const LEAST_SHARED: Rational = { n: 1, d: 100 };

/** For each amount, its choice in the largest of its units that any of them needs. */
export function chooseTogether(amounts: ReadonlyMap<Amount, readonly Choice[]>): Map<Amount, Choice> {
  const needed = new Set(
    [...amounts].flatMap(([amount, choices]) => (amount.value.n ? choose(amount, choices).measure.id : [])),
  );
  const chooseFor = (amount: Amount, choices: readonly Choice[]): Choice => {
    const unit = choices.find(({ measure }) => needed.has(measure.id))?.measure;
    const isReadable = unit && (!amount.value.n || compare(abs(valueIn(amount, unit)), LEAST_SHARED) >= 0);
    // Within the one unit, the choice decides only the digits.
    return choose(amount, isReadable ? choices.filter(({ measure }) => measure.id === unit.id) : choices);
  };
  return new Map([...amounts].map(([amount, choices]) => [amount, chooseFor(amount, choices)]));
}
