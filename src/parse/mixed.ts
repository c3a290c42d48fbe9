import { subunits } from "../../data/generated/tables.js";
import { MAX_PARTS } from "../limits.js";
import { abs, compare, multiply, negate } from "../number/rational.js";
import { joinParts } from "../units/input.js";
import { canMix, measureOf } from "../units/measure.js";
import type { Context } from "./context.js";
import { MAX_NAME_LENGTH } from "./names.js";
import { takeSign } from "./numeral.js";
import { joinerAt } from "./phrase.js";
import { numberStarts, scanNumber } from "./scanner.js";
import { type Candidate, readSingle } from "./single.js";

const MAX_SEQUENCES = 16;

/** The sign before a text's first number. */
const signOf = (text: string, { numbers }: Context): ReturnType<typeof takeSign> =>
  takeSign(text.slice(0, numberStarts(text, 1)[0]).trim(), numbers);

/** Where a part may end and the next begin: at a joining word, at a space, or between a name and a digit. */
function* cuts(text: string, from: number, context: Context): Generator<[end: number, next: number]> {
  for (let at = from + 1; at < Math.min(text.length, from + MAX_NAME_LENGTH); at++) {
    const around = text.slice(at - 1, at + 2);
    if (/^\d\D\d|^ /.test(around) && !/^\d['"]\d/.test(around)) continue;
    // The hyphen of 5'-10" is the one that cannot be a range or a minus sign.
    const length = joinerAt(text, at, context.vocabulary.and) || +/^. |^['′]-\d/.test(around);
    if (length || /^[^\d^.,/+-]\d|^\.\d/.test(around)) yield [at, at + length];
  }
  if (text.length - from <= MAX_NAME_LENGTH) yield [text.length, text.length];
}

/** The 10 of 5'10. It must be less than one of the unit before it. */
function bareLast(text: string, previous: Candidate, context: Context): Candidate[] {
  const [id, digits] = Object.hasOwn(subunits, previous.measure.id) ? (subunits[previous.measure.id] ?? []) : [];
  const number = id && /^\d/.test(text) ? scanNumber(text, 0, context.numbers) : undefined;
  if (!id || number?.end !== text.length || (digits && /^\d*/.exec(text)?.[0].length !== digits)) return [];
  const measure = measureOf(context.registry, id);
  const isPart = compare(multiply(number.value, measure.factor), previous.measure.factor) < 0;
  return isPart ? [{ value: number.value, measure, rank: previous.rank }] : [];
}

/** The ways to read a text as several amounts in a row. Only the first may have a sign. */
export function readSequences(text: string, context: Context, fits: (parts: Candidate[]) => boolean): Candidate[][] {
  const known = new Map<number, [Candidate[], number][]>();
  const partsAt = (from: number): [Candidate[], number][] =>
    [...cuts(text, from, context)].map(([end, next]) => {
      const part = text.slice(from, end);
      const signed = from > 0 && signOf(part, context).signed;
      return [signed || (end < text.length && next >= text.length) ? [] : readSingle(part, context, "part"), next];
    });
  const sequences: Candidate[][] = [];
  let steps = 0;
  const extend = (parts: Candidate[], from: number): void => {
    if (!fits(parts) || sequences.length >= MAX_SEQUENCES || ++steps > MAX_SEQUENCES * MAX_PARTS * 4) return;
    if (from === text.length) return void (parts.length > 1 && sequences.push(parts));
    if (parts.length === MAX_PARTS) return;
    const previous = parts.at(-1);
    for (const last of previous ? bareLast(text.slice(from), previous, context) : [])
      extend([...parts, last], text.length);
    if (!known.has(from)) known.set(from, partsAt(from));
    for (const [readings, next] of known.get(from) ?? []) for (const part of readings) extend([...parts, part], next);
  };
  extend([], 0);
  return sequences;
}

/** "5 feet and 2 inches", "1h30m": from the largest unit down. One sign covers the whole. */
export function readMixed(text: string, context: Context): Candidate[] {
  const negative = signOf(text, context).negative;
  return readSequences(text, context, (parts) => canMix(parts.map(({ measure }) => measure))).flatMap((parts) => {
    const { value, measure } = joinParts(parts.map((part) => ({ ...part, value: abs(part.value) })));
    const descending = parts.every((part, index) => part.measure.id === measure.components?.[index]?.id);
    const rank = parts.reduce((sum, part) => sum + part.rank, 0) / parts.length;
    return descending ? { value: negative ? negate(value) : value, measure, rank } : [];
  });
}
