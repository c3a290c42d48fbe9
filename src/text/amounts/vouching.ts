import { toNumber } from "../../number/rational.js";
import { apply, findConversion } from "../../units/conversion.js";
import { firstPartOf } from "../../units/measure.js";
import type { Amount } from "../../units/model.js";
import type { Sighting } from "./sighting.js";

/** In characters: about a sentence. */
const REACH = 160;
const TOLERANCE = 0.05;

/** Whether two amounts in different units are the same, as nearly as a writer would convert. */
export function areEqual(first: Amount, second: Amount): boolean {
  const conversion =
    first.measure !== second.measure && second.value.n && findConversion(second.measure, first.measure);
  if (!conversion) return false;
  const size = toNumber(first.value);
  return Math.abs(toNumber(apply(conversion, second.value)) - size) <= TOLERANCE * Math.abs(size);
}

/** The amounts of a line. A doubtful one needs a sure amount in its unit nearby, or to say the one before it again. */
export function* vouched(sightings: Iterable<Sighting>): Generator<Sighting> {
  const lastSure = new Map<string, number>();
  const isBelieved = ({ standing, start, reading }: Sighting): boolean =>
    standing !== "doubtful" || Math.abs((lastSure.get(reading.measure.id) ?? Infinity) - start) <= REACH;
  const waiting: Sighting[] = [];
  let last: Sighting | undefined;
  for (const next of sightings) {
    while (waiting[0] && (isBelieved(waiting[0]) || next.start - waiting[0].start > REACH)) {
      const first = waiting.shift() as Sighting;
      if (isBelieved(first)) yield first;
    }
    const isNear = last?.standing === "sure" && next.start - last.start <= REACH;
    const isRestatement = next.standing === "doubtful" && isNear && areEqual((last as Sighting).reading, next.reading);
    waiting.push(isRestatement ? { ...next, standing: "likely" } : next);
    // "18 stone 4 lb" vouches for stones.
    const { measure } = next.reading;
    if (next.standing === "sure") lastSure.set(firstPartOf(measure).id, next.start);
    last = next;
  }
  yield* waiting.filter(isBelieved);
}
