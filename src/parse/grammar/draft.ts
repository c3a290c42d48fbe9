import { divide, multiply, type Rational } from "../../number/rational.js";
import { NONE } from "../../support/gather.js";
import { isQuotient } from "../../units/extent.js";
import { raiseTerms } from "../../units/identifier.js";
import { productOf } from "../../units/measure.js";
import type { Term } from "../../units/model.js";
import { onlyDivides } from "../../units/product.js";
import { bothMarks, hasMark, type Marks, withMark } from "../model/criteria.js";
import { type Reader, withinLimits } from "../model/reader.js";
import { type Name, nameOf } from "../model/readings.js";
import { isLongName } from "../names/listed.js";
import { isLength, isRareSymbol } from "../names/stems.js";
import { isProduct, isStandard, type Neighbours } from "./neighbours.js";
import { isSeveralValues } from "./several-values.js";

/** An expression that is read up to `end`, and may go on. */
export interface Draft {
  readonly terms: readonly Term[];
  readonly count: Rational;
  readonly end: number;
  readonly marks: Marks;
  readonly factors: readonly Name[];
  readonly neighbours: readonly Neighbours[];
  /** How many terms came before the first of those. */
  readonly beforeGap?: number | undefined;
  /** Whether the next factor divides. */
  readonly below: boolean;
  /** Whether the next factor needs no operator, as after "per second" in a language that starts with that. */
  readonly open: boolean;
}

export function draftOf(factor: Name): Draft {
  const { terms, count, end, marks } = factor;
  const below = !!factor.entry && isQuotient(factor);
  const open = !!factor.entry && !hasMark(factor, "miscased") && !factor.exponent && onlyDivides(terms);
  return { terms, count, end, marks, factors: [factor], neighbours: NONE, beforeGap: undefined, below, open };
}

/** Whether a factor can be part of a compound. "C" there is no longer Celsius, nor "degrees" a temperature. */
export const combines = ({ measure, entry, degrees }: Name): boolean =>
  !measure.scale && !measure.components && !entry?.alone && !degrees;

export function append(draft: Draft, factor: Name, joint: "operator" | "gap" | "none"): Draft | readonly never[] {
  const { factors, below } = draft;
  const last = factors.at(-1);
  const isPer = !!factor.entry && !factor.exponent && onlyDivides(factor.terms);
  const hasRatio = !!factor.entry && isQuotient(factor);
  const free = draft.open || isPer || joint === "operator";
  // In "kg/m/s" the second slash divides again, so "m/s" is no name there.
  if (!combines(factor) || (last && !combines(last)) || (below && hasRatio)) return NONE;
  const mayTouch =
    last?.exponent === "raised" ||
    (below && last?.exponent && isStandard(factor)) ||
    (last && [last, factor].every((name) => isLongName(name) && !hasMark(name, "typo")));
  if (!free && joint === "none" && !mayTouch) return NONE;
  // In "mg/kg d⁻¹" the day divides once, not twice.
  const dividesItself = isPer || (joint === "gap" && !!factor.exponent && onlyDivides(factor.terms));
  const times = below && !dividesItself ? -1 : 1;
  // Not even a scientist divides by henries as often as by hours.
  const marks = withMark(factor.marks, below && !hasMark(factor, "rare") && isRareSymbol(factor) && "rare");
  return {
    terms: [...draft.terms, ...raiseTerms(factor.terms, times)],
    count: times > 0 ? multiply(draft.count, factor.count) : divide(draft.count, factor.count),
    end: factor.end,
    marks: withMark(bothMarks(draft.marks, marks), "compound"),
    factors: [...factors, factor],
    neighbours: free || !last ? draft.neighbours : [...draft.neighbours, [last, factor]],
    beforeGap: draft.beforeGap ?? (free ? undefined : draft.terms.length),
    below: below || hasRatio || (isPer && draft.terms.length > 0),
    open: isPer && !draft.terms.length,
  };
}

/** A digit after a lone name is a power only in "m2", "s-1" and the like; "1h2" is an hour and two minutes. */
function standsAlone(factor: Name, { context }: Reader): boolean {
  const { exponent, terms, measure } = factor;
  if (exponent !== "bare" || context.domain === "science") return true;
  const power = terms[0]?.power ?? 0;
  // "6-foot-2" is a height.
  return (power === -1 || (isLength(measure) && Math.abs(power) < 4)) && (power > 0 || isStandard(factor));
}

export function finished(reader: Reader, draft: Draft): readonly Name[] {
  const { terms, count, end, marks, factors, neighbours } = draft;
  const [first] = factors;
  const isLone = factors.length === 1 && !hasMark(draft, "compound");
  if (!first || (isLone && !standsAlone(first, reader))) return NONE;
  if (isLone && terms === first.terms && !first.exponent) return [first];
  if (!isLone && first.exponent === "bare" && onlyDivides(first.terms) && reader.context.domain !== "science")
    return NONE;
  return withinLimits(reader, () => {
    const measure = productOf(reader.context.registry, terms);
    if (isSeveralValues(measure, factors, reader)) return NONE;
    const implied = first.entry?.implied === undefined ? undefined : first.entry;
    const entry = isLone && first.exponent ? first.entry : implied;
    return isProduct(neighbours, measure, reader)
      ? [nameOf(measure, end, marks, { count, entry, exact: first.exact, factors })]
      : NONE;
  });
}
