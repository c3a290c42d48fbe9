import { UnitError, type UnitErrorCode, UnitParser } from "cldr-measure";
import { requestsIn } from "../../../src/cli/request.js";
import type { Typed } from "../page/entry.js";
import { readingAmongWords } from "./among-words.js";
import { attempt, isReading, type Reading } from "./model.js";
import { wholeReading } from "./whole.js";

/** The refusals that other words can cause. Any other is about the amount, and leaving words aside would hide it. */
const FROM_WORDS: readonly UnitErrorCode[] = [
  "unknown-unit",
  "missing-unit",
  "syntax",
  "invalid-number",
  "incompatible-units",
  "ambiguous",
];

/** "5 km per hoour" and "2 km to metrs" are to be corrected, and not cut short at the amount. */
function hasTypo({ text, locale }: Typed, { code }: UnitError): boolean {
  if (code !== "unknown-unit") return false;
  const parser = new UnitParser(locale, { fuzzy: true });
  const isUnit = (name: string): boolean => !(attempt(() => parser.parseUnit(name)) instanceof UnitError);
  return (
    parser.safeParse(text).ok ||
    requestsIn(text).some(({ source, target }) => parser.safeParse(source).ok && isUnit(target))
  );
}

/** Reads all of a text, or else the amount at `at` among its words. Throws a `UnitError` if it can do neither. */
export function readingOf(typed: Typed, only?: string, at?: number): Reading {
  const whole = attempt(() => wholeReading(typed.text, typed.locale, only));
  if (isReading(whole)) return whole;
  const isFinal = !FROM_WORDS.includes(whole.code) || whole.candidates?.length || hasTypo(typed, whole);
  const part = isFinal ? undefined : readingAmongWords(typed, only, at);
  if (!part) throw whole;
  return part;
}
