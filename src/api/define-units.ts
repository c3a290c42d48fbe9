import type { UnitDefinitions, UnitPreferences } from "../custom/definitions.js";
import { extendRegistry } from "../custom/extend.js";
import { checkOptions } from "../support/options.js";
import { builtIn } from "../units/built-in.js";
import { numberConversion, numberConverter } from "../units/convert-number.js";
import type { Registry } from "../units/model.js";
import { catalogueOf } from "./catalogue.js";
import { bestMatch, matchUnits } from "./match-units.js";
import { registries } from "./registry-option.js";
import { createUnit, storedUnit, type UnitOptions } from "./unit.js";
import { parse } from "./unit-parser.js";
import type { RegistryOption, UnitRegistry } from "./unit-registry.js";

function publish(registry: Registry): UnitRegistry<string> {
  const here = <Options extends object>(options = {} as Options): Options & RegistryOption => {
    checkOptions(options);
    return { ...options, registry: result };
  };
  const result: UnitRegistry<string> = {
    ...catalogueOf(registry),
    unit: (value: unknown, id?: string, options?: UnitOptions) => createUnit(registry, value, id, options),
    from: (stored) => storedUnit(registry, stored),
    convert: numberConversion(registry),
    converter: (from, to, options) => numberConverter(registry, from, to, options),
    parse: (text, locales, options) => parse(text, locales, here(options)),
    matchUnits: (text, locales, options) => matchUnits(text, locales, here(options)),
    bestMatch: (text, locales, options) => bestMatch(text, locales, here(options)),
    defineUnits: (definitions, preferences = {}) => publish(extendRegistry(registry, definitions, preferences)),
  };
  registries.set(result, registry);
  return Object.freeze(result);
}

/**
 * Makes a registry of the built-in units and these. Nothing global changes.
 *
 * @example
 * const kitchen = defineUnits({ stick: { equals: [8, "tablespoon"] } });
 * kitchen.convert(2, "stick", "cup"); // 1
 */
export function defineUnits<Id extends string>(
  definitions: UnitDefinitions<Id>,
  preferences: UnitPreferences = {},
): UnitRegistry<Id> {
  return publish(extendRegistry(builtIn, definitions, preferences));
}
