import { ONE } from "../number/rational.js";
import type { Candidate } from "./choice/decide.js";
import type { Context } from "./context.js";
import { unknownUnit } from "./failure.js";
import { unitsAt } from "./grammar/unit.js";
import { checkedText, orThrow, type Readings, readWhole } from "./read.js";
import type { Rule } from "./reader.js";

/** A name that stands for so many of a unit, such as the Dutch "pond", has no id. */
const onesAt: Rule<Candidate & { readonly end: number }> = (reader, at) =>
  unitsAt(reader, at)
    .filter(({ count }) => count.n === count.d)
    .map(({ measure, end, marks }) => ({ value: ONE, measure, end, marks }));

/** All that a text may mean as a unit's name, each as one of that unit. */
export const unitsOf = (typed: unknown, context: Context): Readings<Candidate> =>
  orThrow(readWhole(checkedText(typed), context, onesAt), (reader) => reader.failure ?? unknownUnit(reader, 0));
