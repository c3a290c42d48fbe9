import { toNumber } from "../../number/rational.js";
import { isHeight } from "../../parse/grammar/bare-part.js";
import { RANGES } from "../../parse/grammar/range.js";
import { hasMoreParts } from "../../parse/grammar/statement.js";
import type { Reader, Restatement, Task } from "../../parse/model/reader.js";
import type { Numeral, Reading } from "../../parse/model/readings.js";
import { afterSign, afterSpace, afterStop, charAt, isLetter, kindAt } from "../../parse/tokens/text.js";

/** In feet. */
const TALLEST = 8;

/** The hyphen of "a 28-foot three" makes the second number its noun, but "6-foot 3" is a person. */
const describesNumber = ({ text }: Reader, { numeral, value, end }: Reading): boolean =>
  charAt(text, numeral.end) === "-" && charAt(text, end) === " " && toNumber(value) > TALLEST;

/** In "2 hours 30 people came" the number counts something else, but not in "2 h 30 de route". */
function countsOtherwise(reader: Reader, at: number, previous: Reading, { end }: Numeral): boolean {
  const { text } = reader;
  if (at === previous.end) return false;
  if (describesNumber(reader, previous)) return true;
  const next = afterSpace(text, end);
  const isUnmistakable = previous.measure.id === "foot" || isHeight(previous) || previous.name?.entry?.key.length === 1;
  return charAt(text, next) === "%" || (!isUnmistakable && isLetter(kindAt(text, next)));
}

function isNextItem({ text, context }: Reader, { first, next, others, after, inBrackets }: Restatement): boolean {
  // In a sentence, a like amount beside another is the next item of a list.
  if (!inBrackets && (next.measure.id === first.measure.id || first.numeral.spelt)) return true;
  // So is the weight of "5 gallons, 40 pounds", though a cook may mean it for the same.
  const isOther = next.measure.dimension !== first.measure.dimension && context.domain !== "cooking";
  if (!inBrackets && isOther && !afterSign(text, afterStop(text, after), "/")) return true;
  // So is one after a comma that has more parts: 6'2", 5 feet 6 inches.
  return charAt(text, afterStop(text, after)) === "," && hasMoreParts(next.end, others);
}

/** How the parser reads running text. */
export const PROSE: Task = { ...RANGES, prose: { countsOtherwise, isNextItem }, items: false };
