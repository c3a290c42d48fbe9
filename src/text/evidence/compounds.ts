import { wordyUnits } from "../../../data/generated/prose.js";
import { prefixable } from "../../../data/generated/tables.js";
import { isInteger } from "../../number/rational.js";
import { isBeforeAmount } from "../../parse/grammar/evidence.js";
import { wordAt } from "../../parse/lexicon/words.js";
import { hasMark } from "../../parse/model/criteria.js";
import type { Reader } from "../../parse/model/reader.js";
import type { Name, Reading } from "../../parse/model/readings.js";
import { afterMatch, afterSign, afterStop, charAt, isLetter, kindAt } from "../../parse/tokens/text.js";
import { isLetters } from "../../unicode/characters.js";
import { LENGTH, MASS, TIME } from "../../units/dimensions.js";
import { isConstant, termName } from "../../units/identifier.js";
import type { Measure, Term } from "../../units/model.js";
import { isInSystem } from "../../units/named.js";
import { quantityOf } from "../../units/quantity.js";
import { isHomograph } from "../cues.js";
import { isYearLike } from "./case.js";

const ROUND_WHOLE = / ?\/ ?(?:1(?:0|[,. ]000)*|24)(?![\d.,])/y;
const AFTER_SLASH = /(?<=\/ ?)/y;

/** Whether a name of a letter or two in an expression is rather a word or an initial: "4 km per un", "400 B.C.". */
function isStray({ text }: Reader, factor: Name, previous: Name | undefined): boolean {
  const key = factor.entry?.key ?? "";
  if (!isLetters(key, 2) || (previous && afterSign(text, afterStop(text, previous.end), "/"))) return false;
  const isWrittenLoosely = hasMark(factor, "miscased") || hasMark(factor, "inflected");
  // "KM/H" is only shouted.
  return isWrittenLoosely && !(charAt(text, factor.end) === "/" && factor.measure.id !== "kelvin");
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
  if (termName(first.terms[0] as Term) !== termName(second.terms[0] as Term)) return false;
  return (
    !afterMatch(ROUND_WHOLE, text, first.end) || !!afterMatch(AFTER_SLASH, text, start) || isBeforeAmount(text, end)
  );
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
  const hasWordy = measure.terms.some(
    ({ unit, power }) => power > 0 && wordyUnits.includes(unit.name) && !(unit.name in prefixable),
  );
  return !hasWordy && !hasMark(reading, "loneDivisor") && !/\. \p{Lu}/u.test(span);
}

/** Whether an amount of several parts, or in a unit of several names, is surely one. */
export function suitsCompound(reader: Reader, reading: Reading, start: number): boolean {
  const { components } = reading.measure;
  if (hasMark(reading, "rare") || hasMark(reading, "guessed")) return false;
  if (components) return suitsParts(reader, reading, components);
  return !hasMark(reading, "narrow") && !isTwoSizes(reader, reading, start) && suitsExpression(reader, reading, start);
}
