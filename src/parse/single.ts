import { measureOf } from "../units/measure.js";
import type { Amount } from "../units/model.js";
import type { Context, Reading } from "./context.js";
import { readName } from "./names.js";
import { type Numeral, numeralsAt, takeSign } from "./numeral.js";
import { readPhrase } from "./phrase.js";
import { loosened, RANK } from "./ranks.js";
import { numberStarts } from "./scanner.js";
import { looseKey } from "./text.js";

/** An amount that some text may mean. */
export interface Candidate extends Amount, Reading {
  /** The power of ten of its last magnitude word. */
  readonly magnitude?: number | undefined;
}

/** A name may hold a number of its own before the amount's, as the Chinese for "per 100 km" does. */
const MAX_NUMBER_PLACES = 3;

/** The words around a number as one phrase, without the hyphen of "3-inch" or the brackets of "20 (kg)". */
export function phraseOf({ before, after }: Numeral): string {
  return `${before} ${after.replace(/^- ?(?=\D)/, "")}`.trim().replace(/^\(([^()]*)\)$/, "$1");
}

/** A name that is an amount by itself, as the Arabic for "two days" is. */
function impliedAmounts(text: string, { vocabulary, numbers, registry }: Context): Candidate[] {
  const { rest, negative } = takeSign(text, numbers);
  const loose = (vocabulary.loose.get(looseKey(rest)) ?? []).map((entry) => ({ ...entry, rank: loosened(entry.rank) }));
  return [...(vocabulary.exact.get(rest) ?? []), ...loose].flatMap(({ id, rank, implied }) =>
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
  return Math.max(rank, RANK.phrase) + (isUnit && !onDigits ? RANK.prefixed : text.includes(`${word} `) ? -0.01 : 0.01);
}

/** The readings of a text as one number and one unit. The parts of a mixed amount are names, never expressions. */
export function readSingle(text: string, context: Context, kind: "whole" | "part" = "whole"): Candidate[] {
  const starts = numberStarts(text, kind === "whole" ? MAX_NUMBER_PLACES : 1);
  if (!starts.length) return impliedAmounts(text, context);
  const readings = (numeral: Numeral, index: number): Reading[] => {
    const phrase = phraseOf(numeral);
    if (!phrase) return context.unit && kind === "whole" ? [{ measure: context.unit, rank: RANK.own }] : [];
    const wrapped = numeral.before && numeral.after && !context.vocabulary.wraps;
    // What begins with a digit is a second number, and "/2" is what is left of a fraction.
    const isName = kind === "part" || index > 0 || wrapped || /^\/? ?\d/.test(phrase);
    return (isName ? readName : readPhrase)(phrase, context);
  };
  const first = (found: Candidate[], start: number, index: number): Candidate[] =>
    found.length || (index > 0 && !starts[0])
      ? found
      : numeralsAt(text, start, context.numbers).flatMap((numeral) => {
          const { value, magnitude } = numeral;
          return readings(numeral, index).map(({ measure, rank }) => ({
            value,
            measure,
            rank: magnitude ? rankWithMagnitude(rank, magnitude.word, text, context) : rank,
            magnitude: magnitude?.exponent,
          }));
        });
  return starts.reduce(first, []);
}
