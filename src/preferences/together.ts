/** Amounts that are seen together share a unit. */
import { abs, compare, type Rational } from "../number/rational.js";
import { valueIn } from "../units/amount.js";
import type { Amount } from "../units/model.js";
import { type Choice, choose } from "./choice.js";

/** Under this much of the shared unit, an amount is easier read in its own. */
const LEAST_SHARED: Rational = { n: 1, d: 100 };

/** An amount's choice in a larger unit than it would take alone, if it can be read there. */
function sharing(amount: Amount, shared: Choice): Choice | undefined {
  const { measure, digits } = shared;
  // Nobody writes a teaspoon in cups, or 20 minutes in days and hours.
  if (measure.components || digits?.fractions) return undefined;
  const isReadable = !amount.value.n || compare(abs(valueIn(amount, measure)), LEAST_SHARED) >= 0;
  // The unit's own rounding is for larger amounts, and could leave nothing of this one.
  return isReadable ? { ...shared, digits: {} } : undefined;
}

/** For each amount, its choice in the largest of its units that any of them needs. */
export function chooseTogether(amounts: ReadonlyMap<Amount, readonly Choice[]>): Map<Amount, Choice> {
  const chosen = new Map([...amounts].map(([amount, choices]) => [amount, choose(amount, choices)]));
  const needed = new Set([...chosen].flatMap(([amount, { measure }]) => (amount.value.n ? measure.id : [])));
  for (const [amount, own] of chosen) {
    const choices = amounts.get(amount) as readonly Choice[];
    const shared = choices.find(({ measure }) => needed.has(measure.id));
    // A zero that stayed in its unit has no value in any of these.
    if (shared && shared.measure.id !== own.measure.id && choices.includes(own))
      chosen.set(amount, sharing(amount, shared) ?? own);
  }
  return chosen;
}
