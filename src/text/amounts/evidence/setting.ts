import { isInteger, toNumber } from "../../../number/rational.js";
import type { Reader } from "../../../parse/model/reader.js";
import { isWord } from "../../../parse/names/listed.js";
import { isMatch, typedIndex } from "../../../parse/tokens/text.js";
import { LENGTH, TIME, YEARS } from "../../../units/dimensions.js";
import { isAfter, isBefore, isListedIn, isNear } from "../../cues.js";
import type { Case } from "./case.js";

const HIGHEST_FLOOR = 20;
const AFTER_CURRENCY = /(?<=(?<!\d ?)(?:\p{Sc}|\b(?:USD|EUR|GBP|R[ps]\.?)) )/uy;

export const isNearWarmth = (reader: Reader, start: number, end: number): boolean =>
  isNear(reader, "warmth", start, end) || isNear(reader, "ovens", start, end);

/** "8 Mile Road". */
const isPlace = ({ reader, reading, written }: Case): boolean =>
  /^\p{Lu}\p{Ll}/u.test(written) && isBefore(reader, "places", reading.end);

/** Spanish "2º C", with an ordinal's sign that is also typed for degrees, and Polish "5 m. 12". */
function isFlat({ reader, reading: { numeral, measure, end }, start }: Case): boolean {
  const { text } = reader;
  if (numeral.signed || !isInteger(numeral.value)) return false;
  const isFloor =
    text.typed[typedIndex(text, numeral.end)] === "º" &&
    toNumber(numeral.value) <= HIGHEST_FLOOR &&
    !isNearWarmth(reader, start, end);
  const isHouse = measure.id === "meter" && /^\.? ?\d/.test(text.chars.slice(end, end + 3));
  // The full stop of "ul." ends no sentence.
  return (isFloor || isHouse) && isAfter(reader, "addresses", start);
}

/** Japanese forecasts give the wind in meters, and mean meters per second. */
const isClippedSpeed = ({ reader, reading, start }: Case): boolean =>
  reading.measure.dimension === LENGTH && isAfter(reader, "speeds", start);

/** "paid 20 pounds", and Dutch "kost 3 ton". Where pounds are the usual weight, "of" shows one: "$5 for 2 pounds of". */
export function isSum({ reader, reading: { end }, name: { measure, entry }, start, written }: Case): boolean {
  const { system } = reader.context;
  const mayBeMoney = (measure.id === "pound" && isWord(entry)) || isListedIn(reader, "sums", written);
  if (!mayBeMoney || isNear(reader, "weights", start, end)) return false;
  if (system === "ussystem" && isBefore(reader, "measures", end)) return false;
  return isNear(reader, "money", start, end);
}

/** Millions that look like a unit: "R$ 5 mi", "10m EUR". The weight of "2,99 € 500 g" is beside a price, and is none. */
function isInCurrency({ reader, reading: { end }, start }: Case): boolean {
  return isMatch(AFTER_CURRENCY, reader.text, start) || isBefore(reader, "currencies", end);
}

/** "第3公里" is a place on a road, "令和5年" a date and "5年生" a pupil. */
const isOrdinal = ({ reader, reading: { measure, end }, start }: Case): boolean =>
  isAfter(reader, "ordinals", start) || ([TIME, YEARS].includes(measure.dimension) && isBefore(reader, "ranks", end));

/** Russian "ст. 158 ч. 3" is a part of an article of law. */
const isLabelled = ({ reader, start, written }: Case): boolean =>
  /^\p{LC}\.$/u.test(written) && isAfter(reader, "labels", start);

/** Hindi "ग्राम पंचायत" is a village's council, "升至" is "rose to", and "six feet under" is dead. */
const startsOtherWord = ({ reader, name, start, written }: Case): boolean =>
  [start, name.end - written.length].some((at) => isBefore(reader, "lookalikes", at));

const OTHER_THINGS = [startsOtherWord, isPlace, isFlat, isClippedSpeed, isSum, isInCurrency, isOrdinal, isLabelled];

/** Whether the words around a number and a name show that they are something other than that amount. */
export const isOtherInSetting = (each: Case): boolean => OTHER_THINGS.some((shows) => shows(each));
