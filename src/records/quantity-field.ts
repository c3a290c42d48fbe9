import { amountOf } from "../api/unit.js";
import {
  type Domain,
  type FormatOptions,
  type Locales,
  type Unit,
  UnitError,
  UnitFormat,
  type UnitFormatOptions,
  type UnitId,
  UnitParser,
  unit,
} from "../index.js";
import { hasDigitOptions } from "../number/precision.js";
import { converts } from "../preferences/options.js";
import { isDifference } from "../units/extent.js";
import { asDifference } from "../units/measure.js";
import { kindOf } from "../units/quantity.js";
import { eitherOf } from "./choices.js";
import type { Codec, Rules } from "./codec.js";
import { type Field, fieldOf, finite, type Maybe, storable } from "./field.js";
import { formUnitsOf, unitsOf } from "./form-units.js";
import { editableNumbering } from "./numbering.js";
import { overlay } from "./options.js";

export interface QuantityFieldOptions<Optional extends boolean = boolean>
  extends UnitFormatOptions,
    Rules<number, Optional> {
  /** The unit of the stored number, and of `min` and `max`. */
  unit: UnitId;
  /** Accepts a typo that cannot well be another word. */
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
  signDisplay: undefined,
  useGrouping: false,
  hideZeroParts: false,
};

/** A form shows what is stored in full. What was converted shows enough digits to edit, or else whole parts. */
function formDigits(shown: Unit, options: QuantityFieldOptions, isClock: boolean): FormatOptions {
  if (hasDigitOptions(options)) return options;
  if ((isClock || shown.parts().length > 1) && shown.unit !== options.unit) return {};
  return shown.unit === options.unit
    ? { maximumSignificantDigits: 17 }
    : { maximumFractionDigits: 2, maximumSignificantDigits: 3, roundingPriority: "morePrecision" };
}

interface QuantityCodec extends Codec<number> {
  bareUnit(previous: number | undefined): string;
  /** The amount in the unit that it was typed in. */
  typed(text: string, previous: number | undefined): Unit;
}

export function quantityCodec(locales: Locales, given: QuantityFieldOptions): QuantityCodec {
  const { territory, registry, fuzzy, domain } = given;
  if (given.unit === undefined) throw new UnitError("missing-unit", "a quantity field needs the unit option");
  const units = unitsOf(registry);
  const { unit: id, quantity } = units.unitInfo(given.unit);
  const options = { ...given, unit: id };
  const formatter = new UnitFormat(locales, options);
  const { offered, only, stored, shown, staysAsStored, isClock, bareUnit, sample } = formUnitsOf(locales, options);

  function display(value: number): string {
    return staysAsStored(value) && converts(options)
      ? stored(value).format(locales, { ...options, ...UNCONVERTED })
      : formatter.format(finite(value));
  }

  function parseAmount(text: string, bare?: string): Unit {
    const typed = new UnitParser(locales, {
      registry,
      territory,
      fuzzy,
      domain,
      unit: bare,
      only: only(),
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
    const clock = isClock(value);
    const digits = formDigits(amount, options, clock);
    const numberingSystem = editableNumbering(locales, digits.numberingSystem);
    const named = (unitDisplay: "short" | "long"): string =>
      amount.format(locales, { ...digits, ...EDITABLE, clock, numberingSystem, unitDisplay });
    const readsBack = (text: string): boolean => readsBackAs(amount, text);
    const short = named("short");
    if (readsBack(short)) return short;
    // A few names are shared, and a few are read as the territory's own variant. The long id never is.
    const number = unit(amount.exact).format(locales, {
      ...(options.prefer ? { ...digits, ...EDITABLE } : { maximumSignificantDigits: 17 }),
      useGrouping: false,
      numberingSystem,
    });
    return (
      [named("long"), `${number} ${amount.unit}`].find(readsBack) ??
      `${number} ${units.unitInfo(amount.unit).category}-${amount.unit}`
    );
  }

  function typed(text: string, previous: number | undefined): Unit {
    // Where a form shows minutes and seconds, "1:30" does not start at hours. If it may show either, the bare unit says.
    const isInMinutes =
      text.includes(":") &&
      offered.includes("minute-and-second") &&
      !(options.prefer && offered.includes("hour-and-minute"));
    return parseAmount(text, isInMinutes ? "minute-and-second" : bareUnit(previous));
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
