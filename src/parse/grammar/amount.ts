import { abs, add, HALF, isInteger, multiply, negate, ONE } from "../../number/rational.js";
import { gather } from "../../support/gather.js";
import { TIME } from "../../units/dimensions.js";
import { isMoney } from "../../units/identifier.js";
import { productOf } from "../../units/measure.js";
import { onlyDivides } from "../../units/product.js";
import { bestByEnd, bothMarks, withMark } from "../choice/criteria.js";
import type { Found } from "../names/entry.js";
import { foundFrom } from "../names/listed.js";
import { type Name, namesOf } from "../names/names.js";
import type { Digits } from "../numbers/digits.js";
import { decimalAt } from "../numbers/digits.js";
import type { Numeral } from "../numbers/numeral.js";
import {
  isProperFraction,
  numeralsAt,
  type Sign,
  signAt,
  takesHalf,
  unsignedAt,
  withSign,
} from "../numbers/numerals.js";
import { memoised, type Reader, type Rule, withinLimits } from "../reader.js";
import { afterLoose } from "../tokens/dictionary.js";
import { afterGap, afterSign, afterSpace, isEdge } from "../tokens/text.js";
import { afterWord, wordAt } from "../words.js";
import { dividedFrom, expressionsAt } from "./expression.js";
import { bare, joined } from "./join.js";
import type { Reading } from "./reading.js";

const MAX_LEAD = 80;
const valuesAt: Rule<Numeral> = (reader, at) => (reader.leeway.ranges?.values ?? numeralsAt)(reader, at);

/** Where the unit may start after a number: "5 kg", "3-inch", "3/4 of a mile", "2 heaped tbsp". */
export function unitStarts(reader: Reader, { end, value, step, magnitude }: Numeral): number[] {
  const { text, context } = reader;
  const start = magnitude ? undefined : afterSign(text, end, "-");
  const starts = [
    start ?? (magnitude ? afterGap(text, text.chars[end] === "-" ? end + 1 : end) : afterSpace(text, end)),
  ];
  for (const role of ["of", "articles", "fills"] as const) {
    const fits =
      role === "articles"
        ? !isInteger(value) && (starts.length > 1 || Number(step.d) % 10 > 0)
        : role === "of" || context.domain === "cooking";
    const next = fits && afterWord(reader, starts.at(-1) as number, role);
    if (next) starts.push(next);
  }
  // What begins with a digit is a second number, and "/2" is what is left of a fraction.
  return starts.filter((at) => text.kinds[at] !== "digit" || context.vocabulary.names.matchesAt(text, at).length);
}

const placed = (name: Name, isBefore: boolean): Name =>
  !!name.entry?.leads === isBefore ? name : { ...name, marks: withMark(name.marks, "misplaced") };

function unitsAfter(reader: Reader, numeral: Numeral): Name[] {
  return gather(unitStarts(reader, numeral), (start) => expressionsAt(reader, start));
}

function unitLast(reader: Reader, numeral: Numeral): Reading[] {
  const cold = wordAt(reader, numeral.end, "belowZero");
  return [
    ...gather(unitsAfter(reader, numeral), (name) => joined(reader, numeral, placed(name, false), name.end)),
    ...bare(reader, cold && !numeral.signed ? { ...belowZero(numeral), end: cold.end } : numeral),
  ];
}

function belowZero(numeral: Numeral): Numeral {
  return { ...numeral, value: negate(abs(numeral.value)), to: numeral.to && negate(abs(numeral.to)), cold: true };
}

/** A name after the number completes one before it that only divides, or says it again: "時速60km/h", "华氏70度". */
function completed(reader: Reader, lead: Name, rest: Name): readonly Name[] {
  const marks = withMark(bothMarks(lead.marks, rest.marks), "compound");
  if (lead.measure.offset && (rest.degrees || rest.measure === lead.measure))
    return [{ ...lead, end: rest.end, marks }];
  if (
    !onlyDivides(lead.measure.terms) ||
    lead.measure.terms.some(isMoney) ||
    rest.measure.scale ||
    rest.degrees ||
    rest.entry?.alone
  )
    return [];
  if (rest.measure.id.endsWith(lead.measure.id)) return [{ ...rest, marks }];
  return withinLimits(reader, () => {
    const measure = productOf(reader.context.registry, [...rest.measure.terms, ...lead.measure.terms]);
    return [{ measure, count: multiply(lead.count, rest.count), end: rest.end, marks }];
  });
}

/** The numbers after words that go before them. The sign may also stand before those words, as in "-%5". */
function valuesAfter(reader: Reader, at: number, signed: Sign | undefined): readonly Numeral[] {
  const { text } = reader;
  const values = gather([...new Set([afterSpace(text, at), afterGap(text, at)])], (start) => valuesAt(reader, start));
  return signed ? gather(values, (numeral) => (numeral.signed ? [] : withSign(numeral, signed))) : values;
}

function unitFirst(reader: Reader, at: number, sign?: Sign): Reading[] {
  const { text, context } = reader;
  return gather(expressionsAt(reader, at), (lead) => {
    // "kg-5" is no negative amount.
    const isHyphenated = text.chars[lead.end] === "-" && text.kinds[lead.end - 1] === "cased";
    // Labels put any symbol first, but speech does not.
    const standsFirst = lead.entry?.leads || lead.measure.offset || context.words.namesLead;
    const amounts = gather(valuesAfter(reader, lead.end, sign), (numeral) => [
      ...(isHyphenated || (numeral.spelt && !standsFirst)
        ? []
        : joined(reader, numeral, placed(lead, true), numeral.end)),
      ...gather(
        [
          ...dividedFrom(reader, lead, numeral.end),
          ...gather(unitsAfter(reader, numeral), (rest) => completed(reader, lead, rest)),
        ],
        (name) => joined(reader, numeral, name, name.end),
      ),
    ]);
    // A name may be an amount by itself, as the Arabic for "two days" is, and "kilo" in "kilo y medio".
    const implied = lead.entry?.implied;
    const half =
      implied === undefined &&
      reader.leeway.words &&
      !onlyDivides(lead.measure.terms) &&
      wordAt(reader, lead.end, "half");
    if (implied === undefined && !half) return amounts;
    const numeral = {
      value: half ? add(ONE, HALF) : { n: implied as number, d: 1 },
      end: at,
      step: ONE,
      marks: [],
      spelt: true,
    };
    return [...amounts, ...joined(reader, sign ? withSign(numeral, sign) : numeral, lead, half ? half.end : lead.end)];
  });
}

/** The rest of a name that stands on both sides of its number. One that divides also has a unit inside it. */
function framesEnd(reader: Reader, frame: Found, numeral: Numeral): Name[] {
  const { text, context } = reader;
  const closedAt = (at: number): Name[] => {
    const end = afterLoose(text, at, frame.entry.rest as string);
    return end && isEdge(text, end) ? namesOf({ ...frame, end }, context) : [];
  };
  const around = gather(frame.id.startsWith("per-") ? unitsAfter(reader, numeral) : [], (inner) =>
    gather(closedAt(inner.end), (name) => completed(reader, name, { ...inner, end: name.end })),
  );
  const names = gather(closedAt(numeral.end), (name) => [
    name,
    ...dividedFrom(reader, name, name.end),
    ...gather(expressionsAt(reader, afterSpace(text, name.end)), (rest) => completed(reader, name, rest)),
  ]);
  return [...names, ...around];
}

/** "摂氏6度", "100 kilometrə 7 litr". */
function framed(reader: Reader, at: number, sign?: Sign): Reading[] {
  const { text, context } = reader;
  return gather(foundFrom(context.vocabulary.frames.matchesAt(text, at), context), (frame) => {
    // What follows the number may look like a denominator of its own: Tongan "l ʻe 7/100km".
    const decimal = frame.entry.rest?.startsWith("/") && decimalAt(reader, afterSpace(text, frame.end));
    const numerals =
      decimal && !("code" in decimal) ? [{ ...decimal, marks: [] }] : valuesAfter(reader, frame.end, sign);
    return gather(numerals, (numeral) =>
      gather(framesEnd(reader, frame, numeral), (name) => joined(reader, numeral, name, name.end)),
    );
  });
}

/** A share of one more: "and a half", "y cuarto", and for a duration also "1 h 1/2". */
function sharesAfter(reader: Reader, { end, measure, name }: Reading): readonly Digits[] {
  const half = wordAt(reader, end, "half");
  if (half) return [{ value: HALF, step: HALF, end: half.end }];
  const isTime = measure.dimension === TIME && name?.entry?.key !== "m";
  // In a sentence, "2 cups and a quarter of the sugar" is two things.
  const start =
    (isTime || !reader.leeway.prose ? afterWord(reader, end, "and") : undefined) ??
    (isTime && afterSpace(reader.text, end));
  return start && !measure.components ? unsignedAt(reader, start).filter(isProperFraction) : [];
}

/** Words after the unit that belong to the amount: "and a half", "below zero", "heaped". */
function withTrailers(reader: Reader, reading: Reading): Reading[] {
  const { numeral, name, end } = reading;
  if (!name || end >= reader.text.chars.length) return [reading];
  const [cold, fill] = (["belowZero", "fills"] as const).map((role) => wordAt(reader, end, role));
  return [
    reading,
    ...gather(takesHalf(numeral) ? sharesAfter(reader, reading) : [], ({ value, step, end: last }) =>
      joined(
        reader,
        { ...numeral, value: add(numeral.value, numeral.value.n < 0 ? negate(value) : value), step },
        name,
        last,
      ),
    ),
    ...(cold ? joined(reader, belowZero(numeral), name, cold.end) : []),
    ...(fill && reader.context.domain === "cooking" ? [{ ...reading, end: fill.end }] : []),
  ];
}

/** One number and its unit. Where ranges are read, it may be two numbers that share the unit. */
export const amountsAt: Rule<Reading> = memoised((reader, at) => {
  const sign = signAt(reader, at);
  const { kinds, chars } = reader.text;
  const hasNumber =
    at === 0 || kinds[at] !== "cased" || reader.context.words.namesLead || /\d/.test(chars.slice(at, at + MAX_LEAD));
  const mayLead = kinds[at] === "digit" ? reader.context.words.closesDenominators : hasNumber;
  const found = [
    ...gather(valuesAt(reader, at), (numeral) => unitLast(reader, numeral)),
    ...(mayLead ? unitFirst(reader, at) : []),
    ...framed(reader, at),
    ...(sign ? [...unitFirst(reader, sign.next, sign), ...framed(reader, sign.next, sign)] : []),
  ];
  return bestByEnd(gather(found, (reading) => withTrailers(reader, reading)));
});
