import { toNumber } from "../../number/rational.js";
import { hasNearby } from "../amounts/nearby.js";
import { firstOf, type Sighting } from "../amounts/sighting.js";
import { isAfter, isAfterRole, isBefore, isInClause, isNear, listedWords } from "../cues.js";

/** In kelvins. Few changes that people write of are larger. */
const LARGEST_CHANGE = 15;
/** In characters: about as far as a verb stands from its "by". */
const CLOSE = 20;
/** No weather is so many degrees Celsius, but much is in Fahrenheit. */
const [LEAST_HEAT, MOST_HEAT] = [58, 115];

export type Sense = "level" | "change" | "unclear";

/** "It could reach 80 degrees", from a writer whose degrees would be Celsius. */
function mayBeOtherScale(sighting: Sighting): boolean {
  const { reader, reading } = sighting;
  const { name, measure, value } = reading;
  if (!name?.degrees || measure.id !== "celsius" || reader.context.domain === "cooking") return false;
  return toNumber(value) >= LEAST_HEAT && toNumber(value) <= MOST_HEAT && !hasNearby(sighting, "ovens");
}

/**
 * Whether a temperature is a reading or a change, as in "rose by 9°F", "±2°C" and "5°C warmer". A small one in a
 * sentence about a change may be either, unless it is what something fell to or stood at.
 */
export function senseOf(sighting: Sighting): Sense {
  const { reader, reading } = sighting;
  const { measure, value, end } = reading;
  if (measure.kind !== "reading") return "level";
  if (mayBeOtherScale(sighting)) return "unclear";
  const at = firstOf(sighting);
  const isMargin = /(±|\+\/-?) ?$/.test(reader.text.chars.slice(Math.max(0, at - 4), at));
  if (isMargin || isAfter(reader, "changesBefore", at)) return "change";
  const size = toNumber(value) * toNumber(measure.factor);
  const isSmall = size <= LARGEST_CHANGE;
  // "At 90°F change the water" and "mit 13 Grad kühler" are readings, and "up to 5°F above normal" is a change.
  if (isBefore(reader, "changesAfter", end)) {
    const isBounded = isSmall && isAfterRole(reader, ["bounds", "hedges", "to"], at);
    return isAfter(reader, "levels", at) && !isBounded ? "unclear" : "change";
  }
  if (size <= 0) return "level";
  // "The difference reached 15°C".
  if (isInClause(reader, "differences", at, end, 3 * CLOSE)) return "unclear";
  if (isAfter(reader, "levels", at)) return "level";
  // A language that has no words for a change listed may be speaking of one anywhere.
  const isAboutChange = !listedWords(reader, "changes").length || isInClause(reader, "changes", at, end);
  // "Steigt um 5 °C" is a change, and "mit Temperaturen um 25 °C" a reading.
  if (isAfter(reader, "maybeChanges", at)) {
    if (!isSmall) return isAboutChange ? "unclear" : "level";
    return !reading.to && hasNearby(sighting, "changes", CLOSE) ? "change" : "unclear";
  }
  return isAboutChange && (isSmall || isNear(reader, "changes", at, at, CLOSE / 2, 0)) ? "unclear" : "level";
}
