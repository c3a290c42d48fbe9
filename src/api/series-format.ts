import { createFormatter, type Formatter } from "../format/formatter.js";
import { doublesIn, exactly, numberWriter, type Plotted, seriesSettings, symbolOf } from "../format/series.js";
import { resolveLocale } from "../locale/store.js";
import type { Locales } from "../locale/tag.js";
import type { Value } from "../number/read.js";
import { type Choice, choose } from "../preferences/choice.js";
import { withOwnUsage } from "../preferences/options.js";
import { distinct, roundValues, singleUnit } from "../preferences/series.js";
import { userChoices } from "../preferences/user.js";
import { UnitError } from "../support/errors.js";
import { checkOptions, integer } from "../support/options.js";
import { isPossible } from "../units/amount.js";
import { lastPartOf, measureOf } from "../units/measure.js";
import type { Amount, Measure } from "../units/model.js";
import { formattable, listOf, usageOf } from "./formattable.js";
import { readRegistry } from "./registry-option.js";
import { type Unit, unitOf } from "./unit.js";
import type { UnitFormatOptions } from "./unit-format.js";

/** One unit and one set of digits for amounts that are seen together. */
export interface SeriesFormat {
  /** The id of the unit that the numbers are in. */
  readonly unit: string;
  /** For a heading: "°F". */
  readonly symbol: string;
  /** The number alone. It is bound, so that it can be passed to `map`. */
  format(amount: Unit | Value): string;
  /** About `count` amounts, 5 by default, at round values of `unit`. They span the series. */
  ticks(count?: number): Unit[];
}

const MAX_TICKS = 1000;

/** A clock's ticks stay on whole seconds. */
const FINEST_ON_CLOCK = 0.05;

const WITHOUT_UNIT: SeriesFormat = /* @__PURE__ */ Object.freeze({
  unit: "",
  symbol: "",
  format() {
    throw new UnitError("missing-unit", "a series of no amounts has no unit; set the unit option");
  },
  ticks: () => [],
});

function largestOf(amounts: readonly Plotted[], measure: Measure): Amount | undefined {
  const toDouble = doublesIn(measure);
  let [largest, size]: [Plotted | undefined, number] = [undefined, 0];
  for (const amount of amounts) {
    const own = Math.abs(toDouble(amount));
    if (own > size && own < Infinity) [largest, size] = [amount, own];
  }
  return largest && exactly(largest);
}

/** That of the largest amount, or with none the reader's twin of the measure. */
function seriesChoice(amounts: readonly Plotted[], measure: Measure, formatter: Formatter): Choice {
  const largest = largestOf(amounts, measure);
  const choices = formatter.choices(largest?.measure ?? measure) as readonly Choice[];
  return largest?.value.n ? choose(largest, choices) : (choices.findLast(({ isHome }) => isHome) as Choice);
}

/**
 * Chooses one unit for a column or an axis, and digits that tell its amounts apart. `prefer` is `"everyday"` by default.
 *
 * @example
 * const column = seriesFormat([12, 21.5], "en-US", { unit: "celsius", usage: "weather" });
 * column.symbol; // "°F"
 * column.format(21.5); // "71"
 */
export function seriesFormat(
  amounts: Iterable<Unit | Value>,
  locales?: Locales,
  options: UnitFormatOptions = {},
): SeriesFormat {
  checkOptions(options);
  const { prefer = "everyday", unitDisplay = "short" } = options;
  const given = listOf("the amounts", amounts);
  const own = withOwnUsage({ ...options, prefer, unitDisplay }, usageOf(given[0]));
  const formatter = createFormatter(resolveLocale(locales), own);
  const registry = readRegistry(options.registry);
  const stated = options.unit === undefined ? undefined : measureOf(registry, options.unit);
  const read = (value: Unit | Value): Plotted =>
    stated && typeof value === "number" ? { value, measure: stated } : formattable(value, registry, stated);
  const all = given.map(read);
  const source = all[0]?.measure ?? stated;
  if (!source) {
    userChoices(registry, formatter.settings.preferences.prefer);
    return WITHOUT_UNIT;
  }

  const { measure: chosen, digits = {} } = seriesChoice(all, source, formatter);
  const measure = formatter.settings.clock ? chosen : singleUnit(chosen);
  const values = distinct(all.map(doublesIn(measure)));
  const settings = seriesSettings(
    values,
    measure,
    measure === chosen || measure === lastPartOf(chosen) ? digits : {},
    formatter,
  );
  const write = numberWriter(measure, settings);
  const [low, high] = [values[0], values.at(-1)];
  const { fraction, significant } = settings.precision;
  const finest = settings.clock ? FINEST_ON_CLOCK : significant ? 0 : Number(`1e-${fraction?.[1]}`);
  return Object.freeze({
    unit: measure.id,
    symbol: symbolOf(measure, formatter.settings),
    format: (amount: Unit | Value) => write(read(amount)),
    ticks(count?: number) {
      const wanted = integer("the count of ticks", count, 1, MAX_TICKS) ?? 5;
      const ticks = low === undefined ? [] : roundValues(low, high as number, wanted, finest);
      return ticks
        .map((value) => ({ value, measure }))
        .filter(isPossible)
        .map((amount) => unitOf(amount));
    },
  });
}
