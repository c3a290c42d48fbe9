import { compatible, parse, type Unit, UnitError, UnitParser, unitInfo } from "cldr-measure";
import { type Request, requestsIn } from "../../../src/cli/request.js";

/** What a text says: an amount, a range, or an amount and the unit that it is wanted in. */
export interface Reading {
  /** The part of the text that is parsed, and the hint that it needs. */
  readonly source: string;
  readonly only: string | undefined;
  readonly amount: Unit;
  readonly end?: Unit;
  readonly converted?: Unit;
  /** Set if the conversion rests on it. */
  readonly daysPerYear?: number;
}

/** The Gregorian calendar's mean. The library assumes no length for a year, so the page does, and says so. */
const DAYS_PER_YEAR = 365.2425;

export function attempt<Result>(read: () => Result): Result | UnitError {
  try {
    return read();
  } catch (error) {
    if (error instanceof UnitError) return error;
    throw error;
  }
}

/** The quantities that a text may measure, given the id that it was read as or the error that it got. */
function quantitiesOf(result: string | UnitError): string[] {
  const ids = typeof result === "string" ? [result] : (result.candidates ?? []).filter((id) => /^[a-z]/.test(id));
  return ids.flatMap((id) => unitInfo(id).quantity ?? []);
}

/** Each side narrows the other, as in `convertText`, which gives only text: in "1 cup to oz", the ounce is fluid. */
function readRequest({ source, target }: Request, locale: string, picked: string | undefined): Reading {
  const amountWith = (only?: string): Unit => parse(source, locale, { only });
  const targetWith = (only?: string): string => new UnitParser(locale, { only }).parseUnit(target);
  const sides = [attempt(() => amountWith(picked).unit), attempt(targetWith)];
  const hints = [undefined, ...sides.flatMap(quantitiesOf)];
  const pairs = hints.flatMap((hint) => {
    const [amount, id] = [attempt(() => amountWith(picked ?? hint)), attempt(() => targetWith(hint))];
    if (amount instanceof UnitError || id instanceof UnitError || !compatible(amount.unit, id)) return [];
    return { amount, id, only: amount.unit === sides[0] ? picked : hint };
  });
  // With no pair that converts, reading each side as it stands says why not.
  const { amount, id, only } = pairs[0] ?? { amount: amountWith(picked), id: targetWith(), only: picked };
  const converted = amount.to(id, { daysPerYear: DAYS_PER_YEAR });
  return { source, only, amount, converted, ...(!compatible(amount.unit, id) && { daysPerYear: DAYS_PER_YEAR }) };
}

/** "km to miles" asks about one kilometer. */
function withNumber({ source, target }: Request, locale: string): Request {
  const parser = new UnitParser(locale);
  const isName = !parser.safeParse(source).ok && !/\p{N}/u.test(source) && parser.safeParse(`1 ${source}`).ok;
  return { source: isName ? `1 ${source}` : source, target };
}

function readRange(source: string, locale: string, only: string | undefined): Reading {
  const { from, to } = new UnitParser(locale, { only }).parseRange(source);
  return { source, only, amount: from, end: to };
}

/** Throws the `UnitError` that best says what is wrong. */
export function readingOf(text: string, locale: string, only?: string): Reading {
  // Requests come first, or "10 m in ft" could be a product of three lengths.
  const requests = requestsIn(text).map((request) =>
    attempt(() => readRequest(withNumber(request, locale), locale, only)),
  );
  const refusals = requests.filter((result) => result instanceof UnitError);
  const isMismatch = ({ code }: UnitError): boolean => code === "incompatible-units";
  const whole = (): Reading => ({ source: text, only, amount: parse(text, locale, { only }) });
  const others = refusals.some(isMismatch) ? [] : [attempt(whole), attempt(() => readRange(text, locale, only))];
  const results = [...requests, ...others];
  const reading = results.find((result): result is Reading => !(result instanceof UnitError));
  if (reading) return reading;
  throw refusals.find(isMismatch) ?? results[0];
}
