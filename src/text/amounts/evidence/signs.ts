import { laboratoryLetterUnits, plainLetterUnits } from "../../../../data/generated/prose.js";
import { prefixable } from "../../../../data/generated/tables.js";
import { isInteger, toNumber } from "../../../number/rational.js";
import { isAsBadAs } from "../../../parse/model/criteria.js";
import { afterMatch, charAt, isLetter, isMatch, kindAt } from "../../../parse/tokens/text.js";
import { DIGITAL } from "../../../units/dimensions.js";
import { isAfter, isBefore, isEnglish, isNear } from "../../cues.js";
import { type Case, isYearLike, type Standing } from "./case.js";
import { isNearWarmth } from "./setting.js";
import { isAsListed } from "./trust.js";

/** What follows a count: a plural, as in "3m Britons", or a verb. */
const COUNTED = /^ (\p{LC}{2,}s|\p{Ll}{2,}ed)\b/u;
const SIDE_LETTER = /[xWHDL](?![a-wyz])/iy;
/** Plain text may open one with two grave accents, which are read as apostrophes. */
const OPEN_QUOTATION = /(?:^|[^\d.,!?\p{LC}])(?:"|'')[^" ][^"]*$/u;
const BEFORE_SIDE = / ?[x×] ?\d/y;
const BEFORE_COUNT = / ?[x×] ?\d+(?![\d.]|,\d| ?\p{Lu}\b|l\b)/uy;
const BEFORE_LETTERED_SIDE = / ?[x×] ?[\d., ]{1,8}\p{Lu}\b/uy;
const AFTER_LETTERED_SIDE = /(?<=(?:\p{Lu}|\dl) ?[x×] ?)/uy;
const HOTTEST_WEATHER = 60;
const QUOTATION_REACH = 400;
/** Few ovens are set to these, and most angles are. */
const USUAL_ANGLES = [45, 90, 180];

/** Bare degrees are a temperature or an angle only where something says so. */
export function standingOfDegrees(each: Case): Standing | undefined {
  const { reader, reading, name, start, written } = each;
  const { numeral, end } = reading;
  const { domain } = reader.context;
  if (isAfter(reader, "strengths", start) || (numeral.spelt && written.length === 1)) return undefined;
  // Vietnamese "sau đó" is "after that", and "sáu độ" six degrees.
  if (numeral.spelt && !isAsListed(each, true)) return undefined;
  const nearAngle = isNear(reader, "angles", start, end);
  if (!name.degrees) return nearAngle || domain === "science" ? "likely" : undefined;
  if (domain === "cooking") {
    const isAngle = nearAngle && !isAfter(reader, "levels", start) && USUAL_ANGLES.includes(toNumber(numeral.value));
    return isAngle ? undefined : "sure";
  }
  if (numeral.cold) return "sure";
  if (nearAngle) return undefined;
  if (isNearWarmth(reader, start, end)) return "sure";
  // "1° posto" and "一度" are "first" and "once".
  return numeral.spelt || /^° ?\p{L}/u.test(reader.text.chars.slice(numeral.end, end + 2)) ? undefined : "doubtful";
}

/** The letter of a side: "32W x 34L" and French "9L x 7,5l x 9H", but not the "2L x 6" of a pack. */
function isSideLetter({ reader: { text }, reading: { end }, start, written }: Case): boolean {
  const isBeside =
    written === "l"
      ? isMatch(BEFORE_LETTERED_SIDE, text, end)
      : isMatch(BEFORE_SIDE, text, end) && !isMatch(BEFORE_COUNT, text, end);
  return "LlWH".includes(written) && (isBeside || isMatch(AFTER_LETTERED_SIDE, text, start));
}

/** "Fig. 2g", "2 T-bone", "3 t-shirts", "1 N HCl", "in his 30s", "1985 A View". */
export function isLabel(each: Case): boolean {
  const { reader, reading, start, written } = each;
  const { numeral, end } = reading;
  const { chars } = reader.text;
  const after = chars.slice(end, end + 4);
  const startsName = /\p{Lu}/u.test(written)
    ? /^-\p{L}/u.test(after) || (written === "N" && /^ \p{Lu}/u.test(after))
    : chars[numeral.end] === " " && written !== "m" && /^-\p{Ll}/u.test(after);
  const isDecade = written === "s" && chars[numeral.end] !== " " && toNumber(numeral.value) % 10 === 0;
  const isYear = written === "A" && isYearLike(numeral);
  return isSideLetter(each) || startsName || isDecade || isYear || isAfter(reader, "labels", start);
}

/** "5m people" and "sales of 1.2m", where the language writes millions so. In a recipe "10m" is minutes. */
function isNoMeter({ reader, reading: { numeral, end }, start, written }: Case): boolean {
  const { text, context } = reader;
  if (written !== "m" || charAt(text, numeral.end) === " ") return false;
  if (context.domain === "cooking") return true;
  const isCounted =
    COUNTED.test(text.chars.slice(end, end + 24)) ||
    isBefore(reader, "counted", end) ||
    isNear(reader, "money", start, end);
  return isCounted && context.atoms.get("m").some(({ key, role }) => key === "m" && role === "magnitude");
}

/** A letter in the wrong case, as in "4G", or one that is only CLDR's narrow form, is no symbol. */
const isNoSymbol = ({ name }: Case): boolean => isAsBadAs(name, "miscased");

/** Russian "5-м" is "fifth". */
const isEnding = ({ reader, reading, written }: Case): boolean =>
  charAt(reader.text, reading.numeral.end) === "-" && !/[a-z]/i.test(written);

const isAcceleration = ({ reader, reading, start, written }: Case): boolean =>
  written === "g" && toNumber(reading.numeral.value) >= 100 && isNear(reader, "spinning", start, start);

/** In a paper, C and F are rarely coulombs and farads. */
const isRareScale = ({ name }: Case): boolean => ["coulomb", "farad"].includes(name.measure.id);

const NO_LETTER = [isNoSymbol, isLabel, isNoMeter, isEnding, isAcceleration, isRareScale];

export function standingOfLetter(each: Case): Standing | undefined {
  const { reader, reading, name, start } = each;
  const { numeral, end } = reading;
  const { measure } = name;
  if (NO_LETTER.some((shows) => shows(each))) return undefined;
  const touches = charAt(reader.text, numeral.end) !== " ";
  if (reader.context.domain === "science" && (!touches || laboratoryLetterUnits.includes(measure.id))) return "sure";
  const isMeasured = numeral.signed || !isInteger(numeral.value) || !!reading.to || reading.end > name.end;
  if (measure.offset) {
    const isWarmth = isNearWarmth(reader, start, end) || isBefore(reader, "changesAfter", end);
    // "755 C" is a model too, but English writes an oven's heat so.
    const isHot =
      toNumber(numeral.value) > HOTTEST_WEATHER &&
      (touches || isEnglish(reader) || reader.context.domain === "cooking");
    return isMeasured || isHot || isWarmth ? "sure" : "doubtful";
  }
  if (plainLetterUnits.includes(measure.id)) return "sure";
  const isMetric = Object.hasOwn(prefixable, measure.id) && measure.dimension !== DIGITAL;
  return isMetric && (isMeasured || !touches) ? "likely" : undefined;
}

/** A quotation mark is inches only on digits and if it closes no quotation. An apostrophe is feet only in "12' x 14'". */
export function suitsPrime({ reader, reading: { numeral, end }, name, start, written }: Case): boolean {
  const { text } = reader;
  if (numeral.spelt || numeral.magnitude || name.end < numeral.end) return false;
  // The ends of a strand of DNA are 5′ and 3′.
  if (written === "′") return !/^[35]′( \p{Lu}{2}| end|-)/u.test(text.chars.slice(start, end + 4));
  const before = text.chars.slice(Math.max(0, start - QUOTATION_REACH), start + 1);
  if (written === "'")
    return /^ ?[x×] ?[\d.]+['"]/.test(text.chars.slice(end, end + 12)) || /\d['"] ?[x×] ?\d$/.test(before);
  if (written !== '"') return true;
  const isQuoted = OPEN_QUOTATION.test(before.replace(/ \d+"(?= )/g, ""));
  // The mark touches its number, and only the letter of a side may follow it: 24"W, but not 30''s.
  const isJoined =
    isLetter(kindAt(text, end)) && kindAt(text, end) !== "unspaced" && !afterMatch(SIDE_LETTER, text, end);
  return (
    !isQuoted &&
    !isJoined &&
    (charAt(text, numeral.end) !== " " || !isInteger(numeral.value) || isBefore(reader, "measures", end))
  );
}
