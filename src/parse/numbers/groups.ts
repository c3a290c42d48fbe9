import { add, compare, divide, isInteger, multiply, ONE, type Rational, TEN, ZERO } from "../../number/rational.js";
import { gather } from "../../support/gather.js";
import { bestByEnd, withMark } from "../choice/criteria.js";
import { isSpent, type Reader } from "../reader.js";
import { afterJoint, afterSign, isEdge } from "../tokens/text.js";
import { afterWord } from "../words.js";
import { atomsIn } from "./atoms.js";
import { digitsAt } from "./digits.js";
import { multipliersAt } from "./magnitudes.js";
import type { Numeral } from "./numeral.js";

/** So many hundreds, thousands or millions. */
interface Group {
  readonly value: Rational;
  readonly size: Rational;
}

/** A number that is read up to `end` and may go on. Its value is its groups and then what no word has multiplied yet. */
interface Tally extends Numeral {
  readonly groups: readonly Group[];
  readonly pending: Rational | undefined;
  /** Whether the number may not end here. */
  readonly isOpen?: boolean;
}

const HUNDRED: Rational = { n: 100, d: 1 };
const THOUSAND: Rational = { n: 1000, d: 1 };
const isBelow = (left: Rational, right: Rational): boolean => compare(left, right) < 0;

const sumOfGroups = (groups: readonly Group[], pending = ZERO): Rational =>
  groups.reduce((sum, { value }) => add(sum, value), pending);

function tallyOf(from: Tally, changes: Partial<Tally> & Pick<Tally, "end" | "pending">): Tally {
  const { groups = from.groups, pending } = changes;
  return { ...from, isOpen: false, letter: undefined, ...changes, value: sumOfGroups(groups, pending) };
}

/** Where the next group may start: after a gap or a hyphen, a comma, or a word for "and". */
export function nextStarts(reader: Reader, at: number): number[] {
  const start = (reader.leeway.words && afterSign(reader.text, at, ",،")) || afterJoint(reader.text, at);
  const ands = atomsIn(reader, start, "and").map(({ end }) => afterJoint(reader.text, end));
  return [...new Set([start, afterWord(reader, start, "and") ?? start, ...ands])];
}

/** A larger word multiplies the smaller groups before it, so that 1億2千万 is 120 million. */
function multiplied(reader: Reader, tally: Tally): Tally[] {
  const { groups, pending, end: from, spelt } = tally;
  const start = afterJoint(reader.text, from);
  return gather(multipliersAt(reader, start), ({ size, end, leads, letter, isHan }) => {
    const smaller = groups.filter((group) => isBelow(group.size, size));
    const larger = groups.filter((group) => isBelow(size, group.size));
    const isCounted = pending || smaller.length > 0;
    // Korean 만 천 is 11,000, but the 千 of 1万千瓦 has no digit of its own and begins the unit.
    if (leads || smaller.length + larger.length < groups.length || (!isCounted && isHan && !spelt)) return [];
    if (letter && (spelt || (letter === "m" && start > from))) return [];
    const value = multiply(isCounted ? sumOfGroups(smaller, pending) : ONE, size);
    if (larger.some((group) => !isBelow(value, group.size))) return [];
    const marks = withMark(tally.marks, letter && start > from ? "multiplier" : "magnitude");
    const step = multiply(isCounted ? tally.step : ONE, size);
    return tallyOf(tally, {
      groups: [...larger, { value, size }],
      pending: undefined,
      end,
      step,
      marks,
      magnitude: size,
      letter,
    });
  });
}

/** Swahili "elfu tano", where the count follows. It is the longest number that may count that word. */
function countedAfter(reader: Reader, tally: Tally, at: number): Tally[] {
  return gather(multipliersAt(reader, at), ({ size, end, leads, letter }) => {
    if (!leads || tally.groups.some((group) => !isBelow(size, group.size))) return [];
    const limit = isBelow(size, THOUSAND) ? TEN : THOUSAND;
    const counts = wholeNumbersAt(reader, afterJoint(reader.text, end), limit).filter(({ value }) =>
      isBelow(value, limit),
    );
    const [count] = counts.sort((a, b) => b.end - a.end);
    if (!count) return [];
    const groups = [...tally.groups, { value: multiply(count.value, size), size }];
    const marks = withMark(tally.marks, letter ? "multiplier" : "magnitude");
    return tallyOf(tally, {
      groups,
      pending: undefined,
      end: count.end,
      step: multiply(count.step, size),
      marks,
      magnitude: size,
      spelt: count.spelt,
    });
  });
}

/** The next piece after a larger word, or the first. */
function added(reader: Reader, tally: Tally, at: number): Tally[] {
  const { clipped } = reader.context.numbers;
  const room = tally.groups.at(-1)?.size;
  const fits = (value: Rational): boolean => !room || (isBelow(value, room) && value.n > 0);
  const piece = (value: Rational, end: number, step: Rational, isDigit: boolean): Tally[] => {
    const plain = tallyOf(tally, {
      pending: value,
      end,
      step,
      spelt: tally.spelt || reader.text.kinds[at] !== "digit",
    });
    const isLone = isDigit && room && at <= tally.end + 1 && isBelow(TEN, room);
    // In Chinese 两百五 is 250. In Japanese 3万5 would be 30,005, which is not guessed.
    if (isLone && clipped) {
      const marks = withMark(tally.marks, "guessed");
      return [
        { ...plain, isOpen: true },
        { ...tallyOf(plain, { pending: multiply(value, divide(room, TEN)), end, marks }), letter: "" },
      ];
    }
    return [{ ...plain, isOpen: !!isLone && !plain.spelt && reader.text.kinds[at - 1] === "unspaced" }];
  };
  const words = [...atomsIn(reader, at, "small"), ...(room ? atomsIn(reader, at, "tail") : [])];
  return [
    ...gather(digitsAt(reader, at), ({ value, end, step, pair }) =>
      pair || !fits(value) ? [] : piece(value, end, step, end === at + 1),
    ),
    ...gather(words, ({ entry: { value, role }, end }) =>
      fits(value)
        ? piece(value, end, { n: 1, d: Number(value.d) }, role === "small" && isInteger(value) && isBelow(value, TEN))
        : [],
    ),
    ...gather(atomsIn(reader, at, "round"), ({ entry: { value }, end }) => {
      const size = { n: 10 ** (String(value.n).length - 1), d: 1 };
      return fits(value)
        ? tallyOf(tally, {
            groups: [...tally.groups, { value, size }],
            pending: undefined,
            end,
            step: size,
            spelt: true,
          })
        : [];
    }),
    ...countedAfter(reader, tally, at),
  ];
}

/** "nonante-deux", where the rules have another word for the tens. */
function withUnits(reader: Reader, tally: Tally, tens: Rational): Tally[] {
  if (!tally.spelt || !isInteger(divide(tens, TEN)) || !isBelow(TEN, tens) || !isBelow(tens, HUNDRED)) return [];
  return gather(nextStarts(reader, tally.end), (start) =>
    gather(atomsIn(reader, start, "small"), ({ entry: { value }, end }) =>
      value.n && isInteger(value) && isBelow(value, TEN) ? tallyOf(tally, { pending: add(tens, value), end }) : [],
    ),
  );
}

function continued(reader: Reader, tally: Tally): Tally[] {
  // A lone letter ends the number: Danish "2 t 30 min" is not two thousand and thirty minutes.
  if (tally.letter !== undefined) return [];
  const more = tally.pending
    ? withUnits(reader, tally, tally.pending)
    : gather(nextStarts(reader, tally.end), (start) => added(reader, tally, start));
  const afterAnd = tally.pending || !tally.spelt ? [] : nextStarts(reader, tally.end).slice(1);
  // A larger word after "and" counts one: "mil e cem".
  const uncounted = gather(afterAnd, (end) => multiplied(reader, { ...tally, end })).filter(
    ({ groups }) => groups.length > tally.groups.length,
  );
  return [...multiplied(reader, tally), ...more, ...uncounted];
}

function carriedOn(reader: Reader, starts: Tally[], limit?: Rational): Numeral[] {
  const found: Tally[] = [];
  const seen = new Set<string>();
  for (let tallies = starts; tallies.length && !isSpent(reader); ) {
    const fresh = tallies.filter(({ end, value, pending, isOpen, marks }) => {
      const key = `${end} ${value.n}/${value.d} ${pending?.n} ${isOpen} ${marks}`;
      return !seen.has(key) && seen.add(key) && (!limit || isBelow(value, limit));
    });
    reader.steps += fresh.length;
    found.push(...fresh.filter(({ isOpen }) => !isOpen));
    tallies = gather(bestByEnd(fresh, 4), (tally) => continued(reader, tally));
  }
  return found;
}

/** Each place at which larger words may end a number that starts so: "1.2 million", "3万4500", "2 mil millones". */
export function withMagnitudes(reader: Reader, first: Numeral): Numeral[] {
  if (!multipliersAt(reader, afterJoint(reader.text, first.end)).length) return [];
  return carriedOn(reader, multiplied(reader, { ...first, groups: [], pending: first.value }));
}

/** The numbers at a position that are made of whole words, or that start with a larger word. */
export function wholeNumbersAt(reader: Reader, at: number, limit?: Rational): Numeral[] {
  const empty: Tally = { value: ZERO, end: at, step: ONE, marks: [], groups: [], pending: undefined };
  const uncounted = reader.leeway.words ? multiplied(reader, { ...empty, spelt: true }) : [];
  const isWord = ({ end }: Numeral): boolean => !!reader.leeway.words || isEdge(reader.text, end);
  return carriedOn(reader, [...added(reader, empty, at), ...uncounted], limit).filter(isWord);
}
