/**
 * What the parser knows of units in every locale. The symbols are those of the SI Brochure, IEC 80000-13 and NIST
 * SP 811; which prefixes are everyday ones, and the other tables, are model-labelled.
 */
import type { PrefixableSymbols, Variant } from "./shapes.js";

const SMALL = "nano micro milli";
const LARGE = "kilo mega giga tera";
const USUAL = `${SMALL} ${LARGE}`;
const HOUSEHOLD = `${SMALL} centi deci deka hecto kilo`;
const DIGITAL = "kilo mega giga tera peta exa kibi mebi gibi tebi pebi exbi";

/** Units that take a prefix symbol: their symbols, and their everyday prefixes. A prefix goes on an id's first word. */
export const prefixable: PrefixableSymbols = {
  meter: ["m", HOUSEHOLD],
  gram: ["g", HOUSEHOLD],
  liter: ["L|l", HOUSEHOLD],
  second: ["s", `pico ${SMALL}`],
  radian: ["rad", SMALL],
  farad: ["F", `pico ${SMALL}`],
  henry: ["H", SMALL],
  tesla: ["T", SMALL],
  siemens: ["S", SMALL],
  kelvin: ["K", "micro milli"],
  coulomb: ["C", SMALL],
  candela: ["cd", "milli kilo"],
  lumen: ["lm", "kilo"],
  lux: ["lx", "milli kilo"],
  parsec: ["pc", "kilo mega giga"],
  dalton: ["Da", "kilo mega"],
  calorie: ["cal", "kilo mega giga"],
  pascal: ["Pa", `${USUAL} hecto`],
  newton: ["N", `${SMALL} deka kilo mega`],
  ampere: ["A", `pico ${SMALL} kilo`],
  mole: ["mol", `pico ${SMALL} kilo`],
  hertz: ["Hz", LARGE],
  joule: ["J", USUAL],
  watt: ["W", USUAL],
  volt: ["V", USUAL],
  ohm: ["Ω", USUAL],
  weber: ["Wb", USUAL],
  becquerel: ["Bq", USUAL],
  gray: ["Gy", `${SMALL} centi kilo`],
  sievert: ["Sv", SMALL],
  katal: ["kat", SMALL],
  bar: ["bar", USUAL],
  electronvolt: ["eV", USUAL],
  "watt-hour": ["Wh", USUAL],
  "ampere-hour": ["Ah", "milli kilo"],
  "volt-ampere": ["VA", "milli kilo mega"],
  "volt-ampere-hour": ["VAh", "kilo mega"],
  "newton-meter": ["Nm", "milli kilo mega"],
  // These take no prefix but those listed, so that "dB" is never a tenth of a byte.
  tonne: ["t", "kilo mega giga", "only"],
  pixel: ["px", "mega giga", "only"],
  bit: ["bit|b", DIGITAL, "only"],
  byte: ["B", DIGITAL, "only"],
  "bit-per-second": ["bps", DIGITAL, "only"],
  "byte-per-second": ["Bps", DIGITAL, "only"],
};

/** Symbols that take no prefix. */
export const plain: Readonly<Record<string, string>> = {
  minute: "min",
  hour: "h",
  day: "d",
  degree: "°",
  "arc-minute": "′",
  "arc-second": "″",
  celsius: "°C",
  fahrenheit: "°F",
};

/** The unit of a last number that has none, as in 5'10, and how many digits it needs to be unmistakable. */
export const subunits: Readonly<Record<string, readonly [unit: string, digits?: number]>> = {
  foot: ["inch"],
  stone: ["pound"],
  pound: ["ounce"],
  hour: ["minute"],
  minute: ["second", 2],
  meter: ["centimeter", 2],
  kilometer: ["meter", 3],
  kilogram: ["gram", 3],
};

/** Units whose symbols people seldom mean: "250G" is grams, not a force of gravity. */
export const rareUnits: readonly string[] = [
  ...["g-force", "grain", "karat", "henry", "siemens", "coulomb", "farad", "megaliter", "dalton", "gray", "weber"],
  ...["katal", "steradian", "parsec", "slug", "dram", "rod", "chain", "furlong", "fathom", "dunam", "rankine"],
  ...["rin", "sun", "shaku-length", "shaku-cloth", "ken", "jo-jp", "ri-jp", "bu-jp", "se-jp", "cho", "fun"],
  ...["shaku", "sai", "to-jp", "koku", "picometer", "century", "quarter"],
];

/** Units that are divided by halving, so that "2/4 cup" and "6/16 in" are fractions though not in lowest terms. */
export const halvedUnits: readonly string[] = ["inch", "cup", "teaspoon", "tablespoon"];

/** Their symbols are a cook's shorthand for something else: "t", "st", "c", "mk", "ds", "ps". */
export const notInRecipes: readonly string[] = [
  ...["tonne", "ton", "stone", "carat", "point"],
  ...["millikelvin", "decisecond", "picosecond", "horsepower-metric"],
];

/** What spells a rare prefix on a symbol, but on labels and forms is something else: "12 PK" is a pack, and "5 am" a time. */
export const falseSymbols = "PK GA EL TL RL RS Rs rs TV PH am";

/** Units that share a name, by whose they are. An id that a registry lacks, such as an extra unit's, is passed over. */
export const variants: readonly Readonly<Partial<Record<Variant, string>>>[] = [
  ...["gallon", "quart", "pint", "fluid-ounce", "mile-per-gallon", "hundredweight", "gill", "peck"].map((id) => ({
    american: id,
    imperial: `${id}-imperial`,
  })),
  { american: "ton", imperial: "long-ton", metric: "tonne" },
  ...["cup", "tablespoon", "teaspoon", "dessert-spoon", "horsepower"].map((id) => ({
    american: id,
    metric: `${id}-metric`,
  })),
];

/** Territories that are metric, and whose gallon was the imperial one. */
export const imperialTerritories: readonly string[] = "AU CA GG IE IM JE MT MY NZ PK SG ZA".split(" ");

/** By territory: its cooks' measures, where they are neither American nor the usual metric ones. */
export const kitchens: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  AU: { tablespoon: "tablespoon-australian" },
  JP: { cup: "cup-east-asian" },
  KR: { cup: "cup-east-asian" },
};

/** Those with a symbol of their own in CLDR's root locale, and the franc. Any other is read by its code. */
export const wellKnownCurrencies: readonly string[] =
  "USD EUR GBP JPY CNY INR CAD AUD BRL KRW MXN NZD HKD TWD ILS VND PHP CHF".split(" ");

/** Pairs of a Han character of units or numbers, and its simplified form. People type either for the other. */
export const sameHan: string =
  "鐘钟鍾钟時时週周個个歲岁紀纪納纳釐厘裏里裡里碼码畝亩頃顷噸吨兩两侖仑崙仑脫脱湯汤盃杯攝摄華华開开爾尔溫温歐欧馬马茲兹節节氣气壓压標标準准" +
  "轉转陽阳質质徑径單单點点萬万億亿負负約约於于過过內内間间滿满國国電电熱热頓顿禮礼頭头從从";
