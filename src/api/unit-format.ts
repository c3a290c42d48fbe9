import { amountParts, type Formattable } from "../format/amount.js";
import { createFormatter, type Formatter, formatterOf } from "../format/formatter.js";
import { joinList, type ListOptions, readListOptions } from "../format/list.js";
import { listedParts } from "../format/listed.js";
import type { FormatOptions } from "../format/options.js";
import { textOf, tidy, type UnitFormatPart, type UnitRangeFormatPart } from "../format/parts.js";
import type { QuickFormat } from "../format/quick.js";
import { quickPathsOf } from "../format/quick-choices.js";
import { rangeParts } from "../format/range.js";
import { type ResolvedFormatOptions, resolvedOptions } from "../format/resolved.js";
import { resolveLocale } from "../locale/store.js";
import type { Locales } from "../locale/tag.js";
import { toNumber } from "../number/rational.js";
import type { Value } from "../number/read.js";
import { withOwnUsage } from "../preferences/options.js";
import { userChoices } from "../preferences/user.js";
import { cached } from "../support/cache.js";
import { measureOf } from "../units/measure.js";
import type { Measure, Registry } from "../units/model.js";
import type { UnitId } from "../units/unit-ids.js";
import { formattable, listOf, shownIn, usageOf } from "./formattable.js";
import { readRegistry } from "./registry-option.js";
import { Unit } from "./unit.js";
import type { RegistryOption } from "./unit-registry.js";

export interface UnitFormatOptions extends FormatOptions, RegistryOption {
  /** The unit of plain numbers. A `Unit` keeps its own. */
  unit?: UnitId | undefined;
}

/**
 * Writes amounts for one locale. Make it once and reuse it.
 *
 * @example
 * new UnitFormat("de", { unit: "kilowatt-hour" }).format(1234.5); // "1.234,5 Kilowattstunden"
 */
export class UnitFormat {
  readonly #formatter: Formatter;
  /** For `Unit`s that bring a usage of their own. */
  readonly #byUsage = new Map<string | undefined, Formatter>();
  readonly #registry: Registry;
  readonly #measure: Measure | undefined;
  readonly #quick: QuickFormat | null | undefined;

  constructor(locales?: Locales, options: UnitFormatOptions = {}) {
    this.#formatter = createFormatter(resolveLocale(locales), options);
    this.#registry = readRegistry(options.registry);
    this.#measure = options.unit === undefined ? undefined : measureOf(this.#registry, options.unit);
    this.#quick = this.#measure && quickPathsOf(this.#formatter)(this.#measure);
    // A usage that does not fit the unit has been reported by now, and so is a fault in `prefer`.
    userChoices(this.#registry, this.#formatter.settings.preferences.prefer);
  }

  /** Bound, as in `Intl`, so that it can be passed to `map`. */
  readonly format = (value: Unit | Value): string => {
    const quick = typeof value === "number" ? this.#quick?.(value) : value instanceof Unit && this.#quickUnit(value);
    return quick || textOf(this.#parts(value));
  };

  formatToParts(value: Unit | Value): UnitFormatPart[] {
    return tidy(this.#parts(value));
  }

  /** "3–5 meters". When they are converted, both ends are in one unit. */
  formatRange(start: Unit | Value, end: Unit | Value): string {
    return textOf(this.formatRangeToParts(start, end));
  }

  formatRangeToParts(start: Unit | Value, end: Unit | Value): UnitRangeFormatPart[] {
    return tidy(rangeParts(this.#read(start), this.#read(end), this.#for(start)));
  }

  /** "6 feet and 4 inches". With `prefer`, amounts of one kind share a unit. */
  formatList(values: Iterable<Unit | Value>, options: ListOptions = {}): string {
    const items = listOf("the list", values).map((value) => ({
      amount: this.#read(value),
      formatter: this.#for(value),
    }));
    return textOf(joinList(listedParts(items), this.#formatter.settings.locale, readListOptions(options)));
  }

  resolvedOptions(): ResolvedFormatOptions {
    return resolvedOptions(this.#formatter, this.#measure);
  }

  #quickUnit(value: Unit): string | undefined {
    const amount = shownIn(this.#registry, value);
    return quickPathsOf(this.#for(value))(amount.measure)?.(toNumber(amount.value));
  }

  #parts(value: Unit | Value): UnitFormatPart[] {
    return amountParts(this.#read(value), this.#for(value));
  }

  #for(value: Unit | Value): Formatter {
    const { settings } = this.#formatter;
    const preferences = withOwnUsage(settings.preferences, usageOf(value));
    if (preferences === settings.preferences) return this.#formatter;
    const make = (usage?: string): Formatter => formatterOf({ ...settings, preferences: { ...preferences, usage } });
    return cached(this.#byUsage, preferences.usage, make, 16);
  }

  #read(value: Unit | Value): Formattable {
    return formattable(value, this.#registry, this.#measure);
  }
}
