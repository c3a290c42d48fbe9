import type { Context } from "./context.js";
import { failureOf } from "./failure.js";
import { RANGES } from "./grammar/range.js";
import type { Reading } from "./grammar/reading.js";
import { statementsAt } from "./grammar/statement.js";
import { checkedText, orThrow, type Readings, readWhole } from "./read.js";
import type { Rule } from "./reader.js";

const rangesAt: Rule<Reading> = (reader, at) => statementsAt(reader, at).filter(({ to }) => to);

export const rangesOf = (typed: unknown, context: Context): Readings<Reading> =>
  orThrow(readWhole(checkedText(typed), context, rangesAt, RANGES), failureOf);
