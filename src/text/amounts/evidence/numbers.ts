/** Numbers after which even a trusted name needs evidence. */
import { toNumber } from "../../../number/rational.js";
import { namesAt } from "../../../parse/names/names.js";
import { afterMatch, charAt, matchAt } from "../../../parse/tokens/text.js";
import { TIME, YEARS } from "../../../units/dimensions.js";
import { isAfter, isBefore, isEnglish, isListedIn, isNear } from "../../cues.js";
import { type Case, isYearLike } from "./case.js";
import { isBrief, isVouchedFor, isWrittenInFull } from "./trust.js";

const PLAIN_DIGITS = /\d{3,4}(?!\d|[.,]\d)/y;
const SLASHED = /(\d+)\/(\d+)/y;
const USUAL_PARTS = ["2", "3", "4", "8", "10", "16"];
const MILLION = 1e6;

/** "deux cas", "năm cân". A duration is never rewritten, and "trois ans" is one. */
function isSpeltBeforeShortName({ reader, reading: { numeral }, name, written }: Case): boolean {
  if (!numeral.spelt || isVouchedFor(reader, name, written)) return false;
  const isDuration = [TIME, YEARS].includes(name.measure.dimension);
  const isInitials = name.entry.symbol && /[A-Z]$/.test(written);
  return isWrittenInFull(reader.context, name.entry) ? isBrief(written) && !isDuration : isInitials || isBrief(written);
}

/** "35/36°C" and "5/6 km" are two values. Only inches are counted in odd parts. */
export function isTwoValues({ reader, reading: { numeral }, name: { measure }, start }: Case): boolean {
  const [, above, below] = matchAt(SLASHED, reader.text, start) ?? [];
  if (!below || numeral.spelt || measure.id === "inch") return false;
  return !!measure.offset || (above !== "1" && !USUAL_PARTS.includes(below));
}

/** Russian "г." is grams, and also "the year". */
function alsoMeansYear({ reader, name, written }: Case): boolean {
  return namesAt(reader, name.end - written.length).some(
    ({ measure, end }) => measure.dimension === YEARS && end >= name.end,
  );
}

/** "In 1917 tons were lost", "с 1120 по 1125 г." and "カップ2018", but not "1642 м" or "1500 g". */
function mayBeYear(each: Case): boolean {
  const { reader, reading, name, start, written } = each;
  const { text, context } = reader;
  const { numeral } = reading;
  if (name.end < numeral.end) return isYearLike(numeral) && !context.namesLead;
  if (context.domain === "cooking" || name.measure.dimension === YEARS || !afterMatch(PLAIN_DIGITS, text, start))
    return false;
  const isDated = isAfter(reader, "dates", start);
  const hasStop = written.endsWith(".") || charAt(text, name.end) === ".";
  if (!isYearLike(numeral)) return isDated && hasStop && alsoMeansYear(each);
  const isYearsSymbol = !/^[a-z]+$/i.test(written) && !isListedIn(reader, "undotted", written) && alsoMeansYear(each);
  return isYearsSymbol || (isDated && toNumber(numeral.value) % 100 > 0);
}

/** Outside English, a pound is far more often money than a weight, and in English millions of them are. */
export function mayBeSterling({ reader, reading: { numeral, end }, name, start, written }: Case): boolean {
  const { context } = reader;
  if (name.measure.id !== "pound" || context.domain === "cooking" || /^lbs?\.?$/i.test(written)) return false;
  const isMillions = toNumber(numeral.value) >= MILLION;
  const isWeighed = isNear(reader, "weights", start, end);
  if (isEnglish(reader))
    return isMillions && !isWeighed && !(context.system === "ussystem" && isBefore(reader, "measures", end));
  if (isVouchedFor(reader, name, written)) return isMillions && !isWeighed;
  return isMillions || !isWeighed || isNear(reader, "money", start, end);
}

const DOUBTS = [isSpeltBeforeShortName, mayBeYear, mayBeSterling];

export const hasDoubtfulNumber = (each: Case): boolean => DOUBTS.some((doubts) => doubts(each));
