import { isInteger, toNumber } from "../../../number/rational.js";
import { unitStarts } from "../../../parse/grammar/places.js";
import { hasMark, isAsBadAs } from "../../../parse/model/criteria.js";
import type { Reader } from "../../../parse/model/reader.js";
import type { Name, Numeral, Reading } from "../../../parse/model/readings.js";
import type { Listed } from "../../../parse/names/listed.js";
import { namesAt } from "../../../parse/names/names.js";
import { charAt, isMatch, kindAt, matchAt } from "../../../parse/tokens/text.js";
import { isAfter, isBefore, isHomograph } from "../../cues.js";
import type { Case, Standing } from "./case.js";
import { suitsCompound } from "./compounds.js";
import { standingOfName } from "./names.js";
import { mayBeSterling } from "./numbers.js";
import { isSum } from "./setting.js";

export const HALF_OF_DAY = / ?[ap]\.? ?m\b/iy;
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
    /^(\([^)]*| \(\p{Lu}+)\)$/u.test(after) || (after.startsWith(". ") && !isAbbreviated) || isMatch(ELISION, text, end)
  );
}

/** Where a name starts that follows its number. */
function nameStart(reader: Reader, numeral: Numeral, name: Name): number | undefined {
  const startsIt = (at: number): boolean => at < name.end && namesAt(reader, at).some(({ end }) => end === name.end);
  return unitStarts(reader, numeral).findLast(startsIt);
}

/** "Of" links a fraction or a million to its unit, but "30 de julio" is a date. */
function isLinkedOddly(reader: Reader, numeral: Numeral, from: number): boolean {
  const { text, context } = reader;
  const isLinked = from > numeral.end + 1 && charAt(text, from - 2) !== "-" && !isAfter(reader, "countLinks", from);
  return isLinked && isInteger(numeral.value) && !numeral.magnitude && context.domain !== "cooking";
}

/** A name of a reading as it is written. It is undefined if that is not where a name belongs. */
function caseOf(reader: Reader, reading: Reading, start: number, name: Listed): Case | undefined {
  const { text, context } = reader;
  const { numeral } = reading;
  const isPostposed = name.end > numeral.end;
  const from = isPostposed ? nameStart(reader, numeral, name) : start;
  if (from && isLinkedOddly(reader, numeral, from)) return undefined;
  // Labels put a symbol before its number, but in a sentence it belongs to the number before, and "-f 1" is a flag.
  const mayLead = context.namesLead || (name.measure.offset && name.entry.key.length > 1);
  if (hasMark(reading, "misplaced") && !isPostposed && !mayLead) return undefined;
  return { reader, reading, start, name, written: text.chars.slice(from ?? numeral.end, name.end).trim() };
}

/** The other names vouch for the first, but not for its number: "500 Pfund pro Woche" may be a wage. */
function standingOfCompound(reader: Reader, reading: Reading, start: number): Standing | undefined {
  if (!suitsCompound(reader, reading, start)) return undefined;
  const [first] = reading.name?.factors ?? [];
  const each = first?.entry && first.end > reading.numeral.end && caseOf(reader, reading, start, first as Listed);
  return each && (isSum(each) || mayBeSterling(each)) ? undefined : "sure";
}

/** Two amounts that agree vouch for each other. */
const isRestated = ({ statements = [], measure }: Reading): boolean =>
  statements.length > 1 && statements.every((each) => each.measure.dimension === measure.dimension);

/** How far a reading can be believed in running text, where a false find is worse than a miss. Undefined is not at all. */
export function standingOf(reader: Reader, reading: Reading, start: number): Standing | undefined {
  const { text, context } = reader;
  const { name, numeral, measure, statements } = reading;
  // Korean "반영하" is a verb, though it is also "half below zero".
  if (!name) return numeral.cold && !(numeral.spelt && kindAt(text, start) === "unspaced") ? "sure" : undefined;
  const first = statements?.[0] ?? reading;
  if (isRestated(reading)) {
    if (isAsBadAs(reading, "inflected")) return undefined;
    return standingOf(reader, first, start) === "sure" ? "sure" : "likely";
  }
  if (isTimeOfDay(reader, reading, start) || isDetached(reader, first)) return undefined;
  if (measure.components) return standingOfCompound(reader, first, start);
  if (!name.entry) return numeral.isArticle ? undefined : standingOfCompound(reader, first, start);
  // "1720 cm⁻¹" has nothing to divide, and needs nothing.
  if (hasMark(first, "loneDivisor")) {
    const isSymbol = name.factors && name.exact && name.entry.symbol;
    return isSymbol && !/[a-z][-–][2-4]$/.test(text.chars.slice(start, name.end)) ? "sure" : undefined;
  }
  const each = caseOf(reader, first, start, name as Listed);
  if (!each) return undefined;
  const isHinted = context.asksFor(measure) && !isHomograph(reader, each.written) && !numeral.spelt;
  return isHinted ? "sure" : standingOfName(each);
}
