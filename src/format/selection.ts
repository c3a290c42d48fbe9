import { abs, compare, ONE, type Rational, sign } from "../number/rational.js";
import { round } from "../number/round.js";
import { type Choice, choose } from "../preferences/choice.js";
import { toKitchenStep } from "../preferences/digits.js";
import { valueIn } from "../units/amount.js";
import { conversionOf } from "../units/conversion.js";
import { roundAmount } from "../units/decompose.js";
import type { Amount, Measure } from "../units/model.js";
import { clockValue } from "./clock.js";
import type { Formatter } from "./formatter.js";
import { rounderOf } from "./mixed.js";
import { numberSettings } from "./number-settings.js";
import type { Selection } from "./settings.js";

export function selectionIn(amount: Amount, choice: Choice, formatter: Formatter): Selection {
  const { measure } = choice;
  const settings = numberSettings(choice, formatter);
  const exact = valueIn(amount, measure);
  const value = settings.kitchen ? toKitchenStep(exact, settings.kitchen, settings.precision.mode) : exact;
  return value ? { value, measure, settings } : selectionIn(amount, { ...choice, digits: {} }, formatter);
}

const isOneOrMore = (value: Rational): boolean => compare(abs(value), ONE) >= 0;

/** A selection as it would be shown, in another measure. */
function roundedValueIn(selection: Selection, target: Measure): Rational {
  const { measure, settings } = selection;
  const value = settings.clock ? clockValue(selection) : roundAmount(selection, rounderOf(settings)).value;
  return valueIn({ value, measure }, target);
}

/** The choice for an amount, and the amount in it. Among the caller's own units, it is made after rounding. */
export function chooseRounded(amount: Amount, choices: readonly Choice[], formatter: Formatter): [Choice, Selection] {
  const chosen = choose(amount, choices);
  const selection = selectionIn(amount, chosen, formatter);
  const above = formatter.settings.preferences.among && choices.slice(0, Math.max(0, choices.indexOf(chosen)));
  const larger = above?.findLast(({ measure }) => measure !== chosen.measure);
  if (!larger) return [chosen, selection];
  const { hasDigits, precision } = selection.settings;
  const size = roundedValueIn(selection, larger.measure);
  // Default digits would still show 999.96 kB, so four significant ones decide.
  const rough = hasDigits ? size : round(size, { ...precision, fraction: undefined, significant: [1, 4] }).value;
  if (!isOneOrMore(rough)) return [chosen, selection];
  const promoted = selectionIn(amount, larger, formatter);
  const { kind, shift } = conversionOf(chosen.measure, larger.measure);
  // Rounding 59.6 seconds has made them one minute. To round them afresh would give 0.99 minutes.
  const isCarried = isOneOrMore(size) && kind === "linear" && !shift.n;
  return [larger, isCarried ? { ...promoted, value: { n: sign(size), d: 1 } } : promoted];
}

export function select(amount: Amount, formatter: Formatter): Selection {
  const { value, measure } = amount;
  const choices = formatter.choices(measure);
  if (!choices) return { value, measure, settings: numberSettings({ measure }, formatter) };
  return chooseRounded(amount, choices, formatter)[1];
}
