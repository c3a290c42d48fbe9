/** The fast path beside `select`: it converts and chooses on doubles. It pays only where a formatter is kept. */
import { toNumber } from "../number/rational.js";
import type { Choice } from "../preferences/choice.js";
import { oncePer } from "../support/cache.js";
import { conversionOf } from "../units/conversion.js";
import type { Measure } from "../units/model.js";
import type { Formatter } from "./formatter.js";
import { joinList } from "./list.js";
import { numberSettings } from "./number-settings.js";
import { literal, textOf } from "./parts.js";
import { type QuickFormat, quickFormat, surelyNearest } from "./quick.js";
import type { Settings } from "./settings.js";

/** A double this near to a threshold, as a share of it, may be on the other side. */
const DOUBT = 1e-9;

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
    : quickFormat({ ...formatter.wording(measure), settings });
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
