/** Which units people use day to day, for `toBest` and `toSystem`. CLDR does not say. Model-labelled. */

/** Units that stand in for one another as an amount grows. */
export const ladders: readonly (readonly string[])[] = [
  ["nanometer", "micrometer", "millimeter", "centimeter", "meter", "kilometer"],
  ["inch", "foot", "mile"],
  ["square-millimeter", "square-centimeter", "square-meter", "hectare", "square-kilometer"],
  ["square-inch", "square-foot", "acre", "square-mile"],
  ["microliter", "milliliter", "liter"],
  ["cubic-millimeter", "cubic-centimeter", "cubic-meter", "cubic-kilometer"],
  ["teaspoon", "tablespoon", "fluid-ounce", "cup", "pint", "quart", "gallon"],
  ["fluid-ounce-imperial", "pint-imperial", "gallon-imperial"],
  ["cubic-inch", "cubic-foot", "cubic-yard"],
  ["nanogram", "microgram", "milligram", "gram", "kilogram", "tonne"],
  ["ounce", "pound", "ton"],
  ["nanosecond", "microsecond", "millisecond", "second", "minute", "hour", "day"],
  ["month", "year"],
  ["calorie", "kilocalorie"],
  ["millibar", "bar"],
  ["kelvin"],
];

/** What `toSystem` gives where the unit nearest in size is not the one that people use. */
export const counterparts: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  celsius: { ussystem: "fahrenheit", uksystem: "fahrenheit" },
  kelvin: { ussystem: "fahrenheit", uksystem: "fahrenheit" },
  fahrenheit: { metric: "celsius", si: "celsius" },
  rankine: { metric: "kelvin", si: "kelvin" },
  liter: { ussystem: "gallon", uksystem: "gallon-imperial" },
  milliliter: { ussystem: "fluid-ounce", uksystem: "fluid-ounce-imperial" },
  teaspoon: { uksystem: "teaspoon" },
  tablespoon: { uksystem: "tablespoon" },
  cup: { metric: "milliliter" },
  pint: { uksystem: "pint-imperial" },
  "liter-per-100-kilometer": { ussystem: "mile-per-gallon", uksystem: "mile-per-gallon-imperial" },
  "mile-per-gallon": { metric: "liter-per-100-kilometer" },
  "mile-per-gallon-imperial": { metric: "liter-per-100-kilometer" },
  "meter-per-second": { ussystem: "foot-per-second", uksystem: "foot-per-second" },
  "foot-per-second": { metric: "meter-per-second" },
  "pound-force-per-square-inch": { metric: "kilopascal" },
  kilopascal: { ussystem: "pound-force-per-square-inch", uksystem: "pound-force-per-square-inch" },
  bar: { ussystem: "pound-force-per-square-inch", uksystem: "pound-force-per-square-inch" },
  "kilowatt-hour": { ussystem: "kilowatt-hour", uksystem: "kilowatt-hour" },
  tonne: { uksystem: "tonne" },
  "pound-force-foot": { metric: "newton-meter" },
  "newton-meter": { ussystem: "pound-force-foot", uksystem: "pound-force-foot" },
};
