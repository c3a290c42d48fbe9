import { findConversion } from "../units/conversion.js";
import type { Context } from "./context.js";
import { allowed, decide } from "./read.js";
import type { Candidate } from "./single.js";

/** A text and all that it may mean. */
export interface Side {
  readonly text: string;
  readonly candidates: readonly Candidate[];
}

/** Decides two texts whose units must convert, each narrowing the other: in "1 cup" to "oz", the ounce is fluid. */
export function decidePair(left: Side, right: Side, context: Context): [Candidate, Candidate] {
  const [lefts, rights] = [
    allowed(left.text, left.candidates, context),
    allowed(right.text, right.candidates, context),
  ];
  const narrowed = (own: Candidate[], others: Candidate[]): Candidate[] =>
    own.flatMap((candidate) => {
      const partner = others.find(({ measure }) => findConversion(candidate.measure, measure));
      return partner ? { ...candidate, rank: candidate.rank + partner.rank } : [];
    });
  const fitting = narrowed(lefts, rights);
  // With no pair that converts, the best of each is returned, and converting them says why not.
  if (!fitting.length) return [decide(left.text, lefts, context), decide(right.text, rights, context)];
  const first = decide(left.text, fitting, context);
  return [first, decide(right.text, narrowed(rights, [first]), context)];
}
