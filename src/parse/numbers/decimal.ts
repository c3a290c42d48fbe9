import { powerOfTen, type Rational } from "../../number/rational.js";
import { fromText } from "../../number/read.js";
import { quote } from "../../support/errors.js";
import { characterAt } from "../../unicode/characters.js";
import { entriesAt } from "../lexicon/words.js";
import type { Failure, Reader } from "../model/reader.js";
import { type Numeral, numeralOf } from "../model/readings.js";
import type { NumberStyle } from "../model/vocabulary.js";
import { afterMatch, charAt, isLetter, isPlainSpace, kindAt, matchAt } from "../tokens/text.js";

/** Decimals in threes, as the SI Brochure writes them: "1,000 028". */
const SPACED_DECIMALS = /(?<=[.,٫]\d{3})(?: \d{3}(?!\d)){0,400}(?: \d{1,4})?(?![\d.,/⁄])/y;
const EXACT_DIGITS = 15;

export function invalid(written: string, reason: string, position: number): Failure {
  return { code: "invalid-number", message: `${quote(written)} is not a number: ${reason}`, position };
}

/** A run of digits without its separators, and how many of them are decimals. */
type Plain = readonly [digits: string, decimals: number];

function decimalOf([digits, decimals]: Plain, end: number): Numeral {
  const step = powerOfTen(-decimals);
  const point = digits.length - decimals;
  const isExact = digits.length < EXACT_DIGITS;
  const value = isExact ? { n: +digits, d: step.d } : fromText(`${digits.slice(0, point)}.${digits.slice(point)}`);
  return numeralOf(value as Rational, end, step);
}

/** Whether one separator stands throughout, and between groups of the right sizes. */
function areGroups(groups: readonly string[], separators: string, { groupings }: NumberStyle): boolean {
  const fits = ([last, others]: readonly [number, number]): boolean =>
    separators.split("").every((separator, index) => {
      const size = index === separators.length - 1 ? last : others;
      return separator === separators[0] && separator !== "٫" && groups[index + 1]?.length === size;
    }) && (groups[0] as string).length <= others;
  return (groups[0] as string) >= "1" && groupings.some(fits);
}

/** Decides which separator, if any, is the decimal point. */
function withoutSeparators(run: string, at: number, style: NumberStyle): Plain | Failure {
  const groups: string[] = [];
  let [separators, digits] = ["", ""];
  for (let start = 0, end = 0; end <= run.length; end++) {
    if (end < run.length && characterAt(run, end).kind === "digit") continue;
    groups.push(run.slice(start, end));
    digits += groups[groups.length - 1];
    if (end < run.length) separators += run[end];
    start = end + 1;
  }
  if (!separators) return [run, 0];
  const [leading, last] = [separators.slice(0, -1), separators.slice(-1)];
  const decimals = (groups[separators.length] as string).length;
  const mayEnd = !" '٬".includes(last) && !leading.includes(last) && (!leading || areGroups(groups, leading, style));
  if (mayEnd && last === style.decimal) return [digits, decimals];
  if (!areGroups(groups, separators, style))
    return mayEnd ? [digits, decimals] : invalid(run, "its separators do not stand between groups of digits", at);
  if (!mayEnd || last === style.group) return [digits, 0];
  const candidates = [groups.join("."), digits];
  return { code: "ambiguous", message: `${quote(run)} may be ${candidates.join(" or ")}`, position: at, candidates };
}

/** Whether digits after a space are no group: a hyphen binds them in "2 400-g cans", and some names start with "100". */
function belongsToUnit(reader: Reader, start: number, end: number): boolean {
  const { text, context } = reader;
  const isBound = context.numbers.group !== "" && charAt(text, end) === "-" && isLetter(kindAt(text, end + 1));
  return isBound || entriesAt(reader, start).some(({ entry }) => entry.trails);
}

/** In a recipe "2 400g" is as likely two tins, unless the locale groups digits with spaces. */
function mayBeCount({ text, context }: Reader, at: number, run: string): boolean {
  if (context.domain !== "cooking" || context.numbers.group === "") return false;
  return /^\d\d? [1-9]\d\d$/.test(run) && isPlainSpace(text, at + run.indexOf(" "));
}

/** A decimal alone, whatever follows it. */
export function decimalAt(reader: Reader, at: number): Numeral | Failure | undefined {
  const { text, context } = reader;
  let run = text.chars.slice(at, afterMatch(context.numbers.digits, text, at));
  if (!run) return undefined;
  reader.steps += run.length >> 4;
  const space = run.includes(" ") ? run.lastIndexOf(" ") : 0;
  if (space && belongsToUnit(reader, at + space + 1, at + run.length)) run = run.slice(0, space);
  if (space && mayBeCount(reader, at, run)) {
    const message = `${quote(run)} may be ${run.replace(" ", "")} or ${run.replace(" ", " × ")}; write one of those`;
    return { code: "ambiguous", message, position: at };
  }
  const plain = withoutSeparators(run, at, context.numbers);
  if ("code" in plain) return plain;
  const end = at + run.length;
  const spaced = plain[1] === 3 && matchAt(SPACED_DECIMALS, text, end)?.[0];
  if (!spaced) return decimalOf(plain, end);
  const more = spaced.replaceAll(" ", "");
  return decimalOf([plain[0] + more, plain[1] + more.length], end + spaced.length);
}

/** A decimal with a point that needs no deciding. */
export const pointed = (end: number, whole = "", fraction = ""): Numeral =>
  decimalOf([whole + fraction, fraction.length], end);
