import { add, compare, divide, isInteger, negate, ONE, type Rational } from "../number/rational.js";
import { oncePer, remember } from "../support/cache.js";
import type { Amount, Measure } from "../units/model.js";
import { decide } from "./choice/decide.js";
import type { Context } from "./context.js";
import { failureOf } from "./failure.js";
import { namesAt } from "./names/names.js";
import { unsignedAt } from "./numbers/numerals.js";
import { digitAt, plainAt, withPlainExponent } from "./numbers/plain.js";
import { chosen, located, toError, tryAmounts } from "./read.js";
import type { Failure, Reader } from "./reader.js";
import { wordsAt } from "./words.js";

/*
 * The fast path is for plain digits around words that the general path has read before: "-12.5 km", "5 ft 11 in".
 * It remembers what the words mean, never an amount.
 */
const CAPACITY = 512;

/** Words that cannot be taken for more of the number before them, whatever that number is. */
const APART = /^(?![^\p{L}]*\p{N}|[eE][+-]?\d)(?: .{0,60}|\P{N}{0,60}[²³]?)$/u;
/** The words after each of two parts. */
const BETWEEN = /^(?! ?[/⁄.,:+-])\P{N}{1,24}\n\P{N}{0,24}[\p{L}"”″.]$/u;

interface Memory {
  readonly context: Context;
  /** By the words after a number. An unknown name's position counts from the number's end. */
  readonly units: Map<string, Measure | Failure>;
  /** By the words after each of two numbers. `ratio` is how many of the second unit make one of the first. */
  readonly mixed: Map<string, { readonly measure: Measure; readonly ratio: Rational }>;
}

/** A text as plain numbers and the words after them. */
interface Shape {
  readonly value: Rational;
  readonly end: number;
  readonly words: string;
  readonly second?: { readonly value: Rational; readonly words: string } | undefined;
}

function secondPart(typed: string, from: number, point: string): Shape["second"] {
  let start = from;
  while (start < typed.length && digitAt(typed, start) < 0) start++;
  const plain = plainAt(typed, start, point);
  return plain && { value: plain.value, words: `${typed.slice(from, start)}\n${typed.slice(plain.end)}` };
}

const sumOf = (first: Rational, second: Rational, ratio: Rational): Rational | undefined =>
  compare(second, ratio) < 0 ? add(first, divide(second, ratio)) : undefined;

/** With 1 for both numbers every meaning of the words fits, so the one chosen is the best wherever it fits too. */
function learnMixed({ context, mixed }: Memory, words: string): void {
  const { found, reader } = tryAmounts(`1${words.replace("\n", "1")}`, context);
  const probe = found.length ? decide(reader.text.chars, found, context) : undefined;
  const [larger, smaller, ...more] = (probe && "measure" in probe && probe.measure.components) || [];
  if (!probe || !("measure" in probe) || !larger || !smaller || more.length) return;
  const ratio = divide(larger.factor, smaller.factor);
  const sum = isInteger(ratio) && sumOf(ONE, ONE, ratio);
  if (sum && !compare(sum, probe.value)) remember(mixed, words, { measure: probe.measure, ratio }, CAPACITY);
}

function learn(memory: Memory, { value, words, second }: Shape, amount: Amount, weighed: boolean): void {
  if (amount.measure.components) {
    if (second && BETWEEN.test(second.words) && !memory.mixed.has(second.words)) learnMixed(memory, second.words);
  } else if (value.n && !weighed && APART.test(words) && !compare(amount.value, value)) {
    remember(memory.units, words, amount.measure, CAPACITY);
  }
}

/** Whether the words are one that means nothing after any number. */
function isOneUnknownWord(reader: Reader, words: string): boolean {
  const word = /^ ?(\p{LC}{3,40})$/u.exec(words)?.[1];
  const start = reader.text.chars.length - (word?.length ?? 0);
  return (
    !!word && !namesAt(reader, start).length && !wordsAt(reader, start).length && !unsignedAt(reader, start).length
  );
}

function readInFull(typed: string, memory: Memory, shape?: Shape): Amount {
  const readings = tryAmounts(typed, memory.context);
  const { reader } = readings;
  if (!readings.found.length) {
    const failure = located(reader.text, failureOf(reader));
    if (shape && failure.code === "unknown-unit" && isOneUnknownWord(reader, shape.words)) {
      remember(memory.units, shape.words, { ...failure, position: (failure.position as number) - shape.end }, CAPACITY);
    }
    throw toError(failure);
  }
  // Without the reading's other fields, which a `Unit` would keep alive.
  const { value, measure } = chosen(readings);
  if (shape) learn(memory, shape, { value, measure }, reader.weighed);
  return { value, measure };
}

function readQuickly(typed: string, memory: Memory): Amount {
  const point = memory.context.numbers.decimal;
  const sign = typeof typed === "string" ? typed[0] : undefined;
  const plain = sign && plainAt(typed, +(sign === "-" || sign === "+"), point);
  if (!plain) return readInFull(typed, memory);
  const { value: size, end } = withPlainExponent(typed, plain);
  const [value, words] = [sign === "-" ? negate(size) : size, typed.slice(end)];
  const known = memory.units.get(words);
  if (known && "code" in known) throw toError({ ...known, position: (known.position as number) + end });
  if (known) return { value, measure: known };
  const isCount = sign !== "-" && end === plain.end && size.d === 1;
  const second = isCount && typed.length < 64 ? secondPart(typed, end, point) : undefined;
  const mixed = second && memory.mixed.get(second.words);
  const sum = mixed && sumOf(value, second.value, mixed.ratio);
  return sum ? { value: sum, measure: mixed.measure } : readInFull(typed, memory, { value, end, words, second });
}

/** Reads one amount. */
export const amountReader = oncePer((context: Context): ((typed: string) => Amount) => {
  const memory: Memory = { context, units: new Map(), mixed: new Map() };
  return (typed) => readQuickly(typed, memory);
});
