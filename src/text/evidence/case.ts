import { isInteger, toNumber } from "../../number/rational.js";
import type { Reading } from "../../parse/grammar/reading.js";
import type { NameEntry } from "../../parse/names/entry.js";
import type { Reader } from "../../parse/reader.js";

export const isYearLike = ({ value }: Pick<Reading, "value">): boolean =>
  isInteger(value) && toNumber(value) > 1200 && toNumber(value) < 2200;

/** A reading in its place, with its name as it is written there. */
export interface Case {
  readonly reader: Reader;
  readonly reading: Reading;
  readonly start: number;
  readonly written: string;
  readonly entry: NameEntry;
}
