import type { PluralCategory } from "../../data/shapes.js";
import { type Rational, sign } from "../number/rational.js";
import type { ShownDigits } from "./digits.js";
import { type Part, partsOf, type Template } from "./parts.js";
import type { Settings } from "./settings.js";

/** A number as it is shown, before it meets its unit. */
export interface WrittenNumber {
  /** After rounding. Undefined for NaN and the infinities. */
  readonly value: Rational | undefined;
  readonly sign: readonly Part[];
  readonly digits: readonly Part[];
  /** What compact notation puts around the digits, with a slot for the sign. */
  readonly compact?: Template | undefined;
  readonly category: PluralCategory;
  /** What a plain decimal shows. */
  readonly shown?: ShownDigits | undefined;
}

export function signParts(direction: number, { signDisplay, numbering }: Settings): Part[] {
  if (direction < 0) return signDisplay === "never" ? [] : partsOf("minusSign", numbering.minus);
  return signDisplay === "always" || (signDisplay === "exceptZero" && direction > 0)
    ? partsOf("plusSign", numbering.plus)
    : [];
}

/** A negative number that rounds to zero has no sign: "-0" looks like a fault, and "+0" is one. */
export function roundedSign(exact: Rational, rounded: Rational, settings: Settings): Part[] {
  return exact.n < 0 && !rounded.n ? [] : signParts(sign(rounded), settings);
}

export function writeNonFinite(value: number, settings: Settings): WrittenNumber {
  const { nan, infinity } = settings.numbering;
  const digits: Part[] = [value ? { type: "infinity", value: infinity } : { type: "nan", value: nan }];
  return { value: undefined, sign: signParts(value, settings), digits, category: "other" };
}
