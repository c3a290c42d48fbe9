import { roughPrecision } from "../number/precision.js";
import { abs, compare, ONE, type Rational } from "../number/rational.js";
import { round } from "../number/round.js";
import { type Choice, choose } from "../preferences/choices.js";
import { convertAmount, valueIn } from "../units/amount.js";
import type { Amount, Measure } from "../units/model.js";
import type { Formatter } from "./formatter.js";
import { numeralOf } from "./notation.js";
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
  const isMoney = settings !== formatter.settings && precision !== formatter.settings.precision;
  return preferences.usage === undefined || isMoney
    ? settings
    : { ...settings, precision: roughPrecision(precision.mode) };
}

export function selectionIn(amount: Amount, { measure, increment }: Choice, formatter: Formatter): Selection {
  return { value: valueIn(amount, measure), measure, settings: numberSettings(measure, formatter, increment) };
}

/** Whether an amount, as it would be shown, has reached one of the next larger unit. */
function reaches({ value, measure, settings }: Selection, larger: Measure): boolean {
  const isOne = (size: Rational): boolean => compare(abs(size), ONE) >= 0;
  const shown = measure.components ? value : (numeralOf(value, settings).value as Rational);
  const size = convertAmount({ value: shown, measure }, larger).value;
  // Default digits would still show 999.96 kB, so four significant ones decide.
  return isOne(
    settings.hasDigits ? size : round(size, { ...settings.precision, fraction: undefined, significant: [1, 4] }).value,
  );
}

/** The choice for an amount. Among the caller's own units, it is made after rounding. */
export function chooseRounded(amount: Amount, choices: readonly Choice[], formatter: Formatter): Choice {
  const chosen = choose(amount, choices);
  const larger = formatter.settings.preferences.among && choices[choices.indexOf(chosen) - 1];
  return larger && reaches(selectionIn(amount, chosen, formatter), larger.measure) ? larger : chosen;
}

export function select(amount: Amount, formatter: Formatter): Selection {
  const { value, measure } = amount;
  const choices = formatter.choices(measure);
  if (!choices) return { value, measure, settings: numberSettings(measure, formatter) };
  return selectionIn(amount, chooseRounded(amount, choices, formatter), formatter);
}
