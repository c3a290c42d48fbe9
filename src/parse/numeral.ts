import { add, compare, multiply, negate, ONE, powerOfTen, type Rational, ZERO } from "../number/rational.js";
import type { Magnitude, NumberStyle } from "./number-style.js";
import { type Scanned, scanNumber } from "./scanner.js";
import { afterLoose, beforeLoose, isWordEdge, looseKey } from "./text.js";

const MAX_MAGNITUDES = 8;

/** One way to cut a text into a number and the words on each side of it. */
export interface Numeral {
  readonly value: Rational;
  readonly before: string;
  readonly after: string;
  /** The magnitude word that ends the number, if one does. */
  readonly magnitude?: Magnitude | undefined;
}

/** Takes a sign from next to the digits or from the very start, as in "-%5". */
export function takeSign(words: string, { minus }: NumberStyle): { rest: string; negative: boolean; signed: boolean } {
  const lower = words.toLowerCase();
  for (const sign of [...minus, "+"]) {
    const cut = words.length - sign.length;
    const last = lower.endsWith(sign) && isWordEdge(words, cut);
    if (last || (lower.startsWith(sign) && isWordEdge(words, sign.length))) {
      return {
        rest: (last ? words.slice(0, cut) : words.slice(sign.length)).trim(),
        negative: sign !== "+",
        signed: true,
      };
    }
  }
  return { rest: words, negative: false, signed: false };
}

/** A short word must have its case, since "M" is a million and "m" is a meter. */
function wordsAfter(text: string, { word, loose }: Magnitude): string | undefined {
  const rest = !/^(?=.*\p{Lu}|.$)\p{LC}{1,2}$/u.test(word)
    ? afterLoose(text, loose)
    : text.startsWith(word)
      ? text.slice(word.length)
      : undefined;
  return rest !== undefined && isWordEdge(text, text.length - rest.length) ? rest.replace(/^\.? ?/, "") : undefined;
}

function withoutOf(text: string, { of }: NumberStyle): string {
  const word = of.find(
    (each) => text.toLowerCase().startsWith(each) && isWordEdge(text, each.length) && text.length > each.length,
  );
  return text.slice(word?.length ?? 0).trim();
}

/**
 * Each place at which magnitude words may end the number: "1.2 million", "3万4500", "2 mil millones". A larger word
 * multiplies the smaller groups before it, so that 1億2千万 is 120 million.
 */
function withMagnitudes(first: Rational, text: string, style: NumberStyle): Omit<Numeral, "before">[] {
  const results: Omit<Numeral, "before">[] = [];
  let groups: { value: Rational; exponent: number }[] = [];
  let [pending, rest]: [Rational | undefined, string] = [first, text];
  const total = (list: typeof groups): Rational => list.reduce((sum, { value }) => add(sum, value), pending ?? ZERO);
  for (let count = 0; count < MAX_MAGNITUDES; count++) {
    const start = looseKey(rest.slice(0, 40));
    const magnitude = style.magnitudes.find(
      (each) => !each.leads && start.startsWith(each.loose) && wordsAfter(rest, each) !== undefined,
    );
    if (!magnitude || groups.some(({ exponent }) => exponent === magnitude.exponent)) break;
    const { exponent } = magnitude;
    const smaller = groups.filter((group) => group.exponent < exponent);
    const larger = groups.filter((group) => group.exponent > exponent);
    const counted = pending || smaller.length;
    const han = /^\p{sc=Han}/u.test(magnitude.word);
    // Korean 만 천 is 11,000, but the 千 of 1万千瓦 has no digit of its own and begins the unit.
    if (han && !counted) break;
    const value = multiply(counted ? total(smaller) : ONE, powerOfTen(exponent));
    if (larger.some((group) => compare(value, powerOfTen(group.exponent)) >= 0)) break;
    [groups, pending, rest] = [[...larger, { value, exponent }], undefined, wordsAfter(rest, magnitude) as string];
    results.push({ value: total(groups), after: withoutOf(rest, style), magnitude });
    const and = style.and.find((word) => rest.startsWith(`${word} `) && /\d/.test(rest.charAt(word.length + 1)));
    if (and) rest = rest.slice(and.length + 1);
    const next: Scanned | undefined = /^\d/.test(rest) ? scanNumber(rest, 0, style) : undefined;
    if (!next) continue;
    // A lone letter ends the number: Danish "2 t 30 min" is not two thousand and thirty minutes.
    if (/^\p{LC}\.?$/u.test(magnitude.word) || compare(next.value, powerOfTen(exponent)) >= 0) break;
    // In Chinese 3万5 is 35,000, and in Japanese 30,005; neither is guessed.
    const clipped = next.end === 1 && han;
    [pending, rest] = [next.value, rest.slice(next.end).trim()];
    if (!clipped) results.push({ value: total(groups), after: rest, magnitude });
  }
  return results;
}

/** The ways to read the number at an index, the one without magnitude words first. */
export function numeralsAt(text: string, start: number, style: NumberStyle): Numeral[] {
  const { value, end } = scanNumber(text, start, style) as Scanned;
  const { rest: before, negative } = takeSign(text.slice(0, start).trim(), style);
  const after = text.slice(end).trim();
  const numerals: Numeral[] = [{ value, before, after }];
  if (withoutOf(after, style) !== after) numerals.push({ value, before, after: withoutOf(after, style) });
  for (const numeral of after ? withMagnitudes(value, after.replace(/^-/, ""), style) : [])
    numerals.push({ ...numeral, before });
  for (const magnitude of before ? style.magnitudes : []) {
    const rest = magnitude.leads ? beforeLoose(before, magnitude.loose) : undefined;
    if (rest === undefined || !isWordEdge(before, rest.length)) continue;
    numerals.push({ value: multiply(value, powerOfTen(magnitude.exponent)), before: rest.trim(), after, magnitude });
  }
  return negative ? numerals.map((numeral) => ({ ...numeral, value: negate(numeral.value) })) : numerals;
}
