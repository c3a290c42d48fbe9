import { UnitError } from "../support/errors.js";
import { MAX_DIGITS, MAX_EXPONENT } from "../support/limits.js";
import { isSmall, lowestTerms, type Rational } from "./rational.js";

/** Any ratio of integers below this size has a text within the limits. */
const SURELY_WRITABLE = 10n ** 900n;

/** `integer` × 10^`exponent`, plainly where JavaScript writes numbers so. Undefined if it would not read back. */
function decimalText(integer: bigint, exponent: number): string | undefined {
  if (integer < 0) return decimalText(-integer, exponent)?.replace(/^/, "-");
  const all = String(integer);
  let length = all.length;
  while (length > 1 && all[length - 1] === "0") length--;
  const point = all.length + exponent;
  const shown = point > 21 || point < -5 ? Math.max(-MAX_EXPONENT, Math.min(point - 1, MAX_EXPONENT)) : 0;
  const wholeLength = point - shown;
  const digits = "0".repeat(Math.max(0, 1 - wholeLength)) + all.slice(0, length).padEnd(wholeLength, "0");
  if (digits.length > MAX_DIGITS) return undefined;
  const cut = Math.max(1, wholeLength);
  return digits.slice(0, cut) + (cut < digits.length ? `.${digits.slice(cut)}` : "") + (shown ? `e${shown}` : "");
}

/** Enough decimals for a ratio with a denominator, if its decimal ends: twos and fives divide 10 to their bit length. */
export function placesToEnd(denominator: bigint): number | undefined {
  const bits = denominator.toString(2).length;
  return 10n ** BigInt(bits) % denominator ? undefined : bits;
}

/** Text that `fromText` reads back exactly: a decimal where one is exact, and otherwise `n/d`. */
export function toText(value: Rational): string {
  const { n, d } = lowestTerms(value);
  const places = placesToEnd(d);
  const decimal = n ? places && decimalText((n * 10n ** BigInt(places)) / d, -places) : "0";
  if (decimal) return decimal;
  const sides = [n, d].map((side) => (String(side).length > MAX_DIGITS ? decimalText(side, 0) : String(side)));
  if (sides.every(Boolean)) return sides.join("/");
  throw new UnitError("limit-exceeded", `the exact result has more than ${MAX_DIGITS} digits; round along the way`);
}

/** Refuses a value that could not be stored and read back. */
export function checkWritable(value: Rational): void {
  if (isSmall(value)) return;
  if (value.d > SURELY_WRITABLE || (value.n < 0 ? -value.n : value.n) > SURELY_WRITABLE) toText(value);
}
