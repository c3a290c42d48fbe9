import { UnitError } from "../errors.js";
import type { Resolved } from "../locale/store.js";
import { checkOptions, flag, invalidOption } from "../options.js";
import { choicesFor } from "../preferences/choices.js";
import { systemOf } from "../preferences/territory.js";
import { categoryOf, namedUnits } from "../units/catalogue.js";
import { measureOf } from "../units/measure.js";
import type { Measure, Registry } from "../units/model.js";
import { kindOf, quantityNames, quantityOf } from "../units/quantity.js";
import { type NumberStyle, numberStyleOf } from "./number-style.js";
import { type Vocabulary, vocabularyOf } from "./vocabulary.js";

/** Each is a quantity, a category or a unit id, or a list of them. */
export interface UnitRestriction {
  only?: string | readonly string[] | undefined;
  except?: string | readonly string[] | undefined;
}

/**
 * @example
 * parse("8 oz", "en", { only: "volume" }).unit; // "fluid-ounce"
 */
export interface ParseOptions extends UnitRestriction {
  /** The unit of a bare number. */
  unit?: string | undefined;
  /** Accepts a typo that has one clear best match. */
  fuzzy?: boolean | undefined;
  /** Whose gallons, pints, tons and degrees are meant, in place of the locale's own region. */
  territory?: string | undefined;
}

/** What a text is read against. */
export interface Context {
  readonly registry: Registry;
  readonly vocabulary: Vocabulary;
  readonly numbers: NumberStyle;
  /** The territory's measurement system, and its unit for "degrees". */
  readonly system: string;
  readonly temperature: string;
  readonly unit: Measure | undefined;
  readonly fuzzy: boolean;
  /** The readings of names met so far. A copy with other fields needs its own. */
  readonly names: Map<string, Reading[]>;
  allows(measure: Measure): boolean;
  /** Set on the second attempt of a fuzzy parser: the id that a misspelt name clearly means. */
  readonly correct?: (name: string) => string | undefined;
}

/** A unit that some text may mean. */
export interface Reading {
  readonly measure: Measure;
  readonly rank: number;
}

function matcher(registry: Registry, option: string, name: unknown): (measure: Measure) => boolean {
  if (quantityNames(registry).includes(name as string) || [...namedUnits.values()].includes(name as string)) {
    return (measure) =>
      [quantityOf(measure), kindOf(quantityOf(measure)), categoryOf(measure)].includes(name as string);
  }
  try {
    const { id, components = [] } = measureOf(registry, name as string);
    return (measure) => measure.id === id || components.some((component) => component.id === measure.id);
  } catch (error) {
    throw error instanceof UnitError ? invalidOption(option, "a quantity, a category or a unit id", name) : error;
  }
}

function restriction(registry: Registry, options: UnitRestriction): Context["allows"] {
  const [only, except] = (["only", "except"] as const).map((option) =>
    options[option] === undefined ? undefined : [options[option]].flat().map((name) => matcher(registry, option, name)),
  );
  const allows = (measure: Measure): boolean =>
    measure.components?.every(allows) ??
    ((only?.some((matches) => matches(measure)) ?? true) && !except?.some((matches) => matches(measure)));
  return allows;
}

export function contextOf(registry: Registry, { tag, locale }: Resolved, options: ParseOptions): Context {
  checkOptions(options);
  const { territory, unit } = options;
  const [weather] = choicesFor(measureOf(registry, "kelvin"), tag, { usage: "weather", territory });
  return {
    registry,
    vocabulary: vocabularyOf(registry, locale),
    numbers: numberStyleOf(locale),
    system: systemOf(tag, territory, "default"),
    temperature: weather?.measure.id as string,
    unit: unit === undefined ? undefined : measureOf(registry, unit),
    fuzzy: flag("fuzzy", options.fuzzy),
    names: new Map(),
    allows: restriction(registry, options),
  };
}
