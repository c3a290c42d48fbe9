import { UnitError } from "../support/errors.js";

/**
 * An exact ratio with a positive denominator. Everyday values are pairs of safe integers, on which the processor is
 * exact and many times faster than BigInt; an operation that would leave that range continues in BigInt. Reducing
 * costs more than it saves, so a ratio is in lowest terms only after `lowestTerms`.
 */
export type Rational = SmallRational | BigRational;
export type SmallRational = { readonly n: number; readonly d: number };
export type BigRational = { readonly n: bigint; readonly d: bigint };

export const ZERO: Rational = { n: 0, d: 1 };
export const ONE: Rational = { n: 1, d: 1 };
export const TEN: Rational = { n: 10, d: 1 };
export const HALF: Rational = { n: 1, d: 2 };

/** Past this size operands are reduced, so that long chains of operations stay small. */
const LARGE = 2n ** 256n;

export const isSmall = (value: Rational): value is SmallRational => typeof value.n === "number";
export const isSafe = (integer: number): boolean => Math.abs(integer) <= Number.MAX_SAFE_INTEGER;
export const toBig = (value: Rational): BigRational =>
  isSmall(value) ? { n: BigInt(value.n), d: BigInt(value.d) } : value;

function gcd(left: bigint, right: bigint): bigint {
  let [a, b] = [left, right];
  while (b) [a, b] = [b, a % b];
  return a < 0 ? -a : a;
}

/** The same ratio in safe integers, if it fits. */
export function narrow(value: BigRational): Rational {
  const n = Number(value.n);
  const d = Number(value.d);
  return isSafe(n) && isSafe(d) ? { n, d } : value;
}

export function lowestTerms(value: Rational): BigRational {
  const { n, d } = toBig(value);
  const divisor = gcd(n, d);
  return { n: n / divisor, d: d / divisor };
}

export const simplify = (value: Rational): Rational => narrow(lowestTerms(value));

export function multiply(left: Rational, right: Rational): Rational {
  if (isSmall(left) && isSmall(right)) {
    const n = left.n * right.n;
    const d = left.d * right.d;
    if (isSafe(n) && isSafe(d)) return { n, d };
  }
  const a = toBig(left);
  const b = toBig(right);
  const product = { n: a.n * b.n, d: a.d * b.d };
  if (product.d < LARGE) return product;
  // Cancelling across the operands is quick when either is short, where the product's own gcd is quadratic.
  const divisor = gcd(a.n, b.d) * gcd(b.n, a.d);
  return { n: product.n / divisor, d: product.d / divisor };
}

export function add(left: Rational, right: Rational): Rational {
  if (isSmall(left) && isSmall(right)) {
    const same = left.d === right.d;
    const x = same ? left.n : left.n * right.d;
    const y = same ? right.n : right.n * left.d;
    const d = same ? left.d : left.d * right.d;
    if (isSafe(Math.abs(x) + Math.abs(y)) && isSafe(d)) return { n: x + y, d };
  }
  const a = toBig(left);
  const b = toBig(right);
  const sum = { n: a.n * b.d + b.n * a.d, d: a.d * b.d };
  return sum.d < LARGE ? sum : simplify(sum);
}

export const sign = ({ n }: Rational): -1 | 0 | 1 => (n > 0 ? 1 : n < 0 ? -1 : 0);
export const negate = ({ n, d }: Rational): Rational => ({ n: -n, d }) as Rational;
export const abs = (value: Rational): Rational => (value.n < 0 ? negate(value) : value);
export const subtract = (left: Rational, right: Rational): Rational => add(left, negate(right));
export const divide = (left: Rational, right: Rational): Rational => multiply(left, invert(right));
export const compare = (left: Rational, right: Rational): -1 | 0 | 1 => sign(subtract(left, right));

export function invert({ n, d }: Rational): Rational {
  if (!n) throw new UnitError("division-by-zero", "cannot divide by zero");
  return (n < 0 ? { n: -d, d: -n } : { n: d, d: n }) as Rational;
}

export function power(base: Rational, exponent: number): Rational {
  const { n, d } = toBig(exponent < 0 ? invert(base) : base);
  const times = BigInt(Math.abs(exponent));
  return narrow({ n: n ** times, d: d ** times });
}

export function powerOfTen(exponent: number): Rational {
  if (Math.abs(exponent) > 15) return power({ n: 10, d: 1 }, exponent);
  return exponent < 0 ? { n: 1, d: 10 ** -exponent } : { n: 10 ** exponent, d: 1 };
}

/** The whole part, toward zero. */
export function truncate(value: Rational): Rational {
  return isSmall(value)
    ? { n: (value.n - (value.n % value.d)) / value.d, d: 1 }
    : narrow({ n: value.n / value.d, d: 1n });
}

export const isInteger = (value: Rational): boolean => !((value.n as number) % (value.d as number));

/** The nearest double, ties to even. Zero is never negative. */
export function toNumber(value: Rational): number {
  if (isSmall(value)) return value.n / value.d + 0;
  const { n, d } = value;
  if (n <= 0) return n ? 0 - toNumber({ n: -n, d }) : 0;
  // A quotient with spare digits, and one more that records any remainder, rounds as the exact value does.
  const shift = Math.max(0, 60 - Math.floor(Math.log2(Number(n) / Number(d))));
  if (shift < 1000 && Number(n) < Infinity) {
    const scale = 1n << BigInt(shift);
    const top = n * scale;
    return Number((top / d) | (top % d ? 1n : 0n)) / Number(scale);
  }
  // Near and beyond the ends of the range, the engine's decimal reader handles subnormals and overflow.
  const top = n * 10n ** 1100n;
  return Number(`${top / d}${top % d ? 1 : 0}e-1101`);
}
