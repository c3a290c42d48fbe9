import type { UnitDefinition } from "./definitions.js";

export const IMPERIAL = ["ussystem", "uksystem"];
export const US = ["ussystem"];
export const UK = ["uksystem"];
export const METRIC = ["metric_adjacent"];

/** Singular, plural and symbol. */
type English = readonly [one: string, other: string, short?: string];

export function inEnglish([one, other, short]: English): NonNullable<UnitDefinition["names"]> {
  const long = { one: `{0} ${one}`, other: `{0} ${other}` };
  const symbol = short && { other: short.startsWith("°") ? `{0}${short}` : `{0} ${short}` };
  return { en: { long, short: symbol || long } };
}

/** A multiple of another unit, with English names. */
export function named(
  equals: NonNullable<UnitDefinition["equals"]>,
  systems: readonly string[],
  english: English,
  more?: UnitDefinition,
): UnitDefinition {
  return { equals, systems, ...more, names: { ...inEnglish(english), ...more?.names } };
}
