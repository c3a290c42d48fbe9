import { add, HALF, multiply, ONE } from "../../number/rational.js";
import { concat, gather, NONE } from "../../support/gather.js";
import { isMoney } from "../../units/identifier.js";
import { productOf } from "../../units/measure.js";
import { onlyDivides } from "../../units/product.js";
import { wordAt } from "../lexicon/words.js";
import { bothMarks, withMark } from "../model/criteria.js";
import { type Reader, withinLimits } from "../model/reader.js";
import { type Name, type Numeral, nameOf, numeralOf, type Reading } from "../model/readings.js";
import { isDivisor } from "../model/vocabulary.js";
import { framesAt, type Listed } from "../names/listed.js";
import { withDegrees } from "../names/names.js";
import { decimalAt } from "../numbers/decimal.js";
import { type Sign, signAt, withSign } from "../numbers/numerals.js";
import { afterGap, afterLoose, afterMatch, afterSpace, charAt, isEdge, kindAt } from "../tokens/text.js";
import { combines } from "./draft.js";
import { dividedFrom, expressionsAt } from "./expression.js";
import { joined } from "./join.js";
import { placed, unitsAfter, valuesAt } from "./places.js";

/* Names that stand before their number, or on both sides of it. */

/** A name after the number completes one before it that only divides, or says it again: "時速60km/h", "华氏70度". */
function completed(reader: Reader, lead: Name, rest: Name): readonly Name[] {
  const marks = withMark(bothMarks(lead.marks, rest.marks), "compound");
  if (lead.measure.offset && (rest.degrees || rest.measure.id === lead.measure.id))
    return [{ ...lead, end: rest.end, marks }];
  if (!onlyDivides(lead.measure.terms) || lead.measure.terms.some(isMoney) || !combines(rest)) return NONE;
  if (rest.measure.id.endsWith(lead.measure.id)) return [{ ...rest, marks }];
  return withinLimits(reader, () => {
    const measure = productOf(reader.context.registry, [...rest.measure.terms, ...lead.measure.terms]);
    return [nameOf(measure, rest.end, marks, { count: multiply(lead.count, rest.count) })];
  });
}

/** The numbers after words that go before them. The sign may also stand before those words, as in "-%5". */
function valuesAfter(reader: Reader, at: number, signed: Sign | undefined): readonly Numeral[] {
  const { text } = reader;
  const values = gather([...new Set([afterSpace(text, at), afterGap(text, at)])], (start) => valuesAt(reader, start));
  return signed ? gather(values, (numeral) => (numeral.signed ? NONE : withSign(numeral, signed))) : values;
}

/** A name may be an amount by itself, as the Arabic for "two days" is, and "kilo" in "kilo y medio". */
function impliedBy(reader: Reader, at: number, lead: Name, sign?: Sign): readonly Reading[] {
  const implied = lead.entry?.implied;
  const half = implied === undefined && !onlyDivides(lead.measure.terms) && wordAt(reader, lead.end, "half");
  if (implied === undefined && !half) return NONE;
  const numeral = { ...numeralOf(half ? add(ONE, HALF) : { n: implied as number, d: 1 }, at, ONE), spelt: true };
  return joined(reader, sign ? withSign(numeral, sign) : numeral, lead, half ? half.end : lead.end);
}

function unitFirst(reader: Reader, at: number, sign?: Sign): readonly Reading[] {
  const { text, context } = reader;
  return gather(expressionsAt(reader, at), (lead) => {
    // "kg-5" is no negative amount.
    const isHyphenated = charAt(text, lead.end) === "-" && kindAt(text, lead.end - 1) === "cased";
    // Labels put any symbol first, but speech does not.
    const standsFirst = lead.entry?.leads || lead.measure.offset || context.namesLead;
    const amounts = gather(valuesAfter(reader, lead.end, sign), (numeral) => {
      // "m5k" is a code.
      const isWhole = !isHyphenated && (!numeral.letter || standsFirst) && (!numeral.spelt || standsFirst);
      const completions = gather(unitsAfter(reader, numeral), (rest) => completed(reader, lead, rest));
      return concat(
        isWhole ? joined(reader, numeral, placed(lead, true), numeral.end) : NONE,
        gather(concat(dividedFrom(reader, lead, numeral.end), completions), (name) =>
          joined(reader, numeral, name, name.end),
        ),
      );
    });
    return concat(amounts, impliedBy(reader, at, lead, sign));
  });
}

/** The rest of a name that stands on both sides of its number. One that divides also has a unit inside it. */
function framesEnd(reader: Reader, frame: Listed, numeral: Numeral): readonly Name[] {
  const { text, context } = reader;
  const closedAt = (at: number): readonly Name[] => {
    const end = afterLoose(text, at, frame.entry.rest as string);
    return end && isEdge(text, end) ? withDegrees({ ...frame, end }, context) : NONE;
  };
  const around = gather(isDivisor(frame.entry) ? unitsAfter(reader, numeral) : NONE, (inner) =>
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
function framed(reader: Reader, at: number, sign?: Sign): readonly Reading[] {
  const { text } = reader;
  return gather(framesAt(reader, at), (frame) => {
    // What follows the number may look like a denominator of its own: Tongan "l ʻe 7/100km".
    const decimal = frame.entry.rest?.startsWith("/") && decimalAt(reader, afterSpace(text, frame.end));
    const numerals = decimal && !("code" in decimal) ? [decimal] : valuesAfter(reader, frame.end, sign);
    return gather(numerals, (numeral) =>
      gather(framesEnd(reader, frame, numeral), (name) => joined(reader, numeral, name, name.end)),
    );
  });
}

const NUMBER_NEAR = /\D{0,79}\d/y;

/** A name starts with a digit only as a denominator does: "100그램당 5칼로리". After other words it needs digits nearby. */
function mayLead({ text, context }: Reader, at: number): boolean {
  const kind = kindAt(text, at);
  if (kind === "digit") return context.closesDenominators;
  // A slash inside a text divides what is before it.
  if (at === 0 || charAt(text, at) === "/") return at === 0;
  return kind !== "cased" || context.namesLead || !!afterMatch(NUMBER_NEAR, text, at);
}

/** The amounts at a position that start with their name, or with a sign and then that. */
export function nameFirst(reader: Reader, at: number): readonly Reading[] {
  const sign = signAt(reader, at);
  const plain = concat(mayLead(reader, at) ? unitFirst(reader, at) : NONE, framed(reader, at));
  return sign ? concat(plain, unitFirst(reader, sign.next, sign), framed(reader, sign.next, sign)) : plain;
}
