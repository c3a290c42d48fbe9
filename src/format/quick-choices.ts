/** The fast path beside `select`: it converts and chooses on doubles. It pays only where a formatter is kept. */
import { toNumber } from "../number/rational.js";
import type { Choice } from "../preferences/choice.js";
import { oncePer } from "../support/cache.js";
import { conversionOf } from "../units/conversion.js";
import type { Conversion, Measure } from "../units/model.js";
import type { Formatter } from "./formatter.js";
import type { QuickFormat } from "./quick.js";
import { DOUBT, onDoubles, quickIn } from "./quick-numbers.js";

interface Rung {
  readonly choice: Choice;
  readonly convert: (value: number) => number;
  readonly least: number;
  /** Made on first use, since a field or a message makes a formatter for one amount. */
  format: QuickFormat | undefined;
}

/** Null where the choice is made after rounding, or by a scale. */
function quickChoices(source: Measure, choices: readonly Choice[], formatter: Formatter): QuickFormat | null {
  const conversions = choices.map(({ measure }) => conversionOf(source, measure));
  if (formatter.settings.preferences.among || conversions.some(({ kind }) => kind === "scale")) return null;
  const rungs = choices.map(
    (choice, index): Rung => ({
      choice,
      convert: onDoubles(conversions[index] as Conversion),
      least: index < choices.length - 1 ? toNumber(choice.least) : 0,
      format: undefined,
    }),
  );
  return (value) => {
    if (!value) return undefined;
    for (const rung of rungs) {
      const shown = rung.convert(value);
      const size = Math.abs(shown);
      if (size < rung.least * (1 - DOUBT)) continue;
      rung.format ??= quickIn(rung.choice, formatter) ?? (() => undefined);
      return size > rung.least * (1 + DOUBT) ? rung.format(shown) : undefined;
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
