import type { PluralCategory } from "../../data/shapes.js";
import type { Precision } from "../number/precision.js";
import { groupingThreshold, groupsOf, localDigits } from "./digits.js";
import { fill, literal, textOf } from "./parts.js";
import { numberParts, type Wording } from "./wording.js";
import { signParts } from "./written-number.js";

/** Formats a double, or gives undefined where only exact arithmetic is sure of the text. */
export type QuickFormat = (value: number) => string | undefined;

const MARK = "\0";
const POWERS_OF_TEN: readonly number[] = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/** The text before and after the digits. There is only one piece if the pattern has no number. */
function textAround(category: PluralCategory, sign: number, wording: Wording): string[] {
  const written = { value: undefined, sign: signParts(sign, wording.settings), digits: [literal(MARK)], category };
  return textOf(fill(wording.template(category), numberParts(written, wording))).split(MARK);
}

/** The most decimals that a precision gives a number of some size, if it is one that the fast path knows. */
function placesUnder({ fraction, significant, priority }: Precision): ((size: number) => number) | undefined {
  const most = fraction?.[1] ?? Infinity;
  if (!significant) return () => most;
  const isRough = priority === "morePrecision" && most === 0 && significant[0] === 1;
  return isRough ? (size) => Math.max(0, significant[1] - 1 - Math.floor(Math.log10(size))) : undefined;
}

/** The nearest whole number to a positive double, or NaN where the exact value might have another. */
export function surelyNearest(size: number): number {
  const nearest = Math.round(size);
  // Below 10^11 the double is within 0.001 of the exact value, so only a near tie could round otherwise.
  return size < 1e11 && Math.abs(size - nearest) < 0.499 ? nearest : Number.NaN;
}

/** The fast path beside `phraseOf`, for everyday numbers under everyday options. */
export function quickFormat(wording: Wording): QuickFormat | undefined {
  const { settings } = wording;
  const { precision, numbering, locale } = settings;
  const { increment } = precision;
  const least = precision.fraction?.[0] ?? 0;
  const places = precision.mode.startsWith("half") && placesUnder(precision);
  const plain = settings.notation === "standard" && !settings.denominators && settings.minimumIntegerDigits === 1;
  if (!plain || !places || settings.signDisplay !== "auto" || settings.trailingZeroDisplay !== "auto") return undefined;
  const grouped = 10 ** (groupingThreshold(settings) - 1);
  const positive = new Map<PluralCategory, string[]>();
  const negative = new Map<PluralCategory, string[]>();

  return (value) => {
    const most = places(Math.abs(value));
    const scale = POWERS_OF_TEN[most] ?? Number.NaN;
    const steps = surelyNearest((Math.abs(value) * scale) / increment) * increment;
    if (!Number.isSafeInteger(steps)) return undefined;
    const whole = Math.floor(steps / scale);
    let trimmed = steps - whole * scale;
    let length = most;
    for (; length && trimmed % 10 === 0; length--) trimmed /= 10;
    const shown = Math.max(length, least);
    const fraction = length < least ? trimmed * 10 ** (least - length) : trimmed;
    const category = locale.plural(trimmed ? whole + 0.5 : whole, whole, shown, fraction, trimmed, 0);

    const known = value < 0 && steps ? negative : positive;
    let affixes = known.get(category);
    if (!affixes) {
      affixes = textAround(category, known === negative ? -1 : 1, wording);
      known.set(category, affixes);
    }
    if (affixes.length !== 2) return undefined;
    let text = whole < grouped ? String(whole) : groupsOf(String(whole), settings).join(numbering.group);
    if (shown) text += numbering.decimal + String(fraction).padStart(shown, "0");
    return affixes[0] + localDigits(text, settings) + affixes[1];
  };
}
