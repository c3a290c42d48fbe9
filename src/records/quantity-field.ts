import { unitOf } from "../api/unit.js";
import {
  type Domain,
  type FormatOptions,
  type Locales,
  type Unit,
  type UnitDisplay,
  UnitFormat,
  type UnitFormatOptions,
  type UnitId,
  unit,
} from "../index.js";
import { hasDigitOptions } from "../number/precision.js";
import { converts } from "../preferences/options.js";
import { UnitError, unlessRefused } from "../support/errors.js";
import type { Amount } from "../units/model.js";
import { kindOf } from "../units/quantity.js";
import { eitherOf } from "./choices.js";
import type { Codec, Doubt, Rules } from "./codec.js";
import { type Field, fieldOf, finite, type Maybe, storable } from "./field.js";
import { type FormUnits, formUnitsOf } from "./form-units.js";
import { functionsOf } from "./functions.js";
import { editableNumbering } from "./numbering.js";
import { overlay } from "./options.js";
import { type QuantityReader, quantityReader } from "./quantity-reader.js";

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

/** Enough to show how a text was read. */
export const TELLING_DIGITS: FormatOptions = {
  maximumFractionDigits: 6,
  maximumSignificantDigits: 6,
  roundingPriority: "morePrecision",
};

export interface QuantityCodec extends Codec<number>, Pick<QuantityReader, "typed">, Pick<FormUnits, "bareUnit"> {}

export function quantityCodec(locales: Locales, given: QuantityFieldOptions): QuantityCodec {
  if (given.unit === undefined) throw new UnitError("missing-unit", "a quantity field needs the unit option");
  const units = functionsOf(given.registry);
  const { unit: id, quantity } = units.unitInfo(given.unit);
  const options = { ...given, unit: id };
  const formatter = new UnitFormat(locales, options);
  const form = formUnitsOf(locales, options);
  const { named, typed, rivalry } = quantityReader(locales, options, form);

  function display(value: number): string {
    return form.staysAsStored(value) && converts(options)
      ? form.stored(value).format(locales, { ...options, ...UNCONVERTED })
      : formatter.format(finite(value));
  }

  /** Text in the first of some widths that reads back in the amount's own unit. */
  function editable(amount: Unit, style: FormatOptions, widths: readonly UnitDisplay[]): string {
    const numberingSystem = editableNumbering(locales, style.numberingSystem);
    const readsBack = (text: string): boolean => {
      const back = unlessRefused(() => named(text));
      return !!back && !!unlessRefused(() => units.unit(back.exact, amount.unit).equals(back));
    };
    for (const unitDisplay of widths) {
      const text = amount.format(locales, { ...style, ...EDITABLE, numberingSystem, unitDisplay });
      if (readsBack(text)) return text;
    }
    // A few names are shared, and a few are read as the territory's own variant. The long id never is.
    const digits = options.prefer ? { ...style, ...EDITABLE, clock: undefined } : { maximumSignificantDigits: 17 };
    const number = unit(amount.exact).format(locales, { ...digits, useGrouping: false, numberingSystem });
    const withId = `${number} ${amount.unit}`;
    return readsBack(withId) ? withId : `${number} ${units.unitInfo(amount.unit).category}-${amount.unit}`;
  }

  function edit(value: number): string {
    const amount = form.shown(value);
    const clock = form.hasClock && !form.staysAsStored(value);
    return editable(amount, { ...formDigits(amount, options, clock), clock }, ["short", "long"]);
  }

  function doubt(text: string, previous: number | undefined, isPastLimit: boolean): Doubt | undefined {
    const found = rivalry(text, previous, isPastLimit);
    const inWords = (amount: Amount): string => {
      const clock = form.hasClock && amount !== found?.own && form.offered.includes(amount.measure.id);
      return editable(unitOf(amount), clock ? { clock } : TELLING_DIGITS, ["long", "short"]);
    };
    return found && { asRead: inWords(found.own), others: found.rivals.map(inWords) };
  }

  return {
    subject: kindOf(quantity) ?? "other",
    sample: form.sample,
    choices: (candidates) => eitherOf(candidates, locales, units.displayName),
    order: finite,
    inverts: (value) => form.shown(value).quantity !== quantity,
    display,
    edit,
    doubt,
    bareUnit: form.bareUnit,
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
