/** What `cldr-measure/text` knows of units in every language. Its words are in `languages/`. Model-labelled. */

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Patterns of codes that look like amounts: grades of steel and of oil, and a tyre's rating. */
export const designations: readonly string[] = [
  String.raw`(?:304|316|317|904)L\b`,
  String.raw`(?:[05]|[1278][05])W-?(?:16|[2-69]0|140)\b`,
  String.raw`(?<=R\d\d )\d{2,3}[A-Z]\b`,
];

/** Units whose names are far more often ordinary words, or counts of things. They are found only on a hint. */
export const wordyUnits: readonly string[] = words(`
  point item dot em part night quarter century revolution beaufort drop pinch grain henry gray weber siemens dalton slug
  rod chain dram jigger mole g-force light-speed rin sun shaku-length shaku-cloth ken jo-jp ri-jp bu-jp se-jp cho fun
  shaku sai to-jp koku hand link league are barn dozen equivalent var rem mil`);

/** After a word for "one", these are idioms or things: "a second try", "one day soon", "una candela". */
export const idiomaticUnits: readonly string[] = words(`
  second day bit bar stone degree yard foot ton tonne knot barrel atmosphere candela pascal fathom dunam radian
  micrometer horsepower-metric`);

/** Units whose symbols are still meant in capitals, as on a label. Other capitals are initials. */
export const shoutedUnits: readonly string[] = words(`
  kilometer centimeter millimeter foot inch yard kilogram milligram microgram gram pound ounce milliliter centiliter
  liter fluid-ounce quart gallon quart-imperial gallon-imperial teaspoon tablespoon cubic-centimeter hectare hour minute
  second millisecond mile-per-hour kilometer-per-hour mile-per-gallon mile-per-gallon-imperial revolution-per-minute
  kilowatt kilowatt-hour kilovolt kilojoule horsepower hertz kilohertz megahertz gigahertz kilobyte pixel dot-per-inch
  pound-force-per-square-inch british-thermal-unit part-per-1e6 hour-milliampere kilopascal hectopascal bar`);

/** Besides the metric ones, the units whose two small letters are more often a symbol than a word. */
export const plainPairUnits: readonly string[] = words(`
  ounce pound foot yard quart hectare hour minute year week fluid-ounce horsepower cubic-centimeter tablespoon teaspoon`);

/** Symbols of one letter that are units even on the digits: "5m", but not "5A" or "1990s". */
export const plainLetterUnits: readonly string[] = words("meter gram liter tonne watt volt hour");

/** Those that scientists also write on the digits. */
export const laboratoryLetterUnits: readonly string[] = words("kelvin mole-per-liter");

/** Who gives a height in thousands of these does not mean kilometers or miles. */
export const heightUnits: readonly string[] = ["meter", "foot"];

/** Units whose names are those of another outside English, as the short ton's is often the tonne's. */
export const englishOnlyUnits: readonly string[] = ["ton"];
