/** Ways of rounding that several tables name. */
import type { Digits } from "../shapes.js";

export const WHOLE: readonly Digits[] = [{ decimals: 0 }];

/** The fewest decimals that stay within 3%: 22, 6.7 and 0.85. */
export const COARSE: readonly Digits[] = [
  { from: 17, decimals: 0 },
  { from: 1.7, decimals: 1 },
  { from: 0.17, decimals: 2 },
];

/** A kitchen's grams and milliliters: 450, 225, 240, 15. */
export const KITCHEN_METRIC: readonly Digits[] = [
  { from: 50, steps: [50, 25, 10, 5], within: 0.0285 },
  { from: 2.9, steps: [5, 1], within: 0.06 },
  { from: 0.95, decimals: 1 },
];

/** Rain is measured to the hundredth of an inch. */
export const RAIN_INCHES: readonly Digits[] = [
  { from: 10 },
  { from: 0.005, decimals: 2 },
  { from: 0.0005, decimals: 3 },
];
