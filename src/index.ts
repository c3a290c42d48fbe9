export type { LocaleData } from "../data/shapes.js";
export {
  canonicalUnit,
  categories,
  commonUnits,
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
} from "./api/catalogue.js";
export { defineUnits } from "./api/define-units.js";
export { bestMatch, matchUnits } from "./api/match-units.js";
export { type HeadingOptions, parseHeading } from "./api/parse-heading.js";
export { type SeriesFormat, seriesFormat } from "./api/series-format.js";
export { type SpellOutOptions, spellOut } from "./api/spell-out.js";
export { toDot } from "./api/to-dot.js";
export { Unit, type UnitJSON, type UnitOptions, unit } from "./api/unit.js";
export { UnitFormat, type UnitFormatOptions } from "./api/unit-format.js";
export { convertText, parse, type SafeParseResult, UnitParser, type UnitParserOptions } from "./api/unit-parser.js";
export type { UnitRegistry } from "./api/unit-registry.js";
export { type ConvertOptions, convert, converter } from "./convert.js";
export type { UnitDefinition, UnitDefinitions, UnitPreferences } from "./custom/definitions.js";
export type { ListOptions } from "./format/list.js";
export type { FormatOptions, UnitDisplay } from "./format/options.js";
export type { UnitFormatPart, UnitRangeFormatPart } from "./format/parts.js";
export type { ResolvedFormatOptions } from "./format/resolved.js";
export { addLocale } from "./locale/store.js";
export type { Locales } from "./locale/tag.js";
export type { Heading } from "./match/heading.js";
export type { MatchOptions, UnitMatch } from "./match/matches.js";
export type { RoundingOptions } from "./number/precision.js";
export type { Fraction, Value } from "./number/read.js";
export type { Domain } from "./parse/model/context.js";
export type { PreferenceOptions, UserPreferences } from "./preferences/options.js";
export { UnitError, type UnitErrorCode } from "./support/errors.js";
export type { UnitFilter, UnitInfo } from "./units/listing.js";
export type { KnownUnitId, UnitId } from "./units/unit-ids.js";
