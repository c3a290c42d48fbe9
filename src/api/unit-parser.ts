import type { FormatOptions } from "../format/options.js";
import { resolveLocale } from "../locale/store.js";
import type { Locales } from "../locale/tag.js";
import { contextOf, type ParseOptions } from "../parse/context.js";
import { chosenPair } from "../parse/conversion.js";
import type { Context } from "../parse/model/context.js";
import type { Candidate } from "../parse/model/readings.js";
import { typedAmount } from "../parse/quick.js";
import { amountsOf, chosen, type Readings, rangesOf, unitsOf } from "../parse/read.js";
import { converts } from "../preferences/options.js";
import { attempt, UnitError } from "../support/errors.js";
import { checkOptions } from "../support/options.js";
import type { Result } from "../support/result.js";
import { checkReading, convertAmount } from "../units/amount.js";
import type { ConvertOptions } from "../units/conversion.js";
import type { Amount } from "../units/model.js";
import { readRegistry } from "./registry-option.js";
import { type Unit, unitOf } from "./unit.js";
import type { RegistryOption } from "./unit-registry.js";

export interface UnitParserOptions extends ParseOptions, RegistryOption {}

export type SafeParseResult = Result<Unit, { error: UnitError }>;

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

  constructor(locales?: Locales, options: UnitParserOptions = {}) {
    this.#context = parserContext(locales, options);
  }

  parse(text: string): Unit {
    return unitOf(typedAmount(text, this.#context));
  }

  /** Returns the error that `parse` would throw. */
  safeParse(text: string): SafeParseResult {
    const outcome = attempt(() => this.parse(text));
    return outcome instanceof UnitError ? { ok: false, error: outcome } : { ok: true, value: outcome };
  }

  /** "3–5 km", "500 g to 1 kg". */
  parseRange(text: string): { from: Unit; to: Unit } {
    const { value, measure, to } = chosen(rangesOf(text, this.#context));
    return { from: unitOf({ value, measure }), to: unitOf(to as Amount) };
  }

  /** A name alone, to its id. */
  parseUnit(name: string): string {
    return chosen(unitsOf(name, this.#context)).measure.id;
  }
}

/**
 * Reads a typed amount, or throws a `UnitError` that says why it cannot.
 *
 * @example
 * parse(`5'11"`, "en").to("centimeter").value; // 180.34
 */
export function parse(text: string, locales?: Locales, options: UnitParserOptions = {}): Unit {
  return unitOf(typedAmount(text, parserContext(locales, options)));
}

/** All that the name of a unit to convert to may mean. The hints are for the amount, so they do not apply. */
export function targetOf(name: string, locales: Locales, options: UnitParserOptions): Readings<Candidate> {
  return unitsOf(name, parserContext(locales, { ...options, only: undefined, except: undefined, unit: undefined }));
}

/** Reads an amount, which narrows the target and is narrowed by it, and converts. */
export function convertTyped(
  text: string,
  context: Context,
  target: Readings<Candidate>,
  options: ConvertOptions | undefined,
): Unit {
  const [amount, { measure }] = chosenPair(amountsOf(text, context), target);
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
  options: UnitParserOptions & Omit<FormatOptions, "prefer" | "usage" | "among"> & ConvertOptions = {},
): string {
  const context = parserContext(locales, options);
  if (converts(options as FormatOptions))
    throw new UnitError("invalid-option", "the target picks the unit, so prefer, usage and among cannot");
  return convertTyped(text, context, targetOf(target, locales, options), options).format(locales, options);
}
