import { multiply, type Rational } from "../../number/rational.js";
import type { Candidate } from "../choice/decide.js";
import type { Name } from "../names/names.js";
import type { Numeral } from "../numbers/numeral.js";

/** An amount or a range that a stretch of text may mean. */
export interface Reading extends Candidate {
  readonly end: number;
  /** Its number and its unit as they were written. Of several parts, those of the last. A bare number has no name. */
  readonly numeral: Numeral;
  readonly name: Name | undefined;
  /** Of several parts, the first. */
  readonly lead?: Reading | undefined;
  /** For a pack, one of its items. */
  readonly each?: Reading | undefined;
  /** For an amount that is said more than once, each way of saying it. */
  readonly statements?: readonly Reading[] | undefined;
}

/** One of the unit as it was written, in the base unit. */
export const unitSize = ({ name, measure }: Reading): Rational =>
  name ? multiply(name.count, name.measure.factor) : measure.factor;
