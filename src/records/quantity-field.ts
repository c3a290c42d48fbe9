import {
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
import { amountOf } from "../unit.js";
import { kindOf } from "../units/quantity.js";
import { type Codec, type Field, fieldOf, finite, type Maybe, overlay, type Rules, storable } from "./field.js";

export interface QuantityFieldOptions<Optional extends boolean = boolean>
  extends UnitFormatOptions,
    Rules<number, Optional> {
  /** The unit of the stored number, and of `min` and `max`. */
  unit: UnitId;
  /** Accepts a typo that has one clear best match. */
  fuzzy?: boolean | undefined;
}

export interface QuantityField<Optional extends boolean = boolean>
  extends Field<Maybe<number, Optional>, Partial<QuantityFieldOptions>, number> {
  /** The id of the unit that a bare number is read in, for the field's label. */
  formUnit(
    locales?: Locales,
    options?: Partial<QuantityFieldOptions> & { previous?: number | null | undefined },
  ): string;
}

/** Display options that text for editing does without. */
const EDITABLE: FormatOptions = {
  usage: undefined,
  among: undefined,
  notation: undefined,
  clock: undefined,
  signDisplay: undefined,
  useGrouping: false,
  hideZeroParts: false,
};

/** A form shows what is stored in full. What was converted shows enough digits to edit, and a mixed unit whole parts. */
function formDigits(shown: Unit, options: QuantityFieldOptions): FormatOptions {
  if (hasDigitOptions(options)) return options;
  if (shown.parts().length > 1 && shown.unit !== options.unit) return {};
  return shown.unit === options.unit
    ? { maximumSignificantDigits: 17 }
    : { maximumFractionDigits: 2, maximumSignificantDigits: 3, roundingPriority: "morePrecision" };
}

interface QuantityCodec extends Codec<number> {
  bareUnit(previous: number | undefined): string;
}

function quantityCodec(locales: Locales, given: QuantityFieldOptions): QuantityCodec {
  const { usage, territory, among, registry, fuzzy } = given;
  if (given.unit === undefined) throw new UnitError("missing-unit", "a quantity field needs the unit option");
  const units: Pick<UnitRegistry<string>, "unit" | "unitInfo" | "preferredUnits"> = registry ?? {
    unit,
    unitInfo,
    preferredUnits,
  };
  const { unit: id, quantity } = units.unitInfo(given.unit);
  const options = { ...given, unit: id };
  const formatter = new UnitFormat(locales, options);
  const preferences = { usage, territory, among };
  const converts = (usage ?? among) !== undefined;
  const offered = converts ? units.preferredUnits(id, locales, preferences) : [id];
  const stored = (value: number): Unit => units.unit(finite(value), id);
  const shown = (value: number): Unit => (converts ? stored(value).localize(locales, preferences) : stored(value));

  function bareUnit(previous: number | undefined): string {
    const typical = previous ?? options.max;
    return typical === undefined ? (offered[0] as string) : shown(typical).unit;
  }

  function parseAmount(text: string, bare?: string): Unit {
    const typed = new UnitParser(locales, { registry, territory, fuzzy, unit: bare, only: kindOf(quantity) }).parse(
      text,
    );
    // A difference of temperature is written with the names of a reading.
    return id.startsWith("delta-") && amountOf(typed).measure.offset
      ? units.unit(typed.exact, `delta-${typed.unit}`)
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
    const named = (unitDisplay: "short" | "long"): string =>
      amount.format(locales, { ...formDigits(amount, options), ...EDITABLE, unitDisplay });
    const readsBack = (text: string): boolean => readsBackAs(amount, text);
    const short = named("short");
    if (readsBack(short)) return short;
    // A few names are shared, and a few are read as the territory's own variant. The long id never is.
    const number = unit(amount.value).format(locales, { maximumSignificantDigits: 17, useGrouping: false });
    return (
      [named("long"), `${number} ${amount.unit}`].find(readsBack) ??
      `${number} ${units.unitInfo(amount.unit).category}-${amount.unit}`
    );
  }

  return {
    order: finite,
    inverts: (value) => shown(value).quantity !== quantity,
    display: (value) => formatter.format(finite(value)),
    edit,
    bareUnit,
    read(text, previous) {
      // Where a form shows minutes and seconds, "1:30" does not start at hours.
      const clock = text.includes(":") ? offered.find((each) => each === "minute-and-second") : undefined;
      return storable(parseAmount(text, clock ?? bareUnit(previous)).to(id));
    },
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
  return {
    ...fieldOf<number, QuantityFieldOptions>(options, quantityCodec),
    formUnit: (locales, more) => quantityCodec(locales, overlay(options, more)).bareUnit(more?.previous ?? undefined),
  } as QuantityField<Optional>;
}
