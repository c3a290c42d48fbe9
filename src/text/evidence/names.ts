import { plainPairUnits, shoutedUnits, wordyUnits } from "../../../data/generated/prose.js";
import { prefixable } from "../../../data/generated/tables.js";
import { isInteger, toNumber } from "../../number/rational.js";
import { hasMark, isAsBadAs } from "../../parse/model/criteria.js";
import { isKindOf } from "../../parse/names/variants.js";
import { afterSpace, charAt, kindAt } from "../../parse/tokens/text.js";
import { isLetters } from "../../unicode/characters.js";
import { DIGITAL, isContent, VOLUME, YEARS } from "../../units/dimensions.js";
import { isPrefixable } from "../../units/named.js";
import { isAfter, isBefore, isHomograph, isListedIn } from "../cues.js";
import { type Case, isYearLike } from "./case.js";
import { isOtherInSetting } from "./setting.js";
import { isLabel, suitsDegrees, suitsLetter, suitsPrime } from "./signs.js";
import { suitsWords } from "./words.js";

const INCH_PARTS = [2, 3, 4, 8, 16, 32, 64];

/** In horsepower. */
const LEAST_ENGINE = 20;

/** "3 in wide" and "3 in." are inches, and "3 in 10" is not. */
function suitsInch({ reader, reading: { end, numeral } }: Case): boolean {
  const { text } = reader;
  // "1-in-5" is odds.
  if (charAt(text, end) === "-" && kindAt(text, end + 1) === "digit") return false;
  const isFraction = INCH_PARTS.includes(Number(numeral.step.d));
  const next = kindAt(text, afterSpace(text, end));
  return (
    charAt(text, numeral.end) !== " " ||
    isFraction ||
    (next === "sign" && charAt(text, end) !== " ") ||
    !next ||
    isBefore(reader, "measures", end)
  );
}

/** Most names that are also words are never units by themselves. "150 PS" and "3 livres de pommes" are. */
function suitsHomograph(each: Case): boolean {
  const { reader, reading, written } = each;
  const { measure, numeral, name, end } = reading;
  if (written.length > 2 && reader.context.domain === "cooking") return isContent(measure.dimension);
  if (numeral.spelt) return false;
  if (measure.id === "inch") return suitsInch(each);
  if (measure.id === "day")
    return written === "d" && reader.context.domain === "science" && charAt(reader.text, numeral.end) === " ";
  // In "nel 2023 ha vinto" a verb follows.
  if (written === "ha" && kindAt(reader.text, afterSpace(reader.text, end)) !== "cased") return true;
  if (measure.id === "horsepower-metric")
    return !!name?.exact && toNumber(numeral.value) >= LEAST_ENGINE && !isYearLike(numeral);
  return (written.length > 3 || written === "ha") && (!isInteger(numeral.value) || isBefore(reader, "measures", end));
}

/** Units such as the point and the stone, whose names are more often plain words. */
function isWordy({ reader: { context }, reading: { measure } }: Case): boolean {
  const isAtHome =
    context.domain === "cooking"
      ? measure.dimension === VOLUME
      : context.domain === "science" && measure.id in prefixable;
  return wordyUnits.includes(measure.id) && !isAtHome;
}

/** A prefix that nobody puts on a unit makes a word of its own. */
const hasOddPrefix = ({ reading }: Case): boolean =>
  hasMark(reading, "assembled") &&
  reading.measure.terms.some(({ prefix, unit }) => prefix && !isPrefixable(unit) && !(unit.name in prefixable));

/** "2018年" and "2020 г.". */
function isYear({ reader, reading: { numeral, measure, end }, written, start }: Case): boolean {
  const { text } = reader;
  const isInitial =
    /^[^a-z]\.?$/i.test(written) &&
    kindAt(text, end - 1) !== "unspaced" &&
    !isListedIn(reader, "undotted", written) &&
    (text.chars.slice(end - 1, end + 1).includes(".") || isAfter(reader, "times", start));
  return isYearLike(numeral) && (measure.dimension === YEARS || isInitial);
}

/** Of the graver marks, only an ending is forgiven, and on a symbol only after digits: "5 kgs", but not "trzy damy". */
function isFarFetched({ reading, entry }: Case): boolean {
  const isFamiliar = entry.key.length > 2 || (entry.key.length > 1 && shoutedUnits.includes(reading.measure.id));
  const isPlainSymbol = isFamiliar && !reading.numeral.spelt && !hasMark(reading, "miscased");
  const isStem =
    entry.key.length > 3 || (isPlainSymbol && !hasMark(reading, "assembled")) || !/\p{LC}/u.test(entry.key);
  const isForgiven =
    hasMark(reading, "inflected") && isStem && !hasMark(reading, "narrow") && !hasMark(reading, "rare");
  return isAsBadAs(reading, "rare") && !isForgiven;
}

/** "KG" and "Kg" are slips of the shift key, but "4G", "5 el", "20 DM", "40 MPs" and "400 a.C." are something else. */
function isMiscasedWord({ reading, written, entry }: Case): boolean {
  if (!hasMark(reading, "miscased") || `${written}.` === entry.key) return false;
  if (/^(\p{LC}|\p{Ll}{2}|\p{LC}\.\p{LC})$/u.test(written)) return !/^(kw|hz|ug|ul)$/.test(written);
  return /^\p{Lu}{2,3}s?$/u.test(written) && !shoutedUnits.includes(reading.measure.id);
}

/** In a forecast "950 mb" is millibars, and in a recipe "2 tb" is tablespoons, and in a paper "2 kb" is bases. */
function mayBeNoBytes({ reader, reading, written }: Case): boolean {
  if (reader.context.domain === "science" && /^[kMG]b$/.test(written)) return true;
  const value = toNumber(reading.value);
  return (
    reading.measure.dimension === DIGITAL && (written === "tb" || (written === "mb" && value > 850 && value < 1100))
  );
}

/** Two small letters are a word, unless they are a well-known symbol. */
function isShortWord({ reading, written }: Case): boolean {
  const { id, terms } = reading.measure;
  if (!/^[a-z]{2}$/.test(written)) return false;
  const isWellKnown =
    isKindOf(reading.measure, plainPairUnits) ||
    (id === "mile" && !hasMark(reading, "foreign")) ||
    terms.every(({ unit }) => unit.name in prefixable);
  return !isWellKnown;
}

/** Any of these rules an ordinary name out. Degrees, primes, a cook's shorthand and homographs have tests of their own. */
const OBJECTIONS = [hasOddPrefix, isYear, isFarFetched, isMiscasedWord, mayBeNoBytes, isShortWord];

/** Whether one name, as it is written and where it stands, is surely a unit's. */
export function suitsName(each: Case): boolean {
  const { reader, reading, written, entry } = each;
  const { measure, numeral, name } = reading;
  const { domain } = reader.context;
  if (isOtherInSetting(each)) return false;
  if (name?.degrees || measure.id === "degree") return suitsDegrees(each) && (!numeral.spelt || written.length > 1);
  if (entry.table === "cooking" && domain === "cooking") return written.length > 2 || !(numeral.spelt || isLabel(each));
  if (/^['"′″]$/.test(written)) return suitsPrime(each);
  if (isWordy(each)) return false;
  if (isHomograph(reader, written.replace(/\.$/, ""))) return suitsHomograph(each);
  if (OBJECTIONS.some((objects) => objects(each)) || (numeral.spelt && !suitsWords(each))) return false;
  return !isLetters(written, 1) || suitsLetter(each);
}
