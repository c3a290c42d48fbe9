import type * as Source from "../../src/index.js";
import type * as TextSource from "../../src/text/index.js";

/** The built package, found by its name as a user's would be. The name is a variable so that the types need no build. */
export const PACKAGE = "cldr-measure";
export const built: typeof Source = await import(PACKAGE);
export const builtText: typeof TextSource = await import(`${PACKAGE}/text`);

/** Seeded values of up to six digits, with none to three decimals. */
export const values: readonly number[] = Array.from(
  { length: 1024 },
  (_, index) => (1 + ((index * 48271 * 7919) % 999983)) / 10 ** (index % 4),
);
export const valueAt = (turn: number): number => values[turn & 1023] as number;
