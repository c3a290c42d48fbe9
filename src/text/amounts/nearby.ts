import { type Cue, isNear } from "../cues.js";
import { firstOf, type Sighting } from "./sighting.js";

/** Whether a word in a list is in a sighting's sentence, within some reach of it. */
export const hasNearby = (sighting: Sighting, cue: Cue, reach?: number): boolean =>
  isNear(sighting.reader, cue, firstOf(sighting), sighting.reading.end, reach);
