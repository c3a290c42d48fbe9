/** Where other words in the place of an amount would leave the sentence broken, or changed in meaning. */
import { compare, isInteger, ONE } from "../../number/rational.js";
import { afterWord, isPlainWord, wordAt } from "../../parse/lexicon/words.js";
import { hasMark } from "../../parse/model/criteria.js";
import { afterMatch, afterSpace, charAt, isMatch } from "../../parse/tokens/text.js";
import { isConstant } from "../../units/identifier.js";
import type { Term } from "../../units/model.js";
import { firstOf, type Sighting } from "../amounts/sighting.js";
import { isBefore, isEnglish } from "../cues.js";

const AFTER_ELISION = /(?<=\p{L}')/uy;
/** None of these describes a noun: "a hundred miles", "a mile and a half", "a tenth of an inch". */
const NO_ATTRIBUTE = /(?<=s|feet|half| an? \p{L}+)/uy;
const JOINED_WORD = /-\p{L}/uy;
const JOINED_ENDING = /'\p{L}/uy;

/** "2 oz/3 cups" is a recipe's own proportion, if it is one at all. */
export function isProportion({ reading }: Sighting): boolean {
  const { name, measure } = reading;
  const isOdd = (term: Term): boolean => isConstant(term) && !/^1(?:0+|e\d+)$/.test(term.unit.name);
  return (
    measure.terms.some(isOdd) || hasMark(reading, "loneDivisor") || (!!name?.factors && !!compare(name.count, ONE))
  );
}

/** "5-Liter-Kanister" has no room for a bracket. English "10-foot-high" takes one after it. */
export const isInsideWord = ({ reader, reading }: Sighting): boolean =>
  !isEnglish(reader) && isMatch(JOINED_WORD, reader.text, reading.end);

/** An ending cannot go on another name: Turkish "3 kilometrelik", Korean "5km를". An English plural can be dropped. */
export function hasEnding({ reader, reading }: Sighting): boolean {
  if (isEnglish(reader)) return false;
  const { end } = reading;
  return (
    hasMark(reading, "inflected") || isBefore(reader, "particles", end) || isMatch(JOINED_ENDING, reader.text, end)
  );
}

/** Polish "250-kilogramowa" is an adjective, though "un demi-litre" is not. English "half-mile" is a noun too. */
export function isOneWord({ reader, reading: { numeral } }: Sighting): boolean {
  const isFraction = !!numeral.spelt && !isInteger(numeral.value);
  return charAt(reader.text, numeral.end) === "-" && isEnglish(reader) === isFraction;
}

/** The "d'" of "d'un mètre" cannot stand before digits. */
export const isAfterElision = (sighting: Sighting): boolean =>
  isMatch(AFTER_ELISION, sighting.reader.text, firstOf(sighting));

/** The article of "a half-mile walk" and "a mile-long queue" is also the next noun's. */
export function sharesArticle({ reader, reading: { numeral, end }, start }: Sighting): boolean {
  const { text } = reader;
  if (!isEnglish(reader) || !numeral.spelt || !afterWord(reader, start, "articles")) return false;
  if (text.chars.slice(start, end + 1).includes("-")) return true;
  const next = afterSpace(text, end);
  const isBeforeNoun = isPlainWord(reader, next) && !isBefore(reader, "measures", end);
  return isBeforeNoun && !numeral.isArticle && !afterMatch(NO_ATTRIBUTE, text, end);
}

/** "1 heaped cup" is more than a cup. */
export const isFilled = ({ reader, reading: { numeral } }: Sighting): boolean =>
  reader.context.domain === "cooking" && !!wordAt(reader, numeral.end, "fills");
