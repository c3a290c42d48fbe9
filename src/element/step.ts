import type { Unit } from "../index.js";
import { quantityField } from "../records/index.js";
import { unlessRefused } from "../support/errors.js";
import type { Entry } from "./entry.js";
import type { FieldReader } from "./reader.js";

export type Direction = 1 | -1;

/** The text of the next multiple of the step, in the amount's own unit; in a mixed unit, in its last part. */
function nextText(amount: Unit, direction: Direction, { locale, settings, units }: FieldReader): string {
  const { step, registry, territory, domain } = settings;
  const smallest = (amount.parts().at(-1) as Unit).unit;
  const steps = units.unit(amount.to(smallest).exact).divide(step);
  const passed = steps.round({ roundingMode: direction > 0 ? "floor" : "ceil" });
  const next = passed.add(units.unit(direction)).multiply(step).value;
  const among = smallest === amount.unit ? undefined : [amount.unit];
  const field = quantityField({ unit: smallest, among, registry, territory, domain, maximumFractionDigits: 20 });
  return field.toForm(next, locale);
}

/** The text after an arrow key, which stops at the limits. Blank text counts as zero, and unreadable text stays. */
export function stepped({ text, value, previous, reading }: Entry, direction: Direction, reader: FieldReader): string {
  const { min, max } = reader.settings;
  const amount = value === null ? reader.units.unit(0, reader.bareUnit(previous)) : reading?.typed;
  // There is no step below absolute zero.
  const next = amount && unlessRefused(() => nextText(amount, direction, reader));
  if (!next) return text;
  const { issue } = reader.read(next, previous);
  if (!issue) return next;
  const limit = issue.code === "too-small" ? min : issue.code === "too-large" ? max : undefined;
  return limit === undefined ? text : reader.write(limit);
}
