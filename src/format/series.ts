/** Numbers without their unit, for a column or an axis. */
import type { Digits } from "../../data/shapes.js";
import { wordsOf } from "../locale/unpack.js";
import { type Rational, toNumber } from "../number/rational.js";
import { fromNumber } from "../number/read.js";
import { seriesDecimals } from "../preferences/series.js";
import { oncePer } from "../support/cache.js";
import { valueIn } from "../units/amount.js";
import { apply, conversionOf } from "../units/conversion.js";
import type { Amount, Measure } from "../units/model.js";
import { clockNumber } from "./clock.js";
import { countedCurrency, displayNameOf, unitPattern } from "./compound-names.js";
import type { Formatter } from "./formatter.js";
import { writeNumber } from "./notation.js";
import { numberSettings } from "./number-settings.js";
import { textOf } from "./parts.js";
import { onDoubles, quickRounded } from "./quick-numbers.js";
import type { Settings } from "./settings.js";
import { numberParts, type Wording } from "./wording.js";
import { writeNonFinite } from "./written-number.js";

/** An amount whose value may still be a plain number, as making a million of them exact would take seconds. */
export interface Plotted {
  readonly value: Rational | number;
  readonly measure: Measure;
}

export const exactly = ({ value, measure }: Plotted): Amount => ({
  value: typeof value === "number" ? fromNumber(value) : value,
  measure,
});

const doubleOf = ({ value }: Plotted): number => (typeof value === "number" ? value : toNumber(value));

/** Gives an amount as a double of some measure. The reciprocal of zero is infinite. */
export function doublesIn(target: Measure): (amount: Plotted) => number {
  const converterOf = oncePer((measure: Measure): ((value: number) => number) => {
    const conversion = conversionOf(measure, target);
    if (conversion.kind !== "scale") return onDoubles(conversion);
    return (value) => (Number.isFinite(value) ? toNumber(apply(conversion, fromNumber(value))) : value);
  });
  return (amount) => converterOf(amount.measure)(doubleOf(amount));
}

/** What stands beside a number: "°F", where the unit's own short name is "deg. F". */
export function symbolOf(measure: Measure, settings: Settings): string {
  const isNamed = measure.components || countedCurrency(measure, settings);
  // Dutch writes a wind force as a bare number.
  return (
    (!isNamed && wordsOf(unitPattern(measure, settings, { category: "other" }))) || displayNameOf(measure, settings)
  );
}

/** The same decimals for each of some `distinct` values, unless the caller or a clock decides the number's form. */
export function seriesSettings(
  values: readonly number[],
  measure: Measure,
  digits: Digits,
  formatter: Formatter,
): Settings {
  // A column has no kitchen steps, which would give neighbours one number.
  const settings = numberSettings({ measure, digits: { clock: digits.clock } }, formatter);
  const { hasDigits, clock, notation, denominators, precision } = settings;
  if (!values.length || hasDigits || clock || denominators || notation !== "standard") return settings;
  const usual: Digits = countedCurrency(measure, settings)
    ? { decimals: precision.fraction?.[1], zeros: true }
    : digits;
  const decimals = seriesDecimals(values, usual, !measure.offset);
  return {
    ...settings,
    precision: { fraction: [decimals, decimals], priority: "auto", increment: 1, mode: precision.mode },
  };
}

/** Writes an amount's number in a measure. */
export function numberWriter(measure: Measure, settings: Settings): (amount: Plotted) => string {
  const bare: Wording = { settings, symbol: undefined, template: () => ["number"] };
  const toDouble = doublesIn(measure);
  const quick = settings.clock ? undefined : quickRounded(bare);
  return (amount) => {
    const double = toDouble(amount);
    const text = quick?.(double);
    if (text) return text;
    const isBounded = Number.isFinite(double) || (typeof amount.value !== "number" && amount.value.n);
    if (!isBounded) return textOf(numberParts(writeNonFinite(double, settings), bare));
    const value = valueIn(exactly(amount), measure);
    return textOf(
      settings.clock ? clockNumber({ value, measure, settings }) : numberParts(writeNumber(value, settings), bare),
    );
  };
}
