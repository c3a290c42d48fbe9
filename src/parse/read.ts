import { quote, UnitError } from "../errors.js";
import { compare, ONE, toNumber } from "../number/rational.js";
import { equalAmounts } from "../units/amount.js";
import { describe } from "../units/conversion.js";
import type { Amount } from "../units/model.js";
import { readClock } from "./clock.js";
import type { Context, Reading } from "./context.js";
import { failureOf, unknownUnit } from "./failure.js";
import { readBelowZero, readOtherPoint, readWithHalf } from "./idioms.js";
import { readMixed } from "./mixed.js";
import { readUnit } from "./phrase.js";
import { type Candidate, readSingle } from "./single.js";
import { readTyped } from "./text.js";
import { correctName } from "./typos.js";

/** A fuzzy parser tries this many names of one text against the whole vocabulary. */
const MAX_CORRECTIONS = 48;

/** Typos are considered only when the text has no reading as it stands. */
function orCorrected<Each>(context: Context, read: (context: Context) => Each[]): Each[] {
  const found = read(context);
  if (found.length || !context.fuzzy) return found;
  let tried = 0;
  const correct = (name: string): string | undefined =>
    tried++ < MAX_CORRECTIONS ? correctName(name, context) : undefined;
  return read({ ...context, correct, names: new Map() });
}

/** The same order among themselves, starting from one rank. */
function levelled(candidates: readonly Candidate[]): Candidate[] {
  const least = Math.min(...candidates.map(({ rank }) => rank));
  return candidates.map((candidate) => ({ ...candidate, rank: candidate.rank - least }));
}

function readAmounts(text: string, context: Context): Candidate[] {
  const clock = text.includes(":") && readClock(text, context);
  if (clock) return clock;
  const cold = readBelowZero(text, context);
  if (cold.length) return cold;
  const single = [readSingle, readOtherPoint, readWithHalf].flatMap((read) => read(text, context));
  if (single.length && !/\d.*\p{L}\d/u.test(text)) return single;
  const mixed = readMixed(text, context);
  // "5ft2" is as likely a height as an area, while "850ft2" is not. In "5ft2 in", the 2 is no exponent.
  if (/^\d\p{L}+\d$/u.test(text)) return [...levelled(single), ...levelled(mixed)];
  return single.length && (/\d$/.test(text) || !mixed.length) ? single : mixed;
}

/** All that a text may mean as an amount. There is at least one. */
export function amountsOf(text: string, context: Context): Candidate[] {
  const found = orCorrected(context, (each) => readAmounts(text, each));
  if (!found.length) throw failureOf(text, context);
  return found;
}

/** All that a text may mean as a unit's name, each as one of that unit. There is at least one. */
export function unitsOf(text: string, context: Context): Candidate[] {
  const found: Reading[] = orCorrected(context, (each) => readUnit(text, each));
  if (!found.length) throw unknownUnit(text, 0, context);
  return found.map((reading) => ({ ...reading, value: ONE }));
}

/** Two readings that differ only in name, such as kilocalories and food calories, are not worth asking about. */
const alike = (left: Amount, right: Amount): boolean =>
  !compare(left.value, right.value) && !compare(left.measure.factor, right.measure.factor) && equalAmounts(left, right);

export function allowed(text: string, candidates: readonly Candidate[], { allows }: Context): Candidate[] {
  const sorted = [...candidates].sort((a, b) => a.rank - b.rank);
  const kept = sorted.filter(({ measure }) => allows(measure));
  if (kept.length) return kept;
  const { measure } = sorted[0] as Candidate;
  throw new UnitError("unit-not-allowed", `${quote(text)} is in ${describe(measure)}, which is not allowed here`, {
    position: 0,
  });
}

/** The one best reading among those that are allowed. */
export function decide(text: string, candidates: readonly Candidate[], context: Context): Candidate {
  const [first, ...others] = allowed(text, candidates, context) as [Candidate, ...Candidate[]];
  const rivals = others.filter((other) => other.rank - first.rank < 1e-9 && !alike(first, other));
  if (!rivals.length) return first;
  const tied = [first, ...rivals];
  const ids = [...new Set(tied.map(({ measure }) => measure.id))];
  const options = ids.length > 1 ? ids : tied.map(({ value }) => String(toNumber(value)));
  throw new UnitError("ambiguous", `${quote(text)} may be ${options.slice(0, 4).join(" or ")}`, {
    position: 0,
    candidates: options,
  });
}

export function readAmount(typed: string, context: Context): Amount {
  return readTyped(typed, (text) => decide(text, amountsOf(text, context), context));
}
