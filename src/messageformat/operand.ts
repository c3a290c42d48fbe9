/** The amount that an expression is about: its operand, and the `unit` option. */

import { storedUnit, type Unit } from "../api/unit.js";
import type { Value } from "../number/read.js";
import { attempt, UnitError } from "../support/errors.js";
import { measureOf } from "../units/measure.js";
import type { Registry } from "../units/model.js";
import { type FunctionContext, fatal, hasUnit, report, unwrapped } from "./context.js";
import type { OptionOffer } from "./options.js";

export interface Operand {
  /** A plain value is checked when it is written. */
  readonly amount: Unit | Value;
  readonly unit: string | undefined;
}

/** The specification forbids changing an amount's unit without converting it. */
function inUnit(registry: Registry, value: unknown, inherited: unknown, unit: string | undefined): Unit | Value {
  if (!hasUnit(value) && (inherited ?? unit) === unit) return value as Value;
  const amount = storedUnit(registry, hasUnit(value) ? value : { value, unit: inherited });
  return unit === undefined ? amount : amount.to(unit);
}

/** A `unit` that names none is ignored like any bad option, unless that leaves a bare number. */
export function readOperand(
  context: FunctionContext,
  registry: Registry,
  operand: unknown,
  offers: readonly OptionOffer[],
): Operand {
  const value = unwrapped(operand);
  const unitFrom = (source: OptionOffer["from"]): string | undefined =>
    offers.find(({ name, from }) => name === "unit" && from === source)?.value as string | undefined;
  const inherited = unitFrom("operand");
  const asked = unitFrom("expression");
  const measure = asked === undefined ? undefined : attempt(() => measureOf(registry, asked));
  const isBad = measure instanceof UnitError;
  if (isBad && !hasUnit(value) && inherited === undefined) throw fatal(context, "bad-option", measure);
  if (isBad) report(context, "bad-option", measure);
  const unit = (isBad ? undefined : asked) ?? inherited ?? unitFrom("defaults");
  const amount = attempt(() => inUnit(registry, value, inherited, unit));
  if (amount instanceof UnitError) throw fatal(context, "bad-operand", amount);
  return { amount, unit };
}
