import { quote, UnitError } from "../errors.js";
import { add, divide, multiply, type Rational } from "../number/rational.js";
import { fromText } from "../number/read.js";
import type { NumberStyle } from "./number-style.js";

/** An unsigned number, and the index after it. */
export interface Scanned {
  readonly value: Rational;
  readonly end: number;
}

const DENOMINATOR = / ?\/ ?(\d+)/y;
const PROPER_PART = /(?: |-)(\d+) ?\/ ?(\d+)/y;
const TIMES_TEN = / ?[*x] ?10\^([+-]?\d+)/y;
const SIGNED = /\^?([+-]?\d+)/y;
const CONTINUES = /[.,٫]\d| ?\/ ?\d|\^/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function invalid(text: string, reason: string, position: number): UnitError {
  return new UnitError("invalid-number", `${quote(text)} is not a number: ${reason}`, { position });
}

function areGroups(groups: readonly string[], { groupings }: NumberStyle): boolean {
  const fits = ([last, others]: readonly [number, number]): boolean =>
    groups.every(({ length }, index) =>
      index ? length === (index === groups.length - 1 ? last : others) : length <= others,
    );
  return /^[1-9]/.test(groups[0] ?? "") && groupings.some(fits);
}

/** Decides which separator, if any, is the decimal point, and gives the number as JavaScript writes it. */
function plainDecimal(run: string, at: number, style: NumberStyle): string {
  const groups = run.split(/\D/);
  const separators: string[] = run.match(/\D/g) ?? [];
  const last = separators.at(-1);
  if (!last) return run;
  const uniform = (list: readonly string[]): boolean => list.every((each) => each === list[0] && each !== "٫");
  const asDecimal = `${groups.slice(0, -1).join("")}.${groups.at(-1)}`;
  const mayGroup = uniform(separators) && areGroups(groups, style);
  const leading = separators.slice(0, -1);
  const mayEnd =
    !" '٬".includes(last) &&
    !leading.includes(last) &&
    (!leading.length || (uniform(leading) && areGroups(groups.slice(0, -1), style)));
  if (mayEnd && (!mayGroup || last === style.decimal)) return asDecimal;
  if (!mayGroup) throw invalid(run, "its separators do not stand between groups of digits", at);
  if (!mayEnd || last === style.group) return groups.join("");
  const candidates = [asDecimal, groups.join("")];
  throw new UnitError("ambiguous", `${quote(run)} may be ${candidates.join(" or ")}`, { position: at, candidates });
}

function scanFraction(text: string, start: number, whole: Scanned): Scanned | undefined {
  const simple = matchAt(DENOMINATOR, text, whole.end);
  const match = simple ?? matchAt(PROPER_PART, text, whole.end);
  if (!match) return undefined;
  const end = whole.end + match[0].length;
  const denominator = fromText(match.at(-1) as string);
  if (!denominator.n) throw invalid(text.slice(start, end), "its denominator is zero", start);
  if (simple) return { value: divide(whole.value, denominator), end };
  const part = divide(fromText(match[1] as string), denominator);
  if (part.n >= part.d)
    throw invalid(text.slice(start, end), "the fraction after a whole number must be less than one", start);
  return { value: add(whole.value, part), end };
}

function scanExponent(text: string, run: string, { value, end }: Scanned, style: NumberStyle): Scanned | undefined {
  const scaled = (base: Rational, match: RegExpExecArray): Scanned => ({
    value: multiply(base, fromText(`1e${match[1]}`)),
    end: match.index + match[0].length,
  });
  const symbol = style.exponents.find((each) => text.slice(end, end + each.length).toLowerCase() === each);
  const match = matchAt(TIMES_TEN, text, end) ?? (symbol && matchAt(SIGNED, text, end + symbol.length));
  if (match) return scaled(value, match);
  const power = run === "10" && text[end] === "^" && matchAt(SIGNED, text, end);
  return power ? scaled({ n: 1, d: 1 }, power) : undefined;
}

/** Reads the unsigned number that starts at an index, if one does. */
export function scanNumber(text: string, at: number, style: NumberStyle): Scanned | undefined {
  const run = matchAt(style.digits, text, at)?.[0];
  if (!run) return undefined;
  const decimal = plainDecimal(run, at, style);
  const plain = { value: fromText(decimal), end: at + run.length };
  const scanned =
    scanExponent(text, run, plain, style) ??
    (decimal.includes(".") ? undefined : scanFraction(text, at, plain)) ??
    plain;
  if (matchAt(CONTINUES, text, scanned.end))
    throw invalid(text.slice(at), `it cannot go on after ${quote(text.slice(at, scanned.end))}`, at);
  return scanned;
}

/** Where numbers begin. An exponent is not one, and ".5" is one only at the start of a word. */
export function numberStarts(text: string, limit: number): number[] {
  const starts: number[] = [];
  for (const { index } of text.matchAll(/(?<![^ (+–-])[.,٫]\d|(?<![\d^]|\^[+-]|\d[.,،٫٬])\d/g)) {
    if (starts.push(index) === limit) break;
  }
  return starts;
}
