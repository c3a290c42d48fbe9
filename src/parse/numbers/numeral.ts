import type { Rational } from "../../number/rational.js";
import type { Marked } from "../choice/criteria.js";
import type { Digits } from "./digits.js";

/** A number as the grammar gets it, however it was written. */
export interface Numeral extends Digits, Marked {
  /** Whether it has a sign or a word for one. */
  readonly signed?: boolean | undefined;
  /** Whether that word is "below zero" or the like, which makes it a temperature. */
  readonly cold?: boolean | undefined;
  /** Whether it has number words besides magnitudes, and whether it is just "a" or the like. */
  readonly spelt?: boolean | undefined;
  readonly isArticle?: boolean | undefined;
  /** What its last magnitude word multiplies by, and that word if it is one letter. */
  readonly magnitude?: Rational | undefined;
  readonly letter?: string | undefined;
  /** For a clock, how many fields it has. The value counts the first. */
  readonly fields?: number | undefined;
  /** For a range that shares a unit, its other end. */
  readonly to?: Rational | undefined;
  /** Whether "and" joins that range, which it does only after a word such as "between". */
  readonly needsOpener?: boolean | undefined;
}
