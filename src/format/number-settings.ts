/** How a number is rounded where the caller has not said. */

import type { Digits } from "../../data/shapes.js";
import { type Precision, roughPrecision } from "../number/precision.js";
import type { Choice } from "../preferences/choice.js";
import { lastPartOf } from "../units/measure.js";
import type { Formatter } from "./formatter.js";
import type { Settings } from "./settings.js";
import type { Wording } from "./wording.js";

const EVERYDAY_DIGITS = 3;

function toPlaces({ precision }: Settings, { decimals = 0, zeros, step = 1 }: Digits): Precision {
  return { fraction: [zeros ? decimals : 0, decimals], priority: "auto", increment: step, mode: precision.mode };
}

/** A fraction or a clock gives way to a form that the caller asked for. A fraction has no words. */
function habitualSettings({ settings, spell }: Wording, digits: Digits): Settings {
  const { notation, denominators, precision } = settings;
  if (notation === "compact") return settings;
  const isPlain = notation === "standard" && !denominators;
  const clock = settings.clock ?? (isPlain && digits.clock);
  if (clock) return { ...settings, clock, precision: toPlaces(settings, {}) };
  if (isPlain && (digits.steps ?? digits.fractions)) {
    const written = {
      precision: toPlaces(settings, { decimals: 2 }),
      denominators: spell ? undefined : digits.fractions,
    };
    return { ...settings, ...written, kitchen: digits };
  }
  const isFixed = isPlain && (digits.decimals ?? digits.step) !== undefined;
  return {
    ...settings,
    precision: isFixed ? toPlaces(settings, digits) : roughPrecision(precision.mode, EVERYDAY_DIGITS),
  };
}

/** By people's habits if the choice has them. Otherwise a mixed unit or a clock is whole, and a usage is as in ICU. */
export function numberSettings(choice: Omit<Choice, "least">, formatter: Formatter): Settings {
  const { measure, increment, digits } = choice;
  const wording = formatter.wording(lastPartOf(measure));
  const { settings } = wording;
  const { hasDigits, clock, preferences, precision, notation, hideZeroParts = true } = settings;
  const hasCurrencyDigits = precision !== formatter.settings.precision;
  if (digits)
    return { ...(hasDigits || hasCurrencyDigits ? settings : habitualSettings(wording, digits)), hideZeroParts };
  if (hasDigits) return settings;
  if (measure.components || clock || (increment && notation === "standard"))
    return { ...settings, precision: toPlaces(settings, { step: increment }) };
  return preferences.usage === undefined || hasCurrencyDigits
    ? settings
    : { ...settings, precision: roughPrecision(precision.mode) };
}
