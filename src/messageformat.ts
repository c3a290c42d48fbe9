/** The `:unit` function of MessageFormat 2 (UTS #35 Part 9), in the shape that the `messageformat` package takes. */

import { readRegistry } from "./api/registry-option.js";
import type { Unit } from "./api/unit.js";
import { UnitFormat, type UnitFormatOptions } from "./api/unit-format.js";
import { textOf, tidy, type UnitFormatPart } from "./format/parts.js";
import { resolvedOptions } from "./format/resolved.js";
import { isRightToLeft } from "./locale/likely.js";
import { resolveLocale } from "./locale/store.js";
import { type FunctionContext, fatal, type TextDirection } from "./messageformat/context.js";
import { readOperand } from "./messageformat/operand.js";
import { expressionOffers, offersIn } from "./messageformat/options.js";
import { readSelect, selectorOf } from "./messageformat/selector.js";
import { writingOf } from "./messageformat/writing.js";
import type { Value } from "./number/read.js";
import { attempt, UnitError } from "./support/errors.js";
import { checkOptions } from "./support/options.js";

interface UnitValue {
  readonly type: "unit";
  readonly dir: TextDirection;
  /** With `valueOf`, what a later function takes over. */
  readonly options: UnitFormatOptions;
  /** Left out where the `select` option forbids a match. */
  selectKey?(keys: ReadonlySet<string>): string | null;
  valueOf(): Unit | Value;
  toString(): string;
  toParts(): { type: "unit"; dir?: "ltr" | "rtl"; locale: string; parts: UnitFormatPart[] }[];
}

type UnitFunction = (context: FunctionContext, options: Record<string, unknown>, operand?: unknown) => UnitValue;

/**
 * Makes the `:unit` function. Its operand is a number, a `Unit` or a `Unit`'s JSON, and its options are those of
 * `UnitFormat`, with names short unless `defaults` or the message say otherwise. A `.match` goes by the number shown.
 *
 * @example
 * const functions = { unit: unitFunction() };
 * new MessageFormat("en-US", "{$d :unit unit=meter usage=road} to go", { functions }).format({ d: 5000 });
 * // "3.1 mi to go"
 */
export function unitFunction(defaults: Omit<UnitFormatOptions, "unit"> = {}): UnitFunction {
  checkOptions(defaults);
  // A fault in the defaults is the program's, not a message's, so it is thrown here.
  new UnitFormat("en", defaults);
  const base: Record<string, unknown> = { ...defaults, unitDisplay: defaults.unitDisplay ?? "short" };
  const defaultOffers = offersIn(base, "defaults");

  return (context, given, input) => {
    // First, so that a locale that is not loaded is not blamed on the operand.
    const { locale } = resolveLocale(context.locales);
    const inherited: UnitFormatOptions = Object(Object(input).options);
    const registryOption = inherited.registry ?? defaults.registry;
    const registry = attempt(() => readRegistry(registryOption));
    if (registry instanceof UnitError) throw fatal(context, "bad-operand", registry);
    const offers = [
      ...expressionOffers(context, given),
      // A default that an earlier `:unit` passed on is still only a default.
      ...offersIn({ ...inherited }, "operand").filter(({ name, value }) => name === "unit" || value !== base[name]),
      ...defaultOffers,
    ];
    const operand = readOperand(context, registry, input, offers);
    const { mode, canMatch } = readSelect(context, offers);
    const forFormat = offers.filter(({ name }) => name !== "unit" && name !== "select");
    const writing = writingOf(context, registry, operand, forFormat);
    const dir = context.dir ?? (isRightToLeft(locale.tag) ? "rtl" : "ltr");
    return {
      type: "unit",
      dir,
      options: {
        ...writing.options,
        ...(operand.unit !== undefined && { unit: operand.unit }),
        ...(registryOption && { registry: registryOption }),
        ...(mode && { select: mode }),
      },
      ...(canMatch && { selectKey: selectorOf(context, writing, mode) }),
      valueOf: () => operand.amount,
      toString: () => textOf(writing.parts),
      toParts: () => [
        {
          type: "unit",
          ...(dir !== "auto" && { dir }),
          locale: resolvedOptions(writing.formatter, undefined).locale,
          parts: tidy(writing.parts),
        },
      ],
    };
  };
}
