/** The `:unit` function of MessageFormat 2 (UTS #35 Part 9), in the shape that the `messageformat` package takes. */

import { readRegistry } from "./api/registry-option.js";
import { storedUnit, Unit } from "./api/unit.js";
import { UnitFormat, type UnitFormatOptions } from "./api/unit-format.js";
import { textOf, type UnitFormatPart } from "./format/parts.js";
import type { Value } from "./number/read.js";
import { quote } from "./support/errors.js";
import { checkOptions } from "./support/options.js";

interface FunctionContext {
  readonly locales: readonly string[];
  onError(type: "bad-option", message: string): void;
}

type Direction = "ltr" | "rtl";

interface UnitValue {
  readonly type: "unit";
  readonly dir: Direction;
  /** With `valueOf`, what a later function takes over. */
  readonly options: UnitFormatOptions;
  valueOf(): Unit | Value;
  toString(): string;
  toParts(): { type: "unit"; dir: Direction; locale: string; parts: UnitFormatPart[] }[];
}

type UnitFunction = (context: FunctionContext, options: Record<string, unknown>, operand?: unknown) => UnitValue;

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const BOOLEANS: ReadonlyMap<string, boolean> = new Map([
  ["true", true],
  ["false", false],
  ["never", false],
]);

// A message's literals are all text. What does not convert is passed on, for `UnitFormat` to refuse by name.
const asText = (text: string): unknown => text;
const asInteger = (text: string): unknown => (/^\d+$/.test(text) ? Number(text) : text);
const asBoolean = (text: string): unknown => BOOLEANS.get(text) ?? text;
const asList = (text: string): unknown => text.trim().split(/\s+/);

const OPTIONS: Readonly<Record<Exclude<keyof UnitFormatOptions, "registry">, (text: string) => unknown>> = {
  unit: asText,
  unitDisplay: asText,
  prefer: asText,
  usage: asText,
  among: asList,
  territory: asText,
  grammaticalCase: asText,
  minimumIntegerDigits: asInteger,
  minimumFractionDigits: asInteger,
  maximumFractionDigits: asInteger,
  minimumSignificantDigits: asInteger,
  maximumSignificantDigits: asInteger,
  roundingIncrement: asInteger,
  roundingMode: asText,
  roundingPriority: asText,
  trailingZeroDisplay: asText,
  signDisplay: asText,
  useGrouping: asBoolean,
  notation: asText,
  compactDisplay: asText,
  numberingSystem: asText,
  fractions: asInteger,
  hideZeroParts: asBoolean,
  noBreak: asBoolean,
  clock: asBoolean,
};

/** A variable that the message declared holds a function's result, whose `valueOf` has the value. */
const unwrapped = (value: unknown): unknown =>
  typeof value === "object" && value !== null && !(value instanceof Unit) ? value.valueOf() : value;

function readOptions(context: FunctionContext, given: Record<string, unknown>): UnitFormatOptions {
  const options: Record<string, unknown> = {};
  for (const [name, wrapped] of Object.entries(given)) {
    const value = unwrapped(wrapped);
    if (!Object.hasOwn(OPTIONS, name)) context.onError("bad-option", `:unit has no option ${quote(name)}`);
    else if (typeof value === "string") options[name] = OPTIONS[name as keyof typeof OPTIONS](value);
    else if (value !== undefined) options[name] = value;
  }
  return options;
}

/** The specification forbids changing an amount's unit without converting it. */
function readOperand(operand: unknown, inherited: UnitFormatOptions, options: UnitFormatOptions): Unit | Value {
  const value = unwrapped(operand);
  const registry = readRegistry(options.registry);
  const hasUnit = typeof value === "object" && value !== null && "unit" in value;
  if (!hasUnit && (inherited.unit ?? options.unit) === options.unit) return value as Value;
  const amount = storedUnit(registry, hasUnit ? value : { value, unit: inherited.unit });
  return options.unit === undefined ? amount : amount.to(options.unit as string);
}

/**
 * Makes the `:unit` function. Its operand is a number, a `Unit` or a `Unit`'s JSON, and its options are those of
 * `UnitFormat`, with names short unless `defaults` or the message say otherwise.
 *
 * @example
 * const functions = { unit: unitFunction() };
 * new MessageFormat("en-US", "{$d :unit unit=meter usage=road} to go", { functions }).format({ d: 5000 });
 * // "3.1 mi to go"
 */
export function unitFunction(defaults: Omit<UnitFormatOptions, "unit"> = {}): UnitFunction {
  checkOptions(defaults);
  const base: UnitFormatOptions = { unitDisplay: "short", ...defaults };
  return (context, given, operand) => {
    const inherited = (operand as Partial<UnitValue> | null | undefined)?.options ?? {};
    const options = { ...base, ...inherited, ...readOptions(context, given) };
    const amount = readOperand(operand, inherited, options);
    const formatter = new UnitFormat(context.locales, options);
    const parts = formatter.formatToParts(amount);
    const text = textOf(parts);
    const dir = RIGHT_TO_LEFT.test(text) ? "rtl" : "ltr";
    return {
      type: "unit",
      dir,
      options,
      valueOf: () => amount,
      toString: () => text,
      toParts: () => [{ type: "unit", dir, locale: formatter.resolvedOptions().locale, parts }],
    };
  };
}
