import { UnitError } from "./errors.js";
import type { FormatOptions } from "./format/options.js";
import { resolveLocale } from "./locale/store.js";
import type { Locales } from "./locale/tag.js";
import { checkOptions } from "./options.js";
import { type Context, contextOf, type ParseOptions } from "./parse/context.js";
import { decidePair } from "./parse/pair.js";
import { amountReader } from "./parse/quick.js";
import { readRange } from "./parse/range.js";
import { allowed, amountsOf, decide, readAmount, unitsOf } from "./parse/read.js";
import { readTyped } from "./parse/text.js";
import { readRegistry } from "./registry-option.js";
import { type Unit, unitOf } from "./unit.js";
import type { RegistryOption } from "./unit-registry.js";
import { checkReading, convertAmount } from "./units/amount.js";
import type { ConvertOptions } from "./units/conversion.js";
import type { Amount } from "./units/model.js";

export interface UnitParserOptions extends ParseOptions, RegistryOption {}

export type SafeParseResult = { ok: true; value: Unit } | { ok: false; error: UnitError };

export function parserContext(locales: Locales, options: UnitParserOptions): Context {
  checkOptions(options);
  return contextOf(readRegistry(options.registry), resolveLocale(locales), options);
}

/**
 * Reads what people type in one locale. It reads all of a text or none of it. Make it once and reuse it.
 *
 * @example
 * new UnitParser("de", { only: "length" }).parse("1,83 m").value; // 1.83
 */
export class UnitParser {
  readonly #context: Context;
  readonly #read: (text: string) => Amount;

  constructor(locales?: Locales, options: UnitParserOptions = {}) {
    this.#context = parserContext(locales, options);
    this.#read = amountReader(this.#context);
  }

  parse(text: string): Unit {
    return unitOf(this.#read(text));
  }

  /** Returns the error that `parse` would throw. */
  safeParse(text: string): SafeParseResult {
    try {
      return { ok: true, value: this.parse(text) };
    } catch (error) {
      if (error instanceof UnitError) return { ok: false, error };
      throw error;
    }
  }

  /** "3–5 km", "500 g to 1 kg". */
  parseRange(text: string): { from: Unit; to: Unit } {
    const [from, to] = readTyped(text, (each) => readRange(each, this.#context));
    return { from: unitOf(from), to: unitOf(to) };
  }

  /** A name alone, to its id. */
  parseUnit(name: string): string {
    return readTyped(name, (text) => decide(text, unitsOf(text, this.#context), this.#context)).measure.id;
  }
}

/**
 * Reads a typed amount, or throws a `UnitError` that says why it cannot.
 *
 * @example
 * parse(`5'11"`, "en").to("centimeter").value; // 180.34
 */
export function parse(text: string, locales?: Locales, options: UnitParserOptions = {}): Unit {
  return unitOf(readAmount(text, parserContext(locales, options)));
}

interface Typed {
  readonly text: string;
  readonly context: Context;
}

/** Reads an amount and the name of a unit, each narrowing the other, and converts. */
export function convertTyped(source: Typed, target: Typed, options: ConvertOptions): Unit {
  const amounts = readTyped(source.text, (text) => ({
    text,
    candidates: allowed(text, amountsOf(text, source.context), source.context),
  }));
  const anyUnit = { ...target.context, allows: (): boolean => true };
  const units = readTyped(target.text, (text) => ({ text, candidates: unitsOf(text, anyUnit) }));
  const [amount, { measure }] = decidePair(amounts, units, anyUnit);
  checkReading(amount);
  return unitOf(convertAmount(amount, measure, options));
}

/**
 * Parses an amount and a unit's name, converts and formats. `only` and `except` apply to the amount.
 *
 * @example
 * convertText("5 pounds", "oz", "en"); // "80 ounces"
 */
export function convertText(
  text: string,
  target: string,
  locales?: Locales,
  options: UnitParserOptions & Omit<FormatOptions, "usage" | "among"> & ConvertOptions = {},
): string {
  const context = parserContext(locales, options);
  const { usage, among } = options as FormatOptions;
  if (usage ?? among) throw new UnitError("invalid-option", "the target picks the unit, so usage and among cannot");
  return convertTyped({ text, context }, { text: target, context }, options).format(locales, options);
}
