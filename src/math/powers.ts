import { amountOf, unitOf } from "../api/unit.js";
import { type Unit, UnitError, type Value } from "../index.js";
import {
  abs,
  type BigRational,
  divide,
  lowestTerms,
  multiply,
  negate,
  type Rational,
  toBig,
  toNumber,
} from "../number/rational.js";
import { fromValue } from "../number/read.js";
import { toText } from "../number/write.js";
import { quote } from "../support/errors.js";
import { checkLimit, MAX_EXPONENT } from "../support/limits.js";
import { checkAlike, valueIn } from "../units/amount.js";
import { describe } from "../units/conversion.js";
import { isConstant } from "../units/identifier.js";
import { asDifference, measureFromTerms, measureOf, productOf } from "../units/measure.js";
import type { Amount, Term } from "../units/model.js";
import { proportional, raiseAmount } from "../units/product.js";
import { baseTerms } from "../units/quantity.js";
import { amountsIn, type Units } from "./aggregates.js";
import { approximate, asResult, Working } from "./decimal.js";

/** Room for the square of any value that can be stored. */
const MAX_COMMON_DENOMINATOR = 1n << 20_000n;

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
  // The powers of 0 and 1 depend only on the exponent's sign, and its numerator may be too long for a double.
  const count = !n || n === d ? Math.sign(Number(times)) : Number(times);
  const size =
    top !== undefined && bottom !== undefined
      ? raiseAmount({ value: { n: top, d: bottom }, measure: measureOf(measure.registry, "") }, count).value
      : asResult(approximate({ n, d }).pow(approximate(exponent)));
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
  // Beyond this a double loses the exponent's parity, and the working precision loses digits of the result.
  checkLimit("the exponent", toNumber(ratio), Number.MAX_SAFE_INTEGER);
  if (ratio.d === 1n) return unitOf(raiseAmount(amountOf(amount), Number(ratio.n)));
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

/** Over the least common denominator, unless that grows too long. Reducing each partial sum would take cubic time. */
function exactSum(values: readonly Rational[]): BigRational | undefined {
  let total = { n: 0n, d: 1n };
  for (const { n, d } of values.map(toBig)) {
    const ratio = lowestTerms({ n: total.d, d });
    total = { n: total.n * ratio.d + n * ratio.n, d: total.d * ratio.d };
    if (total.d > MAX_COMMON_DENOMINATOR) return undefined;
  }
  return total;
}

/**
 * The root of the sum of squares, in the first one's unit.
 *
 * @example
 * hypot(unit(3, "meter"), unit(400, "centimeter")).toString(); // "5 meter"
 */
export function hypot(...sides: Units): Unit {
  const amounts = amountsIn(sides).map((side) => proportional(amountOf(side)));
  const { measure } = amounts[0] as Amount;
  const squares = amounts.map((side) => {
    checkAlike(measure, side.measure);
    const value = valueIn(side, measure);
    return multiply(value, value);
  });
  const total = exactSum(squares);
  const value = total
    ? rationalPower({ value: total, measure }, { n: 1, d: 2 })
    : asResult(squares.reduce((sum, square) => sum.plus(approximate(square)), new Working(0)).sqrt());
  return unitOf({ value, measure });
}
