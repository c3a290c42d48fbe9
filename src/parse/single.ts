import { measureOf } from "../units/measure.js";
import type { Amount } from "../units/model.js";
import type { Context, Reading } from "./context.js";
import { listed, readName } from "./names.js";
import { type Numeral, numeralsAt, takeSign } from "./numeral.js";
import { readPhrase } from "./phrase.js";
import * as RANK from "./ranks.js";
import { numberStarts } from "./scanner.js";
import { looseKey } from "./text.js";

/** An amount that some text may mean. */
export interface Candidate extends Amount, Reading {
  /** The power of ten of its last magnitude word. */
  readonly magnitude?: number | undefined;
}

/** The parts of a mixed amount are names, never expressions. */
type Kind = "whole" | "part";

/** The words around a number as one phrase, without the hyphen of "3-inch" or the brackets of "20 (kg)". */
export function phraseOf({ before, after }: Numeral): string {
  return `${before} ${after.replace(/^- ?(?=\D)/, "")}`.trim().replace(/^\(([^()]*)\)$/, "$1");
}

/** A name that is an amount by itself, as the Arabic for "two days" is. */
function impliedAmounts(text: string, { vocabulary, numbers, registry }: Context): Candidate[] {
  const { rest, negative } = takeSign(text, numbers);
  return listed(rest, looseKey(rest), vocabulary).flatMap(({ id, rank, implied }) =>
    implied === undefined
      ? []
      : { value: { n: negative ? -implied : implied, d: 1 }, measure: measureOf(registry, id), rank },
  );
}

/**
 * A whole name beats a magnitude word and a name. A letter that is also a unit, such as K, is a magnitude first only
 * as in "1.2K gallons": on the digits and apart from the unit.
 */
function rankWithMagnitude(rank: number, word: string, text: string, context: Context): number {
  const isUnit = /^\p{LC}$/u.test(word) && context.vocabulary.exact.has(word);
  const onDigits = text.includes(`${word} `) && /\d/.test(text[text.indexOf(`${word} `) - 1] ?? "");
  return (
    Math.max(rank, RANK.phrase + rank / 1000) +
    (isUnit && !onDigits ? RANK.prefixed : text.includes(`${word} `) ? -0.01 : 0.01)
  );
}

/** "100킬로미터당 7리터" has two numbers, and only the pattern says which is the amount's. */
function framedAmounts(text: string, { vocabulary, numbers, registry }: Context): Candidate[] {
  return vocabulary.frames.flatMap(({ id, rank, before, after }) => {
    const inner =
      text.startsWith(before) && text.endsWith(after)
        ? text.slice(before.length, text.length - after.length).trim()
        : "";
    const start = /^-?[\d.,٫٬' ]+$/.test(inner) ? numberStarts(inner, 1)[0] : undefined;
    const [numeral] = start === undefined ? [] : numeralsAt(inner, start, numbers);
    return numeral && !numeral.before && !numeral.after
      ? { value: numeral.value, measure: measureOf(registry, id), rank }
      : [];
  });
}

function readWords(numeral: Numeral, context: Context, kind: Kind): Reading[] {
  const { unit, vocabulary } = context;
  const phrase = phraseOf(numeral);
  if (!phrase) return unit && kind === "whole" ? [{ measure: unit, rank: RANK.own }] : [];
  // "時速60km/h" says "per hour" twice, and means it once.
  const per = readName(numeral.before, context).find(({ measure }) => measure.id.startsWith("per-"))?.measure.id;
  const repeating = per ? readPhrase(numeral.after, context).filter(({ measure }) => measure.id.endsWith(per)) : [];
  if (repeating.length) return repeating;
  const wrapped = numeral.before && numeral.after && !vocabulary.wraps;
  // What begins with a digit is a second number, and "/2" is what is left of a fraction.
  const isName = kind === "part" || wrapped || /^\/? ?\d/.test(phrase);
  const inPlace = ({ measure }: Reading): boolean => !numeral.after && vocabulary.leading.has(measure.id);
  const readings = (isName ? readName : readPhrase)(phrase, context);
  return readings.map((each) => (inPlace(each) ? { ...each, rank: each.rank - RANK.misplaced } : each));
}

/** The readings of a text as one number and one unit. */
export function readSingle(text: string, context: Context, kind: Kind = "whole"): Candidate[] {
  const literal = [...impliedAmounts(text, context), ...framedAmounts(text, context)];
  const [start] = numberStarts(text, 1);
  if (literal.length || start === undefined) return literal;
  return numeralsAt(text, start, context.numbers).flatMap((numeral) => {
    const { value, magnitude } = numeral;
    return readWords(numeral, context, kind).map(({ measure, rank }) => ({
      value,
      measure,
      rank: magnitude ? rankWithMagnitude(rank, magnitude.word, text, context) : rank,
      magnitude: magnitude?.exponent,
    }));
  });
}
