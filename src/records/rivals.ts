/** What else a number with no unit may mean, besides so many of the unit that the field shows. */

import { compare, isInteger, type Rational } from "../number/rational.js";
import { equalAmounts } from "../units/amount.js";
import { firstPartOf } from "../units/measure.js";
import type { Amount } from "../units/model.js";
import type { Expectation } from "./expectation.js";
import { type BareUnit, bareNumberOf, baseOf, pointedParts, wholeReadingOf } from "./unnamed-parts.js";

export interface Rivalry {
  /** The number in the unit that the field shows. */
  readonly own: Amount;
  /** The likeliest first. */
  readonly rivals: readonly Amount[];
}

/** A text in a field. */
export interface Question {
  readonly text: string;
  readonly bare: BareUnit;
  readonly isPastLimit: boolean;
  readonly expected: Expectation;
  /** The other units that this person may think in. */
  others(): readonly BareUnit[];
}

const MAX_RIVALS = 3;

/** People write 1.8 for a meter and 80 centimeters, but hardly for a foot and 9.6 inches. */
function isOddDecimal(value: Rational, bare: BareUnit): boolean {
  const base = baseOf(bare);
  return !!base && !Number.isInteger(Math.log10(base)) && !isInteger(value);
}

/** Nobody means five eighths of another unit. */
const isFraction = (text: string): boolean => /[/⁄]/.test(text.normalize("NFKC"));

const inFirstPart = (value: Rational, { measure }: BareUnit): Amount => ({ value, measure: firstPartOf(measure) });

function asParts(text: string, value: Rational, bare: BareUnit): Amount[] {
  const parts = value.n > 0 && pointedParts(text, bare);
  return parts && compare(parts.value, value) ? [parts] : [];
}

/** The number in other units, where it is unlikely in the field's own, or is oddly written and suits another far better. */
function inOtherUnits({ text, bare, isPastLimit, expected, others }: Question, own: Amount): Amount[] {
  const { value } = own;
  const isUnlikely = isPastLimit || !expected.isUsual(own);
  if (!(isUnlikely || isOddDecimal(value, bare)) || isFraction(text)) return [];
  return others()
    .flatMap((other) => [...asParts(text, value, other), inFirstPart(value, other)])
    .filter(expected.invites)
    .filter((amount) => isUnlikely || expected.distance(amount) < expected.distance(own) / 2);
}

const ENDS_IN_MARK = /['"’”′″]\s*$/;

/** A mark does not settle a height: some write five foot ten as `5.10'`, and some as `5.10"`. */
function markedRivalry({ text, bare, expected }: Question): Rivalry | undefined {
  const parts = expected.isKnown && ENDS_IN_MARK.test(text) && pointedParts(text, bare);
  const own = parts && expected.isUsual(parts) && wholeReadingOf(text, bare);
  return own && !equalAmounts(own, parts) ? { own, rivals: [parts] } : undefined;
}

/** Undefined if the text has a unit's name, or its number means nothing else. */
export function rivalryOf(question: Question): Rivalry | undefined {
  const { text, bare, isPastLimit, expected } = question;
  const value = bareNumberOf(text, bare);
  if (!value) return markedRivalry(question);
  const own = inFirstPart(value, bare);
  // That the parts are past a limit does not show that a decimal was meant.
  const parts = asParts(text, value, bare).filter((amount) => !isPastLimit || expected.admits(amount));
  const rivals = [...parts, ...inOtherUnits(question, own)];
  rivals.sort((left, right) => expected.distance(left) - expected.distance(right));
  return rivals.length ? { own, rivals: rivals.slice(0, MAX_RIVALS) } : undefined;
}
