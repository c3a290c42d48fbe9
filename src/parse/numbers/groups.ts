import type { Role } from "../../../data/shapes.js";
import { add, compare, divide, isInteger, multiply, ONE, type Rational, TEN, ZERO } from "../../number/rational.js";
import { concat, gather, NONE } from "../../support/gather.js";
import { afterWord, hasRoleAt } from "../lexicon/words.js";
import { bestByEnd, compareMarks, withMark } from "../model/criteria.js";
import { isSpent, type Reader } from "../model/reader.js";
import { furthest, type Numeral, numeralOf } from "../model/readings.js";
import { afterJoint, afterSign, kindAt, type Text } from "../tokens/text.js";
import { atomsAt, atomsIn, letterOf, multipliersAt } from "./atoms.js";
import { digitsAt } from "./digits.js";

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
  readonly isOpen?: boolean | undefined;
}

const HUNDRED: Rational = { n: 100, d: 1 };
const THOUSAND: Rational = { n: 1000, d: 1 };
const isBelow = (left: Rational, right: Rational): boolean => compare(left, right) < 0;

const sumOfGroups = (groups: readonly Group[], pending = ZERO): Rational =>
  groups.reduce((sum, { value }) => add(sum, value), pending);

/** The same number, read as far as another end. `pending`, `letter` and `isOpen` are of its last piece alone. */
function tallyOf(from: Tally, changes: Partial<Tally> & Pick<Tally, "end">): Tally {
  const { groups = from.groups, step = from.step, marks = from.marks, magnitude = from.magnitude } = changes;
  const { spelt = from.spelt, pending, end, letter, isOpen } = changes;
  const value = sumOfGroups(groups, pending);
  return { value, end, step, marks, spelt, magnitude, letter, scale: from.scale, groups, pending, isOpen };
}

function tallyFrom({ value, step, marks, spelt, scale }: Numeral, end: number, pending?: Rational): Tally {
  return { value, end, step, marks, spelt, scale, groups: NONE, pending };
}

const afterPause = (text: Text, at: number): number => afterSign(text, at, ",،") ?? afterJoint(text, at);

const LINKING_ROLES: readonly Role[] = ["and", "half", "of"];

/** Whether words may carry a number on: "2 million", "2 and a half". After a larger word, so may digits. */
export function goesOnInWords(reader: Reader, end: number, takesDigits = false): boolean {
  const next = afterPause(reader.text, end);
  if (atomsAt(reader, next).length || (takesDigits && digitsAt(reader, next).length)) return true;
  return hasRoleAt(reader, next, LINKING_ROLES);
}

/** Where the next group may start: after a gap or a hyphen, a comma, or a word for "and". */
export function nextStarts(reader: Reader, at: number): number[] {
  const start = afterPause(reader.text, at);
  const ands = atomsIn(reader, start, "and").map(({ end }) => afterJoint(reader.text, end));
  return [...new Set([start, afterWord(reader, start, "and") ?? start, ...ands])];
}

/** A larger word multiplies the smaller groups before it, so that 1億2千万 is 120 million. */
function multiplied(reader: Reader, tally: Tally): readonly Tally[] {
  const { groups, pending, end: from, spelt } = tally;
  const start = afterJoint(reader.text, from);
  return gather(multipliersAt(reader, start), ({ entry, end }) => {
    const { value: size, leads, role, key } = entry;
    const letter = letterOf(entry);
    const smaller = groups.filter((group) => isBelow(group.size, size));
    const larger = groups.filter((group) => isBelow(size, group.size));
    const isCounted = pending || smaller.length > 0;
    // Korean 만 천 is 11,000, but the 千 of 1万千瓦 has no digit of its own and begins the unit.
    const mayBeginUnit = !isCounted && !spelt && kindAt(reader.text, start) === "unspaced";
    if (mayBeginUnit && (role === "multiplier" || /^\p{sc=Han}/u.test(key))) return NONE;
    // "two thousand thousand" has a size twice.
    if (leads || smaller.length + larger.length < groups.length) return NONE;
    // "five k" is a race.
    if (letter && spelt) return NONE;
    const value = multiply(isCounted ? sumOfGroups(smaller, pending) : ONE, size);
    if (larger.some((group) => !isBelow(value, group.size))) return NONE;
    const marks = withMark(tally.marks, letter && start > from ? "multiplier" : "magnitude");
    const step = multiply(isCounted ? tally.step : ONE, size);
    return tallyOf(tally, { groups: [...larger, { value, size }], end, step, marks, magnitude: size, letter });
  });
}

/** Swahili "elfu tano", where the count follows. It is the longest number that may count that word. */
function countedAfter(reader: Reader, tally: Tally, at: number): readonly Tally[] {
  return gather(multipliersAt(reader, at), ({ entry, end }) => {
    const size = entry.value;
    if (!entry.leads || tally.groups.some((group) => !isBelow(size, group.size))) return NONE;
    const limit = isBelow(size, THOUSAND) ? TEN : THOUSAND;
    const counts = wholeNumbersAt(reader, afterJoint(reader.text, end), limit);
    const count = counts.find(({ end }) => end === furthest(counts));
    if (!count) return NONE;
    const groups = [...tally.groups, { value: multiply(count.value, size), size }];
    const marks = withMark(tally.marks, letterOf(entry) ? "multiplier" : "magnitude");
    const step = multiply(count.step, size);
    return tallyOf(tally, { groups, end: count.end, step, marks, magnitude: size, spelt: !!count.spelt });
  });
}

/** The next piece after a larger word, or the first. */
function added(reader: Reader, tally: Tally, at: number): readonly Tally[] {
  const { clipped } = reader.context.numbers;
  const room = tally.groups.at(-1)?.size;
  const fits = (value: Rational): boolean => !room || (isBelow(value, room) && value.n > 0);
  const piece = (value: Rational, end: number, step: Rational, isDigit: boolean): readonly Tally[] => {
    const spelt = tally.spelt || kindAt(reader.text, at) !== "digit";
    const plain = (isOpen: boolean): Tally => tallyOf(tally, { pending: value, end, step, spelt, isOpen });
    const isLone = isDigit && room && at <= tally.end + 1 && isBelow(TEN, room);
    // In Chinese 两百五 is 250. In Japanese 3万5 would be 30,005, which is not guessed.
    if (!isLone || !clipped) return [plain(!!isLone && !spelt && kindAt(reader.text, at - 1) === "unspaced")];
    const [pending, marks] = [multiply(value, divide(room, TEN)), withMark(tally.marks, "guessed")];
    // As after a letter, nothing more may follow.
    return [plain(true), tallyOf(tally, { pending, end, step, spelt, marks, letter: "" })];
  };
  const words = concat(atomsIn(reader, at, "small"), room ? atomsIn(reader, at, "tail") : NONE);
  return concat(
    gather(digitsAt(reader, at), ({ value, end, step, pair }) =>
      pair || !fits(value) ? NONE : piece(value, end, step, end === at + 1),
    ),
    gather(words, ({ entry: { value, role }, end }) =>
      fits(value)
        ? piece(value, end, { n: 1, d: Number(value.d) }, role === "small" && isInteger(value) && isBelow(value, TEN))
        : NONE,
    ),
    gather(atomsIn(reader, at, "round"), ({ entry: { value }, end }) => {
      const size = { n: 10 ** (String(value.n).length - 1), d: 1 };
      const groups = [...tally.groups, { value, size }];
      return fits(value) ? tallyOf(tally, { groups, end, step: size, spelt: true }) : NONE;
    }),
    countedAfter(reader, tally, at),
  );
}

/** "twenty-one", "nonante-deux". */
function withUnits(reader: Reader, tally: Tally, tens: Rational): readonly Tally[] {
  if (!tally.spelt || !isInteger(divide(tens, TEN)) || !isBelow(TEN, tens) || !isBelow(tens, HUNDRED)) return NONE;
  return gather(nextStarts(reader, tally.end), (start) =>
    gather(atomsIn(reader, start, "small"), ({ entry: { value }, end }) =>
      value.n && isInteger(value) && isBelow(value, TEN) ? tallyOf(tally, { pending: add(tens, value), end }) : NONE,
    ),
  );
}

function continued(reader: Reader, tally: Tally): readonly Tally[] {
  // A lone letter ends the number: Danish "2 t 30 min" is not two thousand and thirty minutes.
  if (tally.letter !== undefined || !goesOnInWords(reader, tally.end, !tally.pending)) return NONE;
  const more = tally.pending
    ? withUnits(reader, tally, tally.pending)
    : gather(nextStarts(reader, tally.end), (start) => added(reader, tally, start));
  const afterAnd = tally.pending || !tally.spelt ? NONE : nextStarts(reader, tally.end).slice(1);
  // A larger word after "and" counts one: "mil e cem".
  const uncounted = gather(afterAnd, (end) => multiplied(reader, { ...tally, end })).filter(
    ({ groups }) => groups.length > tally.groups.length,
  );
  return concat(multiplied(reader, tally), more, uncounted);
}

const isSame = (left: Tally, right: Tally): boolean =>
  left.end === right.end &&
  left.pending?.n === right.pending?.n &&
  !left.isOpen === !right.isOpen &&
  !compare(left.value, right.value) &&
  !compareMarks(left, right);

function carriedOn(reader: Reader, starts: readonly Tally[], limit?: Rational): readonly Numeral[] {
  const seen: Tally[] = [];
  const fits = ({ value }: Tally): boolean => !limit || isBelow(value, limit);
  for (let tallies = starts; tallies.length && !isSpent(reader); ) {
    const fresh = tallies.filter(
      (tally) => fits(tally) && !seen.some((other) => isSame(tally, other)) && seen.push(tally),
    );
    reader.steps += fresh.length;
    tallies = gather(bestByEnd(fresh, 4), (tally) => continued(reader, tally));
  }
  return seen.filter(({ isOpen }) => !isOpen);
}

/** Each place at which larger words may end a number that starts so: "1.2 million", "3万4500", "2 mil millones". */
export function withMagnitudes(reader: Reader, first: Numeral, end: number): readonly Numeral[] {
  if (!multipliersAt(reader, afterJoint(reader.text, end)).length) return NONE;
  return carriedOn(reader, multiplied(reader, tallyFrom(first, end, first.value)));
}

/** The numbers at a position that are made of whole words, or that start with a larger word. */
export function wholeNumbersAt(reader: Reader, at: number, limit?: Rational): readonly Numeral[] {
  const empty = tallyFrom(numeralOf(ZERO, at, ONE), at);
  const uncounted = multiplied(reader, tallyOf(empty, { end: at, spelt: true }));
  return carriedOn(reader, concat(added(reader, empty, at), uncounted), limit);
}
