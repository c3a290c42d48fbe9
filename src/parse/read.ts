import { ONE } from "../number/rational.js";
import { quote, UnitError } from "../support/errors.js";
import { gather, NONE } from "../support/gather.js";
import { checkLimit, MAX_TEXT_LENGTH } from "../support/limits.js";
import { decide } from "./choice/decide.js";
import { failureOf, unknownUnit } from "./choice/failure.js";
import { RANGES } from "./grammar/range.js";
import { statementsAt } from "./grammar/statement.js";
import { readerFor } from "./grammar/strays.js";
import { unitsAt } from "./grammar/unit.js";
import type { Context } from "./model/context.js";
import type { Marked } from "./model/criteria.js";
import { type Failure, isSpent, type Reader, type Rule, type Task } from "./model/reader.js";
import type { Candidate, Reading } from "./model/readings.js";
import { afterStop, type Text, tokenize, typedIndex } from "./tokens/text.js";

/** All that a whole text may mean, and the reader that found it. */
export interface Readings<Each> {
  readonly reader: Reader;
  readonly found: readonly Each[];
}

export function checkedText(typed: unknown): Text {
  if (typeof typed !== "string") throw new UnitError("syntax", `expected text, not ${quote(typed)}`);
  checkLimit("the length of the text", typed.length, MAX_TEXT_LENGTH);
  const text = tokenize(typed);
  if (!text.chars) throw new UnitError("syntax", "the text is empty", { position: 0 });
  return text;
}

/** With the failure's position in what was typed. */
export function errorOf(text: Text, { code, message, ...details }: Failure): UnitError {
  if (details.position !== undefined) details.position = typedIndex(text, details.position);
  return new UnitError(code, message, details);
}

/** Reads a whole text by a rule. */
export function readWhole<Each extends Marked & { readonly end: number }>(
  typed: unknown,
  context: Context,
  rule: Rule<Each>,
  explain: (reader: Reader) => Failure,
  task?: Task,
): Readings<Each> {
  const text = checkedText(typed);
  const reader = readerFor(text, context, task);
  const found = gather(rule(reader, 0), (each) => (afterStop(text, each.end) === text.length ? each : NONE));
  if (isSpent(reader))
    throw new UnitError("limit-exceeded", `${quote(text.chars)} has too many units and numbers to be one amount`);
  if (!found.length) throw errorOf(text, explain(reader));
  return { reader, found };
}

export const amountsOf = (typed: unknown, context: Context): Readings<Reading> =>
  readWhole(typed, context, statementsAt, failureOf);

/** The one best reading that the hints allow. */
export function chosen<Each extends Candidate>({ reader, found }: Readings<Each>): Each {
  const result = decide(reader.text.chars, found, reader.context);
  if ("code" in result) throw errorOf(reader.text, result);
  return result;
}

const rangesAt: Rule<Reading> = (reader, at) => statementsAt(reader, at).filter(({ to }) => to);

export const rangesOf = (typed: unknown, context: Context): Readings<Reading> =>
  readWhole(typed, context, rangesAt, failureOf, RANGES);

const onesAt: Rule<Candidate & { readonly end: number }> = (reader, at) =>
  unitsAt(reader, at).map(({ measure, end, marks }) => ({ value: ONE, measure, end, marks }));

/** All that a text may mean as a unit's name, each as one of that unit. */
export const unitsOf = (typed: unknown, context: Context): Readings<Candidate> =>
  readWhole(typed, context, onesAt, (reader) => reader.failure ?? unknownUnit(reader, 0));
