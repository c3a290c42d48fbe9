export type { LocaleData } from "../data/shapes.js";
export {
  canonicalUnit,
  categories,
  compatible,
  compatibleUnits,
  displayName,
  grammaticalCases,
  grammaticalGender,
  grammaticalGenders,
  type MeasurementSystemOptions,
  measurementSystem,
  measurementSystems,
  preferredUnits,
  quantities,
  unitInfo,
  units,
  usages,
} from "./catalogue.js";
export { type ConvertOptions, convert, converter } from "./convert.js";
export type { UnitDefinition, UnitDefinitions, UnitPreferences } from "./custom/definitions.js";
export { defineUnits } from "./define-units.js";
export { UnitError, type UnitErrorCode } from "./errors.js";
export type { ListOptions } from "./format/list.js";
export type { FormatOptions, UnitDisplay } from "./format/options.js";
export type { UnitFormatPart, UnitRangeFormatPart } from "./format/parts.js";
export type { ResolvedFormatOptions } from "./format/resolved.js";
export { addLocale } from "./locale/store.js";
export type { Locales } from "./locale/tag.js";
export { bestMatch, matchUnits } from "./match-units.js";
export type { RoundingOptions } from "./number/precision.js";
export type { Fraction, Value } from "./number/read.js";
export type { MatchOptions, UnitMatch } from "./parse/fuzzy.js";
export type { PreferenceOptions } from "./preferences/choices.js";
export { toDot } from "./to-dot.js";
export { Unit, type UnitJSON, type UnitOptions, unit } from "./unit.js";
export { UnitFormat, type UnitFormatOptions } from "./unit-format.js";
export type { KnownUnitId, UnitId } from "./unit-ids.js";
export { convertText, parse, type SafeParseResult, UnitParser, type UnitParserOptions } from "./unit-parser.js";
export type { UnitRegistry } from "./unit-registry.js";
export type { UnitFilter, UnitInfo } from "./units/listing.js";
