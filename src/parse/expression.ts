import { checkLimit, MAX_NESTING, MAX_POWER } from "../limits.js";
import { isInteger } from "../number/rational.js";
import { dimensionOf } from "../units/extent.js";
import { constantTerm } from "../units/identifier.js";
import { productOf } from "../units/measure.js";
import type { Term } from "../units/model.js";
import type { Context, Reading } from "./context.js";
import { inside, readName } from "./names.js";
import * as RANK from "./ranks.js";
import { scanNumber } from "./scanner.js";
import { isUnspacedAt, isWordEdge, looseKey, lowerCase } from "./text.js";
import type { Division } from "./vocabulary.js";

/*
 * quotient = product { ("/" | per) [constant] product }     everything after the first divider divides
 * product  = factor { (" " | times) factor }
 * factor   = (name | "(" quotient ")") [exponent] | power-word name
 *
 * Each rule keeps only its best few readings, and a factor spans only a few words, so time is linear in the text.
 */
const BEAM = 8;
const MAX_FACTOR_WORDS = 6;
const MAX_UNSPACED_FACTOR = 16;

interface Product {
  readonly terms: readonly Term[];
  /** The rank of the least trusted name, and then a sum over all, to break ties. */
  readonly worst: number;
  readonly cost: number;
}

interface Reader {
  readonly context: Context;
  readonly known: Map<string, Product[]>;
}

const EMPTY: Product[] = [{ terms: [], worst: 0, cost: 0 }];
/** It costs as much as a name, so that "per second" beside a unit divides that unit. */
const NO_NUMERATOR: Product[] = [{ terms: [], worst: 0, cost: 20 }];
const rankOf = ({ worst, cost }: Product): number => Math.max(worst, RANK.expression) + cost / 1e4;
const top = (products: Product[]): Product[] => products.sort((a, b) => rankOf(a) - rankOf(b)).slice(0, BEAM);

const raised = (products: readonly Product[], times: number): Product[] =>
  products.map((product) => ({
    ...product,
    terms: product.terms.map((term) => ({ ...term, power: term.power * times })),
  }));

function times(left: readonly Product[], right: readonly Product[]): Product[] {
  return top(
    left.flatMap((a) =>
      right.map((b) => ({ terms: [...a.terms, ...b.terms], worst: Math.max(a.worst, b.worst), cost: a.cost + b.cost })),
    ),
  );
}

function named(text: string, { context }: Reader): Product[] {
  return readName(text, context)
    .filter(({ measure }) => !measure.scale)
    .map(({ measure, rank }) => ({ terms: measure.terms, worst: rank, cost: 10 + rank }));
}

const lengths = (products: Product[]): Product[] =>
  products.filter(
    ({ terms }) => terms.length === 1 && terms[0]?.power === 1 && terms[0].unit.base.join() === "meter,1",
  );

function withPowerWord(text: string, reader: Reader): Product[] {
  const loose = looseKey(text);
  return reader.context.vocabulary.powers.flatMap((power) => {
    const products = named(inside(text, loose, power) ?? "", reader);
    // "cu" and "q" go with lengths only, or "cut" would be a cubic tonne.
    return raised(/^[a-z]{1,2}$/.test(power.looseBefore) ? lengths(products) : products, power.power);
  });
}

function factor(text: string, reader: Reader, alone: boolean): Product[] {
  const group = /^\((.*)\)$/.exec(text)?.[1];
  if (group !== undefined && closing(text, 0) === text.length - 1) return quotient(group.trim(), reader);
  const [, base = "", caret, digits] = /^(.*?[^\d *^(+-]) ?(\^|\*\*)? ?(\([+-]?\d+\)|[+-]?\d+)$/.exec(text) ?? [];
  const exponent = Number(digits?.replace(/[()]/g, ""));
  const products = [...named(text, reader), ...withPowerWord(text, reader)];
  if (!exponent || (!caret && (Math.abs(exponent) > 4 || !/^[\p{L}\p{M})]-?\d$/u.test(text.slice(base.length - 1)))))
    return products;
  const bases = factor(base, reader, false);
  if (bases.length) checkLimit("the power", exponent, MAX_POWER);
  // A bare digit after a lone name is a power only in "m2" and the like; "1h2" is an hour and two minutes.
  const plausible = caret || exponent < 0 || !alone ? bases : exponent === 2 || exponent === 3 ? lengths(bases) : [];
  return [...products, ...raised(plausible, exponent)];
}

/** The index of the bracket that closes the one at `open`, or the text's length. */
function closing(text: string, open: number): number {
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    if (text[at] === "(") checkLimit("the nesting of brackets", ++depth, MAX_NESTING);
    else if (text[at] === ")" && --depth === 0) return at;
  }
  return text.length;
}

/** Where one factor may end and the next begin. */
function* gaps(
  text: string,
  from: number,
  { times: joiners }: Context["vocabulary"],
): Generator<[end: number, next: number]> {
  let [words, letters] = [0, 0];
  for (let at = from; at < text.length && words < MAX_FACTOR_WORDS && letters < MAX_UNSPACED_FACTOR; at++) {
    if (text[at] === "(") at = closing(text, at);
    else if (at > from && text[at - 1] !== " ") {
      const start = text[at] === " " ? at + 1 : at;
      const joiner = joiners.find(
        (word) => text.startsWith(word, start) && isWordEdge(text, start) && isWordEdge(text, start + word.length),
      );
      const next = joiner ? start + joiner.length + +(text[start + joiner.length] === " ") : start;
      // An exponent ends its factor, as in "W/m²K".
      if (next > at || /\^-?\d\p{L}$/u.test(text.slice(Math.max(0, at - 3), at + 1))) words++;
      else if (isUnspacedAt(text, at)) letters++;
      else continue;
      if (next < text.length) yield [at, next];
    }
  }
  if (words < MAX_FACTOR_WORDS && letters < MAX_UNSPACED_FACTOR) yield [text.length, text.length];
}

const isPrefixWord = (word: string, { context }: Reader): boolean =>
  context.vocabulary.prefixes.some(({ symbol, before }) => !symbol && before.toLowerCase() === word.toLowerCase());

const divides = ({ terms }: Product): boolean => terms.every(({ power }) => power < 0);

function product(text: string, reader: Reader, alone: boolean): Product[] {
  const from = new Map<number, Product[]>([[text.length, EMPTY]]);
  const read = (start: number): Product[] => {
    const found: Product[] = [];
    for (const [end, next] of gaps(text, start, reader.context.vocabulary)) {
      const word = text.slice(start, end);
      const whole = word === text;
      // Alone, "kilo" is a kilogram; before another name it is a prefix.
      if (next < text.length && isPrefixWord(word, reader)) continue;
      // Among several words, a letter or two in the wrong case are more likely prose than a unit.
      const heads = factor(word, reader, alone && whole).filter(
        ({ worst }) => whole || word.length > 2 || worst < RANK.loose || worst >= RANK.narrow,
      );
      if (!heads.length) continue;
      const tails = from.get(next) ?? read(next);
      // With nothing between them, two names are one unit only if one of them says "per".
      const touching = end === next && next < text.length && !/\^-?\d$/.test(word);
      found.push(
        ...(touching
          ? [...times(heads.filter(divides), tails), ...times(heads, tails.filter(divides))]
          : times(heads, tails)),
      );
    }
    from.set(start, top(found));
    return from.get(start) as Product[];
  };
  return text ? read(0) : [];
}

/** What follows a divider, with its powers made negative. It may begin with a number: "100 km". */
function denominator(text: string, reader: Reader): Product[] {
  const constant = /^[1-9]/.test(text) ? scanNumber(text, 0, reader.context.numbers) : undefined;
  if (constant && !isInteger(constant.value)) return [];
  const count =
    constant && constant.value.n !== constant.value.d
      ? [{ terms: [constantTerm(constant.value, 1)], worst: 0, cost: 0 }]
      : EMPTY;
  const [first = "", ...others] = divided(text.slice(constant?.end ?? 0).trim());
  const own = first ? [...product(first, reader, false), ...byWords(first, reader, -1)] : [];
  return others.reduce((result, other) => times(result, denominator(other, reader)), raised(times(count, own), -1));
}

/** Splits at the slashes that are outside brackets. */
function divided(text: string): string[] {
  const sides: string[] = [];
  let start = 0;
  for (let at = 0; at <= text.length; at++) {
    if (text[at] === "(") at = Math.min(closing(text, at), text.length - 1);
    else if (at === text.length || text[at] === "/")
      [sides[sides.length], start] = [text.slice(start, at).trim(), at + 1];
  }
  return sides;
}

/** The two sides of a division that is written in words. */
function* sidesOf(
  text: string,
  { words: [before = "", between = "", after = ""], denominatorFirst }: Division,
): Generator<string[]> {
  const lower = lowerCase(text);
  if (!lower.startsWith(before) || !lower.endsWith(after) || !(before + between + after)) return;
  const [start, end] = [before.length, text.length - after.length];
  for (let at = start, tries = 0; at <= end && tries < MAX_UNSPACED_FACTOR; at++) {
    if (!lower.startsWith(between, at) || !isWordEdge(text, at) || !isWordEdge(text, at + between.length)) continue;
    const sides = [text.slice(start, at), text.slice(at + between.length, end)].map((side) =>
      side.replace(/^[ -]+|[ -]+$/g, ""),
    );
    tries += between ? MAX_UNSPACED_FACTOR : 1;
    yield denominatorFirst ? sides.reverse() : sides;
  }
}

/** "meters per second". With `sign` −1 the text is itself a denominator, so a further "per" divides again. */
function byWords(text: string, reader: Reader, sign: 1 | -1): Product[] {
  const key = `${sign}${text}`;
  const found = reader.known.get(key) ?? [];
  if (reader.known.has(key)) return found;
  reader.known.set(key, found);
  for (const division of reader.context.vocabulary.divisions) {
    for (const [above = "", below = ""] of sidesOf(text, division)) {
      const numerator = above ? product(above, reader, false) : sign > 0 ? NO_NUMERATOR : [];
      if (numerator.length) found.push(...times(numerator, raised(denominator(below, reader), sign)));
    }
  }
  return found;
}

function quotient(text: string, reader: Reader, outermost = false): Product[] {
  const [first = "", ...others] = divided(text);
  const bare = others.length > 0 && (!first || (first === "1" && !outermost));
  const numerator = bare
    ? EMPTY
    : top([...product(first, reader, outermost && !others.length), ...byWords(first, reader, 1)]);
  return others.reduce(
    (result, other) => (result.length ? times(result, denominator(other, reader)) : result),
    numerator,
  );
}

/** With no sign between them, a temperature and a unit ("gr celsius") or two like units ("kg in lb") are no product. */
function isProse({ terms }: Product): boolean {
  const factors = terms.filter(({ power }) => power > 0).map(({ unit }) => unit);
  const dimensions = new Set(factors.map(({ base }) => dimensionOf(base)));
  return factors.length > 1 && (dimensions.size < factors.length || factors.some(({ offset }) => offset));
}

/** The units that an expression such as "kg*m^2/s^2" or "square feet per gallon" may mean. */
export function readExpression(text: string, context: Context): Reading[] {
  const { registry } = context;
  // "m.l" is more often a dotted abbreviation than a product, unlike "N.m".
  const least = /^[a-z.]+$/.test(text) && text.includes(".") ? RANK.bareDegrees : 0;
  const products = quotient(text.replace(/^1 ?\//, "/"), { context, known: new Map() }, true);
  // What is less likely than prose is dropped with it, or "lb oz" would be a pound times a fluid ounce.
  const prose = /[*-]/.test(text) ? -1 : products.findIndex(isProse);
  return products.slice(0, prose < 0 ? BEAM : prose).map((each) => ({
    measure: productOf(registry, each.terms),
    rank: Math.max(rankOf(each), least + each.cost / 1e4),
  }));
}
