import { compare, toNumber } from "../../number/rational.js";
import { quote } from "../../support/errors.js";
import { gather, NONE } from "../../support/gather.js";
import { equalAmounts } from "../../units/amount.js";
import { describe } from "../../units/conversion.js";
import type { Amount } from "../../units/model.js";
import type { Hints } from "../model/context.js";
import { byMarks, compareMarks } from "../model/criteria.js";
import type { Failure } from "../model/reader.js";
import type { Candidate } from "../model/readings.js";
import { hintedMarks } from "./hints.js";

/** Two readings of one amount, such as kilocalories and food calories, are not worth asking about. */
const alike = (left: Amount, right: Amount): boolean =>
  left.measure.dimension === right.measure.dimension &&
  (!!left.value.n || !compare(left.measure.factor, right.measure.factor)) &&
  equalAmounts(left, right);

const same = (left: Candidate, right: Candidate): boolean =>
  alike(left, right) && (left.to && right.to ? alike(left.to, right.to) : left.to === right.to);

/** Those that the hints allow, best first. */
export function ranked<Each extends Candidate>(candidates: readonly Each[], hints: Hints): readonly Each[] {
  const allowed: Each[] = [];
  // With a closure here, webpack's minifier gives `hints` and `measure` one name.
  for (const each of candidates) {
    const { measure, to } = each;
    if (!hints.allows(measure) || (to && !hints.allows(to.measure))) continue;
    const marks = hintedMarks(hints, measure, each.marks);
    allowed.push(marks === each.marks ? each : { ...each, marks });
  }
  return byMarks(allowed);
}

function notAllowed(text: string, candidates: readonly Candidate[], hints: Hints): Failure {
  const { measure, to } = byMarks(candidates)[0] as Candidate;
  const refused = to && hints.allows(measure) ? to.measure : measure;
  const message = `${quote(text)} is in ${describe(refused)}, which is not allowed here`;
  return { code: "unit-not-allowed", message, position: 0 };
}

/** The one best of some readings of a text, of which there is at least one. */
export function decide<Each extends Candidate>(
  text: string,
  candidates: readonly Each[],
  hints: Hints,
): Each | Failure {
  const all = ranked(candidates, hints);
  const first = all[0];
  if (!first) return notAllowed(text, candidates, hints);
  const rivals = gather(all, (other) =>
    other === first || compareMarks(first, other) || same(first, other) ? NONE : other,
  );
  if (!rivals.length) return first;
  const tied = [first, ...rivals];
  const ids = [...new Set(tied.map(({ measure }) => measure.id))];
  const options = ids.length > 1 ? ids : [...new Set(tied.map(({ value }) => String(toNumber(value))))];
  const message = `${quote(text)} may be ${options.slice(0, 4).join(" or ")}`;
  return { code: "ambiguous", message, position: 0, candidates: options };
}
