import type { Found } from "../parse/names/entry.js";
import { SCALES } from "../parse/names/lexicon.js";
import { listedAt } from "../parse/names/listed.js";
import { signAt } from "../parse/numbers/numerals.js";
import type { Reader } from "../parse/reader.js";
import { isEdge, isLetter, matchAt, type Text } from "../parse/tokens/text.js";
import { afterWord, wordsAt } from "../parse/words.js";

import { usesAt } from "./sieve.js";

/** How far before its number an amount may start. */
const MAX_LEAD = 40;

/** A link, an address or a path, up to the next space. */
const LINK = /(?:[a-z]+:\/\/|www\.|[\w.+-]{1,64}@)[!-~]+/iy;

export const linkEnd = (text: Text, at: number): number | undefined => {
  const link = matchAt(LINK, text, at);
  return link ? at + link[0].length : undefined;
};

export const startsWord = (text: Text, at: number): boolean => isLetter(text.kinds[at]) && isEdge(text, at);

/** Whether a number is part of a code, a version, a time or a sum of money: "A4", "v1.5", "#5", "COVID-19". */
export function isAttached({ chars, kinds }: Text, at: number): boolean {
  const isAlphanumeric = (position: number): boolean => kinds[position] === "cased" || kinds[position] === "digit";
  const before = chars.charAt(at - 1);
  if (before === "," && chars[at - 2] === " ") return true;
  const lead = chars.slice(Math.max(0, at - 8), at);
  // What is left of "2 × 10–5" or "3+1" is no amount, but "180C/160C" has two.
  if (/\d[–+]$/.test(lead) || (/[\d)] ?× ?$/.test(lead) && /^10(\^|[-–]|[1-9])/.test(chars.slice(at, at + 3))))
    return true;
  if (/(\d ?°?[CF]| \p{Ll}{4,})\/$/u.test(lead)) return false;
  // "2x400g" counts packs.
  if (isAlphanumeric(at - 1)) return !(/[xX]/.test(before) && !isLetter(kinds[at - 2]));
  return (
    /[#@_^\\\p{Sc}]/u.test(before) ||
    (/[.,:/⁄=-]/.test(before) &&
      isAlphanumeric(at - 2) &&
      (kinds[at - 2] === "digit" || !",:=".includes(before)) &&
      kinds[at] === "digit")
  );
}

/** A hyphen is no minus where it joins words or begins an item of a list, and "au moins" is "at least". */
function isSign(reader: Reader, at: number, from: number): boolean {
  const { text } = reader;
  const sign = signAt(reader, at);
  if (!sign || text.chars[at] === " " || text.chars[at] === ".") return false;
  if (text.kinds[at] === "sign")
    return (
      sign.next === at + 1 &&
      text.kinds[at - 1] !== "digit" &&
      text.kinds[at - 1] !== "cased" &&
      text.kinds[at - 1] !== "uncased"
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

function opensAmount(reader: Reader, at: number, from: number): boolean {
  const { text, context } = reader;
  if (
    isSign(reader, at, from) ||
    /\p{Sc}/u.test(text.chars.charAt(at)) ||
    context.vocabulary.frames.matchesAt(text, at).length
  )
    return true;
  if (context.words.namesLead && afterWord(reader, at, "from") === undefined) return listedAt(reader, at).length > 0;
  const standsFirst = ({ entry, id }: Found): boolean =>
    !!entry.leads || (text.kinds[at] === "unspaced" && SCALES.includes(id));
  return listedAt(reader, at).some((found) => isEdge(text, found.end) && standsFirst(found));
}

function mayLead({ text, context }: Reader, at: number): boolean {
  if (!startsWord(text, at)) return text.kinds[at] === "sign" && !".,".includes(text.chars.charAt(at));
  return text.kinds[at] === "unspaced" || usesAt(context, text, at).leads;
}

/** Where an amount whose number is at a position may start, earliest first: a sign, "摂氏", "between". */
export function startsBefore(reader: Reader, number: number, least: number): number[] {
  const { text, context } = reader;
  const from = Math.max(least, number - MAX_LEAD);
  const starts: number[] = [];
  // Only the last few words can belong to it, unless all of the language's names come first.
  let words = context.words.namesLead ? MAX_LEAD : 3;
  for (let at = number - 1; at >= from && words > 0; at--) {
    if (text.kinds[at] === "space") words -= at < number - 1 ? 1 : 0;
    else if (mayLead(reader, at) && opensAmount(reader, at, from)) starts.unshift(at);
  }
  return starts;
}

/** The start of a word such as "between" just before a position. */
export function openerBefore(reader: Reader, number: number, least: number): number | undefined {
  for (let at = Math.max(least, number - 12); at < number; at++) {
    if (startsWord(reader.text, at) && afterWord(reader, at, "from") === number) return at;
  }
  return undefined;
}
