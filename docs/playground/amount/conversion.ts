import { compatible, UnitError, UnitParser, unitInfo } from "cldr-measure";
import { attempt, type Reading } from "./model.js";

/** The Gregorian calendar's mean. The library assumes no length for a year, so the page does, and says so. */
const DAYS_PER_YEAR = 365.2425;

/** The quantities that a text may measure, given the id that it was read as or the error that it got. */
function quantitiesOf(result: string | UnitError): string[] {
  const ids = typeof result === "string" ? [result] : (result.candidates ?? []).filter((id) => /^[a-z]/.test(id));
  return ids.flatMap((id) => unitInfo(id).quantity ?? []);
}

/** Each side narrows the other, as in `convertText`, which gives only text: in "1 cup to oz", the ounce is fluid. */
export function conversionOf(
  read: (only?: string) => Reading,
  target: string,
  locale: string,
  picked?: string,
): Reading {
  const targetWith = (only?: string): string => new UnitParser(locale, { only }).parseUnit(target);
  const sides = [attempt(() => read(picked).amount.unit), attempt(targetWith)];
  const hints = [undefined, ...sides.flatMap(quantitiesOf)];
  const pairs = hints.flatMap((hint) => {
    const [hinted, id] = [attempt(() => read(picked ?? hint)), attempt(() => targetWith(hint))];
    if (hinted instanceof UnitError || id instanceof UnitError || !compatible(hinted.amount.unit, id)) return [];
    return { reading: hinted.amount.unit === sides[0] ? read(picked) : hinted, id };
  });
  // With no pair that converts, reading each side as it stands says why not.
  const { reading, id } = pairs[0] ?? { reading: read(picked), id: targetWith() };
  const converted = reading.amount.to(id, { daysPerYear: DAYS_PER_YEAR });
  return { ...reading, converted, ...(!compatible(reading.amount.unit, id) && { daysPerYear: DAYS_PER_YEAR }) };
}
