/** The fast paths for a converted double, one for each way of rounding it. */
import type { Digits } from "../../data/shapes.js";
import type { Precision } from "../number/precision.js";
import { type Rational, toNumber } from "../number/rational.js";
import type { Choice } from "../preferences/choice.js";
import { kitchenSteps } from "../preferences/digits.js";
import { remember } from "../support/cache.js";
import { conversionOf } from "../units/conversion.js";
import type { Conversion, Measure } from "../units/model.js";
import { selectionParts } from "./amount.js";
import type { Formatter } from "./formatter.js";
import { joinList } from "./list.js";
import { numberSettings } from "./number-settings.js";
import { literal, textOf } from "./parts.js";
import { type QuickFormat, quickFormat } from "./quick.js";
import type { Settings } from "./settings.js";
import type { Wording } from "./wording.js";

/** A double this near to a threshold, as a share of it, may be on the other side. */
export const DOUBT = 1e-9;

const POWERS_OF_TEN: readonly number[] = [1, 10, 100, 1e3, 1e4, 1e5];
const MOST_PLACES = POWERS_OF_TEN.length - 1;

/** Of the minutes that a pace counts. */
const SECOND: Rational = { n: 1, d: 60 };

/** A linear or reciprocal conversion, on doubles. The reciprocal of zero is infinite. */
export function onDoubles(conversion: Conversion): (value: number) => number {
  const [factor, shift] = [toNumber(conversion.factor), toNumber(conversion.shift)];
  return conversion.kind === "linear" ? (value) => value * factor + shift : (value) => factor / value;
}

/** The nearest whole number to a converted double, or NaN where the exact value might have another. */
function surelyNearest(value: number): number {
  const nearest = Math.round(value);
  // Below 10^11 the double is within 0.001 of the exact value, so only a near tie could round otherwise.
  return Math.abs(value) < 1e11 && Math.abs(value - nearest) < 0.499 ? nearest : Number.NaN;
}

/** Rounds to a step, or to a whole number with some significant digits, and leaves the writing to `quickFormat`. */
export function quickRounded(wording: Wording): QuickFormat | undefined {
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
  const join = (...texts: string[]): string =>
    textOf(
      joinList(
        texts.map((text) => [literal(text)]),
        settings.locale,
        { type: "unit", style: settings.width },
      ),
    );
  // Where the joining word does not depend on what follows it, it is found once.
  const around = settings.locale.listChanges.length ? undefined : join("\0", "\0").split("\0");
  return (value) => {
    const count = surelyNearest(value * ratio);
    const rest = count % ratio;
    const [whole, part] = count >= ratio ? [first((count - rest) / ratio), second(rest)] : [];
    if (!whole || !part) return undefined;
    if (!rest && settings.hideZeroParts) return whole;
    return around ? around[0] + whole + around[1] + part + around[2] : join(whole, part);
  };
}

/** The multiple of a step that `toKitchenStep` would take, if the double leaves no doubt. */
function nearestStep(value: number, steps: readonly Rational[], within: number): Rational | undefined {
  let nearest: [error: number, multiple: Rational] | undefined;
  for (const { n, d } of steps as readonly { n: number; d: number }[]) {
    const count = surelyNearest((value * d) / n);
    const multiple = { n: count * n, d };
    const error = Math.abs(multiple.n / d / value - 1);
    const isTie = nearest && Math.abs(error - nearest[0]) < DOUBT && toNumber(multiple) !== toNumber(nearest[1]);
    if (Number.isNaN(count) || isTie || (within && Math.abs(error - within) < DOUBT)) return undefined;
    if (error < within) return multiple;
    if (!nearest || error < nearest[0]) nearest = [error, multiple];
  }
  return nearest?.[1];
}

/** A kitchen and a pace have few figures, so the general path writes each one once. */
function quickFigures(
  steps: readonly Rational[],
  { within = 0 }: Digits,
  write: (value: Rational) => string,
): QuickFormat {
  const texts = new Map<number, string>();
  return (value) => {
    const figure = nearestStep(value, steps, within);
    return figure && (texts.get(toNumber(figure)) ?? remember(texts, toNumber(figure), write(figure)));
  };
}

/** Where steps are optional, the amounts that are surely near none. */
function quickBetweenSteps(digits: Digits, format: QuickFormat | undefined): QuickFormat {
  const steps = kitchenSteps(digits).map(toNumber);
  const reach = (digits.within ?? 0) + DOUBT;
  return (value) =>
    steps.every((step) => Math.abs((Math.round(value / step) * step) / value - 1) > reach)
      ? format?.(value)
      : undefined;
}

export function quickIn(choice: Choice, formatter: Formatter): QuickFormat | undefined {
  const settings = numberSettings(choice, formatter);
  const { measure, digits = {} } = choice;
  const { clock, kitchen, hasDigits, precision } = settings;
  if (!precision.mode.startsWith("half")) return undefined;
  const write = (value: Rational): string => textOf(selectionParts({ value, measure, settings }, formatter));
  if (kitchen?.optional) return quickBetweenSteps(kitchen, quickIn({ ...choice, digits: {} }, formatter));
  if (kitchen) return quickFigures(kitchenSteps(kitchen), kitchen, write);
  if (clock) return digits.clock && !hasDigits ? quickFigures([SECOND], digits, write) : undefined;
  return measure.components
    ? quickMixed(measure.components, settings, formatter)
    : quickRounded({ ...formatter.wording(measure), settings });
}
