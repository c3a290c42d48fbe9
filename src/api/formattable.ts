import type { Formattable } from "../format/amount.js";
import { fromValue, type Value } from "../number/read.js";
import { quote, UnitError } from "../support/errors.js";
import { invalidOption } from "../support/options.js";
import { moveTo } from "../units/amount.js";
import type { Amount, Measure, Registry } from "../units/model.js";
import { amountOf, Unit } from "./unit.js";

/** A value with no custom units of its own is shown in the formatter's: its names, its usages, its cup. */
export function shownIn(registry: Registry, value: Unit): Amount {
  const amount = amountOf(value);
  return registry.custom && !amount.measure.registry.custom ? moveTo(registry, amount) : amount;
}

/** What a formatter is given: a `Unit`, or a plain value of the formatter's own unit. */
export function formattable(value: Unit | Value, registry: Registry, measure: Measure | undefined): Formattable {
  if (value instanceof Unit) return shownIn(registry, value);
  if (!measure) throw new UnitError("missing-unit", `${quote(value)} has no unit; pass a Unit, or set the unit option`);
  return typeof value === "number" && !Number.isFinite(value)
    ? { value, measure }
    : { value: fromValue(value), measure };
}

export const usageOf = (value: Unit | Value | undefined): string | undefined =>
  value instanceof Unit ? value.usage : undefined;

export function listOf(name: string, values: Iterable<Unit | Value>): (Unit | Value)[] {
  if (typeof values === "string" || !values?.[Symbol.iterator])
    throw invalidOption(name, "an array or other iterable", values);
  return [...values];
}
