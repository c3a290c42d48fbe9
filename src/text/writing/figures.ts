/** How far a new number is rounded. The source's precision is the limit. */

import { kitchenLengths } from "../../../data/generated/prose.js";
import type { Digits } from "../../../data/shapes.js";
import {
  abs,
  divide,
  isInteger,
  powerOfTen,
  type Rational,
  subtract,
  toNumber,
  truncate,
} from "../../number/rational.js";
import { magnitude, roundToMultiple } from "../../number/round.js";
import { isMetric } from "../../parse/grammar/agreement.js";
import type { Numeral } from "../../parse/model/readings.js";
import { ownValue } from "../../support/own.js";
import type { Amount, Measure } from "../../units/model.js";

const LEAST_DIGITS = 2;
const MOST_DIGITS = 21;
/** The last power of ten that is a safe integer. */
const LARGEST_STEP = 15;
/** The most that rounding may move a number, as a share of it, and one that was round already. */
const [MOST_ERROR, MOST_ERROR_OF_ROUND] = [1 / 30, 1 / 25];
/** The most that dropping a digit which the source allows may: of a source with one digit, and of any other. */
const [MOST_TIDYING, MOST_TIDYING_OF_EXACT] = [0.02, 0.007];
/** A figure within this much of the source's last place says no less than the source did. */
const SHARE_OF_PLACE = 0.7;
/** As a share of the larger end. */
const LEAST_SPREAD = 0.1;
/** From here up, a temperature in round hundreds is as rough as any other number. */
const LEAST_FURNACE = 500;

/** How exactly a number was written. */
export interface SourcePrecision {
  /** Its significant digits, without the zeros that only place it. A fraction has none to speak of. */
  readonly digits: number;
  /** One in the last of them, as a share of the number. */
  readonly place: number;
  readonly decimals: number;
  /** Whether it is one digit, or ends in such zeros or in a word such as "million". */
  readonly isRound: boolean;
  readonly isFraction: boolean;
}

export function precisionOf(value: Rational, { step, magnitude: word }: Numeral): SourcePrecision {
  const count = abs(divide(value, step));
  const isFraction = !/^10*$/.test(String(step.d)) || !isInteger(count);
  const written = String(truncate(count).n);
  // The 5 of 115 or 175 says no more than a zero would.
  const shown = step.d > 1 ? written : written.replace(/0+$|(?<=^\d\d)5$/, "");
  return {
    digits: isFraction ? 0 : shown.length,
    place: isFraction ? MOST_ERROR : 1 / Number(shown),
    decimals: isFraction ? 0 : String(step.d).length - 1,
    isRound: isFraction || !!word || step.n > 1 || (step.d <= 1 && written.endsWith("0")) || written.length === 1,
    isFraction,
  };
}

/** The ends of a range are as exact as the rougher of them, but those of a narrow one as the finer. */
export function ofBothEnds(first: SourcePrecision, second: SourcePrecision, spread: number): SourcePrecision[] {
  const [rougher, finer] = first.digits <= second.digits ? [first, second] : [second, first];
  const digits = Math.max(rougher.digits, Math.min(LEAST_DIGITS, finer.digits));
  const both = { ...rougher, digits, decimals: Math.max(first.decimals, second.decimals) };
  return spread < LEAST_SPREAD ? [finer, finer] : [both, both];
}

/** Feet and inches say about three digits' worth. */
export const OF_MIXED: SourcePrecision = { digits: 3, place: 0.002, decimals: 0, isRound: false, isFraction: false };

/** A number to write, and how to round it. */
export interface Figure {
  readonly amount: Amount;
  readonly digits: Digits | undefined;
}

const toPlace = (exponent: number): Digits => (exponent > 0 ? { step: 10 ** exponent } : { decimals: -exponent || 0 });

/** The fewest digits that say as much as the source: 2 in is 5 cm and 65 mph is 105 km/h, but 30 m is 98 ft. */
function rounded(amount: Amount, source: SourcePrecision): Figure {
  const { value, measure } = amount;
  const size = value.n ? magnitude(value) : 0;
  const limit = Math.max(LEAST_DIGITS, source.digits);
  const slack = SHARE_OF_PLACE * source.place;
  for (let count = 1; ; count++) {
    const exponent = size - count + 1;
    const figure = roundToMultiple(value, powerOfTen(exponent), "halfExpand");
    const error = value.n ? Math.abs(toNumber(divide(figure, value)) - 1) : 0;
    const isTidy =
      count < LEAST_DIGITS
        ? (size <= 0 || source.isFraction) &&
          error <= Math.min(source.digits > 1 ? MOST_TIDYING_OF_EXACT : MOST_TIDYING, slack)
        : error <= Math.min(MOST_TIDYING, slack);
    // Whole digits become zeros only where the source's are.
    const isAtLimit =
      count >= limit && (source.isRound ? error <= MOST_ERROR_OF_ROUND : error <= MOST_ERROR && exponent <= 0);
    // 1,776 feet are 541 meters.
    const isWhole = exponent === 0 && size >= 2 && !source.decimals;
    if (isTidy || isWhole || isAtLimit || count === MOST_DIGITS)
      return exponent > LARGEST_STEP
        ? { amount: { value: figure, measure }, digits: {} }
        : { amount, digits: toPlace(exponent) };
  }
}

/** Digits that are a habit of the trade, which the source's precision does not change. */
function habitOf(measure: Measure, digits: Digits | undefined, usage: string | undefined): Digits | undefined {
  if (digits?.clock || digits?.zeros || (usage === "person-height" && measure.id !== "inch")) return digits;
  if (usage !== "cooking") return undefined;
  const length = ownValue(kitchenLengths, measure.id);
  return length ?? ((digits?.steps ?? digits?.fractions ?? digits?.decimals) === undefined ? undefined : digits);
}

/** For an amount in its new unit, whose `usual` digits are the chooser's. A temperature goes to the source's decimal place. */
export function figureOf(
  amount: Amount,
  usual: Digits | undefined,
  source: SourcePrecision,
  usage: string | undefined,
): Figure {
  const habit = habitOf(amount.measure, usual, usage);
  if (habit) return { amount, digits: habit };
  if (amount.measure.components) return { amount, digits: { decimals: 0 } };
  const isRough = source.isRound && Math.abs(toNumber(amount.value)) >= LEAST_FURNACE;
  return amount.measure.kind !== "multiple" && !isRough
    ? { amount, digits: { decimals: source.decimals } }
    : rounded(amount, source);
}

/** The ends of a range to the place in which they differ, for when their own digits would make them one. */
export function toldApart(ends: readonly Figure[]): Figure[] | undefined {
  const [low, high] = ends as [Figure, Figure];
  const gap = subtract(high.amount.value, low.amount.value);
  if (!gap.n || low.amount.measure.components) return undefined;
  return ends.map(({ amount }) => ({ amount, digits: toPlace(Math.min(0, magnitude(gap))) }));
}

const MEASURES: Digits = { fractions: [1, 2, 4, 3, 8], optional: true };

/** For an amount that the caller has scaled, and that keeps its unit. It is exact where that can be written. */
export function scaledFigure(amount: Amount, source: SourcePrecision): Figure {
  if ((source.isFraction || !isMetric(amount.measure)) && !source.decimals) return { amount, digits: MEASURES };
  const decimals = Math.max(source.decimals, amount.value.n ? 2 - magnitude(amount.value) : 0);
  return { amount, digits: { decimals } };
}
