/** The codes of UN/ECE Recommendation 20 that go one way only. Model-labelled, as unece.ts is. */

/**
 * Read, while the code in unece.ts is the one written. Words that only say how an amount was taken (net, linear, AC)
 * are dropped. A code whose words change the amount (dry weight, of nitrogen, standard cubic meters) has no row.
 */
export const uneceSynonyms: Readonly<Record<string, string>> = {
  "2G": "volt", // volt AC
  "2H": "volt", // volt DC
  57: "per-inch", // mesh
  58: "kilogram", // net kilogram
  60: "percent", // percent weight
  A76: "centimeter-per-square-second", // gal
  AH: "minute", // additional minute
  BPM: "per-minute", // beats per minute
  C99: "per-square-meter-second", // reciprocal second per meter squared
  CNT: "hundredweight", // cental (UK)
  DPC: "dozen", // dozen piece
  E12: "1000", // mille
  E4: "kilogram", // gross kilogram
  EA: "item", // each
  G26: "cubic-meter", // stere
  GIC: "gram", // gram, including container
  GIP: "gram", // gram, including inner packaging
  J38: "per-second", // baud
  K1: "kilowatt", // kilowatt demand
  K2: "kilovar", // kilovolt ampere reactive demand
  KI: "kilogram-per-millimeter", // kilogram per millimeter width
  KIC: "kilogram", // kilogram, including container
  KIP: "kilogram", // kilogram, including inner packaging
  LF: "foot", // linear foot
  LH: "hour", // labour hour
  LM: "meter", // linear meter
  LY: "yard", // linear yard
  M46: "revolution-per-minute", // revolution per minute
  M68: "128-cubic-foot", // cord (128 ft3)
  M70: "ccf", // ton, register
  M83: "denier", // denier
  M92: "pound-force-foot", // pound-force foot
  M95: "pound-square-foot-per-square-second", // poundal foot
  M96: "pound-pow1-foot-pow1-inch-per-pow2-second", // poundal inch
  N16: "inch-ofhg", // inch of mercury (32 ºF)
  N34: "pound-per-foot-second", // poundal second per square foot
  NAR: "item", // number of articles
  OPM: "per-minute", // oscillations per minute
  OT: "hour", // overtime hour
  P12: "nanotesla", // gamma
  P40: "calorie-per-square-centimeter", // langley
  P48: "kilomole-per-kilogram", // pound mole per pound
  Q12: "byte", // octet
  Q13: "byte-per-second", // octet per second
  Q22: "second-per-cubic-meter-radian", // second per radian cubic meter
  Q25: "per-meter", // dioptre
  Q26: "", // one per one
  RH: "hour", // running or operating hour
  TIC: "tonne", // metric ton, including container
  TIP: "tonne", // metric ton, including inner packaging
  TPI: "per-inch", // teeth per inch
  TPR: "20-item", // ten pair
  VP: "percent", // percent volume
  WG: "gallon", // wine gallon
};

/** Deprecated or deleted, so validators may refuse them, but still met in older documents. Read and never written. */
export const retiredUneceCodes: Readonly<Record<string, string>> = {
  76: "gauss",
  A57: "erg",
  ARE: "are",
  ATT: "atmosphere-technical",
  B37: "kilogram-force",
  DU: "dyne",
  HAR: "hectare",
  HJ: "horsepower-metric",
  HN: "millimeter-ofhg",
  HP: "millimeter-ofwater",
  KTM: "kilometer",
  QT: "quart",
  UA: "torr",
};

/** Ids with no code of their own, and the id of the same size whose code is written for them. */
export const uneceStandIns: Readonly<Record<string, string>> = {
  "12-item": "dozen",
  are: "square-dekameter",
  "day-person": "day",
  "delta-celsius": "kelvin",
  "delta-fahrenheit": "rankine",
  foodcalorie: "kilocalorie",
  "gram-per-kilogram": "milligram-per-gram",
  "kilopound-force": "kip",
  "microgram-per-gram": "milligram-per-kilogram",
  "microgram-per-milliliter": "milligram-per-liter",
  "milligram-per-milliliter": "gram-per-liter",
  "month-person": "month",
  "nanogram-per-milliliter": "microgram-per-liter",
  part: "",
  "pixel-per-inch": "dot-per-inch",
  "square-hectometer": "hectare",
  "week-person": "week",
  "year-person": "year",
};
