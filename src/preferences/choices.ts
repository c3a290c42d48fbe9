import type { PreferenceRow } from "../../data/shapes.js";
import type { Tag } from "../locale/tag.js";
import { abs, compare, type Rational } from "../number/rational.js";
import { fromNumber } from "../number/read.js";
import { checkOptions, idList } from "../support/options.js";
import { valueIn } from "../units/amount.js";
import { builtIn, findSimpleUnit } from "../units/built-in.js";
import { isDifference, isPlain } from "../units/extent.js";
import { asDifference, measureOf } from "../units/measure.js";
import type { Amount, Measure } from "../units/model.js";
import { isForeignTo, isInSystem, listedUnits } from "../units/named.js";
import { baseMeasure, quantityOf } from "../units/quantity.js";
import { bySize } from "./best.js";
import { counterpartOf } from "./counterpart.js";
import { SYSTEM_TERRITORIES, systemOf, TEMPERATURE_UNITS, territoryOf } from "./territory.js";
import { checkUsage, DEFAULT_USAGE, rowsOf } from "./usage.js";

/**
 * What decides the unit that a reader sees.
 *
 * @example
 * unit(180, "centimeter").localize("es", { usage: "person-height", territory: "US" }).unit; // "foot-and-inch"
 */
export interface PreferenceOptions {
  /** What is being measured, such as `"road"` or `"person-height"`. `usages(quantity)` lists them. */
  usage?: string | undefined;
  /** A region code. It stands in for the locale's own region and `-u-rg-`. */
  territory?: string | undefined;
  /** The units to choose from, in place of the territory's. */
  among?: readonly string[] | undefined;
}

/** A unit to show, for amounts of at least `least` of it. */
export interface Choice {
  readonly measure: Measure;
  readonly least: Rational;
  /** The step to round to. */
  readonly increment: number | undefined;
}

function preferredRows(
  measure: Measure,
  tag: Tag,
  usage: string,
  territory: string,
): readonly PreferenceRow[] | undefined {
  const temperature = quantityOf(measure) === "temperature" && TEMPERATURE_UNITS.get(tag.keyword("mu"));
  if (temperature) return [[temperature]];
  const rows = rowsOf(measure, usage, territory);
  const system = tag.keyword("ms") as string;
  const standIn = SYSTEM_TERRITORIES.get(system);
  const fits = !standIn || rows?.every(([id]) => isInSystem(measureOf(measure.registry, id), system));
  return fits ? rows : rowsOf(measure, usage, standIn);
}

/** For a quantity with no preferences: the unit itself if it is at home, or else the SI's. */
function unpreferred(measure: Measure, system: string): Measure {
  if (!isForeignTo(measure, "metric") || !isForeignTo(measure, system)) return measure;
  // A price keeps its currency, and goes by the litre and not the cubic meter.
  const isPrice = measure.base.some(([name]) => findSimpleUnit(builtIn, name)?.kind === "money");
  if (isPrice) return counterpartOf(measure, system);
  const base = baseMeasure(measure);
  const named = listedUnits(measure.registry).find(
    (other) =>
      isPlain(other.terms) &&
      isInSystem(other, "si") &&
      quantityOf(other) === quantityOf(base) &&
      !compare(other.factor, base.factor),
  );
  return named ?? base;
}

/** The units in which amounts of a measure may be shown, largest first. UTS #35 Part 6, "Unit Preferences". */
export function choicesFor(measure: Measure, tag: Tag, options: PreferenceOptions): Choice[] {
  checkOptions(options);
  const { registry } = measure;
  const { usage = DEFAULT_USAGE, among } = options;
  const territory = territoryOf(tag, options.territory);
  checkUsage(measure, usage);
  const find = (id: string): Measure => {
    const found = measureOf(registry, id);
    return isDifference(measure) ? asDifference(found) : found;
  };
  const rows: readonly PreferenceRow[] =
    among === undefined
      ? (preferredRows(measure, tag, usage, territory) ?? [
          [unpreferred(measure, systemOf(tag, territory, "default")).id],
        ])
      : bySize(measure, idList("among", among).map(find)).map(({ id }) => [id]);
  return rows.map(([id, least = 1, increment]) => ({ measure: find(id), least: fromNumber(least), increment }));
}

/** The first choice that the amount is large enough for. The last always is. */
export function choose(amount: Amount, choices: readonly Choice[]): Choice {
  const fits = ({ measure, least }: Choice, index: number): boolean =>
    index === choices.length - 1 || compare(abs(valueIn(amount, measure)), least) >= 0;
  return choices.find(fits) as Choice;
}
