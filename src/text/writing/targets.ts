/** The unit and the figures that a sighting's amounts get. */

import { abs, compare, toNumber } from "../../number/rational.js";
import { type Choice, choose } from "../../preferences/choice.js";
import { convertAmount, valueIn } from "../../units/amount.js";
import { findConversion, toBase } from "../../units/conversion.js";
import { asDifference, lastPartOf } from "../../units/measure.js";
import type { Amount, Measure } from "../../units/model.js";
import { amountsSaidBy, type Sighting } from "../amounts/sighting.js";
import type { Audience } from "./audience.js";
import {
  type Figure,
  figureOf,
  OF_MIXED,
  ofBothEnds,
  precisionOf,
  type SourcePrecision,
  scaledFigure,
} from "./figures.js";
import { areNamesakes } from "./namesakes.js";

/** Nobody is helped by a protein's mass in ounces, or by a ship's. */
const [LEAST_SHOWN, MOST_IN_SMALLER] = [0.001, 1e6];

const sizeOf = ({ value, measure }: Amount): Amount["value"] => abs(toBase(value, measure));

export const largestOf = (amounts: readonly Amount[]): Amount =>
  amounts.reduce((a, b) => (compare(sizeOf(b), sizeOf(a)) > 0 ? b : a));

/** For each of a sighting's numbers. */
function precisionsOf({ sharers, reading }: Sighting): SourcePrecision[] {
  const { numeral, measure, to } = reading;
  const own = (value: Amount["value"]): SourcePrecision =>
    measure.components ? OF_MIXED : precisionOf(value, numeral);
  if (!to) return [...sharers.map((each) => precisionOf(each.numeral.value, each.numeral)), own(numeral.value)];
  const [low, high] = [toNumber(sizeOf(reading)), toNumber(sizeOf(to))];
  const first = own(numeral.to ? numeral.value : reading.value);
  return ofBothEnds(first, own(numeral.to ?? numeral.value), Math.abs(high - low) / Math.max(high, low));
}

/** The units to try for an amount, best first: each list's choice, and in case neither has a safe name, a smaller one. */
function targetsFor(amount: Amount, choices: readonly Choice[], others: readonly Choice[]): Measure[] {
  const [best, other] = [choices, others].map((each) => choose(amount, each).measure) as [Measure, Measure];
  const smaller = others.find(({ measure }) => compare(measure.factor, other.factor) < 0)?.measure;
  const sizeIn = (measure: Measure): number => Math.abs(toNumber(valueIn(amount, measure)));
  const all = new Set([best, other, ...(smaller && sizeIn(smaller) < MOST_IN_SMALLER ? [smaller] : [])]);
  const isReadable = (measure: Measure): boolean =>
    measure.kind !== "multiple" || !amount.value.n || sizeIn(measure) >= LEAST_SHOWN;
  return [...all].filter((measure) => isReadable(measure) && !areNamesakes(measure, amount.measure));
}

/** What a sighting should say. */
export interface FigureRequest {
  readonly amounts: readonly Amount[];
  /** Of those and of any that are seen with them. It decides the unit. */
  readonly largest: Amount;
  /** Whether they are the caller's, and whether they stay in their unit whoever reads them. */
  readonly isAdjusted: boolean;
  readonly keepsUnit: boolean;
  /** Whether they are differences of temperature. */
  readonly isChange: boolean;
  /** What the words nearby show them to be of. */
  readonly usage: string | undefined;
}

/** The amounts in one of some choices' units. A list has no room for a mixed one, and takes its last part. */
function figuresIn(
  unit: Measure,
  choices: readonly Choice[],
  sighting: Sighting,
  { amounts, isChange, usage }: FigureRequest,
): Figure[] {
  const target = sighting.sharers.length ? lastPartOf(unit) : unit;
  const asMeant = (measure: Measure): Measure => (isChange ? asDifference(measure) : measure);
  const bands = choices.filter(({ measure }) => measure === unit);
  const precisions = precisionsOf(sighting);
  const figures = amounts.map((amount, index) => {
    const converted = convertAmount({ value: amount.value, measure: asMeant(amount.measure) }, asMeant(target));
    const habit = bands.length ? choose(amount, bands).digits : undefined;
    return figureOf(converted, habit, precisions[index] as SourcePrecision, isChange ? undefined : usage);
  });
  // 5–8 L/100 km is 29–47 mpg, still from low to high.
  const isReversed = sighting.reading.to && findConversion(sighting.reading.measure, target)?.kind === "reciprocal";
  return isReversed ? figures.reverse() : figures;
}

/** The ways to give a sighting's amounts, best first. */
export function* figuresFor(sighting: Sighting, request: FigureRequest, audience: Audience): Generator<Figure[]> {
  const { amounts, largest, isAdjusted, keepsUnit, usage } = request;
  const { measure } = largest;
  // A unit that the caller chose is written as it is.
  if (!amountsSaidBy(sighting).some((each) => each.measure === measure))
    return yield figuresIn(measure, audience.choicesIn(measure, usage), sighting, request);
  const choices = audience.choices(measure, usage);
  const stays = isAdjusted && (keepsUnit || audience.accepts(largest, usage));
  for (const target of stays ? [] : targetsFor(largest, choices, audience.choices(measure))) {
    // A unit that a second run would change again is not the reader's.
    if (audience.accepts(convertAmount(largest, target), usage)) yield figuresIn(target, choices, sighting, request);
  }
  if (!isAdjusted) return;
  const precisions = precisionsOf(sighting);
  yield amounts.map((each, index) => scaledFigure(convertAmount(each, measure), precisions[index] as SourcePrecision));
}
