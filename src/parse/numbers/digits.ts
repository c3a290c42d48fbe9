import { add, invert, multiply } from "../../number/rational.js";
import { fromText } from "../../number/read.js";
import { quote } from "../../support/errors.js";
import { concat, NONE } from "../../support/gather.js";
import { entriesAt } from "../lexicon/words.js";
import { type Failure, fail, type Reader, withinLimits } from "../model/reader.js";
import { type Numeral, numeralOf } from "../model/readings.js";
import { afterMatch, charAt, kindAt, matchAt, type Text } from "../tokens/text.js";
import { decimalAt, invalid, pointed } from "./decimal.js";

const DENOMINATOR = / ?([/⁄]) ?(\d+)/y;
const PROPER_PART = /[ -] ?(\d+) ?[/⁄] ?(\d+)/y;
const REVERSED = /(\d{1,3})⁄(\d{1,3})(?: (\d+(?:[,٬]\d{3})*))?(?![\d⁄]|[.,٫]\d)/y;
const TIMES_TEN = / ?[*x×] ?10 ?(?:\^|(?=-)|(?<=× ?10)(?=–))([+–-]?\d+)/y;
const SIGNED = /\^?([+-]?\d+)/y;
const CONTINUES = /[.,٫]\d| ?[/⁄] ?\d|\^/y;
const MAY_GO_ON = /\D{0,7}\d|\^/y;
const OTHER_POINT = /(\d+)(?!'\d{3})(\D)(\d+)(?= ?[\p{L}%°])/uy;

export const areCoprime = (above: number, below: number): boolean =>
  below ? areCoprime(below, above % below) : above === 1;

/** People write fractions in lowest terms, with a small numerator or a small denominator. "11/2" may be a pasted "1½". */
function looksLikeFraction(above: number, below: number): boolean {
  const mayBeMixed = above > 10 && above < 100 && above % 10 > 0 && above % 10 < below;
  return (above < Math.min(below, 64) || (below < 10 && !mayBeMixed)) && areCoprime(above, below);
}

/** Arabic formats have the denominator first and the whole number last. What they write is always less than one. */
function reversedFraction({ text }: Reader, at: number): Numeral | undefined {
  const [written, first = "", second = "", whole = "0"] = matchAt(REVERSED, text, at) ?? NONE;
  const [n, d] = [Math.min(+first, +second), Math.max(+first, +second)];
  if (!written || n === d) return undefined;
  return numeralOf(add(fromText(whole.replace(/\D/g, "")), { n, d }), at + written.length, { n: 1, d });
}

function withFraction({ text }: Reader, start: number, whole: Numeral): Numeral | Failure {
  const simple = matchAt(DENOMINATOR, text, whole.end);
  const match = simple ?? matchAt(PROPER_PART, text, whole.end);
  if (!match) return whole;
  const end = whole.end + match[0].length;
  const denominator = pointed(end, match[2]).value;
  if (!denominator.n) return invalid(text.chars.slice(start, end), "its denominator is zero", start);
  const step = invert(denominator);
  if (simple) {
    const pair = [Number(whole.value.n), Number(denominator.n)] as const;
    const isFraction = simple[1] === "⁄" || looksLikeFraction(...pair);
    return numeralOf(multiply(whole.value, step), end, step, isFraction ? undefined : pair);
  }
  const part = multiply(pointed(end, match[1]).value, step);
  if (part.n < part.d) return numeralOf(add(whole.value, part), end, step);
  return invalid(text.chars.slice(start, end), "the fraction after a whole number must be less than one", start);
}

/** Where the digits of an exponent start after the locale's symbol for one, or after "e". */
function afterExponentSymbol({ text, context }: Reader, at: number): number | undefined {
  const isThere = (symbol: string): boolean => text.chars.slice(at, at + symbol.length).toLowerCase() === symbol;
  const symbol = charAt(text, at) !== " " && context.numbers.exponents.find(isThere);
  return symbol ? at + symbol.length : undefined;
}

function withExponent(reader: Reader, start: number, { value, end, step }: Numeral): Numeral | undefined {
  const { text } = reader;
  const isPower = charAt(text, end) === "^" && text.chars.slice(start, end) === "10";
  const digits = isPower ? end : afterExponentSymbol(reader, end);
  const match = matchAt(TIMES_TEN, text, end) ?? (digits && matchAt(SIGNED, text, digits));
  if (!match) return undefined;
  const scale = fromText(`1e${match[1]}`.replace("–", "-"));
  const size = isPower ? scale : multiply(value, scale);
  const numeral = numeralOf(size, match.index + match[0].length, multiply(step, scale));
  return !isPower && match[0].includes("10") ? { ...numeral, scale } : numeral;
}

function scan(reader: Reader, at: number): readonly Numeral[] {
  const { text } = reader;
  const reversed = reader.context.numbers.reversesFractions && reversedFraction(reader, at);
  if (reversed) return [reversed];
  const plain = decimalAt(reader, at);
  if (!plain || "code" in plain) return plain ? fail(reader, plain) : NONE;
  // Most digits have only a word after them.
  if (!afterMatch(MAY_GO_ON, text, plain.end)) return [plain];
  const scaled = withExponent(reader, at, plain);
  const numeral = scaled ?? (plain.step.d > 1 ? plain : withFraction(reader, at, plain));
  if ("code" in numeral) return fail(reader, numeral);
  if (afterMatch(CONTINUES, text, numeral.end)) {
    const reason = `it cannot go on after ${quote(text.chars.slice(at, numeral.end))}`;
    return fail(reader, invalid(text.chars.slice(at), reason, at));
  }
  // A few names begin as an exponent would: "x10⁻⁶" is parts per million in Mongolian.
  const isNamed = scaled && afterMatch(TIMES_TEN, text, plain.end) && entriesAt(reader, plain.end).length;
  return isNamed ? [numeral, plain] : [numeral];
}

/** Spanish "1'80 m" and Persian "۲/۵ متر" have a decimal point of their own. Before three digits, an apostrophe groups. */
function withOtherPoint({ text, context }: Reader, at: number): readonly Numeral[] {
  const match = context.numbers.points.length ? matchAt(OTHER_POINT, text, at) : null;
  return match && context.numbers.points.includes(match[2] as string)
    ? [pointed(at + match[0].length, match[1], match[3])]
    : NONE;
}

/** A point that opens a number: ".5". After a letter it ends an abbreviation. */
const isLeadingPoint = (text: Text, at: number): boolean =>
  ".,٫".includes(charAt(text, at)) && kindAt(text, at + 1) === "digit" && kindAt(text, at - 1) !== "cased";

/** A decimal, a fraction or a number with an exponent. Only where a locale has a second point is there more than one. */
export function digitsAt(reader: Reader, at: number): readonly Numeral[] {
  if (kindAt(reader.text, at) !== "digit" && !isLeadingPoint(reader.text, at)) return NONE;
  return withinLimits(reader, () => concat(scan(reader, at), withOtherPoint(reader, at)));
}
