import { compare, toNumber } from "../../number/rational.js";
import { decide, ranked } from "../../parse/choice/decide.js";
import { statementsAt } from "../../parse/grammar/statement.js";
import { wordAt } from "../../parse/lexicon/words.js";
import { compareMarks, hasMark, isAsBadAs } from "../../parse/model/criteria.js";
import type { Reader } from "../../parse/model/reader.js";
import { furthest, type Reading } from "../../parse/model/readings.js";
import { isWord } from "../../parse/names/listed.js";
import { namesAt } from "../../parse/names/names.js";
import { atomsAt } from "../../parse/numbers/atoms.js";
import { charAt, isEdge, isMatch, kindAt, matchAt, typedIndex } from "../../parse/tokens/text.js";
import { isPossible, valueIn } from "../../units/amount.js";
import { toBase } from "../../units/conversion.js";
import { TIME } from "../../units/dimensions.js";
import { isAfter, isBefore, isListedIn } from "../cues.js";
import { isYearLike, type Standing } from "./evidence/case.js";
import { standingOf } from "./evidence/reading.js";

/** What would make a reading only the first part of something: "2 g/tablet", "5 m8", Russian "5 т. р." for roubles. */
const GOES_ON =
  /\.?[/⁄*]\p{L}|\^|\d|(?<=\d)°|[_@]|(?:\.|(?<=\.))\p{L}\.|(?<=[\d ]\p{Ll})\. \p{Ll}\.|\.(?:com|org|net)\b|\.? sq\b/uy;

/** The same for the denominators of papers: "km s-1 Mpc-1", "kg N ha⁻¹", "mg N/L". */
const DIVIDES_ON =
  /(?<=\p{LC})[-–][1-3](?![\d.,]| ?\p{L}{1,2}\b(?![-–^]))|(?: \p{Lu}[\p{L}\d]{0,3})? \p{L}{1,4}\^?[-–][1-3](?![\d-]|\.\d)| \p{Lu}[\p{L}\d]{0,3}\/[\p{L}\d]|(?<=\d)\p{Lu}/uy;

const DEGREES_BELOW_ZERO = /(?<= -\d{1,2}) ?°/y;
const WORD_AND_DASH = /\p{L}+ ?[-–]\d/uy;
const SCALE_IN_BRACKETS = / ?\(°? ?[CF]\p{L}*\.?\)/uy;

function isOnlyAStart(reader: Reader, { end, measure, numeral, name }: Reading): boolean {
  const { text } = reader;
  // The "m" of Spanish "3 mal", whose "al" could lead to a divisor.
  if (kindAt(text, end) === "cased" && !isEdge(text, end)) return true;
  // "5 ton-miles", unlike a "40-hour-week".
  const joined = charAt(text, end) === "-" && charAt(text, numeral.end) !== "-" ? namesAt(reader, end + 1) : [];
  if (joined.some(({ entry, exact }) => exact && entry && isWord(entry))) return true;
  // "375 degrees (F)".
  if (name?.degrees && matchAt(SCALE_IN_BRACKETS, text, end)) return true;
  // "10 Grad minus".
  const minus = measure.offset && wordAt(reader, end, "minus");
  if (minus && kindAt(text, minus.end + 1) !== "digit") return true;
  if ((kindAt(text, end) === "digit" && kindAt(text, end - 1) === "unspaced") || isBefore(reader, "ovenSettings", end))
    return false;
  return !!(matchAt(GOES_ON, text, end) ?? matchAt(DIVIDES_ON, text, end));
}

/** Ranges rise, except that one may go "from 10 to 5". A year is not the start of one. */
function isSoundRange(reader: Reader, reading: Reading, start: number): boolean {
  const { text } = reader;
  const { to, measure, value } = reading;
  if (!to) return true;
  // "rose by 2 °C to 21 °C" is a change and where it led.
  const isAfterChange =
    isAfter(reader, "changesBefore", start) || (measure.offset && isAfter(reader, "maybeChanges", start));
  if (!reading.numeral.to && isAfterChange) return false;
  // "a -5°F morning".
  if (atomsAt(reader, start).some(({ entry }) => entry.role !== "minus") && matchAt(WORD_AND_DASH, text, start))
    return false;
  // "en 1998 a 4,79 millones de litros".
  if (isYearLike(reading.numeral) && (reading.numeral.magnitude || isAfter(reader, "dates", start))) return false;
  // "45 min à 8h30" is a duration and a time of day.
  if (to.measure.components && measure.dimension === TIME && toNumber(valueIn(to, measure)) > 10 * toNumber(value))
    return false;
  if (compare(toBase(value, measure), toBase(to.value, to.measure)) < 0) return true;
  return !isYearLike(reading) && (!!measure.offset || !/[-–~]/.test(text.chars.slice(start + 1, reading.end)));
}

/** A full stop and a space end a sentence, unless they end an abbreviation as the amount's last word does too. */
function staysInSentence({ text }: Reader, { end, statements, measure, to }: Reading, start: number): boolean {
  if (text.typed.slice(typedIndex(text, start), typedIndex(text, end)).includes("。")) return false;
  if (!statements && !measure.components && !to) return true;
  const span = text.chars.slice(start, end);
  return (
    !/\p{Ll}{3}\. \p{Lu}|['"]\. /u.test(span) &&
    (!/\p{L}\. \d/u.test(span) || /[.)]/.test(text.chars.slice(end - 1, end + 1)))
  );
}

/** The reading without a name's last full stop, if that is of another unit: Lithuanian "12 m." is years, or meters. */
function otherWithoutStop(
  { text, context }: Reader,
  reading: Reading,
  readings: readonly Reading[],
): Reading | undefined {
  if (charAt(text, reading.end - 1) !== ".") return undefined;
  const shorter = readings.filter(({ end }) => end === reading.end - 1);
  const isLikely = (each: Reading): boolean => !isAsBadAs(each, "miscased") || compareMarks(each, reading) <= 0;
  const [other] = ranked(shorter.filter(isLikely), context);
  return other?.measure.id === reading.measure.id ? undefined : other;
}

/** Whether nobody means that other unit by it: Spanish "kilos." is no thousand centuries. */
const isSentenceStop = (reader: Reader, dotted: Reading, plain: Reading): boolean =>
  (hasMark(dotted, "assembled") && !hasMark(plain, "assembled")) ||
  isListedIn(reader, "undotted", plain.name?.entry?.key ?? "");

/** "5km를" ends before its particle, which stands apart from the name. */
function endsInParticle({ text }: Reader, here: readonly Reading[], shorter: readonly Reading[]): boolean {
  const isBeforeParticle = ({ name, end }: Reading): boolean =>
    !!name && isEdge(text, end) && kindAt(text, end) === "unspaced";
  return here.every((each) => hasMark(each, "inflected")) && shorter.some(isBeforeParticle);
}

/** The -2 of "2000 m min -2°C" is no power. */
const endsInDegrees = ({ text }: Reader, end: number): boolean => isMatch(DEGREES_BELOW_ZERO, text, end);

/** A reading, and how far it can be believed. */
export interface JudgedReading {
  readonly reading: Reading;
  readonly standing: Standing;
}

const isWhole = (reader: Reader, reading: Reading): boolean =>
  !isOnlyAStart(reader, reading) && isPossible(reading) && (!reading.to || isPossible(reading.to));

/**
 * The longest reading from a position that is safe to report, or else the longest doubtful one. If the longest is
 * ambiguous, there is none.
 */
export function matchFrom(reader: Reader, start: number, beyond: number): JudgedReading | undefined {
  const { text, context } = reader;
  const readings = statementsAt(reader, start).filter(({ end }) => end > beyond);
  const endingBefore = (limit: number): Reading[] => readings.filter(({ end }) => end < limit);
  let doubtful: JudgedReading | undefined;
  for (let end = furthest(readings); end; end = furthest(endingBefore(end))) {
    const here = readings.filter((reading) => reading.end === end);
    if (endsInParticle(reader, here, endingBefore(end)) || endsInDegrees(reader, end)) continue;
    const best = decide(text.chars, here, context);
    if ("code" in best) return undefined;
    const other = otherWithoutStop(reader, best, readings);
    if (other && isSentenceStop(reader, best, other)) continue;
    if (other) return undefined;
    // Of bare degrees, the words nearby choose between the two readings.
    const temperatures = here.filter(({ name, measure }) => name?.degrees && context.allows(measure));
    for (const reading of best.measure.id === "degree" ? [best, ...temperatures] : [best]) {
      const isSound = isSoundRange(reader, reading, start) && staysInSentence(reader, reading, start);
      // The first end of a range may stand though the second is only the start of something.
      if (reading.to && isOnlyAStart(reader, reading)) continue;
      const standing = isSound ? standingOf(reader, reading, start) : undefined;
      if (standing === "doubtful") doubtful ??= isWhole(reader, reading) ? { reading, standing } : undefined;
      // What is before a slash is not the amount that was meant.
      else if (standing && doubtful && charAt(text, end) === "/") return doubtful;
      else if (standing) return isWhole(reader, reading) ? { reading, standing } : undefined;
    }
  }
  return doubtful;
}
