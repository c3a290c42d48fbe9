/** Writes an amount with as many of the options as can be used together. */

import { formattable, usageOf } from "../api/formattable.js";
import { amountParts, type Formattable } from "../format/amount.js";
import { type Formatter, sharedFormatter } from "../format/formatter.js";
import type { FormatOptions } from "../format/options.js";
import type { Part } from "../format/parts.js";
import { withOwnUsage } from "../preferences/options.js";
import { usagesOf } from "../preferences/usage.js";
import { attempt, UnitError } from "../support/errors.js";
import { measureOf } from "../units/measure.js";
import type { Registry } from "../units/model.js";
import { quantityNames } from "../units/quantity.js";
import { type ErrorType, type FunctionContext, fatal, report } from "./context.js";
import type { Operand } from "./operand.js";
import type { OptionOffer } from "./options.js";

export interface Writing {
  /** Those that were used. */
  readonly options: FormatOptions;
  readonly formatter: Formatter;
  readonly amount: Formattable;
  readonly parts: readonly Part[];
}

/** They are tried first, since the unit that they choose decides whether there can be a clock. */
const CHOOSERS: readonly string[] = ["usage", "prefer", "among", "territory"];

/** Of the offers for one option, the first counts. */
const optionsOf = (offers: readonly OptionOffer[]): FormatOptions =>
  Object.fromEntries(offers.toReversed().map(({ name, value }) => [name, value]));

/** A usage of some other quantity is no bad value. UTS #35 Part 9, "Unit Conversion". */
function errorTypeOf({ name, value }: OptionOffer, registry: Registry): ErrorType {
  const isUsage =
    name === "usage" &&
    quantityNames(registry).some((quantity) => usagesOf(registry, quantity).includes(value as string));
  return isUsage ? "unsupported-operation" : "bad-option";
}

/**
 * `offers` come strongest first. If they fail together, they are added one at a time, and each that the formatter
 * refuses is left out. So the formatter's own checks are the only ones.
 */
export function writingOf(
  context: FunctionContext,
  registry: Registry,
  operand: Operand,
  offers: readonly OptionOffer[],
): Writing {
  const withOptions = (options: FormatOptions): Writing | UnitError =>
    attempt(() => {
      const measure = operand.unit === undefined ? undefined : measureOf(registry, operand.unit);
      const amount = formattable(operand.amount, registry, measure);
      const formatter = sharedFormatter(context.locales, withOwnUsage(options, usageOf(operand.amount)));
      return { options, formatter, amount, parts: amountParts(amount, formatter) };
    });
  const withAll = withOptions(optionsOf(offers));
  if (!(withAll instanceof UnitError)) return withAll;
  const bare = withOptions({});
  if (bare instanceof UnitError) throw fatal(context, "bad-operand", bare);

  const rank = ({ name }: OptionOffer): number => (CHOOSERS.includes(name) ? 0 : 1);
  const givesWay = (offer: OptionOffer): boolean =>
    offer.from === "defaults" && !(withOptions(optionsOf([offer])) instanceof UnitError);
  let writing = bare;
  for (const offer of offers.toSorted((a, b) => rank(a) - rank(b))) {
    if (offer.name in writing.options) continue;
    const next = withOptions({ ...writing.options, [offer.name]: offer.value });
    if (!(next instanceof UnitError)) writing = next;
    else if (!givesWay(offer)) report(context, errorTypeOf(offer, registry), next);
  }
  return writing;
}
