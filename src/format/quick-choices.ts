/** The fast path beside `select`: it converts and chooses on doubles. It pays only where a formatter is kept. */
import type { Precision } from "../number/precision.js";
import { toNumber } from "../number/rational.js";
import type { Choice } from "../preferences/choice.js";
import { oncePer } from "../support/cache.js";
import { conversionOf } from "../units/conversion.js";
import type { Measure } from "../units/model.js";
import type { Formatter } from "./formatter.js";
import { joinList } from "./list.js";
import { numberSettings } from "./number-settings.js";
import { literal, textOf } from "./parts.js";
import { type QuickFormat, quickFormat } from "./quick.js";
import type { Settings } from "./settings.js";
import type { Wording } from "./wording.js";

/** A double this near to a threshold, as a share of it, may be on the other side. */
const DOUBT = 1e-9;

const POWERS_OF_TEN: readonly number[] = [1, 10, 100, 1e3, 1e4, 1e5];
const MOST_PLACES = 5;

/** The nearest whole number to a converted double, or NaN where the exact value might have another. */
function surelyNearest(value: number): number {
  const nearest = Math.round(value);
  // Below 10^11 the double is within 0.001 of the exact value, so only a near tie could round otherwise.
  return Math.abs(value) < 1e11 && Math.abs(value - nearest) < 0.499 ? nearest : Number.NaN;
}

/** Rounds to a step, or to a whole number with some significant digits, and leaves the writing to `quickFormat`. */
function quickRounded(wording: Wording): QuickFormat | undefined {
  const { settings } = wording;
  const { fraction, significant, priority, increment, mode } = settings.precision;
  const isRough = priority === "morePrecision" && fraction?.[1] === 0 && significant?.[0] === 1;
  if (!fraction || (significant && !isRough)) return undefined;
  const precision: Precision = {
    fraction: isRough ? [0, MOST_PLACES] : fraction,
    priority: "auto",
    increment: 1,
    mode,
  };
  const format = quickFormat({ ...wording, settings: { ...settings, precision } });
  if (!format) return undefined;
  return (value) => {
    const places = significant
      ? Math.max(0, significant[1] - 1 - Math.floor(Math.log10(Math.abs(value))))
      : fraction[1];
    const scale = POWERS_OF_TEN[places] ?? Number.NaN;
    return format((surelyNearest((value * scale) / increment) * increment) / scale);
  };
}

/** For two whole parts, as in feet and inches. */
function quickMixed(components: readonly Measure[], settings: Settings, formatter: Formatter): QuickFormat | undefined {
  const { fraction, significant, increment } = settings.precision;
  const [large, small] = components as [Measure, Measure];
  const ratio = toNumber(conversionOf(large, small).factor);
  const [first, second] = components.map((each) => quickFormat({ ...formatter.wording(each), settings }));
  const isWhole = fraction?.[1] === 0 && !significant && increment === 1 && Number.isInteger(ratio);
  if (!isWhole || components.length > 2 || !first || !second) return undefined;
  const style = { type: "unit", style: settings.width } as const;
  return (value) => {
    const count = surelyNearest(value * ratio);
    const rest = count % ratio;
    const [whole, part] = count >= ratio ? [first((count - rest) / ratio), second(rest)] : [];
    if (!whole || !part) return undefined;
    if (!rest && settings.hideZeroParts) return whole;
    return textOf(joinList([[literal(whole)], [literal(part)]], settings.locale, style));
  };
}

function quickIn(choice: Choice, formatter: Formatter): QuickFormat | undefined {
  const settings = numberSettings(choice, formatter);
  const { measure } = choice;
  if (settings.clock || settings.kitchen) return undefined;
  return measure.components
    ? quickMixed(measure.components, settings, formatter)
    : quickRounded({ ...formatter.wording(measure), settings });
}

/** Null where the choice is made after rounding, or by a scale. */
function quickChoices(source: Measure, choices: readonly Choice[], formatter: Formatter): QuickFormat | null {
  const rungs = choices.map((choice, index) => {
    const { kind, factor, shift } = conversionOf(source, choice.measure);
    const least = index < choices.length - 1 ? toNumber(choice.least) : 0;
    return { kind, factor: toNumber(factor), shift: toNumber(shift), least, format: quickIn(choice, formatter) };
  });
  if (formatter.settings.preferences.among || rungs.some(({ kind }) => kind === "scale")) return null;
  return (value) => {
    if (!value) return undefined;
    for (const { kind, factor, shift, least, format } of rungs) {
      const shown = kind === "linear" ? value * factor + shift : factor / value;
      const size = Math.abs(shown);
      if (size >= least * (1 - DOUBT)) return size > least * (1 + DOUBT) ? format?.(shown) : undefined;
    }
    return undefined;
  };
}

/** A formatter's fast path for a measure, whether or not it converts. */
export const quickPathsOf = /* @__PURE__ */ oncePer((formatter: Formatter) =>
  oncePer((measure: Measure): QuickFormat | null => {
    const choices = formatter.choices(measure);
    return choices ? quickChoices(measure, choices, formatter) : formatter.quick(measure);
  }),
);
