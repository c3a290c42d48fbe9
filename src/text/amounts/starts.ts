import { SCALES } from "../../parse/lexicon/name-entries.js";
import { afterWord, wordsAt } from "../../parse/lexicon/words.js";
import type { Reader } from "../../parse/model/reader.js";
import type { NameEntry } from "../../parse/model/vocabulary.js";
import { listedAt } from "../../parse/names/listed.js";
import { signAt } from "../../parse/numbers/numerals.js";
import { charAt, isEdge, isLetter, isMatch, kindAt, type Text } from "../../parse/tokens/text.js";
import type { Kind } from "../../unicode/characters.js";
import { isAfterCell } from "./codes.js";

/** How far before its number an amount may start. */
export const MAX_LEAD = 40;

const startsWord = (text: Text, at: number): boolean => isLetter(kindAt(text, at)) && isEdge(text, at);

/** By what stands before a number that is part of something else. Each looks back from the number's start. */
const ATTACHMENTS = [
  // "a ,5" has lost its zero or its space.
  "(?<= ,)",
  // What is left of "2 × 10–5" or "3+1".
  String.raw`(?<=\d[–+])|(?<=[\d)] ?× ?)10[\^\-–1-9]`,
  // After a bracket a dash may be a minus sign or not.
  String.raw`(?<=\)[\-–])`,
  // The inches of 5'3", where the whole was not read.
  String.raw`(?<=\d['′])`,
  // "A4", but "2x400g" counts packs.
  String.raw`(?<=[\p{LC}\d])(?<!(?<![\p{L}\p{M}])[xX])`,
  // "#5", "$5", "m^2".
  String.raw`(?<=[#@_^\\\p{Sc}])`,
  // "1.5.2", "12:30", "v1.5" and "COVID-19", but "180C/160C" has two amounts.
  String.raw`(?<=\d[.,:/⁄=\-]|\p{LC}[./⁄\-])(?<!(?:\d ?°?[CF]| \p{Ll}{3,6})/)\d`,
];
const ATTACHED = new RegExp(ATTACHMENTS.join("|"), "uy");

/** Whether a number is part of a code, a version, a time or a sum of money. */
export const isAttached = (reader: Reader, at: number): boolean =>
  isMatch(ATTACHED, reader.text, at) && !isAfterCell(reader, at);

/** A hyphen is no minus where it joins words or begins an item of a list, and "au moins" is "at least". */
function isSign(reader: Reader, at: number, from: number): boolean {
  const { text } = reader;
  const sign = signAt(reader, at);
  if (!sign || charAt(text, at) === " " || charAt(text, at) === ".") return false;
  if (kindAt(text, at) === "sign")
    return (
      sign.next === at + 1 &&
      charAt(text, at - 1) !== ")" &&
      kindAt(text, at - 1) !== "digit" &&
      kindAt(text, at - 1) !== "cased" &&
      kindAt(text, at - 1) !== "uncased"
    );
  for (let earlier = from; earlier <= at; earlier++) {
    if (
      startsWord(text, earlier) &&
      wordsAt(reader, earlier).some(({ entry, end }) => entry.role === "bounds" && end > at)
    )
      return false;
  }
  return true;
}

/** "B 5" is a wind and "摂氏5" a temperature. */
export const standsFirst = ({ leads, id }: NameEntry, kind: Kind | undefined): boolean =>
  !!leads || (kind === "unspaced" && SCALES.includes(id));

function opensAmount(reader: Reader, at: number, from: number): boolean {
  const { text, context } = reader;
  if (isSign(reader, at, from) || /\p{Sc}/u.test(charAt(text, at))) return true;
  if (context.frames.matchesAt(text, at).length) return true;
  if (context.namesLead && afterWord(reader, at, "from") === undefined) return listedAt(reader, at).length > 0;
  return listedAt(reader, at).some(({ entry, end }) => isEdge(text, end) && standsFirst(entry, kindAt(text, at)));
}

/** Of some places before a number, those where its amount may start: a sign, "摂氏". */
export function startsAmong(
  reader: Reader,
  places: readonly number[],
  number: number,
  least: number,
): readonly number[] {
  const { text, context } = reader;
  const from = Math.max(least, number - MAX_LEAD);
  // Only the last few words can belong to it, unless all of the language's names come first.
  let close = number - 1;
  for (let words = context.namesLead ? MAX_LEAD : 3; words && close >= from; )
    if (kindAt(text, --close) === "space") words--;
  return places.filter((at) => at > close && opensAmount(reader, at, from));
}

/** The start of a word such as "between" just before a position. */
export function openerBefore(reader: Reader, number: number, least: number): number | undefined {
  for (let at = Math.max(least, number - 12); at < number; at++) {
    if (startsWord(reader.text, at) && afterWord(reader, at, "from") === number) return at;
  }
  return undefined;
}
