import { power } from "../../number/rational.js";
import { NONE } from "../../support/gather.js";
import { checkLimit, MAX_POWER } from "../../support/limits.js";
import { raiseTerms } from "../../units/identifier.js";
import { withMark } from "../model/criteria.js";
import { type Reader, withinLimits } from "../model/reader.js";
import { type Name, nameOf } from "../model/readings.js";
import { charAt, isLetter, kindAt, matchAt } from "../tokens/text.js";
import { isStandard } from "./neighbours.js";

const EXPONENT = /( ?(?:\^|\*\*) ?)(?:\(([+-]?\d+)\)|([+-]?\d+))| ?([–-]?[1-4])(?![\d/⁄]|[.,]\d)/y;

/** A scale, degrees and a name that is a ratio already take no exponent: "km/h²" squares the hour. */
const takesExponent = ({ measure, degrees, entry, terms }: Name, isGroup: boolean): boolean =>
  !measure.scale && !degrees && !entry?.alone && (isGroup || terms.length <= 1);

/** Whether digits with no caret are an exponent. A bracket before them counts as a word. */
function isBareExponent({ text, context }: Reader, base: Name, exponent: number, isGroup: boolean): boolean {
  // "m1" is a label.
  if (exponent === 1) return false;
  // 5'2 is a height.
  if (!isGroup && !isLetter(kindAt(text, base.end - 1))) return false;
  // "5 ft 2" is one too, but "m s -1" is a speed.
  return charAt(text, base.end) !== " " || context.domain === "science" || (exponent < 0 && isStandard(base));
}

export function withPower(reader: Reader, base: Name, isGroup: boolean): readonly Name[] {
  const match = matchAt(EXPONENT, reader.text, base.end);
  if (!match || !takesExponent(base, isGroup)) return NONE;
  const [whole, caret, inBrackets, afterCaret, bare] = match;
  const times = Number(inBrackets ?? afterCaret ?? bare?.replace("–", "-"));
  if (!times || !(caret || isBareExponent(reader, base, times, isGroup))) return NONE;
  return withinLimits(reader, () => {
    checkLimit("the power", times, MAX_POWER);
    const [end, marks] = [base.end + whole.length, withMark(base.marks, "assembled")];
    const [terms, count] = [raiseTerms(base.terms, times), power(base.count, times)];
    const exponent = caret ? "raised" : "bare";
    return [nameOf(base.measure, end, marks, { ...base, terms, count, exponent })];
  });
}
