import { roughPrecision } from "../number/precision.js";
import { abs, compare, ONE, type Rational, sign } from "../number/rational.js";
import { round } from "../number/round.js";
import { type Choice, choose } from "../preferences/choices.js";
import { valueIn } from "../units/amount.js";
import { conversionOf } from "../units/conversion.js";
import { roundAmount } from "../units/decompose.js";
import type { Amount, Measure } from "../units/model.js";
import { clockValue } from "./clock.js";
import type { Formatter } from "./formatter.js";
import { rounderOf } from "./mixed.js";
import type { Settings } from "./settings.js";

/** An amount in the unit that it will be shown in, and the settings to write its number with. */
export interface Selection extends Amount {
  readonly settings: Settings;
}

/** Without digit options, a mixed unit or a clock ends in a whole number, and a usage rounds as ICU does. */
function numberSettings(measure: Measure, formatter: Formatter, increment?: number): Settings {
  const { settings } = formatter.wording(measure.components?.at(-1) ?? measure);
  const { hasDigits, clock, preferences, precision, notation } = settings;
  if (hasDigits) return settings;
  if (measure.components || clock || (increment && notation === "standard")) {
    return {
      ...settings,
      precision: { fraction: [0, 0], priority: "auto", increment: increment ?? 1, mode: precision.mode },
    };
  }
  const hasCurrencyDigits = precision !== formatter.settings.precision;
  return preferences.usage === undefined || hasCurrencyDigits
    ? settings
    : { ...settings, precision: roughPrecision(precision.mode) };
}

export function selectionIn(amount: Amount, { measure, increment }: Choice, formatter: Formatter): Selection {
  return { value: valueIn(amount, measure), measure, settings: numberSettings(measure, formatter, increment) };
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
  const larger = formatter.settings.preferences.among && choices[choices.indexOf(chosen) - 1];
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
  if (!choices) return { value, measure, settings: numberSettings(measure, formatter) };
  return chooseRounded(amount, choices, formatter)[1];
}
