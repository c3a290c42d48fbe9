import { multiply, type Rational, type SmallRational } from "../../number/rational.js";

const EXACT_DIGITS = 15;

/** A number as a program writes it, read from the text as it was typed. */
export interface Plain {
  readonly value: SmallRational;
  readonly end: number;
}

export const digitAt = (text: string, at: number): number => {
  const digit = text.charCodeAt(at) - 48;
  return digit >= 0 && digit <= 9 ? digit : -1;
};

/** Digits with at most the locale's decimal point, few enough to be exact in a double. */
export function plainAt(text: string, start: number, point: string): Plain | undefined {
  let [n, d, at] = [0, 0, start];
  for (; ; at++) {
    const digit = digitAt(text, at);
    if (digit >= 0) {
      n = n * 10 + digit;
      d *= 10;
    } else if (text[at] === point && !d && at > start && digitAt(text, at + 1) >= 0) d = 1;
    else break;
  }
  return at > start && at - start <= EXACT_DIGITS ? { value: { n, d: d || 1 }, end: at } : undefined;
}

/** The same with a small exponent, if one follows. */
export function withPlainExponent(text: string, plain: Plain): { value: Rational; end: number } {
  if (text[plain.end] !== "e" && text[plain.end] !== "E") return plain;
  const sign = text[plain.end + 1];
  const digits = plainAt(text, plain.end + (sign === "-" || sign === "+" ? 2 : 1), "");
  if (!digits || digits.value.n > EXACT_DIGITS) return plain;
  const scale = 10 ** digits.value.n;
  return { value: multiply(plain.value, sign === "-" ? { n: 1, d: scale } : { n: scale, d: 1 }), end: digits.end };
}
