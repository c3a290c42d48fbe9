import { compare, multiply, ONE, powerOfTen, type Rational } from "../number/rational.js";
import { magnitude, type Rounded, round } from "../number/round.js";
import { digitParts, digitsOf, localDigits, pluralOf, type ShownDigits } from "./digits.js";
import { writeFraction } from "./fraction.js";
import { type Part, partsOf, type Template, templateOf } from "./parts.js";
import type { Settings } from "./settings.js";
import { roundedSign, type WrittenNumber } from "./written-number.js";

/** The compact patterns for numbers of a magnitude, and the magnitude that they were written for. */
function compactRow(size: number, { locale, compactDisplay }: Settings): [forms: string[], size: number] {
  const rows = locale.compact[compactDisplay === "long" ? 1 : 0].split(";");
  const index = Math.min(size - 3, rows.length - 1);
  return [rows[index]?.split("|") ?? ["0"], index + 3];
}

/** The power of ten that the notation takes out of a number of some magnitude. */
function exponentFor(size: number, settings: Settings): number {
  const { notation } = settings;
  if (notation !== "compact") return notation === "scientific" ? size : Math.floor(size / 3) * 3;
  const [forms, rowSize] = compactRow(size, settings);
  const zeros = /0+/.exec(forms.join())?.[0].length;
  return zeros && forms[0] !== "0" ? rowSize - zeros + 1 : 0;
}

/** Rounding may reach the next magnitude, which may have another exponent: 999,999 is "1M", not "1000K". */
function roundScaled(value: Rational, settings: Settings): [rounded: Rounded, exponent: number, size: number] {
  const roundedAt = (size: number): [Rounded, number, number] => {
    const exponent = exponentFor(size, settings);
    return [round(multiply(value, powerOfTen(-exponent)), settings.precision), exponent, size];
  };
  const first = roundedAt(magnitude(value));
  const [rounded, exponent, size] = first;
  return rounded.value.n && magnitude(rounded.value) + exponent > size ? roundedAt(size + 1) : first;
}

function compactTemplate(shown: Rational, digits: ShownDigits, size: number, settings: Settings): Template | undefined {
  const { locale } = settings;
  const [forms] = compactRow(size, settings);
  const forOne = !digits.fraction && !compare(shown, ONE) && forms[locale.plurals.length];
  const pattern = forOne || forms[locale.plurals.indexOf(pluralOf(digits, locale))] || (forms[0] as string);
  if (pattern === "0") return undefined;
  const template = templateOf("compact", pattern.replace(/-?0+/, "{0}"));
  return pattern.includes("-0")
    ? template.flatMap((slot): Template => (slot === "number" ? ["sign", slot] : [slot]))
    : ["sign", ...template];
}

function exponentParts(exponent: number, settings: Settings): Part[] {
  const { numbering } = settings;
  return [
    { type: "exponentSeparator", value: numbering.exponent },
    ...(exponent < 0 ? partsOf("exponentMinusSign", numbering.minus) : []),
    { type: "exponentInteger", value: localDigits(String(Math.abs(exponent)), settings) },
  ];
}

/** Rounds an exact value, once, and writes it in the notation asked for. */
export function writeNumber(value: Rational, settings: Settings): WrittenNumber {
  const { notation, locale, denominators } = settings;
  const asFraction = denominators && writeFraction(value, denominators, settings);
  if (asFraction) return asFraction;
  const [rounded, exponent, size] =
    notation === "standard" ? [round(value, settings.precision), 0, 0] : roundScaled(value, settings);
  const digits = digitsOf(rounded, settings);
  const parts = digitParts(digits, settings);
  if (notation === "scientific" || notation === "engineering") parts.push(...exponentParts(exponent, settings));
  return {
    value: multiply(rounded.value, powerOfTen(exponent)),
    sign: roundedSign(value, rounded.value, settings),
    digits: parts,
    compact: notation === "compact" ? compactTemplate(rounded.value, digits, size, settings) : undefined,
    category: pluralOf(digits, locale, exponent),
    shown: digits,
  };
}
