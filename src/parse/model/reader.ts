import { type ErrorDetails, UnitError, type UnitErrorCode } from "../../support/errors.js";
import { NONE } from "../../support/gather.js";
import { limitMessage } from "../../support/limits.js";
import type { Spelling } from "../tokens/likeness.js";
import type { Text } from "../tokens/text.js";
import type { Context } from "./context.js";
import type { Numeral, Reading } from "./readings.js";

/** Why something could not be read. It becomes a `UnitError` only if the whole text has no reading. */
export interface Failure extends ErrorDetails {
  readonly code: UnitErrorCode;
  readonly message: string;
}

/** A second amount that may say the first again. `others` are all that start where it does. */
export interface Restatement {
  readonly first: Reading;
  readonly next: Reading;
  readonly others: readonly Reading[];
  /** Where what is before it ends, and whether it stands in brackets. */
  readonly after: number;
  readonly inBrackets: boolean;
}

/** What only running text objects to. It is passed in, so that a bundle with only `parse` lacks it. */
export interface ProseRules {
  /** Whether a bare number at a position counts something else, and is no part of the amount before it. */
  countsOtherwise(reader: Reader, at: number, previous: Reading, numeral: Numeral): boolean;
  isNextItem(reader: Reader, restatement: Restatement): boolean;
}

/** What a text is read for, where that is more than one typed amount. */
export interface Task {
  /** The rules for ranges, which are passed in so that a bundle with only `parse` lacks them. */
  readonly ranges?: { readonly values: Rule<Numeral>; readonly spans: Rule<Reading> };
  /** In running text an amount takes in less: no "plus", no "or so", and few products without an operator. */
  readonly prose?: ProseRules;
  /** A pack is read as its item, which is what a rewriting converts. */
  readonly items?: boolean;
  /** The edits from a typed word to a listed one, or 0 if it is too far. It is for offers, which need not be sure. */
  readonly editsBetween?: (typed: Spelling, listed: Spelling) => number;
}

/** The work on one text. */
export interface Reader {
  readonly text: Text;
  readonly context: Context;
  readonly task: Task;
  /** Whether a word that is no unit may be a currency, or a misspelt name. Both are slow to ask. */
  readonly strays: { readonly money?: boolean; readonly typos?: boolean } | undefined;
  /** What the rules have found: by position, counted from `origin`, and then by rule. */
  readonly memos: (readonly unknown[] | undefined)[][];
  readonly origin: number;
  /** The first that a rule met. Its position is into the normalized text. */
  failure: Failure | undefined;
  /** The brackets that are open around the rule at work. */
  depth: number;
  /** Rules run and readings made, as a measure of work that does not depend on the machine. */
  steps: number;
}

/** All that starts at a position. */
export type Rule<Found> = (reader: Reader, at: number) => readonly Found[];

const TYPED: Task = {};

export function readerOf(text: Text, context: Context, task = TYPED, strays?: Reader["strays"], origin = 0): Reader {
  return { text, context, task, strays, memos: [], origin, failure: undefined, depth: 0, steps: 0 };
}

/** Many times what the longest real amount takes. What was found by a reader that ran out is not to be trusted. */
const MAX_STEPS = 1500;
const STEPS_PER_ERROR = 30;

export const isSpent = ({ steps }: Reader): boolean => steps > MAX_STEPS;

let rules = 0;

/** Makes a rule run at most once at each position. */
export function memoised<Found>(rule: Rule<Found>): Rule<Found> {
  const index = rules++;
  return (reader, at) => {
    const isAtEnd = at >= reader.text.length;
    reader.text.isExhausted ||= isAtEnd;
    if (isAtEnd || isSpent(reader)) return NONE;
    reader.memos[at - reader.origin] ??= new Array(rules);
    const memo = reader.memos[at - reader.origin] as (readonly Found[] | undefined)[];
    let found = memo[index];
    if (!found) {
      found = memo[index] = rule(reader, at);
      reader.steps += 1 + found.length;
    }
    return found;
  };
}

/** Notes a failure, and gives no readings. */
export function fail(reader: Reader, failure: Failure): [] {
  reader.failure ??= failure;
  return [];
}

export const overLimit = (reader: Reader, what: string, size: number, limit: number): [] =>
  fail(reader, { code: "limit-exceeded", message: limitMessage(what, size, limit) });

/** Runs what may pass one of the model's limits, which is then a failure like any other. */
export function withinLimits<Found>(reader: Reader, make: () => readonly Found[]): readonly Found[] {
  try {
    return make();
  } catch (error) {
    reader.steps += STEPS_PER_ERROR;
    if (error instanceof UnitError) return fail(reader, { code: error.code, message: error.message });
    throw error;
  }
}
