import type { UnitDefinitions, UnitPreferences } from "../custom/definitions.js";
import type { Locales } from "../locale/tag.js";
import type { MatchOptions, UnitMatch } from "../match/matches.js";
import type { Value } from "../number/read.js";
import type { ParseOptions } from "../parse/context.js";
import type { ConvertOptions } from "../units/conversion.js";
import type { Parts, StoredUnit } from "../units/input.js";
import type { UnitId } from "../units/unit-ids.js";
import type { Catalogue } from "./catalogue.js";
import type { Unit, UnitOptions } from "./unit.js";

/**
 * The built-in units and some more. Its functions are the package's own of the same names, and the values that they
 * make remember it.
 */
export interface UnitRegistry<Id extends string = never> extends Catalogue<Id | UnitId> {
  unit(value: Value, id: Id | UnitId, options?: UnitOptions): Unit;
  unit(value: Value | Parts, id?: undefined, options?: UnitOptions): Unit;
  from(stored: Unit | StoredUnit): Unit;
  convert(value: number, from: Id | UnitId, to: Id | UnitId, options?: ConvertOptions): number;
  converter(from: Id | UnitId, to: Id | UnitId, options?: ConvertOptions): (value: number) => number;
  parse(text: string, locales?: Locales, options?: ParseOptions): Unit;
  matchUnits(text: string, locales?: Locales, options?: MatchOptions): UnitMatch[];
  bestMatch(text: string, locales?: Locales, options?: MatchOptions): string | undefined;
  /** A new registry with these units and more. This one does not change. */
  defineUnits<More extends string>(
    definitions: UnitDefinitions<More>,
    preferences?: UnitPreferences,
  ): UnitRegistry<Id | More>;
}

/** For the classes, which may read and write custom units too. */
export interface RegistryOption {
  /** What `defineUnits` returned. */
  registry?: UnitRegistry<string> | undefined;
}
