import type { PluralCategory } from "../../data/shapes.js";
import { groupingThreshold, groupsOf, localDigits } from "./digits.js";
import { fill, literal, textOf } from "./parts.js";
import { numberParts, type Wording } from "./wording.js";
import { signParts } from "./written-number.js";

/** Formats a double, or gives undefined where only exact arithmetic is sure of the text. */
export type QuickFormat = (value: number) => string | undefined;

const MARK = "\0";

/** The text before and after the digits. There is only one piece if the pattern has no number. */
function textAround(category: PluralCategory, sign: number, wording: Wording): string[] {
  const written = { value: undefined, sign: signParts(sign, wording.settings), digits: [literal(MARK)], category };
  return textOf(fill(wording.template(category), numberParts(written, wording))).split(MARK);
}

/** The fast path beside `phraseOf`, for everyday numbers under everyday options. */
export function quickFormat(wording: Wording): QuickFormat | undefined {
  const { settings } = wording;
  const { precision, numbering, locale } = settings;
  const [least, most] = precision.fraction ?? [0, Infinity];
  const plain = settings.notation === "standard" && !settings.denominators && settings.minimumIntegerDigits === 1;
  const nearest = precision.mode.startsWith("half") && precision.increment === 1 && !precision.significant;
  if (!plain || !nearest || most > 9 || settings.signDisplay !== "auto" || settings.trailingZeroDisplay !== "auto")
    return undefined;
  const scale = 10 ** most;
  const grouped = 10 ** (groupingThreshold(settings) - 1);
  const positive = new Map<PluralCategory, string[]>();
  const negative = new Map<PluralCategory, string[]>();

  return (value) => {
    const scaled = Math.abs(value) * scale;
    const steps = Math.round(scaled);
    // Below 10^12 the double is within 0.001 of the exact value, so only a near tie could round otherwise.
    if (!(scaled < 1e12) || Math.abs(scaled - steps) > 0.499) return undefined;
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
