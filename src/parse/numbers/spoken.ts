import type { AtomRole } from "../../../data/shapes.js";
import { add, compare, divide, isInteger, multiply, ONE, type Rational } from "../../number/rational.js";
import { concat, gather, NONE } from "../../support/gather.js";
import { afterWord } from "../lexicon/words.js";
import { bothMarks, marksOf, withMark } from "../model/criteria.js";
import { memoised, type Reader, type Rule } from "../model/reader.js";
import type { Numeral } from "../model/readings.js";
import { afterJoint, isEdge, kindAt } from "../tokens/text.js";
import { atomsIn } from "./atoms.js";
import { pointed } from "./decimal.js";
import { digitsAt } from "./digits.js";
import { goesOnInWords, nextStarts, wholeNumbersAt, withMagnitudes } from "./groups.js";

const MAX_DECIMALS = 30;

const spelt = (value: Rational, end: number, step = ONE): Numeral => ({ value, end, step, marks: NONE, spelt: true });

/** The words in a role that follow a position. */
const after = (reader: Reader, at: number, role: AtomRole): ReturnType<typeof atomsIn> =>
  atomsIn(reader, afterJoint(reader.text, at), role);

/** Whole numbers in words or digits, and the article for one. */
const countsAt: Rule<Numeral> = memoised((reader, at) =>
  concat(
    kindAt(reader.text, at) === "digit" ? digitsAt(reader, at) : wholeNumbersAt(reader, at),
    gather(atomsIn(reader, at, "article"), ({ end }) =>
      isEdge(reader.text, end) ? { value: ONE, end, step: ONE, marks: NONE, spelt: true, isArticle: true } : NONE,
    ),
  ),
);

/** "half", "three eighths", "五分之三". */
const fractionsAt: Rule<Numeral> = memoised((reader, at) => {
  const counted = gather(countsAt(reader, at), (count): readonly Numeral[] => {
    if (count.pair || !isInteger(count.value) || !count.value.n) return NONE;
    const shares = after(reader, count.end, "fraction").filter(({ entry }) => !entry.leads);
    const quotients = gather(after(reader, count.end, "over"), ({ entry, end }) =>
      gather(countsAt(reader, afterJoint(reader.text, end)), (other) => {
        const [above, below] = entry.leads ? [other, count] : [count, other];
        return below.value.n ? spelt(divide(above.value, below.value), other.end, divide(ONE, below.value)) : NONE;
      }),
    );
    const parts = shares.map(({ entry, end }) => spelt(multiply(count.value, entry.value), end, entry.value));
    return concat(parts, quotients);
  });
  const alone = gather(atomsIn(reader, at, "fraction"), ({ entry: { value, leads }, end }) =>
    leads
      ? countsAt(reader, afterJoint(reader.text, end)).map((count) =>
          spelt(multiply(count.value, value), count.end, value),
        )
      : spelt(value, end, value),
  );
  // "twenty and three tenths" is not twenty-three tenths.
  return concat(counted, alone).map((each) =>
    compare(each.value, ONE) > 0 ? { ...each, marks: marksOf("guessed") } : each,
  );
});

/** After the point come single digits, or any zeros and then one number: "point two five", "coma veinticinco". */
function decimalsAt(reader: Reader, at: number, digits = ""): readonly Numeral[] {
  if (digits.length > MAX_DECIMALS) return NONE;
  return gather(wholeNumbersAt(reader, at), ({ value, end, magnitude }) => {
    const isDigit = value.n < 10 && !magnitude;
    if (value.d > 1 || value.n >= 1000 || (!isDigit && /[^0]/.test(digits))) return NONE;
    const { value: share, step } = pointed(end, "0", digits + value.n);
    // The fewer words the better, where the word for six starts with the word for five.
    const more = isDigit ? decimalsAt(reader, afterJoint(reader.text, end), digits + value.n) : NONE;
    const longer = more.map((each) => ({ ...each, marks: withMark(each.marks, "listed") }));
    return concat([spelt(share, end, step)], longer);
  });
}

/** "un million et demi" adds half a million. After "thousand" people mean either, so that is not read. */
function shareOfLast({ step: size }: Numeral, fraction: Numeral): Numeral | readonly never[] {
  if (size.n < 1000) return fraction;
  if (size.n < 10_000) return NONE;
  return { ...fraction, value: multiply(fraction.value, size), step: multiply(fraction.step, size), magnitude: size };
}

/** What may follow a whole number: decimals, or "and" with a fraction. */
function withShare(reader: Reader, count: Numeral): readonly Numeral[] {
  if (!isInteger(count.value) || count.pair || count.isArticle || !goesOnInWords(reader, count.end)) return NONE;
  const points = after(reader, count.end, "point").map(({ end }) => afterJoint(reader.text, end));
  const starts = [...points, ...nextStarts(reader, count.end).slice(1)];
  const decimals = gather(points, (start) => decimalsAt(reader, start));
  const fractions = gather(starts, (start) => fractionsAt(reader, start))
    .filter(({ value }) => compare(value, ONE) < 0)
    .flatMap((fraction) => shareOfLast(count, fraction));
  return [...decimals, ...fractions].map(({ value, end, step, marks, magnitude }) => ({
    ...spelt(add(count.value, value), end, step),
    magnitude,
    marks: bothMarks(count.marks, marks),
  }));
}

/** Hindi "सवा दो" is two and a quarter. */
function shiftedAt(reader: Reader, at: number): readonly Numeral[] {
  return gather(atomsIn(reader, at, "shift"), ({ entry, end }) =>
    gather(countsAt(reader, afterJoint(reader.text, end)), (count) =>
      count.magnitude || !isInteger(count.value)
        ? NONE
        : spelt(add(count.value, entry.value), count.end, { n: 1, d: 4 }),
    ),
  );
}

/** "two dozen", "half a million", "two point two million". */
export function scaled(reader: Reader, numeral: Numeral): readonly Numeral[] {
  if (numeral.magnitude || !goesOnInWords(reader, numeral.end)) return NONE;
  const linked = isInteger(numeral.value) ? undefined : (afterWord(reader, numeral.end, "of") ?? numeral.end);
  const ends = linked ? after(reader, linked, "article").map(({ end }) => end) : NONE;
  return gather([numeral.end, ...ends], (end) => [
    // A whole number in words has taken its larger words already.
    ...(numeral.spelt && !numeral.isArticle && numeral.step.d === 1 ? [] : withMagnitudes(reader, numeral, end)),
    ...after(reader, end, "count").map(({ entry, end: last }) => ({
      ...spelt(multiply(numeral.value, entry.value), last),
      marks: numeral.marks,
      magnitude: entry.value,
    })),
  ]);
}

/** The numbers at a position that have words in them. Some end inside a word. */
export function spokenAt(reader: Reader, at: number): readonly Numeral[] {
  const counts = countsAt(reader, at);
  const pointFirst = gather(atomsIn(reader, at, "point"), ({ end }) =>
    isEdge(reader.text, end) ? decimalsAt(reader, afterJoint(reader.text, end)) : NONE,
  );
  return concat(
    kindAt(reader.text, at) === "digit" ? NONE : counts,
    gather(counts, (count) => withShare(reader, count)),
    fractionsAt(reader, at),
    shiftedAt(reader, at),
    pointFirst,
  );
}
