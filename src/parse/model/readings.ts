import { multiply, ONE, type Rational } from "../../number/rational.js";
import { NONE } from "../../support/gather.js";
import type { Amount, Measure, Term } from "../../units/model.js";
import type { Marked, Marks } from "./criteria.js";
import type { NameEntry } from "./vocabulary.js";

/** A number as the grammar gets it, however it was written. */
export interface Numeral extends Marked {
  readonly value: Rational;
  readonly end: number;
  /** One in its last place, which says how it may have been rounded. */
  readonly step: Rational;
  /** The power of ten that a "× 10³" after it stands for. */
  readonly scale?: Rational | undefined;
  /** The two sides of a slash that is more likely between two values than in a fraction: "120/80". */
  readonly pair?: readonly [number, number] | undefined;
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

export const numeralOf = (value: Rational, end: number, step: Rational, pair?: Numeral["pair"]): Numeral => ({
  value,
  end,
  step,
  marks: NONE,
  pair,
});

/** A unit that some words may mean: one name, or an expression made of several. */
export interface Name extends Marked {
  readonly measure: Measure;
  /** The measure's terms, raised to any exponent that is written after the name. */
  readonly terms: readonly Term[];
  /** An exponent is `bare` without a caret or a superscript, as in "m2" and "s-1". */
  readonly exponent: "raised" | "bare" | undefined;
  /** So many of the unit: 500 for a Dutch "pond", which is read in grams. */
  readonly count: Rational;
  readonly end: number;
  /** For one name rather than an expression or an id: its entry, and whether it is written just so. */
  readonly entry: NameEntry | undefined;
  readonly exact: boolean;
  /** Whether it is "degrees" with no scale. */
  readonly degrees: boolean;
  /** For an expression, the names that it is made of. */
  readonly factors: readonly Name[] | undefined;
}

/** Every name has all its fields, in one order, which lets engines read them several times as fast. */
export function nameOf(measure: Measure, end: number, marks: Marks, more: Partial<Name> = {}): Name {
  const { exponent, count = ONE, entry, exact = false, degrees = false, factors } = more;
  const terms = (exponent && more.terms) || measure.terms;
  return { measure, terms, exponent, count, end, marks, entry, exact, degrees, factors };
}

/** An amount, or a range from one to another. */
export interface Candidate extends Amount, Marked {
  readonly to?: Amount | undefined;
}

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

/** The same reading as far as another end, or with other marks. */
export function amended(reading: Reading, end: number, marks = reading.marks, ways = reading.statements): Reading {
  const { value, measure, to, numeral, name, lead, each } = reading;
  return { value, measure, to, end, marks, numeral, name, lead, each, statements: ways };
}

/** One of the unit as it was written, in the base unit. */
export const unitSize = ({ name, measure }: Reading): Rational =>
  name ? multiply(name.count, name.measure.factor) : measure.factor;

export const furthest = (found: readonly { readonly end: number }[]): number =>
  found.reduce((most, { end }) => Math.max(most, end), 0);
