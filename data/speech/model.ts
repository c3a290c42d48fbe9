/**
 * What `spellOut` needs of a language besides CLDR's rules, and where those rules are wrong. The files beside this one
 * are model-labelled, after each language's standard grammar.
 */
import type { Counting } from "../shapes.js";

/**
 * Bodies by descriptor, as in UTS #35 Part 3, "Rule-Based Number Formatting". A public set goes by its short name, such
 * as "feminine-dative", and one that only serves others starts with "%".
 */
export type Rules = Readonly<Record<number | string, string>>;

export interface Correction {
  /** The sets that it is for; by default all. One that CLDR lacks is added. */
  readonly sets?: readonly string[];
  /** The set that they start as a copy of. */
  readonly like?: string;
  /** Text in their rules, and what replaces it. */
  readonly words?: Readonly<Record<string, string>>;
  /** These take the place of every rule from the least of their numbers to the greatest. */
  readonly rules?: Rules;
}

export interface Speech extends Counting {
  /** In order. The parser still reads what CLDR's own rules write. */
  readonly corrections?: readonly Correction[];
}

export const GENDERS: readonly string[] = ["masculine", "feminine", "neuter"];

/** Rules for numbers that are `step` apart. Each word is followed by `rest`. */
export function counted(first: number, step: number, words: string, rest = ""): Rules {
  return Object.fromEntries(words.split(", ").map((word, index) => [first + index * step, word + rest]));
}

/** A set that leaves every number to another. */
export const sameAs = (set: string, other: string): Correction => ({ sets: [set], rules: { 0: `=${other}=` } });

/** For a language that says decimals as tenths and hundredths: the set that reads them out, where those will not do. */
export const digitwise = (minus: string, point: string): Correction => ({
  sets: ["digitwise"],
  rules: { "-x": `${minus} →→`, "x.x": `←← ${point} →→`, 0: "=numbering=" },
});

/** A set that is another but for its first numbers, from one up. */
export const differsAtFirst = (set: string, like: string, words: string): Correction => ({
  sets: [set],
  like,
  rules: counted(1, 1, words),
});
