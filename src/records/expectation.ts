/** How large a field's amounts are likely to be, going by its limits and by what it measures. */
import { toNumber } from "../number/rational.js";
import { fromNumber } from "../number/read.js";
import { unlessRefused } from "../support/errors.js";
import { valueIn } from "../units/amount.js";
import { measureOf } from "../units/measure.js";
import type { Amount, Measure } from "../units/model.js";
import { quantityOf } from "../units/quantity.js";
import type { Rules } from "./codec.js";
import { type Span, spanOf, spanSuggestedBy, type Typical, typicalOf } from "./typical.js";

export interface Expectation {
  /** Whether the usage says what is measured, as a person's height is. */
  readonly isKnown: boolean;
  /** False for what the usage hardly ever is: a height of 180 feet. */
  isUsual(amount: Amount): boolean;
  /** Whether it is usual, and within the limits. */
  admits(amount: Amount): boolean;
  /** Whether it is also likely enough to suggest in a unit that the field does not show. */
  invites(amount: Amount): boolean;
  /** How far it is from the likeliest amount. */
  distance(amount: Amount): number;
}

type Bounds = readonly [low: number, high: number];

const OPEN: Bounds = [-Infinity, Infinity];
/** With a limit on one side only, amounts are taken to lie within this factor of it. */
const REACH = 100;

const overlap = (left: Bounds, right: Bounds): Bounds => [Math.max(left[0], right[0]), Math.min(left[1], right[1])];

/** Any number suits an open field in some unit, so nothing is suggested unless there are two bounds. */
function closed([low, high]: Bounds): Bounds | undefined {
  if (high < Infinity) return [low && low > -Infinity ? low : high / REACH, high];
  return low > 0 ? [low, low * REACH] : undefined;
}

export function expectationOf(
  stored: Measure,
  bare: Measure,
  { usage, min = -Infinity, max = Infinity }: Rules<number> & { readonly usage?: string | undefined },
): Expectation {
  const sizeOf = (amount: Amount): number => unlessRefused(() => toNumber(valueIn(amount, stored))) ?? Number.NaN;
  const sizeOfTypical = ([value, id]: Typical): number =>
    sizeOf({ value: fromNumber(value), measure: measureOf(stored.registry, id) });
  const boundsOf = (span: Span | undefined): Bounds =>
    span ? [sizeOfTypical(span.from), sizeOfTypical(span.to)] : OPEN;
  const within =
    (bounds: Bounds | undefined) =>
    (amount: Amount): boolean =>
      !!bounds && sizeOf(amount) >= bounds[0] && sizeOf(amount) <= bounds[1];

  const known = spanOf(quantityOf(stored), usage);
  const likely = usage ? known : spanSuggestedBy(bare.id);
  const invited = closed(overlap([min, max], boundsOf(likely)));
  const typical = likely && typicalOf(likely.quantity, likely.usage);
  const centre = typical ? sizeOfTypical(typical) : invited ? (invited[0] + invited[1]) / 2 : 0;
  return {
    isKnown: !!known,
    isUsual: within(boundsOf(known)),
    admits: within(overlap([min, max], boundsOf(known))),
    invites: within(invited),
    distance: (amount) => Math.abs(sizeOf(amount) - centre),
  };
}
