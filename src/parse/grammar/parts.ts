import { abs, compare, divide, isInteger, multiply, negate, toNumber } from "../../number/rational.js";
import { oncePer } from "../../support/cache.js";
import { concat, gather, NONE } from "../../support/gather.js";
import { MAX_PARTS } from "../../support/limits.js";
import { joinParts } from "../../units/input.js";
import { canMix } from "../../units/measure.js";
import type { Measure } from "../../units/model.js";
import { afterWord } from "../lexicon/words.js";
import { bestByEnd, bothMarks, compareMarks, hasMark, type Marks } from "../model/criteria.js";
import { memoised, type Reader, type Rule, withinLimits } from "../model/reader.js";
import { type Numeral, type Reading, unitSize } from "../model/readings.js";
import { afterGap, afterSign, afterStop, charAt, kindAt } from "../tokens/text.js";
import { agree, isMetric } from "./agreement.js";
import { amountsAt } from "./amount.js";
import { barePartsAt, isHeight } from "./bare-part.js";
import { isoDurationAt } from "./durations.js";
import { goesOn } from "./sequel.js";

/** The parts that have been read so far. */
interface Sequence {
  readonly parts: readonly Reading[];
  readonly end: number;
  readonly marks: Marks;
}

const JOINTS = ["gap", "and", "plus"] as const;
type Joint = (typeof JOINTS)[number];

/** The hyphens of 5'-10" and "5-foot-10" are the ones that cannot be a range or a minus sign. */
const isJoiningHyphen = ({ text }: Reader, { end, numeral }: Reading): boolean =>
  charAt(text, end) === "-" && ("'′".includes(charAt(text, end - 1)) || charAt(text, numeral.end) === "-");

/** Where the next part starts after each joint, if that is there. */
function jointsAfter(reader: Reader, part: Reading): Record<Joint, number | undefined> {
  const { text, task } = reader;
  const { end } = part;
  const comma = afterSign(text, afterStop(text, end), ",،٬");
  return {
    gap: comma ?? (isJoiningHyphen(reader, part) ? end + 1 : afterGap(text, end)),
    and: afterWord(reader, comma ?? end, "and"),
    plus: task.prose
      ? undefined
      : (afterSign(text, afterStop(text, end), "+") ?? afterWord(reader, comma ?? end, "plus")),
  };
}

const isMixable = oncePer((measure: Measure): boolean => canMix([measure]));
const isPart = ({ name, measure, to, numeral }: Reading): boolean =>
  !!name && !to && !numeral.fields && isMixable(measure);

/** A name does not take a worse meaning to become a part: the second "GB" of "8 GB and 12 GB" is no gigabit. */
function partsAmong(reader: Reader, amounts: readonly Reading[]): readonly Reading[] {
  const all = amounts.filter(isPart);
  const isRival = (part: Reading, other: Reading): boolean =>
    other.end === part.end &&
    other.measure.dimension === part.measure.dimension &&
    reader.context.allows(other.measure);
  return all.filter((part) => !all.some((other) => isRival(part, other) && compareMarks(other, part) < 0));
}

/** In Japanese "36度5分" is more often 36.5 °C than an angle. */
function isFever(reader: Reader, { measure, value, end }: Reading): boolean {
  return measure.id === "degree" && kindAt(reader.text, end - 1) === "unspaced" && Math.abs(toNumber(value) - 38) < 4;
}

function follows(reader: Reader, previous: Reading, next: Reading, joint: Joint): boolean {
  if (next.numeral.signed || next.measure.dimension !== previous.measure.dimension || !isPart(next)) return false;
  // The "in 2" of "100 miles in 2 hours" is no part.
  if (hasMark(next, "misplaced") && !hasMark(previous, "misplaced")) return false;
  if (isFever(reader, previous)) return false;
  const size = unitSize(previous);
  if (joint === "plus") return true;
  if (compare(unitSize(next), size) >= 0) return false;
  if (joint === "and") return true;
  // "2 days an hour" is a rate.
  if (next.numeral.isArticle) return false;
  const isOneSystem = isInteger(divide(size, unitSize(next))) || isMetric(previous.measure) === isMetric(next.measure);
  // "1 lb 450 g" and "1.5 kg 1500 g" say one amount twice.
  if (isOneSystem ? !isInteger(previous.numeral.value) && agree(previous, next) : reader.context.domain !== "science")
    return false;
  return compare(multiply(next.value, next.measure.factor), size) < 0;
}

/** "1m80", or in words "un metro e ottanta". */
function mayEndBare({ text }: Reader, previous: Reading, joint: Joint, start: number): boolean {
  const { end, numeral } = previous;
  if (charAt(text, end) === ",") return false;
  return joint === "gap"
    ? start <= end + 1
    : joint === "and" && (isHeight(previous) || (!!numeral.spelt && kindAt(text, start) !== "digit"));
}

/** "5ft2" is as likely a height as an area, while "850ft2" and "5 ft2" are not. */
const mayBeHeight = ({ text }: Reader, { value, end }: Numeral): boolean =>
  isInteger(value) && toNumber(value) < 10 && charAt(text, end) !== " ";

function extended(reader: Reader, { parts, end, marks }: Sequence, rivals: readonly Reading[]): readonly Sequence[] {
  const previous = parts.at(-1) as Reading;
  // The 일 of Korean "이십일만 초" is the one of 210,000, and no day.
  const isInsideNumber = rivals.some(({ numeral }) => numeral.end > end) && kindAt(reader.text, end) === "unspaced";
  if (isInsideNumber || !goesOn(reader, previous)) return NONE;
  const added = (part: Reading, all = bothMarks(marks, part.marks)): Sequence => ({
    parts: [...parts, part],
    end: part.end,
    marks: all,
  });
  const starts = jointsAfter(reader, previous);
  return gather(JOINTS, (joint) => {
    const start = starts[joint];
    if (!start) return NONE;
    const named = gather(partsAmong(reader, amountsAt(reader, start)), (part) =>
      follows(reader, previous, part, joint) ? added(part) : NONE,
    );
    const bare = mayEndBare(reader, previous, joint, start) ? barePartsAt(reader, start, previous) : NONE;
    const unnamed = gather(bare, (part) => {
      if (!follows(reader, previous, part, "gap")) return NONE;
      const area = start === end && rivals.find((rival) => rival.end === part.end && rival.name);
      if (!area) return added(part);
      return mayBeHeight(reader, previous.numeral) ? added(part, area.marks) : NONE;
    });
    return concat(named, unnamed);
  });
}

/** One sign covers the whole. */
function summed(reader: Reader, { parts, end, marks }: Sequence): readonly Reading[] {
  const lead = parts[0] as Reading;
  const { numeral: last, name } = parts.at(-1) as Reading;
  return withinLimits(reader, () => {
    const { value: size, measure } = joinParts(
      parts.map((part) => ({ value: abs(part.value), measure: part.measure })),
    );
    const { signed, value: first } = lead.numeral;
    const value = first.n < 0 || Object.is(first.n, -0) ? negate(size) : size;
    const numeral = signed ? { ...last, signed } : last;
    return [{ value, measure, end, marks, numeral, name, lead }];
  });
}

/** An amount in one part or several: "5 feet and 2 inches", "1h30m", "1 cup plus 2 tbsp", "PT1H30M". */
export const wholesAt: Rule<Reading> = memoised((reader, at) => {
  const singles = amountsAt(reader, at);
  let found = kindAt(reader.text, at) === "digit" ? singles : concat(singles, isoDurationAt(reader, at));
  const firsts = singles.some((single) => goesOn(reader, single)) ? partsAmong(reader, singles) : NONE;
  let sequences = gather(firsts, (part): Sequence => ({ parts: [part], end: part.end, marks: part.marks }));
  for (let count = 1; sequences.length && count < MAX_PARTS; count++) {
    sequences = bestByEnd(gather(sequences, (sequence) => extended(reader, sequence, singles)));
    reader.steps += sequences.length;
    const sums = gather(sequences, (sequence) => summed(reader, sequence));
    found = concat(found, sums);
  }
  return found === singles ? found : bestByEnd(found);
});
