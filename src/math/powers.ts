import { quote } from "../errors.js";
import { type Unit, UnitError, type Value } from "../index.js";
import { checkLimit, MAX_EXPONENT } from "../limits.js";
import { abs, add, divide, lowestTerms, multiply, negate, type Rational, ZERO } from "../number/rational.js";
import { fromValue } from "../number/read.js";
import { toText } from "../number/write.js";
import { amountOf, unitOf } from "../unit.js";
import { checkAlike, valueIn } from "../units/amount.js";
import { describe } from "../units/conversion.js";
import { isConstant } from "../units/identifier.js";
import { asDifference, measureFromTerms, measureOf, productOf } from "../units/measure.js";
import type { Amount, Term } from "../units/model.js";
import { power, proportional } from "../units/product.js";
import { baseTerms } from "../units/quantity.js";
import { listOf, type Units } from "./aggregates.js";
import { approximate, settled } from "./decimal.js";

/** The whole root of a non-negative integer, if it has one. Newton's method, from above. */
function integerRoot(value: bigint, degree: bigint): bigint | undefined {
  const bits = BigInt(value.toString(2).length);
  if (value < 2 || degree > bits) return value < 2 ? value : undefined;
  let root = 1n << (bits / degree + 1n);
  for (;;) {
    const next = ((degree - 1n) * root + value / root ** (degree - 1n)) / degree;
    if (next >= root) return root ** degree === value ? root : undefined;
    root = next;
  }
}

function rationalPower({ value, measure }: Amount, exponent: Rational): Rational {
  const { n: times, d: degree } = lowestTerms(exponent);
  if (value.n < 0 && degree % 2n === 0n)
    throw new UnitError("out-of-range", `${quote(toText(value))} is negative and has no even root`);
  const { n, d } = lowestTerms(abs(value));
  // Refused first, since decimal.js would give 0 or infinity.
  if (n)
    checkLimit(
      "the exponent",
      Math.trunc(approximate({ n, d }).log().times(approximate(exponent)).toNumber()),
      MAX_EXPONENT,
    );
  const [top, bottom] = [integerRoot(n, degree), integerRoot(d, degree)];
  const size =
    top !== undefined && bottom !== undefined
      ? power({ value: { n: top, d: bottom }, measure: measureOf(measure.registry, "") }, Number(times)).value
      : settled(approximate({ n, d }).pow(approximate(exponent)));
  return value.n < 0 && times % 2n ? negate(size) : size;
}

/**
 * To any rational power, such as `"2/3"`. The unit's powers must come out whole, in its own terms or in base units.
 *
 * @example
 * pow(unit(8, "cubic-meter"), "2/3").toString(); // "4 square-meter"
 */
export function pow(amount: Unit, exponent: Value): Unit {
  const ratio = lowestTerms(fromValue(exponent));
  if (ratio.d === 1n) return unitOf(power(amountOf(amount), Number(ratio.n)));
  const { value, measure } = proportional(amountOf(amount));
  const { registry } = measure;
  const divisible = (terms: readonly Term[] | undefined): boolean =>
    !!terms?.every((term) => !isConstant(term) && BigInt(term.power) % ratio.d === 0n);
  const terms = [measure.terms, baseTerms(registry, measure.base)].find(divisible);
  if (!terms)
    throw new UnitError("incompatible-units", `${describe(measure)} to the power ${toText(ratio)} is not a unit`);
  const inTerms = divide(multiply(value, measure.factor), measureFromTerms(registry, terms).factor);
  const raised = productOf(
    registry,
    terms.map((term) => ({ ...term, power: Number((BigInt(term.power) * ratio.n) / ratio.d) })),
  );
  return unitOf({
    value: rationalPower({ value: inTerms, measure }, ratio),
    measure: asDifference(raised),
  });
}

/**
 * @example
 * sqrt(unit(1, "hectare")).toString(); // "100 meter"
 */
export const sqrt = (amount: Unit): Unit => pow(amount, "1/2");

/**
 * @example
 * cbrt(unit(27, "cubic-foot")).toString(); // "3 foot"
 */
export const cbrt = (amount: Unit): Unit => pow(amount, "1/3");

/**
 * The root of the sum of squares, in the first one's unit.
 *
 * @example
 * hypot(unit(3, "meter"), unit(400, "centimeter")).toString(); // "5 meter"
 */
export function hypot(...sides: Units): Unit {
  const amounts = listOf(sides).map((side) => proportional(amountOf(side)));
  const { measure } = amounts[0] as Amount;
  const squares = amounts.map((side) => {
    checkAlike(measure, side.measure);
    const value = valueIn(side, measure);
    return multiply(value, value);
  });
  return unitOf({ value: rationalPower({ value: squares.reduce(add, ZERO), measure }, { n: 1, d: 2 }), measure });
}
