import { UnitError } from "./errors.js";

export const MAX_TEXT_LENGTH = 1000;
export const MAX_PROSE_LENGTH = 10_000_000;
export const MAX_ID_LENGTH = 256;
export const MAX_DIGITS = 1000;
export const MAX_EXPONENT = 1000;
export const MAX_POWER = 15;
export const MAX_NESTING = 16;
export const MAX_PARTS = 10;
export const MAX_FACTORS = 16;

export const limitMessage = (what: string, size: number, limit: number): string =>
  `${what} is ${size}; the limit is ${limit}`;

/** Refuses a size whose magnitude is over its limit. */
export function checkLimit(what: string, size: number, limit: number): void {
  if (Math.abs(size) > limit) throw new UnitError("limit-exceeded", limitMessage(what, size, limit));
}
