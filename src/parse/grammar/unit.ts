import { ONE } from "../../number/rational.js";
import { gather, NONE } from "../../support/gather.js";
import { MAX_PARTS } from "../../support/limits.js";
import { isMoney } from "../../units/identifier.js";
import { canMix, measureOf } from "../../units/measure.js";
import { onlyDivides } from "../../units/product.js";
import { afterWord } from "../lexicon/words.js";
import { bestByEnd, bothMarks, withMark } from "../model/criteria.js";
import type { Reader } from "../model/reader.js";
import { type Name, nameOf } from "../model/readings.js";
import { namesAt } from "../names/names.js";
import { afterGap, afterSign, charAt } from "../tokens/text.js";
import { expressionsAt } from "./expression.js";

function withNextPart(reader: Reader, head: Name): readonly Name[] {
  const { text, context } = reader;
  const comma = afterSign(text, head.end, ",+") ?? head.end;
  const start = afterWord(reader, comma, "and") ?? afterGap(text, comma);
  // "ч.л." is one abbreviation.
  if (charAt(text, start - 1) === ".") return NONE;
  return gather(namesAt(reader, start), ({ measure, count, end, marks }) => {
    if (count !== ONE || head.count !== ONE || !canMix([...(head.measure.components ?? [head.measure]), measure]))
      return NONE;
    const mixed = measureOf(context.registry, `${head.measure.id}-and-${measure.id}`);
    return nameOf(mixed, end, withMark(bothMarks(head.marks, marks), "compound"));
  });
}

/**
 * A unit's name with no number. It may also be a mixed one: "feet and inches", "ft in". A name that stands for so many
 * of a unit, such as the Dutch "pond", has no id.
 */
export function unitsAt(reader: Reader, at: number): readonly Name[] {
  const found = expressionsAt(reader, at)
    .filter(({ measure, count }) => count.n === count.d && !measure.terms.every(isMoney))
    .map((name) => {
      const flaw = onlyDivides(name.measure.terms) ? "loneDivisor" : !!name.entry?.leads && "misplaced";
      return { ...name, marks: withMark(name.marks, flaw) };
    });
  let heads = namesAt(reader, at);
  for (let count = 1; heads.length && count < MAX_PARTS; count++) {
    heads = bestByEnd(gather(heads, (head) => withNextPart(reader, head)));
    found.push(...heads);
  }
  return found;
}
