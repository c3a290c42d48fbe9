import type { Context } from "../parse/context.js";
import { RANGES } from "../parse/grammar/range.js";
import type { Reading } from "../parse/grammar/reading.js";
import { atomsIn } from "../parse/numbers/atoms.js";
import { signAt } from "../parse/numbers/numerals.js";
import { isSpent, type Leeway, type Reader, readerOf } from "../parse/reader.js";
import { afterSpace, matchAt, type Text, tokenize, typedIndex, wordEnd } from "../parse/tokens/text.js";
import { quote, UnitError } from "../support/errors.js";
import { checkLimit, MAX_PROSE_LENGTH } from "../support/limits.js";
import { codeEnd } from "./codes.js";
import { type List, listAt, longestNumberAt } from "./lists.js";
import { matchFrom } from "./match.js";
import { mayStartNumber, usesAt } from "./sieve.js";
import { isAttached, linkEnd, openerBefore, startsBefore, startsWord } from "./starts.js";

/** A long line is read through a window, with a margin on each side for the words around an amount. */
const WINDOW = 4000;
const MARGIN = 400;
/** Line breaks and tabs end an amount: the lines of a recipe and the cells of a table are not one another's parts. */
const LINE = /[^\n\r\t\v\f\u0085\u2028\u2029]+/g;
const DIGITS = /[\d.,:/⁄]*\d/y;
const PRICE = /\p{Sc}|\b[A-Z]{3}\b/u;

/** An amount in a text, with any numbers before it that share its unit. Positions are the reader's. */
export interface Sighting extends List {
  readonly reader: Reader;
  /** The index into the whole text at which a position starts, and at which what is before a position ends. */
  startOf(at: number): number;
  endOf(at: number): number;
}

/** Whether a number is followed by a word that no amount has, as most are. */
function isBare({ text, context }: Reader, number: number): boolean {
  const end =
    text.kinds[number] === "digit" ? number + (matchAt(DIGITS, text, number)?.[0].length ?? 0) : wordEnd(text, number);
  const isJoined = text.kinds[number] !== "digit" && (text.kinds[number] === "unspaced" || end > number + 4);
  return (
    !isJoined && text.chars[end] === " " && text.kinds[end + 1] === "cased" && !usesAt(context, text, end + 1).follows
  );
}

/** "三四公里" is three or four kilometers, so its last numeral is no amount. */
const isAfterNumeral = (reader: Reader, at: number): boolean =>
  reader.context.numbers.clipped &&
  reader.text.kinds[at] === "unspaced" &&
  at > 0 &&
  atomsIn(reader, at - 1, "small").some(({ end }) => end === at);

/** A minus that is a bullet at the start of a line, or a word between two amounts, is no sign but of a temperature. */
function isFalseSign({ text }: Reader, reading: Reading, start: number, least: number): boolean {
  const isBullet = start === 0 && "-–+".includes(text.chars.charAt(0)) && reading.end !== text.chars.length;
  const subtracts = least > 0 && start === least + 1 && text.kinds[start] === "cased" && !!reading.numeral.signed;
  return (isBullet || subtracts) && !reading.measure.offset;
}

function sightingAt(reader: Reader, number: number, least: number): List | undefined {
  const { text } = reader;
  const starts = startsBefore(reader, number, least);
  const signed = starts.find((start) => signAt(reader, start)?.next === number);
  const opener = openerBefore(reader, signed ?? number, least);
  const between = opener === undefined || isBare(reader, number) ? undefined : matchFrom(reader, opener, number);
  if (between?.numeral.needsOpener) return { sharers: [], start: opener as number, reading: between };
  for (const start of starts) {
    const reading = matchFrom(reader, start, number);
    if (reading && !isFalseSign(reader, reading, start, least)) return { sharers: [], start, reading };
  }
  if (isAttached(text, number) || isAfterNumeral(reader, number) || isBare(reader, number)) return undefined;
  const reading = matchFrom(reader, number, number);
  if (!reading) return listAt(reader, signed ?? number);
  // The 10 cm² of "10 × 10 cm²" is not the area.
  if (reading.measure.terms[0]?.power === 2 && /\d ?[×x] ?$/.test(text.chars.slice(Math.max(0, number - 4), number)))
    return undefined;
  // In "Monday - 5°C" the dash may be a minus sign or not.
  const mayBeCold = signed !== undefined || /^ [-–] $/.test(text.chars.slice(Math.max(0, number - 3), number));
  return reading.measure.offset && mayBeCold ? undefined : { sharers: [], start: number, reading };
}

/** Where to look next after a number that is no amount, so that its last digits are not taken for one. */
function afterNumber(reader: Reader, at: number): number {
  const { text } = reader;
  const run =
    text.kinds[at] === "digit"
      ? at + (matchAt(DIGITS, text, at)?.[0].length ?? 1)
      : text.kinds[at] === "unspaced"
        ? at + 1
        : wordEnd(text, at);
  return Math.max(run, at + 1, isBare(reader, at) ? 0 : (longestNumberAt(reader, at)?.end ?? 0));
}

/** The amounts that start in a stretch of a window. It returns the position at which to go on. */
function* scanWindow(
  text: Text,
  context: Context,
  from: number,
  to: number,
  more: Leeway,
): Generator<List & { reader: Reader }, number> {
  const plain: Leeway = { ...RANGES, ...more, words: true, prose: true };
  const readers = [readerOf(text, context, plain), readerOf(text, context, { ...plain, money: true })];
  const startsNumber = (start: number): boolean =>
    text.kinds[start] === "unspaced" ? mayStartNumber(context, text, start) : usesAt(context, text, start).startsNumber;
  let [at, least] = [from, from];
  while (at < to) {
    const isWord = startsWord(text, at);
    const isDecimal =
      text.chars[at] === "." &&
      text.kinds[at + 1] === "digit" &&
      (at === 0 || " (".includes(text.chars.charAt(at - 1)));
    if (text.kinds[at] !== "digit" && !isDecimal && !(isWord && startsNumber(at))) {
      const end = isWord && text.kinds[at] !== "unspaced" ? wordEnd(text, at) : at + 1;
      // A word of one script may be written on to a word of another.
      at =
        (isWord && text.chars[end] !== " " && linkEnd(text, at)) ||
        (text.kinds[end - 1] === text.kinds[at] ? end : at + 1);
      continue;
    }
    const index = +PRICE.test(text.chars.slice(Math.max(0, at - 4), at + 16));
    const reader = readers[index] as Reader;
    const code = codeEnd(reader, at);
    if (code) {
      at = code;
      continue;
    }
    reader.steps = 0;
    const found = sightingAt(reader, at, least);
    if (found && !isSpent(reader)) {
      yield { ...found, reader };
      at = least = found.reading.end;
    } else if (isSpent(reader)) {
      // What it has remembered is incomplete, and what follows is more of the same tangle.
      readers[index] = readerOf(text, context, reader.leeway);
      at = least = afterSpace(text, text.chars.indexOf(" ", at + 64) + 1 || text.chars.length);
    } else at = afterNumber(reader, at);
  }
  return at;
}

function* scanLine(whole: string, start: number, end: number, context: Context, more: Leeway): Generator<Sighting> {
  for (let next = start; next < end; ) {
    const offset = Math.max(start, next - MARGIN);
    const text = tokenize(whole.slice(offset, Math.min(end, next + WINDOW + MARGIN)));
    const positionOf = (index: number): number => {
      const found = text.origins ? text.origins.starts.findIndex((each) => each >= index - offset) : index - offset;
      return found < 0 ? text.chars.length : Math.min(found, text.chars.length);
    };
    const startOf = (at: number): number => offset + typedIndex(text, at);
    const endOf = (at: number): number => offset + (text.origins?.ends[at - 1] ?? at);
    const limit = next + WINDOW + MARGIN < end ? next + WINDOW : end;
    const scan = scanWindow(text, context, positionOf(next), positionOf(limit), more);
    let step = scan.next();
    for (; !step.done; step = scan.next()) yield { ...step.value, startOf, endOf };
    next = Math.max(limit, startOf(step.value));
  }
}

/** The amounts in a text, in order. Only a window of it is held in the parser's form at a time. */
export function* sightingsIn(text: unknown, context: Context, more: Leeway = {}): Generator<Sighting> {
  if (typeof text !== "string") throw new UnitError("syntax", `expected text, not ${quote(text)}`);
  checkLimit("the length of the text", text.length, MAX_PROSE_LENGTH);
  for (const { 0: line, index } of text.matchAll(LINE))
    yield* scanLine(text, index, index + line.length, context, more);
}
