import { quote } from "../../support/errors.js";
import { checkLimit, MAX_ID_LENGTH, MAX_PARTS } from "../../support/limits.js";
import { describe, findConversion } from "../../units/conversion.js";
import { amountsAt } from "../grammar/amount.js";
import { separatorAt } from "../grammar/separator.js";
import { wordsAt } from "../lexicon/words.js";
import type { Failure, Reader } from "../model/reader.js";
import { furthest } from "../model/readings.js";
import { namesAt } from "../names/names.js";
import { suggestionsFor } from "../names/suggestions.js";
import { numeralsAt, unsignedAt } from "../numbers/numerals.js";
import {
  afterGap,
  afterMatch,
  afterSign,
  afterSpace,
  charAt,
  foldedSlice,
  isEdge,
  isLetter,
  kindAt,
  wordEnd,
} from "../tokens/text.js";

/** The "x" of "2 x 3" is no word. */
const CROSS = /x ?\d/iy;

/** What a text holds, read from left to right with no grammar. */
interface Survey {
  /** Where numbers start and end. */
  readonly numbers: [start: number, end: number][];
  /** The first word that is neither a name, a number nor grammar. */
  unknown?: [start: number, end: number];
  bound?: [start: number, end: number];
}

function survey(reader: Reader): Survey {
  const { text } = reader;
  const found: Survey = { numbers: [] };
  for (let at = 0; at < text.length && !found.unknown && !reader.failure && found.numbers.length < 16; ) {
    const isPower = /[\^]-?$/.test(text.chars.slice(Math.max(0, at - 2), at));
    const number = isEdge(text, at) && !isPower ? furthest(unsignedAt(reader, at)) : 0;
    const name = kindAt(text, at) === "digit" ? 0 : furthest(namesAt(reader, at));
    const word = furthest(wordsAt(reader, at));
    const isBound =
      word > name && wordsAt(reader, at).some(({ entry, end }) => entry.role === "bounds" && end === word);
    if (isBound || "<>≤≥".includes(charAt(text, at))) found.bound ??= [at, word || at + 1];
    if (number > name) found.numbers.push([at, number]);
    const known = Math.max(number, name, word);
    const isWord = isLetter(kindAt(text, at)) && kindAt(text, at) !== "mark";
    if (!known && isWord && !afterMatch(CROSS, text, at)) found.unknown = [at, wordEnd(text, at)];
    at = known || at + 1;
  }
  return found;
}

/** Names all the words from a position if they resemble a name, and otherwise the one that is unknown. */
export function unknownUnit(reader: Reader, from: number, word = survey(reader).unknown): Failure {
  const { text, context } = reader;
  const { length } = text.chars;
  checkLimit("the length of the unit's name", length - from, MAX_ID_LENGTH);
  const suggest = (start: number, end: number): string[] => suggestionsFor(foldedSlice(text, start, end), context);
  const forAll = /\d/.test(text.chars.slice(from)) ? [] : suggest(from, length);
  const [start, end] = forAll.length || !word ? [from, length] : word;
  const suggestions = end - start < length - from ? suggest(start, end) : forAll;
  const hint = suggestions.length ? `; did you mean ${suggestions[0]}?` : "";
  const message = `unknown unit ${quote(text.chars.slice(start, end))}${hint}`;
  return { code: "unknown-unit", message, position: start, suggestions };
}

const syntax = (message: string, position: number): Failure => ({ code: "syntax", message, position });

/** Why two numbers with nothing unknown around them make no amount. */
function secondNumber(reader: Reader, firstEnd: number, second: number): Failure {
  const { text } = reader;
  const whole = quote(text.chars);
  const first = amountsAt(reader, 0).find(({ name, end }) => name && end <= second && second - end < 8);
  const separator = separatorAt(reader, first?.end ?? firstEnd);
  const isRange = separator?.next === second && !separator.needsOpener;
  const next = amountsAt(reader, second).find(({ name }) => name);
  if (afterSign(text, first?.end ?? firstEnd, "x×X*") === second)
    return syntax(`${whole} is a size with two sides; give one of them`, second);
  if (first && next && !findConversion(first.measure, next.measure)) {
    const message = `${whole} mixes ${describe(first.measure)} and ${describe(next.measure)}, which do not convert`;
    return { code: "incompatible-units", message, position: second };
  }
  if (isRange && !reader.task.ranges)
    return syntax(`${whole} is a range; give one amount, or read it with parseRange`, second);
  if (first && next) return syntax(`${whole} is two amounts; give one, or join them with 'plus'`, 0);
  return syntax(`${whole} has a second number with no unit of its own`, second);
}

/** Why a text has no reading as an amount, or as a range where one is wanted. */
export function failureOf(reader: Reader): Failure {
  const { text } = reader;
  const { chars } = text;
  // Explaining takes steps of its own.
  reader.steps = 0;
  const { numbers, unknown, bound } = survey(reader);
  if (reader.failure) return reader.failure;
  const [[start, end] = [], [second] = []] = numbers;
  if (bound && /\d/.test(chars)) {
    return syntax(`${quote(chars.slice(...bound))} makes ${quote(chars)} a limit; give the amount alone`, bound[0]);
  }
  if (start === undefined || end === undefined) {
    const at = chars.search(/\d/);
    if (at < 0) return { code: "invalid-number", message: `${quote(chars)} has no number`, position: 0 };
    return unknown && !/\p{L}/u.test(chars.slice(at))
      ? unknownUnit(reader, 0, unknown)
      : syntax(`unexpected ${quote(chars.slice(0, at).trim())} before the number`, 0);
  }
  if (unknown) return unknownUnit(reader, second === undefined ? afterGap(text, end) : unknown[0], unknown);
  const hasOnlyNumbers = !/[^\d\s.,+~–-]/.test(chars.slice(0, start) + chars.slice(numbers.at(-1)?.[1]));
  if (hasOnlyNumbers && (second === undefined || reader.task.ranges))
    return { code: "missing-unit", message: `${quote(chars)} has no unit`, position: chars.length };
  checkLimit("the count of parts", numbers.length, MAX_PARTS);
  if (second !== undefined) return secondNumber(reader, end, second);
  if (reader.task.ranges) return syntax(`${quote(chars)} is not a range, such as '3–5 km'`, 0);
  const stop = chars.search(/[,;:!?]+$/);
  if (stop >= 0) return syntax(`unexpected ${quote(chars.slice(stop))} at the end`, stop);
  if (start > 0 && !numeralsAt(reader, 0).length && amountsAt(reader, start).some(({ name }) => name)) {
    return syntax(`unexpected ${quote(chars.slice(0, start).trim())} before the number`, 0);
  }
  return unknownUnit(reader, afterSpace(text, end) < chars.length ? afterSpace(text, end) : 0, undefined);
}
