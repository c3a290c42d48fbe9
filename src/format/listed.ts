import type { Choice } from "../preferences/choice.js";
import { chooseTogether } from "../preferences/together.js";
import type { Amount } from "../units/model.js";
import { amountParts, type Formattable, isExact, selectionParts } from "./amount.js";
import type { Formatter } from "./formatter.js";
import type { Part } from "./parts.js";
import { selectionIn } from "./selection.js";

interface Item {
  readonly amount: Formattable;
  readonly formatter: Formatter;
}

/** The parts of each item of a list. Those that go by people's habits share their units. */
export function listedParts(items: readonly Item[]): Part[][] {
  const habitual = new Map<Amount, readonly Choice[]>();
  for (const { amount, formatter } of items) {
    const choices = formatter.choices(amount.measure);
    if (isExact(amount) && choices?.[0]?.digits) habitual.set(amount, choices);
  }
  const chosen = chooseTogether(habitual);
  return items.map(({ amount, formatter }) => {
    const choice = isExact(amount) && chosen.get(amount);
    return choice ? selectionParts(selectionIn(amount, choice, formatter), formatter) : amountParts(amount, formatter);
  });
}
