import { quote, UnitError } from "../support/errors.js";
import { checkLimit, MAX_DIGITS, MAX_EXPONENT } from "../support/limits.js";
import { divide, multiply, narrow, powerOfTen, type Rational } from "./rational.js";

/** A decimal.js `Decimal`, described by its shape so that this package's core does not import that one. */
export interface DecimalLike {
  readonly toStringTag: string;
  toFixed(): string;
}

/** A ratio of integers. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/**
 * An exact number. A `number` counts as the decimal that it prints as, so 0.1 is one tenth.
 *
 * @example
 * const values: Value[] = [0.1, 12n, "3.39", "3/4", "1e-6", { numerator: 1, denominator: 3 }];
 */
export type Value =
  | number
  | bigint
  | string
  | DecimalLike
  | { readonly numerator: bigint | number; readonly denominator: bigint | number };

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

export function invalidNumber(value: unknown): UnitError {
  return new UnitError("invalid-number", `${quote(value)} is not a finite number`);
}

const isWholeAt = (value: number, scale: number): boolean => Math.round(value * scale) / scale === value;

function finestScale(value: number): number {
  let scale = 1e3;
  while (scale < 1e21 && Math.abs(value * scale) < 1e14) scale *= 10;
  return scale;
}

/**
 * The power of ten that makes an integer of a decimal with up to 15 digits, or 0 for any other number. No two such
 * decimals share a double, so the one found is the one that the double prints as.
 */
export function decimalScale(value: number): number {
  for (let scale = 1; scale < 1e22 && Math.abs(value * scale) < 1e15; scale *= 10) {
    if (isWholeAt(value, scale)) return scale;
    // Past three decimals, one try at the finest scale spares a computed value all the others.
    if (scale === 1e3 && !isWholeAt(value, finestScale(value))) break;
  }
  return 0;
}

export function fromNumber(value: number): Rational {
  const scale = decimalScale(value);
  if (scale && scale < 1e16) return { n: Math.round(value * scale), d: scale };
  if (!Number.isFinite(value)) throw invalidNumber(value);
  return fromText(String(value));
}

/** Reads a decimal with an optional exponent, or a quotient of two. */
export function fromText(text: string): Rational {
  const [top, bottom, ...extra] = text.split("/", 3).map((side) => {
    const match = DECIMAL.exec(side.trim());
    if (!match) throw invalidNumber(text);
    const [, sign, whole = "", fraction = "", exponent = 0] = match;
    checkLimit("the count of digits", whole.length + fraction.length, MAX_DIGITS);
    checkLimit("the exponent", +exponent, MAX_EXPONENT);
    return multiply(narrow({ n: BigInt(sign + whole + fraction), d: 1n }), powerOfTen(+exponent - fraction.length));
  }) as [Rational, ...Rational[]];
  if (extra.length || (bottom && !bottom.n)) throw invalidNumber(text);
  return bottom ? divide(top, bottom) : top;
}

export function fromValue(value: unknown): Rational {
  if (typeof value === "number") return fromNumber(value);
  const { numerator, denominator, toStringTag } = Object(value);
  const isScalar = (each: unknown): boolean => ["number", "bigint", "string"].includes(typeof each);
  if (isScalar(numerator) && isScalar(denominator)) return fromText(`${numerator}/${denominator}`);
  if (typeof value === "string" || typeof value === "bigint" || toStringTag === "[object Decimal]") {
    return fromText(String(value));
  }
  throw invalidNumber(value);
}
