import { isInteger, toNumber } from "../../number/rational.js";
import type { Reader } from "../../parse/model/reader.js";
import type { Reading } from "../../parse/model/readings.js";
import type { NameEntry } from "../../parse/model/vocabulary.js";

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
