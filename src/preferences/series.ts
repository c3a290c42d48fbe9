/** One unit and one count of decimals for a column or an axis. The values here are doubles, for speed. */
import type { Digits } from "../../data/shapes.js";
import type { Rational } from "../number/rational.js";
import { fromText } from "../number/read.js";
import { TIME } from "../units/dimensions.js";
import type { Measure } from "../units/model.js";

/** More amounts than this are read as a curve, and nobody compares each with the next. */
const FEW = 50;

/** Beyond these, doubles differ by their own rounding, as 0.1 + 0.2 and 0.3 do. */
const TRUSTED_DIGITS = 12;
const MAX_DECIMALS = 100;

/** The decimals that give a number some significant digits. */
const decimalsFor = (size: number, digits: number): number => digits - 1 - Math.floor(Math.log10(size));

/** One number has no room for a mixed unit: a height goes in inches, and a time in hours. */
export const singleUnit = (measure: Measure): Measure =>
  measure.components?.at(measure.dimension === TIME ? 0 : -1) ?? measure;

/** The values in order, without those that equal the one before. */
export function distinct(values: readonly number[]): number[] {
  const sorted = new Float64Array(values.filter(Number.isFinite)).sort();
  const isNew = (value: number, index: number): boolean =>
    !index || value - (sorted[index - 1] as number) > Math.abs(value) / 10 ** TRUSTED_DIGITS;
  return Array.from(sorted).filter(isNew);
}

/** Three significant digits of the largest value, and up to two more so that the smallest of a few has two. */
function usualDecimals(sizes: readonly number[], largest: number): number {
  const decimals = decimalsFor(largest, 3);
  if (sizes.length > FEW) return decimals;
  return Math.max(decimals, Math.min(decimals + 2, decimalsFor(Math.min(...sizes), 2)));
}

/** As many decimals as people give, and more if it takes more to tell `distinct` values apart, and from zero. */
export function seriesDecimals(values: readonly number[], digits: Digits, hasZero: boolean): number {
  const sizes = values.map(Math.abs).filter((size) => size);
  const [low = 0, high = 0] = [values[0], values.at(-1)];
  const largest = Math.max(-low, high);
  const kept = digits.zeros ? (digits.decimals ?? 0) : 0;
  if (!largest) return kept;
  const rounded = (value: number, decimals: number): number =>
    Math.round(Math.abs(value) * 10 ** decimals) * Math.sign(value);
  const areApart = (decimals: number): boolean =>
    values.every((value, index) => {
      const shown = rounded(value, decimals);
      const vanishes = hasZero && value && !shown;
      return !vanishes && (!index || shown !== rounded(values[index - 1] as number, decimals));
    });
  const limit = values.length > FEW ? decimalsFor(high - low, 4) : decimalsFor(largest, TRUSTED_DIGITS);
  let decimals = Math.max(0, digits.decimals ?? (digits.step ? 0 : usualDecimals(sizes, largest)));
  while (decimals < limit && !areApart(decimals)) decimals++;
  while (decimals > kept && values.every((value) => rounded(value, decimals) % 10 === 0)) decimals--;
  return Math.min(decimals, MAX_DECIMALS);
}

/** About `count` multiples of 1, 2 or 5 times a power of ten, from `low` or under to `high` or over. */
export function roundValues(low: number, high: number, count: number, finest: number): Rational[] {
  const least = Math.max(finest, (Math.max(-low, high) || 1) / 10 ** TRUSTED_DIGITS);
  const exponent = Math.floor(Math.log10(Math.max(least, (high - low) / count)));
  const slack = 1e-9;
  const scales = [1, 2, 5, 10, 20, 50].flatMap((multiple) => {
    const step = Number(`${multiple}e${exponent}`);
    const first = Math.floor(low / step + slack);
    return step < least ? [] : { multiple, first, length: Math.ceil(high / step - slack) - first + 1 };
  });
  const { multiple, first, length } = scales.reduce((a, b) =>
    Math.abs(b.length - count) < Math.abs(a.length - count) ? b : a,
  );
  return Array.from({ length }, (_, index) => fromText(`${(first + index) * multiple}e${exponent}`));
}
