import { parse, UnitParser } from "cldr-measure";
import { requestsIn } from "../../../src/cli/request.js";
import { conversionOf } from "./conversion.js";
import { attempt, isMismatch, isReading, type Reading } from "./model.js";

/** "km to miles" asks about one kilometer. */
function withNumber(source: string, locale: string): string {
  const parser = new UnitParser(locale);
  const isName = !parser.safeParse(source).ok && !/\p{N}/u.test(source) && parser.safeParse(`1 ${source}`).ok;
  return isName ? `1 ${source}` : source;
}

function readAmount(source: string, locale: string, only: string | undefined): Reading {
  return { source, only, amount: parse(source, locale, { only }) };
}

function readRange(source: string, locale: string, only: string | undefined): Reading {
  const { from, to } = new UnitParser(locale, { only }).parseRange(source);
  return { source, only, amount: from, end: to };
}

/** Reads all of a text, or throws the `UnitError` that best says what is wrong. */
export function wholeReading(text: string, locale: string, only?: string): Reading {
  // Requests come first, or "10 m in ft" could be a product of three lengths.
  const requests = requestsIn(text).map(({ source, target }) =>
    attempt(() => conversionOf((hint) => readAmount(withNumber(source, locale), locale, hint), target, locale, only)),
  );
  const mismatch = requests.find(isMismatch);
  const others = mismatch ? [] : [readAmount, readRange].map((read) => attempt(() => read(text, locale, only)));
  const results = [...requests, ...others];
  const reading = results.find(isReading);
  if (reading) return reading;
  throw mismatch ?? results[0];
}
