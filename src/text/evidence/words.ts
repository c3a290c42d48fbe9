import { idiomaticUnits } from "../../../data/generated/prose.js";
import { compare, ONE } from "../../number/rational.js";
import { hasMark } from "../../parse/model/criteria.js";
import { isWord } from "../../parse/names/listed.js";
import { atomsIn } from "../../parse/numbers/atoms.js";
import { charAt, isLetter, kindAt } from "../../parse/tokens/text.js";
import { isAfter, isHomograph } from "../cues.js";
import type { Case } from "./case.js";

/** After a number in words comes a name in full, or one of the few symbols that people say: not "un CD" or "deux cas". */
function isSaidAloud({ reading, written, entry }: Case): boolean {
  if (/^[kcm][mg]$/.test(written) || isWord(entry)) return true;
  if (!/\p{LC}/u.test(written)) return written.length > 2;
  const isAsListed = !hasMark(reading, "miscased") || (written.length > 3 && written.toLowerCase() === entry.key);
  if (/^\p{LC}*\p{Lu}$/u.test(written) && written.length < 4)
    return isAsListed && written.length > 1 && !reading.numeral.isArticle;
  return isAsListed && entry.key.length > 2;
}

/** "a second try", "twice a day", "$3 a gallon", "a few hundred yards". */
function isIdiom({ reader, reading: { measure, numeral }, start }: Case): boolean {
  const { text } = reader;
  const { chars } = text;
  if (
    isAfter(reader, "vague", start) ||
    (numeral.isArticle && /\d\p{L}? $/u.test(chars.slice(Math.max(0, start - 3), start)))
  )
    return true;
  const isIdiomatic = idiomaticUnits.includes(measure.id) && kindAt(text, start) !== "unspaced";
  return !compare(numeral.value, ONE) && (isIdiomatic || isAfter(reader, "counts", start));
}

/** "un quart" is a fraction, and "Nine Inch Nails" a title. */
function isOtherName({ reader, reading, written }: Case): boolean {
  const end = reading.name?.end ?? reading.end;
  const start = end - written.length;
  const isTitle = /^\p{Lu}\p{Ll}+ \p{Lu}/u.test(reader.text.chars.slice(start, end + 2));
  const isCapitalized = !reading.name?.exact && !hasMark(reading, "foreign");
  return (isTitle && isCapitalized) || atomsIn(reader, start, "fraction").some((fraction) => fraction.end === end);
}

/** In Korean any syllable may be a numeral, so it must start a word and stand apart or be long. */
function suitsHangul({ reader, reading: { numeral, end }, start, written }: Case): boolean {
  const { text } = reader;
  const { chars } = text;
  const standsOut =
    chars[numeral.end] === " " ? !isHomograph(reader, chars.slice(start, numeral.end)) : end - start > 3;
  return standsOut && !isLetter(kindAt(text, start - 1)) && written.length > 1;
}

/** Whether a number in words and the name after it are surely an amount. */
export function suitsWords(each: Case): boolean {
  const {
    reader: { text },
    start,
  } = each;
  if (isIdiom(each) || isOtherName(each)) return false;
  if (kindAt(text, start) !== "unspaced") return isSaidAloud(each);
  return !/\p{sc=Hang}/u.test(charAt(text, start)) || suitsHangul(each);
}
