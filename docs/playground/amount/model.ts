import { type Unit, UnitError } from "cldr-measure";

/** A part of the typed text. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** Where an amount stands in a text that has other words too. */
export interface Setting {
  /** Every amount in the text, and the one that is shown. */
  readonly spans: readonly Span[];
  readonly shown: Span;
  /** What is neither an amount nor the unit that was asked for. */
  readonly aside: readonly string[];
  /** Set if the words make a temperature a difference, or may do so. */
  readonly change: "sure" | "possible" | undefined;
  /** The domain under which `findAmounts` gives the amount, and its place among the results. */
  readonly domain: "cooking" | undefined;
  readonly index: number;
}

/** What a text says: an amount, a range, or an amount and the unit that it is wanted in. */
export interface Reading {
  /** The part of the text that is read, and the hint that it needs. */
  readonly source: string;
  readonly only: string | undefined;
  readonly amount: Unit;
  readonly end?: Unit | undefined;
  readonly converted?: Unit;
  /** Set if the conversion rests on it. */
  readonly daysPerYear?: number;
  /** Set if the amount was found among words. */
  readonly setting?: Setting;
}

export function attempt<Result>(read: () => Result): Result | UnitError {
  try {
    return read();
  } catch (error) {
    if (error instanceof UnitError) return error;
    throw error;
  }
}

export const isReading = (result: Reading | UnitError): result is Reading => !(result instanceof UnitError);

export const isMismatch = (result: Reading | UnitError): result is UnitError =>
  result instanceof UnitError && result.code === "incompatible-units";
