import type { PluralCategory } from "../../data/shapes.js";
import type { Rational } from "../number/rational.js";
import { type Part, partsOf, type Template } from "./parts.js";
import type { Settings } from "./settings.js";

/** A number as it is shown, before it meets its unit. */
export interface Numeral {
  /** After rounding. Undefined for NaN and the infinities. */
  readonly value: Rational | undefined;
  readonly sign: readonly Part[];
  readonly digits: readonly Part[];
  /** What compact notation puts around the digits, with a slot for the sign. */
  readonly compact?: Template | undefined;
  readonly category: PluralCategory;
}

/** A number that rounds to zero has no minus sign. */
export function signParts(sign: number, { signDisplay, numbering }: Settings): Part[] {
  if (sign < 0) return signDisplay === "never" ? [] : partsOf("minusSign", numbering.minus);
  return signDisplay === "always" || (signDisplay === "exceptZero" && sign > 0)
    ? partsOf("plusSign", numbering.plus)
    : [];
}

export function nonFiniteNumeral(value: number, settings: Settings): Numeral {
  const { nan, infinity } = settings.numbering;
  const digits: Part[] = [value ? { type: "infinity", value: infinity } : { type: "nan", value: nan }];
  return { value: undefined, sign: signParts(value, settings), digits, category: "other" };
}
