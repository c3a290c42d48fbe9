import { add, divide, lowestTerms, multiply, ONE, powerOfTen, type Rational } from "../../number/rational.js";
import { fromText } from "../../number/read.js";
import { quote } from "../../support/errors.js";
import { type Failure, fail, memoised, type Reader, type Rule, withinLimits } from "../reader.js";
import { isLetter, isPlainSpace, matchAt } from "../tokens/text.js";
import type { NumberStyle } from "./style.js";

/** An unsigned number in digits. */
export interface Digits {
  readonly value: Rational;
  readonly end: number;
  /** One in its last place, which says how it may have been rounded. */
  readonly step: Rational;
  /** The power of ten that a "× 10³" after it stands for. */
  readonly scale?: Rational | undefined;
  /** The two sides of a slash that is more likely between two values than in a fraction: "120/80". */
  readonly pair?: readonly [number, number] | undefined;
}

const DENOMINATOR = / ?([/⁄]) ?(\d+)/y;
const PROPER_PART = /[ -] ?(\d+) ?[/⁄] ?(\d+)/y;
const REVERSED = /(\d{1,3})⁄(\d{1,3})(?: (\d+(?:[,٬]\d{3})*))?(?![\d⁄]|[.,٫]\d)/y;
const TIMES_TEN = / ?[*x×] ?10 ?(?:\^|(?=-)|(?<=× ?10)(?=–))([+–-]?\d+)/y;
const SIGNED = /\^?([+-]?\d+)/y;
const CONTINUES = /[.,٫]\d| ?[/⁄] ?\d|\^/y;
/** Decimals in threes, as the SI Brochure writes them: "1,000 028". */
const SPACED_DECIMALS = /(?<=[.,٫]\d{3})(?: \d{3}(?!\d))*(?: \d{1,4})?(?![\d.,/⁄])/y;
const OTHER_POINT = /(\d+)(?!'\d{3})(\D)(\d+)(?= ?[\p{L}%°])/uy;

function invalid(written: string, reason: string, position: number): Failure {
  return { code: "invalid-number", message: `${quote(written)} is not a number: ${reason}`, position };
}

function areGroups(groups: readonly string[], { groupings }: NumberStyle): boolean {
  const fits = ([last, others]: readonly [number, number]): boolean =>
    groups.every(({ length }, index) =>
      index ? length === (index === groups.length - 1 ? last : others) : length <= others,
    );
  return /^[1-9]/.test(groups[0] ?? "") && groupings.some(fits);
}

/** Decides which separator, if any, is the decimal point, and gives the number as JavaScript writes it. */
function plainDecimal(run: string, at: number, style: NumberStyle): string | Failure {
  const separators: string[] = run.match(/\D/g) ?? [];
  const last = separators.at(-1);
  if (!last) return run;
  const groups = run.split(/\D/);
  const uniform = (list: readonly string[]): boolean => list.every((each) => each === list[0] && each !== "٫");
  const asDecimal = `${groups.slice(0, -1).join("")}.${groups.at(-1)}`;
  const mayGroup = uniform(separators) && areGroups(groups, style);
  const leading = separators.slice(0, -1);
  const mayEnd =
    !" '٬".includes(last) &&
    !leading.includes(last) &&
    (!leading.length || (uniform(leading) && areGroups(groups.slice(0, -1), style)));
  if (mayEnd && (!mayGroup || last === style.decimal)) return asDecimal;
  if (!mayGroup) return invalid(run, "its separators do not stand between groups of digits", at);
  if (!mayEnd || last === style.group) return groups.join("");
  const candidates = [asDecimal, groups.join("")];
  return { code: "ambiguous", message: `${quote(run)} may be ${candidates.join(" or ")}`, position: at, candidates };
}

export function decimalDigits(decimal: string, end: number): Digits {
  const [whole = "", fraction = ""] = decimal.split(".");
  const step = powerOfTen(-fraction.length);
  const value = decimal.length > 15 ? fromText(decimal) : ({ n: Number(whole + fraction), d: step.d } as Rational);
  return { value, end, step };
}

/** People write fractions in lowest terms, with a small numerator or a small denominator. "11/2" may be a pasted "1½". */
function looksLikeFraction(value: Rational, above: number, below: number): boolean {
  const mayBeMixed = above > 10 && above < 100 && above % 10 > 0 && above % 10 < below;
  return Number(lowestTerms(value).d) === below && (above < Math.min(below, 64) || (below < 10 && !mayBeMixed));
}

/** Arabic formats have the denominator first and the whole number last. What they write is always less than one. */
function reversedFraction({ text, context }: Reader, at: number): Digits | undefined {
  const [written, first = "", second = "", whole = "0"] =
    (context.numbers.reversesFractions && matchAt(REVERSED, text, at)) || [];
  const [n, d] = [Math.min(+first, +second), Math.max(+first, +second)];
  if (!written || n === d) return undefined;
  return { value: add(fromText(whole.replace(/\D/g, "")), { n, d }), end: at + written.length, step: { n: 1, d } };
}

function withFraction({ text }: Reader, start: number, whole: Digits): Digits | Failure {
  const simple = matchAt(DENOMINATOR, text, whole.end);
  const match = simple ?? matchAt(PROPER_PART, text, whole.end);
  if (!match) return whole;
  const end = whole.end + match[0].length;
  const written = text.chars.slice(start, end);
  const denominator = fromText(match[2] as string);
  if (!denominator.n) return invalid(written, "its denominator is zero", start);
  const step = divide(ONE, denominator);
  if (simple) {
    const value = multiply(whole.value, step);
    const pair = [Number(whole.value.n), Number(denominator.n)] as const;
    return { value, end, step, pair: simple[1] === "⁄" || looksLikeFraction(value, ...pair) ? undefined : pair };
  }
  const part = multiply(fromText(match[1] as string), step);
  if (part.n >= part.d) return invalid(written, "the fraction after a whole number must be less than one", start);
  return { value: add(whole.value, part), end, step };
}

function withExponent({ text, context }: Reader, run: string, { value, end, step }: Digits): Digits | undefined {
  const symbol = context.numbers.exponents.find(
    (each) => text.chars.slice(end, end + each.length).toLowerCase() === each,
  );
  const isPower = run === "10" && text.chars[end] === "^";
  const match = isPower
    ? matchAt(SIGNED, text, end)
    : (matchAt(TIMES_TEN, text, end) ?? (symbol && matchAt(SIGNED, text, end + symbol.length)));
  if (!match) return undefined;
  const scale = fromText(`1e${match[1]}`.replace("–", "-"));
  const after = match.index + match[0].length;
  return {
    value: isPower ? scale : multiply(value, scale),
    end: after,
    step: multiply(step, scale),
    scale: !isPower && /10/.test(match[0]) ? scale : undefined,
  };
}

/** Whether digits after a space are no group: a hyphen binds them in "2 400-g cans", and some names start with "100". */
function belongsToUnit({ text, context }: Reader, start: number, end: number): boolean {
  const isBound = context.numbers.group !== "" && text.chars[end] === "-" && isLetter(text.kinds[end + 1]);
  return isBound || context.vocabulary.names.matchesAt(text, start).some(({ entry }) => entry.trails);
}

/** In a recipe "2 400g" is as likely two tins, unless the locale groups digits with spaces. */
function mayBeCount({ text, context }: Reader, at: number, run: string): boolean {
  if (context.domain !== "cooking" || context.numbers.group === "") return false;
  return /^\d\d? [1-9]\d\d$/.test(run) && isPlainSpace(text, at + run.indexOf(" "));
}

/** A decimal alone, whatever follows it. */
export function decimalAt(reader: Reader, at: number): Digits | Failure | undefined {
  const { text, context } = reader;
  let run = matchAt(context.numbers.digits, text, at)?.[0];
  if (!run) return undefined;
  const space = run.lastIndexOf(" ");
  if (space > 0 && belongsToUnit(reader, at + space + 1, at + run.length)) run = run.slice(0, space);
  if (mayBeCount(reader, at, run)) {
    const message = `${quote(run)} may be ${run.replace(" ", "")} or ${run.replace(" ", " × ")}; write one of those`;
    return { code: "ambiguous", message, position: at };
  }
  const decimal = plainDecimal(run, at, context.numbers);
  if (typeof decimal !== "string") return decimal;
  const more = decimal.includes(".") ? (matchAt(SPACED_DECIMALS, text, at + run.length)?.[0] ?? "") : "";
  return decimalDigits(decimal + more.replaceAll(" ", ""), at + run.length + more.length);
}

function scan(reader: Reader, at: number): readonly Digits[] {
  const { text, context } = reader;
  const reversed = reversedFraction(reader, at);
  if (reversed) return [reversed];
  const plain = decimalAt(reader, at);
  if (!plain || "code" in plain) return plain ? fail(reader, plain) : [];
  // A few names begin as an exponent or a fraction would: "x10⁻⁶" is parts per million in Mongolian.
  const isNamed =
    !!matchAt(TIMES_TEN, text, plain.end) && context.vocabulary.names.matchesAt(text, plain.end).length > 0;
  const scaled = withExponent(reader, text.chars.slice(at, plain.end), plain);
  const digits = scaled ?? (plain.step.d > 1 ? plain : withFraction(reader, at, plain));
  if ("code" in digits) return fail(reader, digits);
  if (!matchAt(CONTINUES, text, digits.end)) return isNamed ? [digits, plain] : [digits];
  return fail(
    reader,
    invalid(text.chars.slice(at), `it cannot go on after ${quote(text.chars.slice(at, digits.end))}`, at),
  );
}

/** Spanish "1'80 m" and Persian "۲/۵ متر" have a decimal point of their own. Before three digits, an apostrophe groups. */
function withOtherPoint({ text, context }: Reader, at: number): Digits[] {
  const match = context.numbers.points.length ? matchAt(OTHER_POINT, text, at) : null;
  return match && context.numbers.points.includes(match[2] as string)
    ? [decimalDigits(`${match[1]}.${match[3]}`, at + match[0].length)]
    : [];
}

/** A decimal, a fraction or a number with an exponent. Only where a locale has a second point is there more than one. */
export const digitsAt: Rule<Digits> = memoised((reader, at) => {
  const { kinds, chars } = reader.text;
  const isPoint = kinds[at + 1] === "digit" && ".,٫".includes(chars.charAt(at)) && kinds[at - 1] !== "cased";
  if (kinds[at] !== "digit" && !isPoint) return [];
  return withinLimits(reader, () => [...scan(reader, at), ...withOtherPoint(reader, at)]);
});
