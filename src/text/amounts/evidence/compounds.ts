import { isInteger } from "../../../number/rational.js";
import { isBeforeAmount } from "../../../parse/grammar/several-values.js";
import { wordAt } from "../../../parse/lexicon/words.js";
import { hasMark } from "../../../parse/model/criteria.js";
import type { Reader } from "../../../parse/model/reader.js";
import type { Name, Reading } from "../../../parse/model/readings.js";
import { afterMatch, afterSign, afterStop, charAt, isLetter, kindAt } from "../../../parse/tokens/text.js";
import { LENGTH, MASS, TIME } from "../../../units/dimensions.js";
import { isConstant } from "../../../units/identifier.js";
import type { Measure } from "../../../units/model.js";
import { isInSystem } from "../../../units/named.js";
import { quantityOf } from "../../../units/quantity.js";
import { isHomograph, isListedIn } from "../../cues.js";
import { isYearLike } from "./case.js";
import { isBrief, isCommon } from "./trust.js";

const ROUND_WHOLE = / ?\/ ?(?:1(?:0|[,. ]000)*|24)(?![\d.,])/y;
const AFTER_SLASH = /(?<=\/ ?)/y;

/** Whether a short name in an expression is rather a word, an initial or an ending: "4 km per un", "400 B.C.", "km/h-s". */
function isStray(reader: Reader, factor: Name, previous: Name | undefined): boolean {
  const { text } = reader;
  const key = factor.entry?.key ?? "";
  if (!isBrief(key.replaceAll(".", "")) || (previous && afterSign(text, afterStop(text, previous.end), "/")))
    return false;
  if (previous && charAt(text, previous.end) === "-" && key === "s") return true;
  const isWrittenLoosely = (hasMark(factor, "miscased") && /\p{LC}/u.test(key)) || hasMark(factor, "inflected");
  // "KM/H" is only shouted.
  const isShouted =
    charAt(text, factor.end) === "/" ? factor.measure.id !== "kelvin" : isListedIn(reader, "trusted", key);
  return isWrittenLoosely && !isShouted;
}

/** Whether metric amounts are items of a list: "30 cm, 5 mm", "12.5 km and 450 m", "1 l and 500 ml bottles". */
function isListed(reader: Reader, reading: Reading): boolean {
  const { text } = reader;
  const { chars } = text;
  const { lead = reading, name, end } = reading;
  if (chars[lead.end] === ",") return true;
  const isSymbolBeforeWord = !!name?.entry?.symbol && chars[end] === " " && isLetter(kindAt(text, end + 1));
  return !!wordAt(reader, lead.end, "and") && (!isInteger(lead.value) || isSymbolBeforeWord);
}

/** "2015年2月" is a date and "3时15分" a time of day. "3 miles and 2 km" is no sum. */
function suitsParts(reader: Reader, reading: Reading, parts: readonly Measure[]): boolean {
  const { measure, lead = reading } = reading;
  const isWordy = ({ name }: Reading): boolean => isHomograph(reader, name?.entry?.key ?? "");
  // Korean "이 '한" is no two feet one.
  if (lead.numeral.spelt && !/\p{L}/u.test(lead.name?.entry?.key ?? "")) return false;
  const isDate =
    isYearLike(lead) || (measure.dimension !== LENGTH && !measure.id.endsWith("minute") && isWordy(reading));
  const isClock = lead.measure.id === "hour" && isWordy(lead);
  const metricParts = parts.filter((part) => isInSystem(part, "metric")).length;
  const isUsual = measure.dimension === TIME || measure.id === "meter-and-centimeter" || !metricParts;
  return (
    !isDate && !isClock && (isUsual || !isListed(reader, reading)) && (!metricParts || metricParts === parts.length)
  );
}

/**
 * "8 oz/16 oz" is two sizes, and "180 cm/75 kg" a person's. A share, such as "12 g/100 g", is of a round whole or of a
 * day, and is no part of a longer list.
 */
function isTwoSizes({ text, context }: Reader, { name, end }: Reading, start: number): boolean {
  const [first, second, third] = name?.factors ?? [];
  if (!first || !second || !isBeforeAmount(text, first.end)) return false;
  const dimensions = [first.measure.dimension, second.measure.dimension];
  if (dimensions.includes(LENGTH) && dimensions.includes(MASS)) return !third && context.domain !== "science";
  if (afterMatch(AFTER_SLASH, text, start)) return true;
  const isShare = afterMatch(ROUND_WHOLE, text, first.end) && !isBeforeAmount(text, end);
  return dimensions[0] === dimensions[1] && !isShare;
}

/** "5 km in 3 hours" and "15 in a minute" are no rates, and a product is of a quantity that has a name. */
function suitsExpression(reader: Reader, reading: Reading, start: number): boolean {
  const { text, context } = reader;
  const { measure, name, end } = reading;
  const span = text.chars.slice(start, end);
  const constant = measure.terms.find(isConstant);
  if (constant && !/^10+$/.test(constant.unit.name) && !span.includes("/")) return false;
  // In "an '80s" the apostrophe is no foot.
  if (/['"]/.test(span) && measure.terms.some(({ unit }) => unit.name === "foot" || unit.name === "inch")) return false;
  // "A C18" is no product that stands before its number.
  if (hasMark(reading, "misplaced") && kindAt(text, start) === "cased" && !context.namesLead) return false;
  const factors = name?.factors ?? [];
  const [first] = factors;
  const opensWithWord = first && charAt(text, first.end) === " " && isHomograph(reader, first.entry?.key ?? "");
  if (opensWithWord || factors.some((factor, index) => isStray(reader, factor, factors[index - 1]))) return false;
  const isProduct =
    (factors.length > 1 || (hasMark(reading, "id") && measure.terms.length > 1)) &&
    measure.terms.every(({ power }) => power > 0);
  if (isProduct && !quantityOf(measure) && context.domain !== "science") return false;
  return isCommon(measure, context, true) && !hasMark(reading, "loneDivisor") && !/\. \p{Lu}/u.test(span);
}

/** Whether an amount of several parts, or in a unit of several names, is surely one. */
export function suitsCompound(reader: Reader, reading: Reading, start: number): boolean {
  const { components } = reading.measure;
  if (hasMark(reading, "rare") || hasMark(reading, "guessed")) return false;
  if (components)
    return (
      isCommon(reading.lead?.measure ?? reading.measure, reader.context, true) &&
      suitsParts(reader, reading, components)
    );
  return !hasMark(reading, "narrow") && !isTwoSizes(reader, reading, start) && suitsExpression(reader, reading, start);
}
