/** Numbers with no name beside an amount, which may be in its unit. They would be taken to be in the new one. */
import { toNumber } from "../../number/rational.js";
import { unitStarts } from "../../parse/grammar/places.js";
import { afterWord, wordAt } from "../../parse/lexicon/words.js";
import { hasMark } from "../../parse/model/criteria.js";
import type { Reader } from "../../parse/model/reader.js";
import type { Name, Numeral, Reading } from "../../parse/model/readings.js";
import { namesAt } from "../../parse/names/names.js";
import { afterMatch, isEdge, isMatch, matchAt } from "../../parse/tokens/text.js";
import { LENGTH } from "../../units/dimensions.js";
import { isYearLike } from "../amounts/evidence/case.js";
import { HALF_OF_DAY } from "../amounts/evidence/reading.js";
import { longestNumberAt } from "../amounts/lists.js";
import { firstOf, type Sighting } from "../amounts/sighting.js";
import { isAfter, isAfterRole, isBefore, isHomograph } from "../cues.js";

const AFTER_SIGN = /(?<=(?<![\p{L}^])\d ?[-–~/⁄] ?)/uy;
/** A side may have a letter to say which it is: "L. 34 x l. 25 x H. 35 cm". */
const AFTER_CROSS = /(?<=(?<!\^)\d ?(?:\* ?|(?:\(\p{L}\) ?|\p{Lu} ?)?[×x] ?(?:\p{L}[.:]? ?)?))/uy;
const AFTER_COMMA = /(?<=\d, )/y;
const BARE_SIDE = / ?[×x] ?\d[\d.,]*(?: ?[×x]|[,.;)]? |[,.;)]?$)/y;
const BARE_INCHES = /\. (?:1[01]|\d)(?![\d/]|[.,]\d) ?/y;

/** Up to the next number of the clause, and from the last. */
const TO_NEXT = /[^\d.;(]{1,40}(?=\d)/y;
const FROM_LAST = /(?<=(?<![\d.,])(\d(?:[.,]?\d){0,8}[^\d.;(]{1,40}))/y;
const CLAUSE_BEFORE = /(?<=([^\d.;(]{1,40}))/y;
/** From the unit in the brackets of a label. */
const FROM_HEADING = /(?<=[([](?:\p{L}{2} )?([^\d ()[\]]{1,12})([)\]][^\d.()]{0,24}:[^:;(]{0,40}))/uy;
/** The number opens a range, a size or a time, as the 95 of "95 in 2020" does not. */
const GOES_ON = / ?[-–×x:/]| \p{L}{1,4} (?!(?:19|20)\d\d\b)\d/uy;
/** The words of the grammar are shorter than the noun of "5 miles to 3 villages". */
const NOUN = / \p{L}{4}/uy;
const LIKE_SIZE = 20;

/** It is the tail of a range, a size or a list that was not read whole: "1 - 2/3 cups". */
export function isTail(sighting: Sighting): boolean {
  const { reader, reading, sharers } = sighting;
  const start = firstOf(sighting);
  const { text } = reader;
  const isLastSide =
    reading.measure.dimension === LENGTH && (isMatch(AFTER_CROSS, text, start) || isAfter(reader, "sides", start));
  return isLastSide || isMatch(AFTER_SIGN, text, start) || (sharers.length > 0 && isMatch(AFTER_COMMA, text, start));
}

/** It is the head of a size whose other sides have no name, or of a height: "35 cm x 20", "5 ft. 8". */
export function isHead({ reader, reading: { measure, end } }: Sighting): boolean {
  if (measure.dimension !== LENGTH) return false;
  const side = afterMatch(BARE_SIDE, reader.text, end);
  if (side) return !namesAt(reader, side).some((name) => name.measure.dimension === LENGTH);
  const inches = measure.id === "foot" && afterMatch(BARE_INCHES, reader.text, end);
  return !!inches && !!bareNumberAt(reader, end + 2);
}

/** "at 9 am", "at 9:30", "bis 15 Uhr". */
const isTimeOfDay = (reader: Reader, { end, fields }: Numeral): boolean =>
  !!fields || isMatch(HALF_OF_DAY, reader.text, end) || isBefore(reader, "dayParts", end);

/** The number at a position, if it has no name. The English "in" and the Italian "al" are words first. */
function bareNumberAt(reader: Reader, at: number | undefined): Numeral | undefined {
  const numeral = at === undefined ? undefined : longestNumberAt(reader, at);
  if (!numeral || numeral.isArticle || isTimeOfDay(reader, numeral)) return undefined;
  const isName = (name: Name): boolean =>
    name.entry?.table === "cooking" ||
    (!hasMark(name, "rare") && !hasMark(name, "narrow") && !isHomograph(reader, name.entry?.key ?? ""));
  return unitStarts(reader, numeral).some((start) => namesAt(reader, start).some(isName)) ? undefined : numeral;
}

const ratioOf = (other: Numeral, { numeral }: Reading): number =>
  toNumber(other.value) / toNumber(numeral.to ?? numeral.value);

/** "a mile or two". */
export const isLooseRange = ({ reader, reading }: Sighting): boolean =>
  !!bareNumberAt(reader, afterWord(reader, reading.end, "or"))?.spelt;

/** The numbers in words that come before a spelt one in its clause, each with its start. */
function speltBefore(sighting: Sighting): [start: number, numeral: Numeral][] {
  const { reader, reading } = sighting;
  const end = firstOf(sighting);
  const clause = (reading.numeral.spelt && matchAt(CLAUSE_BEFORE, reader.text, end)?.[1]) || "";
  const found: [number, Numeral][] = [];
  for (let start = end - clause.length; start < end; start++) {
    const numeral = isEdge(reader.text, start) ? longestNumberAt(reader, start) : undefined;
    if (numeral?.spelt && numeral.end < end) found.push([start, numeral]);
  }
  return found;
}

/** Italian "cinque, sei chilometri" is five or six. */
export const isSecondGuess = (sighting: Sighting): boolean =>
  speltBefore(sighting).some(([, other]) => {
    const ratio = ratioOf(other, sighting.reading);
    return !other.isArticle && other.end >= sighting.start - 2 && ratio >= 0.5 && ratio < 1;
  });

/** Whether a bare number of a like size is at a position, after a word such as "to" or "and". */
function isCompanionAt({ reader, reading }: Sighting, at: number | undefined): boolean {
  const other = bareNumberAt(reader, at);
  if (at === undefined || !other) return false;
  // "a length of 785 and a width of 15 meters".
  if (
    other.end < reading.end &&
    wordAt(reader, other.end, "and") &&
    !isYearLike(other) &&
    isAfterRole(reader, ["from", "of"], at)
  )
    return true;
  const ratio = ratioOf(other, reading);
  if (ratio < 1 / LIKE_SIZE || ratio > LIKE_SIZE) return false;
  if (isAfter(reader, "levels", at) || isAfter(reader, "contrasts", at)) return true;
  return isAfterRole(reader, ["and", "or", "to", "from"], at) && !afterMatch(NOUN, reader.text, other.end);
}

/** A label before it has its unit: "Weight (kg): 25 kg". */
export function isUnderHeading(sighting: Sighting): boolean {
  const { reader, reading } = sighting;
  const start = firstOf(sighting);
  const [, name = "", rest = ""] = matchAt(FROM_HEADING, reader.text, start) ?? [];
  const end = start - rest.length;
  return (
    !!name &&
    namesAt(reader, end - name.length).some((each) => each.end === end && each.measure.id === reading.measure.id)
  );
}

/** "one to two tenths of an inch", "auf zwanzig, ja auf dreißig Grad". */
function lendsToWords(sighting: Sighting): boolean {
  const opensRange = ({ end }: Numeral): boolean => afterWord(sighting.reader, end, "to") === firstOf(sighting);
  return speltBefore(sighting).some(([start, other]) => opensRange(other) || isCompanionAt(sighting, start));
}

/** "12 vs. 14 cm", "20 km/h, gusting to 40", "from 3 to 8, at most 10 meters". */
export function lendsUnit(sighting: Sighting): boolean {
  const { reader, reading } = sighting;
  const { text } = reader;
  const start = firstOf(sighting);
  if (isAfter(reader, "links", start) || lendsToWords(sighting)) return true;
  const earlier = matchAt(FROM_LAST, text, start)?.[1];
  if (earlier && isCompanionAt(sighting, start - earlier.length)) return true;
  const next = afterMatch(TO_NEXT, text, reading.end);
  return isCompanionAt(sighting, next) && !afterMatch(GOES_ON, text, longestNumberAt(reader, next as number)?.end ?? 0);
}
