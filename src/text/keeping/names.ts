/** Amounts that are also the names of things, and figures of speech. */

import { marketUnits, productSizes, productUnits, raceDistances, vesselUnits } from "../../../data/generated/prose.js";
import { isInteger, toNumber } from "../../number/rational.js";
import { isMetric } from "../../parse/grammar/agreement.js";
import { wordAt } from "../../parse/lexicon/words.js";
import { afterMatch, charAt, isMatch } from "../../parse/tokens/text.js";
import { LENGTH, MASS } from "../../units/dimensions.js";
import { hasNearby } from "../amounts/nearby.js";
import { firstOf, type Sighting } from "../amounts/sighting.js";
import { isAfter, isAfterRole, isBefore, isEnglish, isNear } from "../cues.js";

/** In characters: about as far as the noun that an amount describes. */
const CLOSE = 28;
const NEXT_WORD = 12;
const LARGEST_ENGINE = 16;
/** The words of the grammar are shorter: "the 60 meter tower", but "the 100m in 9.58". */
const NOUN = /[ -]\p{L}{4}/uy;
const IN_TITLE = /(?<=\d(?:[ -]\p{Lu}\p{Ll}{2,12}){1,2}) \p{Lu}\p{Ll}/uy;
/** Inside a sentence, a capital and no plural make a name of a length. */
const AS_NAME = /(?<=\p{Ll} (?!1 )\d{1,6} \p{Lu}\p{Ll}{2,12})(?<!s|Feet)/uy;

/** "the 400 metres", "rushed for 112 yards". With a word such as "high" after it, it is a measurement. */
export function isEvent(sighting: Sighting): boolean {
  const { reader, reading } = sighting;
  const { measure, value, end } = reading;
  const isRace = measure.id === "meter" && raceDistances.includes(String(toNumber(value)));
  const isDefinite = isRace && isAfter(reader, "races", firstOf(sighting)) && !afterMatch(NOUN, reader.text, end);
  const isScore = measure.id === "yard" && hasNearby(sighting, "plays");
  const isInSport = (isRace || measure.id === "yard") && hasNearby(sighting, "sports");
  return (isDefinite || isScore || isInSport) && !isMeasurement(sighting);
}

/** Whether a word such as "long" or "away" follows. "Of" says too little. */
const isMeasurement = ({ reader, reading: { end } }: Sighting): boolean =>
  isBefore(reader, "measures", end) && !wordAt(reader, end, "of");

/** "two pints later", "3 cups a day", "a 12-cup muffin tin". */
export function isVessel({ reader, reading: { measure, numeral } }: Sighting): boolean {
  if (!measure.terms.some(({ unit }) => vesselUnits.includes(unit.name))) return false;
  if (measure.terms.length > 1) return true;
  const isCounted = !!numeral.spelt && reader.context.domain !== "cooking";
  return isInteger(numeral.value) && (isCounted || charAt(reader.text, numeral.end) === "-");
}

/** "26 ounces of beer" are fluid ones, and "a 12 oz bottle" may be. A cook weighs either. */
export function mayBeFluid(sighting: Sighting): boolean {
  const { reader, reading } = sighting;
  if (reading.measure.id !== "ounce" || reader.context.domain === "cooking") return false;
  return hasNearby(sighting, "liquids", 3 * CLOSE);
}

/** "won by a mile" and "an ounce of sense", but not "about a mile" or "an inch thick". */
export function isFigureOfSpeech(sighting: Sighting): boolean {
  const { reader, reading, start } = sighting;
  if (!reading.numeral.isArticle || reading.to || isMetric(reading.measure) || reader.context.domain === "cooking")
    return false;
  return !isMeasurement(sighting) && !isAfterRole(reader, ["hedges", "bounds"], start);
}

/** "a 6.1 inch screen", "105 mm howitzers". Where people measure in meters, inches are used for nothing else. */
export function isProductSize(sighting: Sighting): boolean {
  const { reader, reading } = sighting;
  if (reading.measure.id === "inch" && reader.context.system === "metric" && !isEnglish(reader)) return true;
  if (productSizes.includes(`${toNumber(reading.value)} ${reading.measure.id}`)) return true;
  return productUnits.includes(reading.measure.id) && hasNearby(sighting, "products", CLOSE);
}

/** An ounce of gold is a troy ounce, which the whole world uses, as a racecourse does furlongs. */
export function isOfWorldTrade(sighting: Sighting): boolean {
  const units = sighting.reading.measure.terms.map(({ unit }) => unit.name);
  if (units.includes("ounce")) return hasNearby(sighting, "metals", 2 * CLOSE);
  return units.some((name) => marketUnits.includes(name));
}

/** Liters of rain are on each square meter, which goes without saying. */
export const isRainInLiters = (sighting: Sighting): boolean =>
  sighting.reading.measure.id === "liter" && hasNearby(sighting, "rains");

/** "a 3.0 litre engine". */
export function isEngineSize(sighting: Sighting): boolean {
  const { reading } = sighting;
  const isSmall = reading.measure.id === "liter" && toNumber(reading.value) < LARGEST_ENGINE;
  // A size in tenths is an engine's wherever its sentence speaks of one.
  const reach = reading.numeral.step.d === 10 ? undefined : CLOSE;
  return isSmall && hasNearby(sighting, "engines", reach);
}

/** "the 10 km race", "the 73 kg final". */
export const isClassName = ({ reader, reading: { measure, end } }: Sighting): boolean =>
  [LENGTH, MASS].includes(measure.dimension) && isNear(reader, "sports", end, end, 0, NEXT_WORD);

/** "12 Inch Skillet", "the film 8 Mile". Other languages give their nouns capitals, or their titles none. */
export function isInTitle({ reader, reading: { measure, end } }: Sighting): boolean {
  if (!isEnglish(reader) || reader.context.domain === "cooking") return false;
  return isMatch(IN_TITLE, reader.text, end) || (measure.dimension === LENGTH && isMatch(AS_NAME, reader.text, end));
}
