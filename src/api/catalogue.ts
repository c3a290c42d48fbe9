import { displayNameOf, genderOf } from "../format/compound-names.js";
import { sharedFormatter } from "../format/formatter.js";
import type { UnitDisplay } from "../format/options.js";
import { chosenTag, resolveLocale } from "../locale/store.js";
import type { Locales } from "../locale/tag.js";
import { choicesFor } from "../preferences/choices.js";
import { commonUnitsOf } from "../preferences/common.js";
import type { PreferenceOptions } from "../preferences/options.js";
import { paperSizeOf, systemOf, temperatureSystemOf } from "../preferences/territory.js";
import { type Usage, usagesOf } from "../preferences/usage.js";
import { checkOptions, choice } from "../support/options.js";
import { builtIn } from "../units/built-in.js";
import { findConversion } from "../units/conversion.js";
import {
  categoryNames,
  describeUnit,
  filterUnits,
  sortedQuantities,
  type UnitFilter,
  type UnitInfo,
  unitsLike,
} from "../units/listing.js";
import { measureOf } from "../units/measure.js";
import type { Registry } from "../units/model.js";
import { systemNames } from "../units/named.js";
import type { UnitId } from "../units/unit-ids.js";

export interface MeasurementSystemOptions {
  territory?: string | undefined;
  key?: "default" | "temperature" | "paper-size" | undefined;
}

/** Questions about the units of one registry. The package exports the same functions for the built-in units. */
export interface Catalogue<Id extends string = UnitId> {
  /** The ids of the units that have names. @example units({ quantity: "speed", system: "metric" }) */
  units(filter?: UnitFilter): string[];
  /** What can be measured. @example quantities().includes("length") */
  quantities(): string[];
  /** The headings that CLDR files units under. @example categories().includes("digital") */
  categories(): string[];
  /** The usages of a quantity. @example usages("power") // ["default", "engine"] */
  usages(quantity: string): string[];
  /** The systems that units belong to. @example measurementSystems().includes("ussystem") */
  measurementSystems(): string[];
  /** The one spelling of an id. @example canonicalUnit("meter kilogram") // "kilogram-meter" */
  canonicalUnit(id: Id): string;
  /** @example unitInfo("foot").baseUnit // "meter" */
  unitInfo(id: Id): UnitInfo;
  /** Whether one unit converts to the other. @example compatible("foot", "meter") // true */
  compatible(from: Id, to: Id): boolean;
  /** The named units of the same quantity. @example compatibleUnits("byte").includes("bit") */
  compatibleUnits(id: Id): string[];
  /** The units that a territory uses, largest first. @example preferredUnits("meter", "en-US", { usage: "road" }) */
  preferredUnits(id: Id, locales?: Locales, options?: PreferenceOptions): string[];
  /** The few units that people anywhere use, for a settings menu. @example commonUnits("speed", { usage: "wind" }) */
  commonUnits(quantity: string, options?: { usage?: Usage | undefined }): string[];
  /** A unit's name without a number. @example displayName("kilometer-per-hour", "de") // "Kilometer pro Stunde" */
  displayName(id: Id, locales?: Locales, options?: { unitDisplay?: UnitDisplay | undefined }): string;
  /** Undefined in a language without genders. @example grammaticalGender("hour", "de") // "feminine" */
  grammaticalGender(id: Id, locales?: Locales): string | undefined;
}

export function catalogueOf(registry: Registry): Catalogue {
  const known = (quantity: unknown): string =>
    choice("the quantity", quantity ?? null, sortedQuantities(registry)) as string;
  return {
    units: (filter = {}) => filterUnits(registry, filter),
    quantities: () => sortedQuantities(registry),
    categories: categoryNames,
    usages: (quantity) => usagesOf(registry, known(quantity)),
    measurementSystems: () => [...systemNames(registry)],
    canonicalUnit: (id) => measureOf(registry, id).id,
    unitInfo: (id) => describeUnit(measureOf(registry, id)),
    compatible: (from, to) => !!findConversion(measureOf(registry, from), measureOf(registry, to)),
    compatibleUnits: (id) => unitsLike(measureOf(registry, id)),
    preferredUnits: (id, locales, options = {}) => [
      ...new Set(choicesFor(measureOf(registry, id), chosenTag(locales), options).map(({ measure }) => measure.id)),
    ],
    commonUnits: (quantity, options = {}) => commonUnitsOf(registry, known(quantity), options),
    displayName: (id, locales, options) =>
      displayNameOf(measureOf(registry, id), sharedFormatter(locales, options).settings),
    grammaticalGender: (id, locales) => genderOf(measureOf(registry, id), sharedFormatter(locales).settings),
  };
}

/** Each export is marked pure, so that a bundle that uses none of them leaves the catalogue out. */
const builtInFunction = <Name extends keyof Catalogue>(name: Name): Catalogue[Name] => catalogueOf(builtIn)[name];

export const units = /* @__PURE__ */ builtInFunction("units");
export const quantities = /* @__PURE__ */ builtInFunction("quantities");
export const categories = /* @__PURE__ */ builtInFunction("categories");
export const usages = /* @__PURE__ */ builtInFunction("usages");
export const measurementSystems = /* @__PURE__ */ builtInFunction("measurementSystems");
export const canonicalUnit = /* @__PURE__ */ builtInFunction("canonicalUnit");
export const unitInfo = /* @__PURE__ */ builtInFunction("unitInfo");
export const compatible = /* @__PURE__ */ builtInFunction("compatible");
export const compatibleUnits = /* @__PURE__ */ builtInFunction("compatibleUnits");
export const preferredUnits = /* @__PURE__ */ builtInFunction("preferredUnits");
export const commonUnits = /* @__PURE__ */ builtInFunction("commonUnits");
export const displayName = /* @__PURE__ */ builtInFunction("displayName");
export const grammaticalGender = /* @__PURE__ */ builtInFunction("grammaticalGender");

/**
 * `"metric"`, `"ussystem"` or `"uksystem"`; for the key `"paper-size"`, `"A4"` or `"US-Letter"`.
 *
 * @example
 * measurementSystem("en-BS", { key: "temperature" }); // "ussystem"
 */
export function measurementSystem(locales?: Locales, options: MeasurementSystemOptions = {}): string {
  checkOptions(options);
  const key = choice("key", options.key, ["default", "temperature", "paper-size"] as const) ?? "default";
  const answers = { default: systemOf, temperature: temperatureSystemOf, "paper-size": paperSizeOf };
  return answers[key](chosenTag(locales), options.territory);
}

/**
 * The cases that a locale's unit names have.
 *
 * @example
 * grammaticalCases("de"); // ["nominative", "genitive", "dative", "accusative"]
 */
export const grammaticalCases = (locales?: Locales): string[] => [...resolveLocale(locales).locale.cases];

/**
 * The genders that a locale's unit names have.
 *
 * @example
 * grammaticalGenders("fr"); // ["masculine", "feminine"]
 */
export const grammaticalGenders = (locales?: Locales): string[] => [...resolveLocale(locales).locale.genders];
