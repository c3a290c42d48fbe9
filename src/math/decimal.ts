import { Decimal } from "decimal.js";
import { amountOf } from "../api/unit.js";
import type { Unit } from "../index.js";
import type { Rational } from "../number/rational.js";
import { fromText } from "../number/read.js";
import { toText } from "../number/write.js";
import { checkOptions, integer } from "../support/options.js";

/** The significant digits of a result that is not exact, as in IEEE 754's decimal128. */
const DIGITS = 34;

/** A class of its own, so that the caller's settings neither change nor matter. The extra digits absorb rounding. */
export const Working = /* @__PURE__ */ Decimal.clone({ defaults: true, precision: DIGITS + 16 });

export const approximate = ({ n, d }: Rational): Decimal => new Working(String(n)).div(String(d));
export const asResult = (value: Decimal): Rational => fromText(value.toSignificantDigits(DIGITS).toString());

/**
 * An amount's value as a `Decimal`: exact if a decimal can be, and otherwise to `precision` significant digits (34).
 *
 * @example
 * toDecimal(unit(1, "foot").to("yard"), { precision: 5 }).toString(); // "0.33333"
 */
export function toDecimal(amount: Unit, options: { precision?: number | undefined } = {}): Decimal {
  checkOptions(options);
  const precision = integer("precision", options.precision, 1, 1000) ?? DIGITS;
  const [top, bottom] = toText(amountOf(amount).value).split("/") as [string, string?];
  const { s, e, d } = bottom ? Working.clone({ precision }).div(top, bottom) : new Working(top);
  // The constructor would turn a value beyond the caller's `maxE` or `minE` into infinity or zero.
  return Object.assign(new Decimal(0), { s, e, d });
}
