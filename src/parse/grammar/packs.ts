import { isInteger, multiply } from "../../number/rational.js";
import { checkWritable } from "../../number/write.js";
import { gather } from "../../support/gather.js";
import { isContent } from "../../units/dimensions.js";
import { bestByEnd, bothMarks } from "../choice/criteria.js";
import { namesAt } from "../names/names.js";
import type { Numeral } from "../numbers/numeral.js";
import { unsignedAt } from "../numbers/numerals.js";
import { memoised, type Reader, type Rule, withinLimits } from "../reader.js";
import { afterGap, afterSign, afterSpace, afterStop, isLetter } from "../tokens/text.js";
import { afterWord } from "../words.js";
import { wholesAt } from "./parts.js";
import type { Reading } from "./reading.js";

const MAX_COUNTS = 3;

function afterCross({ text }: Reader, at: number): number | undefined {
  const next = afterSign(text, afterStop(text, at), "×*xXхХ");
  return next && !isLetter(text.kinds[next]) ? next : undefined;
}

/** Packs are of a mass or a volume, and "10 x 20 cm" is a size. Science also writes "5 × 100 meters". */
function pack(reader: Reader, count: Numeral, each: Reading, end: number): readonly Reading[] {
  const isPacked = isContent(each.measure.dimension) || (reader.context.domain === "science" && !reader.leeway.prose);
  const isCount =
    (isInteger(count.value) || reader.context.domain === "science" || reader.text.chars[end - 1] === ")") &&
    !count.pair &&
    !count.fields;
  // Text pasted from a paper loses its superscripts: "3 x 108 m/s".
  if (reader.context.domain === "science" && /^10[1-9]\d?$/.test(String(each.numeral.value.n))) return [];
  if (!isPacked || !isCount || !each.name || each.to || each.numeral.signed || each.measure.offset) return [];
  return withinLimits(reader, () => {
    const value = multiply(count.value, each.value);
    checkWritable(value);
    const numeral = { ...each.numeral, step: multiply(count.value, each.numeral.step) };
    return [{ ...each, value, end, numeral, marks: bothMarks(count.marks, each.marks), each: each.each ?? each }];
  });
}

function countFirst(reader: Reader, at: number, depth: number): Reading[] {
  const { text } = reader;
  return gather(unsignedAt(reader, at), (count) => {
    const start = afterCross(reader, count.end) ?? afterWord(reader, count.end, "each");
    if (start) {
      const contents = [
        ...wholesAt(reader, start),
        ...(depth < MAX_COUNTS ? countFirst(reader, start, depth + 1) : []),
      ];
      return gather(contents, (each) => pack(reader, count, each, each.end));
    }
    const inBrackets = afterSign(text, count.end, "(");
    const next = afterSpace(text, count.end);
    if (!inBrackets && (next === count.end || text.kinds[next] !== "digit")) return [];
    if (reader.leeway.prose && reader.context.domain !== "cooking") return [];
    // "2 (15 oz)" and "1 12-ounce" count cans.
    return gather(wholesAt(reader, inBrackets ?? next), (each) => {
      const closing = afterGap(text, each.end);
      if (inBrackets) return text.chars[closing] === ")" ? pack(reader, count, each, closing + 1) : [];
      return text.chars[each.numeral.end] === "-" ? pack(reader, count, each, each.end) : [];
    });
  });
}

function countLast(reader: Reader, each: Reading): readonly Reading[] {
  const start = afterCross(reader, each.end);
  // In "20 L x 14 W" the second number has a name of its own.
  const counts = start
    ? unsignedAt(reader, start).filter(({ end }) => !namesAt(reader, afterSpace(reader.text, end)).length)
    : [];
  return gather(counts, (count) => pack(reader, count, each, count.end));
}

/** An amount, or so many of one: "6 x 330 ml", "330 ml × 6". */
export const packsAt: Rule<Reading> = memoised((reader, at) => {
  const wholes = wholesAt(reader, at);
  if (reader.leeway.items) return wholes;
  const packs = [...countFirst(reader, at, 1), ...gather(wholes, (each) => countLast(reader, each))];
  return packs.length ? bestByEnd([...wholes, ...packs]) : wholes;
});
