/** Two numbers that stand for the parts of a mixed unit without naming them: "5 11", "5-11" and "5.11" for 5 ft 11 in. */
import { add, compare, divide, isInteger, type Rational, toNumber } from "../number/rational.js";
import type { Context } from "../parse/model/context.js";
import type { Reading } from "../parse/model/readings.js";
import { amountsOf, chosen } from "../parse/read.js";
import { unlessRefused } from "../support/errors.js";
import type { Amount, Measure } from "../units/model.js";

/** A field's unit, and the parser that reads a bare number in it. */
export interface BareUnit {
  readonly measure: Measure;
  readonly context: Context;
  /** Whether it is shown as minutes and seconds, as a pace is. */
  readonly isClock: boolean;
}

/**
 * Inches, pounds and ounces stay below this, and are written as they come. Minutes and centimeters do not, and are
 * written with all their digits, so "1.5" hours and "2-3" hours are never two parts.
 */
const FEW = 20;
const MAX_LENGTH = 40;

const GAPS = /\s*[-–]\s*|\s+/gu;
const POINTED = /^\P{Nd}*(\p{Nd}+)([.,٫/])(\p{Nd}+)\P{Nd}*$/u;
const EVERYDAY_FRACTIONS = ["1/2", "1/3", "2/3", "1/4", "3/4"];

export const wholeReadingOf = (text: string, { context }: BareUnit): Reading | undefined =>
  unlessRefused(() => chosen(amountsOf(text, context)));

/** The number of a text that names no unit. */
export function bareNumberOf(text: string, bare: BareUnit): Rational | undefined {
  const reading = wholeReadingOf(text, bare);
  const isBare = reading && !reading.name && !reading.numeral.fields && reading.measure.id === bare.measure.id;
  return isBare ? reading.value : undefined;
}

/** How many of the second part make one of the first. */
export function baseOf({ measure, isClock }: BareUnit): number | undefined {
  const [first, second] = measure.components ?? [];
  return first && second ? toNumber(divide(first.factor, second.factor)) : isClock ? 60 : undefined;
}

function isWrittenAsPart(joint: string, part: string, base: number): boolean {
  // "5 .9" is a slip for 5.9, and not five feet and most of an inch.
  if (/^[.,٫]/.test(part)) return false;
  const digits = /^\p{Nd}*/u.exec(part)?.[0].length ?? 0;
  const all = String(base - 1).length;
  return base < FEW ? digits <= all : digits === all && !/[-–/]/.test(joint);
}

/** After a space the second part may have its name, as in `5 11"`. After a hyphen that would be a range. */
function countOf(joint: string, part: string, bare: BareUnit): Rational | undefined {
  const reading = wholeReadingOf(part, bare);
  if (!reading || reading.numeral.signed) return undefined;
  const isNamed = !joint.trim() && reading.measure.id === bare.measure.components?.[1]?.id;
  return isNamed ? reading.value : bareNumberOf(part, bare);
}

function joined(whole: string, joint: string, part: string, bare: BareUnit): Amount | undefined {
  const base = baseOf(bare);
  if (!base || !isWrittenAsPart(joint, part, base)) return undefined;
  const [first, count] = [bareNumberOf(whole, bare), countOf(joint, part, bare)];
  if (!first || !count || !isInteger(first) || /[-−]/.test(whole) || first.n < 0) return undefined;
  const share = { n: base, d: 1 };
  return compare(count, share) < 0 ? { value: add(first, divide(count, share)), measure: bare.measure } : undefined;
}

/** What "5 11" or "5-11" means, which has no other reading. */
export function spacedParts(typed: string, bare: BareUnit): Amount | undefined {
  const text = typed.normalize("NFKC").trim();
  if (text.length > MAX_LENGTH) return undefined;
  const [only, another] = [...text.matchAll(GAPS)].flatMap(
    ({ 0: gap, index }) => joined(text.slice(0, index), gap, text.slice(index + gap.length), bare) ?? [],
  );
  return another ? undefined : only;
}

/** What "5.11" or "5/11" means if it is two parts, and not the one number that it looks like. */
export function pointedParts(typed: string, bare: BareUnit): Amount | undefined {
  const [, whole, joint = "", part = ""] = POINTED.exec(typed.normalize("NFKC")) ?? [];
  return whole && !EVERYDAY_FRACTIONS.includes(whole + joint + part) ? joined(whole, joint, part, bare) : undefined;
}
