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
import { type Codec, type Field, fieldOf, finite, type Maybe, type Rules, storable } from "./field.js";

export interface QuantityFieldOptions<Optional extends boolean = boolean>
  extends UnitFormatOptions,
    Rules<number, Optional> {
  /** The unit of the stored number, and of `min` and `max`. */
  unit: UnitId;
  /** Accepts a typo that has one clear best match. */
  fuzzy?: boolean | undefined;
}

/** A form shows what is stored in full. What was converted shows enough digits to edit, and a mixed unit whole parts. */
function formDigits(shown: Unit, options: QuantityFieldOptions): FormatOptions {
  if (hasDigitOptions(options)) return options;
  if (shown.parts().length > 1 && shown.unit !== options.unit) return {};
  return shown.unit === options.unit
    ? { maximumSignificantDigits: 17 }
    : { maximumFractionDigits: 2, maximumSignificantDigits: 3, roundingPriority: "morePrecision" };
}

function quantityCodec(locales: Locales, given: QuantityFieldOptions): Codec<number> {
  const { usage, territory, among, registry, fuzzy } = given;
  if (given.unit === undefined) throw new UnitError("missing-unit", "a quantity field needs the unit option");
  const units: Pick<UnitRegistry<string>, "unit" | "unitInfo" | "preferredUnits"> = registry ?? {
    unit,
    unitInfo,
    preferredUnits,
  };
  const options = { ...given, unit: units.unitInfo(given.unit).unit };
  const formatter = new UnitFormat(locales, options);
  const preferences = { usage, territory, among };
  const converts = (usage ?? among) !== undefined;
  const stored = (value: number): Unit => units.unit(finite(value), options.unit);
  const shown = (value: number): Unit => (converts ? stored(value).localize(locales, preferences) : stored(value));
  const parser = (bare?: string): UnitParser =>
    new UnitParser(locales, { registry, territory, fuzzy, unit: bare, only: kindOf(units.unit(1, options.unit)) });

  return {
    order: finite,
    display: (value) => formatter.format(finite(value)),
    edit(value) {
      const amount = shown(value);
      const plain = {
        usage: undefined,
        among: undefined,
        notation: undefined,
        clock: undefined,
        signDisplay: undefined,
        useGrouping: false,
      };
      const named = (unitDisplay: "short" | "long"): string =>
        amount.format(locales, { ...formDigits(amount, options), ...plain, hideZeroParts: false, unitDisplay });
      const readsBack = (text: string): boolean => {
        const result = parser().safeParse(text);
        return result.ok && result.value.unit === amount.unit;
      };
      if (readsBack(named("short"))) return named("short");
      // A few names are shared, and a few are read as the territory's own variant. The long id never is.
      const number = unit(amount.value).format(locales, { maximumSignificantDigits: 17, useGrouping: false });
      return (
        [named("long"), `${number} ${amount.unit}`].find(readsBack) ??
        `${number} ${units.unitInfo(amount.unit).category}-${amount.unit}`
      );
    },
    read(text, previous) {
      const typical = previous ?? options.max;
      const bare =
        typical !== undefined || !converts
          ? shown(typical ?? 0).unit
          : units.preferredUnits(options.unit, locales, preferences)[0];
      return storable(parser(bare).parse(text).to(options.unit));
    },
  };
}

/** Miles per gallon and litres per 100 km are of one kind. */
const kindOf = ({ quantity }: Unit): string | undefined => quantity?.replace(/-inverse$/, "");

/**
 * A number that is stored in one unit, shown in the reader's, and typed in any.
 *
 * @example
 * quantityField({ unit: "centimeter", usage: "person-height" }).toDisplay(180, "en-US"); // "5 feet, 11 inches"
 */
export function quantityField<const Optional extends boolean = false>(
  options: QuantityFieldOptions<Optional>,
): Field<Maybe<number, Optional>, Partial<QuantityFieldOptions>, number> {
  return fieldOf<number, QuantityFieldOptions>(options, quantityCodec) as Field<
    Maybe<number, Optional>,
    Partial<QuantityFieldOptions>,
    number
  >;
}
