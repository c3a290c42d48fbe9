import { isInteger, toNumber } from "../../number/rational.js";
import { unitStarts } from "../../parse/grammar/places.js";
import { hasMark, isAsBadAs } from "../../parse/model/criteria.js";
import type { Reader } from "../../parse/model/reader.js";
import type { Name, Numeral, Reading } from "../../parse/model/readings.js";
import { namesAt } from "../../parse/names/names.js";
import { charAt, matchAt } from "../../parse/tokens/text.js";
import { isAfter, isBefore, isHomograph } from "../cues.js";
import { suitsCompound } from "./compounds.js";
import { suitsName } from "./names.js";

const HALF_OF_DAY = / ?[ap]\.? ?m\b/iy;
/** The apostrophe after an elided word, such as French "d'" and "l'". */
const ELISION = /(?<=(?<!\p{L})\p{LC})'\p{LC}/uy;

/** "à 14h30", "at 1400 hours", "9 am", and the minutes of "3時30分". */
function isTimeOfDay(reader: Reader, reading: Reading, start: number): boolean {
  const { text } = reader;
  const { measure, numeral } = reading.lead ?? reading;
  if (matchAt(HALF_OF_DAY, text, numeral.end)) return true;
  if (measure.id.startsWith("minute")) return isAfter(reader, "hourMarks", start);
  if (!measure.id.startsWith("hour")) return false;
  const span = text.chars.slice(start, start + 16);
  // "17.30 uur" where the point is a comma, and opening hours such as "9h à 19h".
  if (reader.context.numbers.decimal === "," && /^[012]?\d\.[0-5]\d\b|^([6-9]|1\d)h\d* \D{1,4}[12]\dh/.test(span))
    return true;
  const isClock = numeral.fields || /^\d{4}$/.test(text.chars.slice(start, numeral.end));
  return (
    (!!isClock && isAfter(reader, "clocks", start)) ||
    (toNumber(reading.value) < 25 && (isAfter(reader, "times", start) || isBefore(reader, "dayParts", reading.end)))
  );
}

/** "9(c)", "1877. F", and "2020 l'usine", where the name is cut off from its number or belongs to the next word. */
function isDetached({ text }: Reader, { numeral, end }: Reading): boolean {
  const after = text.chars.slice(numeral.end, end);
  const isAbbreviated = !!numeral.magnitude && !/^\. \p{Lu}\p{Ll}?$/u.test(after);
  return (
    /^(\([^)]*| \(\p{Lu}+)\)$/u.test(after) ||
    (after.startsWith(". ") && !isAbbreviated) ||
    !!matchAt(ELISION, text, end)
  );
}

/** Where a name starts that follows its number. */
function nameStart(reader: Reader, numeral: Numeral, name: Name): number | undefined {
  const startsIt = (at: number): boolean => at < name.end && namesAt(reader, at).some(({ end }) => end === name.end);
  return unitStarts(reader, numeral).findLast(startsIt);
}

/** "Of" links a fraction or a million to its unit, but "30 de julio" is a date. */
function isLinkedOddly({ text, context }: Reader, numeral: Numeral, from: number): boolean {
  const isLinked = from > numeral.end + 1 && charAt(text, from - 2) !== "-";
  return isLinked && isInteger(numeral.value) && !numeral.magnitude && context.domain !== "cooking";
}

/** Whether a reading is safe to report from running text, where a false find is worse than a miss. */
export function isEvident(reader: Reader, reading: Reading, start: number): boolean {
  const { text, context } = reader;
  const { name, numeral, measure, statements } = reading;
  if (!name) return !!numeral.cold;
  // Two amounts that agree vouch for each other.
  if (statements && statements.length > 1 && statements.every((each) => each.measure.dimension === measure.dimension))
    return !isAsBadAs(reading, "inflected");
  const first = statements?.[0] ?? reading;
  if (isTimeOfDay(reader, reading, start) || isDetached(reader, first)) return false;
  if (measure.components) return suitsCompound(reader, first, start);
  if (!name.entry) return !numeral.isArticle && suitsCompound(reader, first, start);
  // "1720 cm⁻¹" has nothing to divide, and needs nothing.
  if (hasMark(first, "loneDivisor") && name.factors && name.exact && name.entry.symbol)
    return !/[a-z][-–][2-4]$/.test(text.chars.slice(start, name.end));
  const isPostposed = name.end > numeral.end;
  const from = isPostposed ? nameStart(reader, numeral, name) : start;
  if (from && isLinkedOddly(reader, numeral, from)) return false;
  const written = text.chars.slice(from ?? numeral.end, name.end).trim();
  // Labels put a symbol before its number, but in a sentence it belongs to the number before, and "-f 1" is a flag.
  const mayLead = context.namesLead || (measure.offset && name.entry.key.length > 1);
  if (hasMark(first, "misplaced") && !isPostposed && !mayLead) return false;
  const isHinted = context.asksFor(measure) && !isHomograph(reader, written) && !numeral.spelt;
  return isHinted || suitsName({ reader, reading: first, start, written, entry: name.entry });
}
