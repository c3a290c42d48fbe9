import { abs, compare, divide, isInteger, multiply, negate, toNumber } from "../../number/rational.js";
import { gather } from "../../support/gather.js";
import { MAX_PARTS } from "../../support/limits.js";
import { joinParts } from "../../units/input.js";
import { canMix } from "../../units/measure.js";
import { isInSystem } from "../../units/named.js";
import { bestByEnd, bothMarks, compareMarks, hasMark, type Marks } from "../choice/criteria.js";
import { memoised, type Reader, type Rule, withinLimits } from "../reader.js";
import { afterGap, afterSign, afterStop } from "../tokens/text.js";
import { afterWord } from "../words.js";
import { agree } from "./agreement.js";
import { amountsAt } from "./amount.js";
import { barePartsAt, isHeight } from "./bare-part.js";
import { isoDurationAt } from "./durations.js";
import { type Reading, unitSize } from "./reading.js";

/** The parts that have been read so far. */
interface Sequence {
  readonly parts: readonly Reading[];
  readonly end: number;
  readonly marks: Marks;
}

type Joint = "plus" | "and" | "gap";

/** Where the next part may start, and what joins it. */
function joints(reader: Reader, { end: at, numeral }: Reading): [Joint, number][] {
  const { text } = reader;
  const comma = afterSign(text, afterStop(text, at), ",،٬");
  // The hyphens of 5'-10" and "5-foot-10" are the ones that cannot be a range or a minus sign.
  const gap =
    ("'′".includes(text.chars.charAt(at - 1)) || text.chars[numeral.end] === "-") && text.chars[at] === "-"
      ? at + 1
      : afterGap(text, at);
  const plus = afterSign(text, afterStop(text, at), "+") ?? afterWord(reader, comma ?? at, "plus");
  const and = afterWord(reader, comma ?? at, "and");
  const found: [Joint, number | undefined][] = [
    ["gap", comma ?? gap],
    ["and", and],
    ["plus", reader.leeway.prose ? undefined : plus],
  ];
  return found.filter((joint): joint is [Joint, number] => joint[1] !== undefined);
}

const isPart = ({ name, measure, to, numeral }: Reading): boolean =>
  !!name && !to && !numeral.fields && canMix([measure]);

/** A name does not take a worse meaning to become a part: the second "GB" of "8 GB and 12 GB" is no gigabit. */
function partsAt(reader: Reader, at: number): Reading[] {
  const all = amountsAt(reader, at).filter(isPart);
  const isRival = (part: Reading, other: Reading): boolean =>
    other.end === part.end &&
    other.measure.dimension === part.measure.dimension &&
    reader.context.allows(other.measure);
  return all.filter((part) => !all.some((other) => isRival(part, other) && compareMarks(other, part) < 0));
}

/** In Japanese "36度5分" is more often 36.5 °C than an angle. */
function isFever(reader: Reader, { measure, value, end }: Reading): boolean {
  return measure.id === "degree" && reader.text.kinds[end - 1] === "unspaced" && Math.abs(toNumber(value) - 38) < 4;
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
  reader.weighed = true;
  const isOneSystem =
    isInteger(divide(size, unitSize(next))) ||
    isInSystem(previous.measure, "metric") === isInSystem(next.measure, "metric");
  // "1 lb 450 g" and "1.5 kg 1500 g" say one amount twice.
  if (isOneSystem ? !isInteger(previous.numeral.value) && agree(previous, next) : reader.context.domain !== "science")
    return false;
  return compare(multiply(next.value, next.measure.factor), size) < 0;
}

/** "1m80", or in words "un metro e ottanta". */
function mayEndBare({ text }: Reader, previous: Reading, joint: Joint, start: number): boolean {
  const { end, numeral } = previous;
  if (text.chars[end] === ",") return false;
  return joint === "gap"
    ? start <= end + 1
    : joint === "and" && (isHeight(previous) || (!!numeral.spelt && text.kinds[start] !== "digit"));
}

function extended(reader: Reader, { parts, end, marks }: Sequence, rivals: readonly Reading[]): Sequence[] {
  const previous = parts.at(-1) as Reading;
  const added = (part: Reading): Sequence => ({
    parts: [...parts, part],
    end: part.end,
    marks: bothMarks(marks, part.marks),
  });
  return gather(joints(reader, previous), ([joint, start]) => [
    ...partsAt(reader, start)
      .filter((part) => follows(reader, previous, part, joint))
      .map(added),
    ...gather(
      mayEndBare(reader, previous, joint, start)
        ? barePartsAt(reader, start, previous).filter((part) => follows(reader, previous, part, "gap"))
        : [],
      (part) => {
        // "5ft2" is as likely a height as an area, while "850ft2" and "5 ft2" are not.
        const area = start === end && rivals.find((rival) => rival.end === part.end && rival.name);
        if (!area) return added(part);
        const { value, end: numberEnd } = previous.numeral;
        const mayBeHeight = isInteger(value) && toNumber(value) < 10 && reader.text.chars[numberEnd] !== " ";
        return mayBeHeight ? { ...added(part), marks: area.marks } : [];
      },
    ),
  ]);
}

/** One sign covers the whole. */
function summed(reader: Reader, { parts, end, marks }: Sequence): readonly Reading[] {
  const [first, last] = [parts[0], parts.at(-1)] as [Reading, Reading];
  return withinLimits(reader, () => {
    const { value, measure } = joinParts(parts.map((part) => ({ value: abs(part.value), measure: part.measure })));
    const { signed, value: start } = first.numeral;
    const isNegative = start.n < 0 || Object.is(start.n, -0);
    return [
      {
        ...last,
        value: isNegative ? negate(value) : value,
        measure,
        end,
        marks,
        numeral: { ...last.numeral, signed },
        lead: first,
      },
    ];
  });
}

/** An amount in one part or several: "5 feet and 2 inches", "1h30m", "1 cup plus 2 tbsp", "PT1H30M". */
export const wholesAt: Rule<Reading> = memoised((reader, at) => {
  const singles = amountsAt(reader, at);
  const found = [...singles, ...isoDurationAt(reader, at)];
  let sequences: Sequence[] = partsAt(reader, at)
    .filter((part) => part.end < reader.text.chars.length)
    .map((part) => ({ parts: [part], end: part.end, marks: part.marks }));
  for (let count = 1; sequences.length && count < MAX_PARTS; count++) {
    sequences = bestByEnd(gather(sequences, (sequence) => extended(reader, sequence, singles)));
    reader.steps += sequences.length;
    found.push(...gather(sequences, (sequence) => summed(reader, sequence)));
  }
  return bestByEnd(found);
});
