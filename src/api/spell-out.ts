import { createFormatter } from "../format/formatter.js";
import { textOf } from "../format/parts.js";
import { speltParts } from "../format/spelt.js";
import { resolveLocale } from "../locale/store.js";
import type { Locales } from "../locale/tag.js";
import type { Value } from "../number/read.js";
import { withOwnUsage } from "../preferences/options.js";
import { UnitError } from "../support/errors.js";
import { checkOptions } from "../support/options.js";
import { measureOf } from "../units/measure.js";
import { formattable, usageOf } from "./formattable.js";
import { readRegistry } from "./registry-option.js";
import type { Unit } from "./unit.js";
import type { UnitFormatOptions } from "./unit-format.js";

/** These would change the number that is shown into one that has no words. */
const REFUSED = ["notation", "fractions", "clock"] as const;

/** Those of `UnitFormat` that are not about how digits and symbols look. */
export type SpellOutOptions = Omit<
  UnitFormatOptions,
  (typeof REFUSED)[number] | "unitDisplay" | "compactDisplay" | "minimumIntegerDigits" | "useGrouping"
>;

/**
 * Writes an amount in words, for speech and screen readers. A language that CLDR cannot spell gets digits.
 *
 * @example
 * spellOut(unit(1, "hour"), "de"); // "eine Stunde"
 */
export function spellOut(amount: Unit | Value, locales?: Locales, options: SpellOutOptions = {}): string {
  checkOptions(options);
  const formatter = createFormatter(resolveLocale(locales), {
    ...withOwnUsage(options, usageOf(amount)),
    unitDisplay: "long",
  });
  const { notation, denominators, clock } = formatter.settings;
  if (notation !== "standard" || denominators || clock) {
    throw new UnitError("invalid-option", `spellOut takes none of ${REFUSED.join(", ")}`);
  }
  const registry = readRegistry(options.registry);
  const measure = options.unit === undefined ? undefined : measureOf(registry, options.unit);
  return textOf(speltParts(formattable(amount, registry, measure), formatter));
}
