import { type ErrorDetails, UnitError, type UnitErrorCode } from "../support/errors.js";
import type { Context } from "./context.js";
import type { Reading } from "./grammar/reading.js";
import type { Numeral } from "./numbers/numeral.js";
import type { Text } from "./tokens/text.js";

/** Why something could not be read. It becomes a `UnitError` only if the whole text has no reading. */
export interface Failure extends ErrorDetails {
  readonly code: UnitErrorCode;
  readonly message: string;
}

/** What an attempt may read besides plain amounts. Each is too slow or too lenient to be tried on every text. */
export interface Leeway {
  /** The rules for ranges, which are passed in so that a bundle with only `parse` lacks them. */
  readonly ranges?: { readonly values: Rule<Numeral>; readonly spans: Rule<Reading> };
  /** Numbers in words, other than magnitudes after digits. */
  readonly words?: boolean;
  readonly money?: boolean;
  readonly typos?: boolean;
  /** In running text an amount takes in less: no "about", no "plus", and no word or number beside it without a sign. */
  readonly prose?: boolean;
  /** A pack is read as its item, which is what a rewriting converts. */
  readonly items?: boolean;
}

/** One attempt to read one text. */
export interface Reader {
  readonly text: Text;
  readonly context: Context;
  readonly leeway: Leeway;
  /** By rule, then by position. */
  readonly memos: unknown[][];
  /** The first that a rule met. Its position is into the normalized text. */
  failure: Failure | undefined;
  /** The brackets that are open around the rule at work. */
  depth: number;
  /** Set when the amount's size had a say in the reading, so that the same words may mean something else after another. */
  weighed: boolean;
  /** Rules run and readings made, as a measure of work that does not depend on the machine. */
  steps: number;
}

/** All that starts at a position. */
export type Rule<Found> = (reader: Reader, at: number) => readonly Found[];

export function readerOf(text: Text, context: Context, leeway: Leeway = {}): Reader {
  return { text, context, leeway, memos: [], failure: undefined, depth: 0, weighed: false, steps: 0 };
}

/** Many times what the longest real amount takes. What was found by a reader that ran out is not to be trusted. */
const MAX_STEPS = 1500;

export const isSpent = ({ steps }: Reader): boolean => steps > MAX_STEPS;

const NONE: readonly never[] = [];
let rules = 0;

/** Makes a rule run at most once at each position. */
export function memoised<Found>(rule: Rule<Found>): Rule<Found> {
  const index = rules++;
  return (reader, at) => {
    if (at >= reader.text.chars.length || isSpent(reader)) return NONE;
    // Sized at once, since an array with gaps at its start becomes a slow table.
    reader.memos[index] ??= new Array(reader.text.chars.length);
    const memo = reader.memos[index] as (readonly Found[] | undefined)[];
    if (!memo[at]) {
      memo[at] = rule(reader, at);
      reader.steps += 1 + memo[at].length;
    }
    return memo[at];
  };
}

/** Notes a failure, and gives no readings. */
export function fail(reader: Reader, failure: Failure): [] {
  reader.failure ??= failure;
  return [];
}

/** Runs what may pass one of the model's limits, which is then a failure like any other. */
export function withinLimits<Found>(reader: Reader, make: () => readonly Found[]): readonly Found[] {
  try {
    return make();
  } catch (error) {
    if (error instanceof UnitError) return fail(reader, { code: error.code, message: error.message });
    throw error;
  }
}
