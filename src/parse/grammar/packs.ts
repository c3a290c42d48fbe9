import { isInteger, multiply } from "../../number/rational.js";
import { checkWritable } from "../../number/write.js";
import { concat, gather, NONE } from "../../support/gather.js";
import { isContent } from "../../units/dimensions.js";
import { afterWord } from "../lexicon/words.js";
import { bestByEnd, bothMarks } from "../model/criteria.js";
import { type Reader, withinLimits } from "../model/reader.js";
import type { Numeral, Reading } from "../model/readings.js";
import { namesAt } from "../names/names.js";
import { unsignedAt } from "../numbers/numerals.js";
import { afterGap, afterSign, afterSpace, afterStop, charAt, isLetter, kindAt } from "../tokens/text.js";
import { wholesAt } from "./parts.js";
import { goesOn } from "./sequel.js";

const MAX_COUNTS = 3;

function afterCross({ text }: Reader, at: number): number | undefined {
  const next = afterSign(text, afterStop(text, at), "×*xXхХ");
  return next && !isLetter(kindAt(text, next)) ? next : undefined;
}

/** Packs are of a mass or a volume, and "10 x 20 cm" is a size. Science also writes "5 × 100 meters". */
function pack(reader: Reader, count: Numeral, each: Reading, end: number): readonly Reading[] {
  const isPacked = isContent(each.measure.dimension) || (reader.context.domain === "science" && !reader.task.prose);
  // "1½ (15 oz)" is a can and a half.
  const mayBePart = reader.context.domain === "science" || charAt(reader.text, end - 1) === ")";
  const isCount = (mayBePart || isInteger(count.value)) && !count.pair && !count.fields;
  // Text pasted from a paper loses its superscripts: "3 x 108 m/s".
  if (reader.context.domain === "science" && /^10[1-9]\d?$/.test(String(each.numeral.value.n))) return NONE;
  if (!isPacked || !isCount || !each.name || each.to || each.numeral.signed || each.measure.offset) return NONE;
  return withinLimits(reader, () => {
    const value = multiply(count.value, each.value);
    checkWritable(value);
    const numeral = { ...each.numeral, step: multiply(count.value, each.numeral.step) };
    return [{ ...each, value, end, numeral, marks: bothMarks(count.marks, each.marks), each: each.each ?? each }];
  });
}

function countFirst(reader: Reader, at: number, depth: number): readonly Reading[] {
  const { text } = reader;
  return gather(unsignedAt(reader, at), (count) => {
    const start = afterCross(reader, count.end) ?? afterWord(reader, count.end, "each");
    if (start) {
      const contents = [
        ...wholesAt(reader, start),
        ...(depth < MAX_COUNTS ? countFirst(reader, start, depth + 1) : NONE),
      ];
      return gather(contents, (each) => pack(reader, count, each, each.end));
    }
    const inBrackets = afterSign(text, count.end, "(");
    const next = afterSpace(text, count.end);
    if (!inBrackets && (next === count.end || kindAt(text, next) !== "digit")) return NONE;
    if (reader.task.prose && reader.context.domain !== "cooking") return NONE;
    // "2 (15 oz)" and "1 12-ounce" count cans.
    return gather(wholesAt(reader, inBrackets ?? next), (each) => {
      const closing = afterGap(text, each.end);
      if (inBrackets) return charAt(text, closing) === ")" ? pack(reader, count, each, closing + 1) : NONE;
      return charAt(text, each.numeral.end) === "-" ? pack(reader, count, each, each.end) : NONE;
    });
  });
}

function countLast(reader: Reader, each: Reading): readonly Reading[] {
  const start = goesOn(reader, each) && afterCross(reader, each.end);
  // In "20 L x 14 W" the second number has a name of its own.
  const counts = start
    ? unsignedAt(reader, start).filter(({ end }) => !namesAt(reader, afterSpace(reader.text, end)).length)
    : NONE;
  return gather(counts, (count) => pack(reader, count, each, count.end));
}

/** An amount, or so many of one: "6 x 330 ml", "330 ml × 6". */
export function packsAt(reader: Reader, at: number): readonly Reading[] {
  const wholes = wholesAt(reader, at);
  if (reader.task.items) return wholes;
  const countedLast = gather(wholes, (each) => countLast(reader, each));
  const packs = concat(countFirst(reader, at, 1), countedLast);
  return packs.length ? bestByEnd([...wholes, ...packs]) : wholes;
}
