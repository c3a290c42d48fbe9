import type { Reader } from "../../parse/model/reader.js";
import type { Reading } from "../../parse/model/readings.js";
import { atomsIn } from "../../parse/numbers/atoms.js";
import { signAt } from "../../parse/numbers/numerals.js";
import { afterMatch, charAt, isMatch, kindAt } from "../../parse/tokens/text.js";
import { NONE } from "../../support/gather.js";
import type { Amount } from "../../units/model.js";
import { type List, listAt, sharedValue } from "./lists.js";
import { type JudgedReading, matchFrom } from "./match.js";
import { isAttached, openerBefore } from "./starts.js";

/** An amount in a text, with any numbers before it that share its unit. Positions are the reader's. */
export interface Sighting extends List {
  readonly reader: Reader;
  /** The index into the whole text at which a position starts, and at which what is before a position ends. */
  startOf(at: number): number;
  endOf(at: number): number;
}

const AFTER_SIDE = /(?<=(?<!\^)\d ?[×x] ?)/y;
const OPENS_LINE = /(?<=^[^\p{L}]{0,8})/uy;
const AFTER_DASH = /(?<= [-–] )/y;

/** "三四公里" is three or four kilometers, so its last numeral is no amount. */
const isAfterNumeral = (reader: Reader, at: number): boolean =>
  reader.context.numbers.clipped &&
  kindAt(reader.text, at) === "unspaced" &&
  at > 0 &&
  atomsIn(reader, at - 1, "small").some(({ end }) => end === at);

/** A minus that is a bullet at the start of a line, or a word between two amounts, is no sign but of a temperature. */
function isFalseSign({ text }: Reader, reading: Reading, start: number, least: number): boolean {
  const isBullet = start === 0 && "-–+".includes(charAt(text, 0)) && reading.end !== text.length;
  const subtracts = least > 0 && start === least + 1 && kindAt(text, start) === "cased" && !!reading.numeral.signed;
  return (isBullet || subtracts) && !reading.measure.offset;
}

const alone = ({ reading, standing }: JudgedReading, start: number): List => ({
  reading,
  standing,
  sharers: NONE,
  start,
});

/** The amount whose first number is at a position. It starts there or at one of `starts`, and not before `least`. */
export function amountAt(reader: Reader, number: number, starts: readonly number[], least: number): List | undefined {
  const { text } = reader;
  const signed = starts.find((start) => signAt(reader, start)?.next === number);
  const opener = openerBefore(reader, signed ?? number, least);
  const between = opener === undefined ? undefined : matchFrom(reader, opener, number);
  if (between?.reading.numeral.needsOpener) return alone(between, opener as number);
  let doubtful: List | undefined;
  for (const start of starts) {
    const match = matchFrom(reader, start, number);
    if (!match || isFalseSign(reader, match.reading, start, least)) continue;
    if (match.standing !== "doubtful") return alone(match, start);
    doubtful ??= alone(match, start);
  }
  if (isAttached(reader, number) || isAfterNumeral(reader, number)) return doubtful;
  const match = matchFrom(reader, number, number);
  if (!match || match.standing === "doubtful") {
    const other = listAt(reader, signed ?? number) ?? doubtful;
    if (other || !match) return other;
  }
  const { measure } = match.reading;
  // The 10 cm² of "10 × 10 cm²" is not the area.
  if (measure.terms[0]?.power === 2 && afterMatch(AFTER_SIDE, text, number)) return undefined;
  // In "Monday - 5°C" the dash may be a minus sign or not.
  if (measure.offset && (signed !== undefined || afterMatch(AFTER_DASH, text, number))) return undefined;
  return alone(match, number);
}

/** Where a sighting's first number, or what stands before that, starts. */
export const firstOf = ({ sharers, start }: Sighting): number => sharers[0]?.start ?? start;

/** Whether nothing but a bullet or a count stands before it, as before an ingredient. */
export const opensLine = (sighting: Sighting): boolean => isMatch(OPENS_LINE, sighting.reader.text, firstOf(sighting));

/** The items of a list or a size, the ends of a range, or else the one amount. */
export function amountsSaidBy({ sharers, reading }: Sighting): Amount[] {
  const { value, measure, to } = reading;
  const shared = sharers.map((sharer) => ({ value: sharedValue(sharer, reading), measure }));
  return [...shared, { value, measure }, ...(to ? [to] : [])];
}
