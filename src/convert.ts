import { builtIn } from "./units/built-in.js";
import type { ConvertOptions } from "./units/conversion.js";
import { numberConversion, numberConverter } from "./units/convert-number.js";
import type { QuantityOf, TargetId, UnitId } from "./units/unit-ids.js";

export { UnitError } from "./support/errors.js";
export type { ConvertOptions, UnitId };

/**
 * Converts a plain number. Up to 15 significant digits, the result is the double nearest to the exact one.
 *
 * @example
 * convert(1, "foot", "inch"); // 12
 */
export const convert: <From extends UnitId, To extends UnitId>(
  value: number,
  from: From,
  to: TargetId<QuantityOf<From>, To>,
  options?: ConvertOptions,
) => number = numberConversion(builtIn);

/**
 * Prepares one conversion for many numbers.
 *
 * @example
 * [0, 100].map(converter("celsius", "fahrenheit")); // [32, 212]
 */
export function converter<From extends UnitId, To extends UnitId>(
  from: From,
  to: TargetId<QuantityOf<From>, To>,
  options?: ConvertOptions,
): (value: number) => number {
  return numberConverter(builtIn, from, to, options);
}
