/** The fast path beside `select`: it converts and chooses on doubles. It pays only where a formatter is kept. */
import { toNumber } from "../number/rational.js";
import type { Choice } from "../preferences/choice.js";
import { oncePer } from "../support/cache.js";
import { conversionOf } from "../units/conversion.js";
import type { Measure } from "../units/model.js";
import type { Formatter } from "./formatter.js";
import type { QuickFormat } from "./quick.js";
import { DOUBT, quickIn } from "./quick-numbers.js";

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
