/** The number that a reader sees in an amount: converted, rounded, and with the plural that its unit's name took. */

import { isExact } from "../format/amount.js";
import { clockValue } from "../format/clock.js";
import { rounderOf } from "../format/mixed.js";
import { writeNumber } from "../format/notation.js";
import { select } from "../format/selection.js";
import { plainSettings, type Selection } from "../format/settings.js";
import type { WrittenNumber } from "../format/written-number.js";
import { ZERO } from "../number/rational.js";
import { splitRounded } from "../units/decompose.js";
import type { Measure } from "../units/model.js";
import type { Writing } from "./writing.js";

export type ShownNumber = Pick<WrittenNumber, "value" | "category">;

/** "1 hour, 5 minutes" and "1:05" are no one number, and CLDR has no plural for them. */
const NO_NUMBER: ShownNumber = { value: undefined, category: "other" };
const ALL_ZEROS: ShownNumber = { value: ZERO, category: "other" };

function inMixedUnit(selection: Selection, components: readonly Measure[]): ShownNumber {
  const { settings } = selection;
  const parts = splitRounded(selection, components, rounderOf(settings));
  const [first, second] = parts.filter(({ value }) => value.n);
  if (!first) return settings.hideZeroParts ? writeNumber(ZERO, settings) : ALL_ZEROS;
  if (second || !settings.hideZeroParts) return NO_NUMBER;
  return writeNumber(first.value, first === parts.at(-1) ? settings : plainSettings(settings));
}

export function shownNumber({ amount, formatter }: Writing): ShownNumber {
  if (!isExact(amount)) return NO_NUMBER;
  const selection = select(amount, formatter);
  const { value, measure, settings } = selection;
  if (settings.clock) return clockValue(selection).n ? NO_NUMBER : ALL_ZEROS;
  return measure.components ? inMixedUnit(selection, measure.components) : writeNumber(value, settings);
}
