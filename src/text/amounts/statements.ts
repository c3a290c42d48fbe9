/** Takes a sighting apart into the amounts that have a name of their own. */
import { compare } from "../../number/rational.js";
import { wholesAt } from "../../parse/grammar/parts.js";
import { spansAt } from "../../parse/grammar/range.js";
import { type Rule, readerOf } from "../../parse/model/reader.js";
import type { Reading } from "../../parse/model/readings.js";
import { NONE } from "../../support/gather.js";
import type { Amount } from "../../units/model.js";
import type { Sighting } from "./sighting.js";

/** The first place from a position on at which a rule reads an amount that ends inside the sighting. */
function locate(
  sighting: Sighting,
  from: number,
  amount: Amount & { end?: number },
  rule: Rule<Reading>,
): Sighting | undefined {
  const { reader, reading: whole } = sighting;
  const isIt = ({ measure, value, end }: Reading): boolean =>
    measure === amount.measure && !compare(value, amount.value) && end === (amount.end ?? Math.min(end, whole.end));
  for (let start = from; start < whole.end; start++) {
    reader.steps = 0;
    const reading = rule(reader, start).find(isIt);
    if (reading) return { ...sighting, sharers: NONE, start, reading };
  }
  return undefined;
}

/** The ends of "5 mm to 2 m" are too far apart to share a unit. */
function endsOf(sighting: Sighting): Sighting[] {
  const { value, measure, to, end } = sighting.reading;
  const first = to && to.measure !== measure && locate(sighting, sighting.start, { value, measure }, wholesAt);
  const second = first && locate(sighting, first.reading.end, { ...to, end }, wholesAt);
  return second ? [first, second] : [sighting];
}

/** "12 oz (340 g)" is one sighting, and two statements. What is asked about them is not charged to the scan's reader. */
export function statementsOf(found: Sighting): Sighting[] {
  const { text, context, task, strays, origin } = found.reader;
  const sighting = { ...found, reader: readerOf(text, context, task, strays, origin) };
  const { statements = [sighting.reading] } = sighting.reading;
  return statements.flatMap((reading, index) => {
    const previous = statements[index - 1];
    const statement = previous ? locate(sighting, previous.end, reading, spansAt) : { ...sighting, reading };
    return statement ? endsOf(statement) : [];
  });
}
