/** What the words nearby show an amount to be of. */

import { toNumber } from "../../number/rational.js";
import { toBase } from "../../units/conversion.js";
import { LENGTH, VOLUME } from "../../units/dimensions.js";
import { hasNearby } from "../amounts/nearby.js";
import type { Sighting } from "../amounts/sighting.js";
import { isBefore } from "../cues.js";

/** In meters. Feet and inches in the upper span are a person's with no word to say so. */
const [LEAST_CHILD, LEAST_ADULT, MOST_ADULT] = [0.9, 1.45, 2.3];
/** In kelvins. */
const [LEAST_OVEN, MOST_OVEN] = [370, 570];
const MOST_RAIN = 15;
const CLOSE = 40;

const sizeOf = ({ reading: { value, measure } }: Sighting): number => toNumber(toBase(value, measure));

function isStature(sighting: Sighting): boolean {
  const { reading, sharers } = sighting;
  const size = sizeOf(sighting);
  if (sharers.length || size < LEAST_CHILD || size > MOST_ADULT || reading.measure.id === "millimeter") return false;
  if (reading.measure.components && size >= LEAST_ADULT) return true;
  return reading.measure.id !== "inch" && hasNearby(sighting, "statures", CLOSE);
}

function isRain(sighting: Sighting): boolean {
  const isSmallUnit = toNumber(sighting.reading.measure.factor) < 0.1 && sizeOf(sighting) < MOST_RAIN;
  return isSmallUnit && hasNearby(sighting, "rains", CLOSE);
}

function isOven(sighting: Sighting): boolean {
  const size = sizeOf(sighting);
  return size >= LEAST_OVEN && size <= MOST_OVEN && hasNearby(sighting, "ovens");
}

export function usageShownBy(sighting: Sighting): string | undefined {
  const { reader, reading, start } = sighting;
  const { dimension, kind } = reading.measure;
  // A can of 400 mL is no measure of cups.
  if (reader.context.domain === "cooking")
    return dimension === VOLUME && isBefore(reader, "packs", start) ? "product" : "cooking";
  if (kind === "reading") return isOven(sighting) ? "cooking" : undefined;
  if (dimension !== LENGTH) return undefined;
  return isStature(sighting) ? "person-height" : isRain(sighting) ? "rainfall" : undefined;
}
