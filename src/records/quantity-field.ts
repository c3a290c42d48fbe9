import { amountOf } from "../api/unit.js";
import {
  type Domain,
  type FormatOptions,
  type Locales,
  preferredUnits,
  type Unit,
  UnitError,
  UnitFormat,
  type UnitFormatOptions,
  type UnitId,
  UnitParser,
  type UnitRegistry,
  unit,
  unitInfo,
} from "../index.js";
import { hasDigitOptions } from "../number/precision.js";
import { converts as isConverting } from "../preferences/options.js";
import { findConversion } from "../units/conversion.js";
import { isDifference } from "../units/extent.js";
import { asDifference } from "../units/measure.js";
import { kindOf } from "../units/quantity.js";
import { eitherOf } from "./choices.js";
import type { Codec, Rules } from "./codec.js";
import { type Field, fieldOf, finite, type Maybe, storable } from "./field.js";
import { editableNumbering } from "./numbering.js";
import { overlay } from "./options.js";

export interface QuantityFieldOptions<Optional extends boolean = boolean>
  extends UnitFormatOptions,
    Rules<number, Optional> {
  /** The unit of the stored number, and of `min` and `max`. */
  unit: UnitId;
  /** Accepts a typo that has one clear best match. */
  fuzzy?: boolean | undefined;
  /** Whose text it is, as for `parse`. */
  domain?: Domain | undefined;
}

export interface QuantityField<Optional extends boolean = boolean>
  extends Field<Maybe<number, Optional>, Partial<QuantityFieldOptions>, number> {
  /** The id of the unit that a bare number is read in, for the field's label. */
  formUnit(
    locales?: Locales,
    options?: Partial<QuantityFieldOptions> & { previous?: number | null | undefined },
  ): string;
}

const UNCONVERTED: FormatOptions = { prefer: undefined, usage: undefined, among: undefined };

/** Display options that text for editing does without. */
const EDITABLE: FormatOptions = {
  ...UNCONVERTED,
  notation: undefined,
  clock: undefined,
  signDisplay: undefined,
  useGrouping: false,
  hideZeroParts: false,
};

/** Examples for messages, by quantity and usage, where five of the unit would be absurd. */
const TYPICAL: Readonly<Record<string, readonly [value: number, unit: string]>> = {
  "length person": [1.8, "meter"],
  "mass person": [70, "kilogram"],
  temperature: [20, "celsius"],
};

/** By quantity and usage, a usual amount where that is not in the largest unit: a bare "250" of flour is no kilograms. */
const SMALL_AMOUNTS = new Map<string, readonly [value: number, unit: string]>([
  ["length product", [50, "centimeter"]],
  ["mass cooking", [250, "gram"]],
  ["mass medicine", [500, "milligram"]],
  ["volume cooking", [250, "milliliter"]],
  ["volume medicine", [5, "milliliter"]],
  ["volume product", [500, "milliliter"]],
]);

/** A form shows what is stored in full. What was converted shows enough digits to edit, and a mixed unit whole parts. */
function formDigits(shown: Unit, options: QuantityFieldOptions): FormatOptions {
  if (hasDigitOptions(options)) return options;
  if (shown.parts().length > 1 && shown.unit !== options.unit) return {};
  return shown.unit === options.unit
    ? { maximumSignificantDigits: 17 }
    : { maximumFractionDigits: 2, maximumSignificantDigits: 3, roundingPriority: "morePrecision" };
}

const areReciprocal = (left: Unit, right: Unit): boolean =>
  findConversion(amountOf(left).measure, amountOf(right).measure)?.kind === "reciprocal";

interface QuantityCodec extends Codec<number> {
  bareUnit(previous: number | undefined): string;
  /** The amount in the unit that it was typed in. */
  typed(text: string, previous: number | undefined): Unit;
}

export function quantityCodec(locales: Locales, given: QuantityFieldOptions): QuantityCodec {
  const { prefer, usage, territory, among, registry, fuzzy, domain } = given;
  if (given.unit === undefined) throw new UnitError("missing-unit", "a quantity field needs the unit option");
  const units: Pick<UnitRegistry<string>, "unit" | "unitInfo" | "preferredUnits"> = registry ?? {
    unit,
    unitInfo,
    preferredUnits,
  };
  const { unit: id, quantity } = units.unitInfo(given.unit);
  const options = { ...given, unit: id };
  const formatter = new UnitFormat(locales, options);
  const preferences = { prefer, usage, territory, among };
  const converts = isConverting(preferences);
  const offered = converts ? units.preferredUnits(id, locales, preferences) : [id];
  const stored = (value: number): Unit => units.unit(finite(value), id);
  // Zero has no reciprocal, so 0 liters per 100 km stays as it is stored where others see miles per gallon.
  const staysAsStored = (value: number): boolean =>
    !converts || (value === 0 && offered.some((each) => areReciprocal(stored(0), units.unit(1, each))));
  const shown = (value: number): Unit =>
    staysAsStored(value) ? stored(value) : stored(value).localize(locales, preferences);

  function display(value: number): string {
    return converts && staysAsStored(value)
      ? stored(value).format(locales, { ...options, ...UNCONVERTED })
      : formatter.format(finite(value));
  }

  function bareUnit(previous: number | undefined): string {
    const typical = previous ?? options.max;
    if (typical !== undefined) return shown(typical).unit;
    if (offered.length === 1) return offered[0] as string;
    const small = SMALL_AMOUNTS.get(`${quantity} ${usage}`);
    if (small && !among) return shown(units.unit(...small).to(id).value).unit;
    // Zero goes to the reader's twin of the stored unit, which with no usage says what the field is for.
    return prefer && !usage && !among ? shown(0).unit : (offered[0] as string);
  }

  function sample(): number {
    const typical = Object.entries(TYPICAL).find(([key]) => `${quantity} ${usage}`.startsWith(key))?.[1];
    const amount =
      typical && !isDifference(amountOf(stored(0)).measure)
        ? units.unit(...typical)
        : units.unit(5, bareUnit(undefined));
    return amount.to(id).value;
  }

  function parseAmount(text: string, bare?: string): Unit {
    const typed = new UnitParser(locales, {
      registry,
      territory,
      fuzzy,
      domain,
      unit: bare,
      only: kindOf(quantity),
    }).parse(text);
    // A difference of temperature is written with the names of a reading.
    return isDifference(amountOf(stored(0)).measure) && amountOf(typed).measure.kind === "reading"
      ? units.unit(typed.exact, asDifference(amountOf(typed).measure).id)
      : typed;
  }

  function readsBackAs(amount: Unit, text: string): boolean {
    try {
      const typed = parseAmount(text);
      return units.unit(typed.exact, amount.unit).equals(typed);
    } catch (error) {
      if (error instanceof UnitError) return false;
      throw error;
    }
  }

  function edit(value: number): string {
    const amount = shown(value);
    const digits = formDigits(amount, options);
    const numberingSystem = editableNumbering(locales, digits.numberingSystem);
    const named = (unitDisplay: "short" | "long"): string =>
      amount.format(locales, { ...digits, ...EDITABLE, numberingSystem, unitDisplay });
    const readsBack = (text: string): boolean => readsBackAs(amount, text);
    const short = named("short");
    if (readsBack(short)) return short;
    // A few names are shared, and a few are read as the territory's own variant. The long id never is.
    const number = unit(amount.exact).format(locales, {
      maximumSignificantDigits: 17,
      useGrouping: false,
      numberingSystem,
    });
    return (
      [named("long"), `${number} ${amount.unit}`].find(readsBack) ??
      `${number} ${units.unitInfo(amount.unit).category}-${amount.unit}`
    );
  }

  function typed(text: string, previous: number | undefined): Unit {
    // Where a form shows minutes and seconds, "1:30" does not start at hours.
    const clock = text.includes(":") ? offered.find((each) => each === "minute-and-second") : undefined;
    return parseAmount(text, clock ?? bareUnit(previous));
  }

  return {
    subject: kindOf(quantity) ?? "other",
    sample,
    choices: (candidates) => eitherOf(candidates, locales, registry?.displayName),
    order: finite,
    inverts: (value) => shown(value).quantity !== quantity,
    display,
    edit,
    bareUnit,
    typed,
    read: (text, previous) => storable(typed(text, previous).to(id)),
  };
}

/**
 * A number that is stored in one unit, shown in the reader's, and typed in any.
 *
 * @example
 * quantityField({ unit: "centimeter", usage: "person-height" }).toDisplay(180, "en-US"); // "5 feet, 11 inches"
 */
export function quantityField<const Optional extends boolean = false>(
  options: QuantityFieldOptions<Optional>,
): QuantityField<Optional> {
  const kept = overlay<QuantityFieldOptions>(options);
  return {
    ...fieldOf<number, QuantityFieldOptions>(kept, quantityCodec),
    formUnit: (locales, more) => quantityCodec(locales, overlay(kept, more)).bareUnit(more?.previous ?? undefined),
  } as QuantityField<Optional>;
}
