/**
 * What the parser knows of units in every locale. The symbols are those of the SI Brochure, IEC 80000-13 and NIST
 * SP 811; which prefixes are everyday ones, and the other tables, are model-labelled.
 */
import type { PrefixableSymbols } from "./shapes.js";

const USUAL = "pico nano micro milli kilo mega giga tera";
const SMALL = "pico nano micro milli";
const HOUSEHOLD = `${USUAL} centi deci deka hecto`;
const DIGITAL = "kilo mega giga tera peta exa kibi mebi gibi tebi pebi exbi";

/** Units that take a prefix symbol: their symbols, and their everyday prefixes. A prefix goes on an id's first word. */
export const prefixable: PrefixableSymbols = {
  meter: ["m", HOUSEHOLD],
  gram: ["g", HOUSEHOLD],
  liter: ["L l", HOUSEHOLD],
  second: ["s", SMALL],
  radian: ["rad", SMALL],
  farad: ["F", SMALL],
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
  newton: ["N", `${USUAL} deka`],
  ampere: ["A", USUAL],
  mole: ["mol", USUAL],
  hertz: ["Hz", USUAL],
  joule: ["J", USUAL],
  watt: ["W", USUAL],
  volt: ["V", USUAL],
  ohm: ["Ω", USUAL],
  weber: ["Wb", USUAL],
  becquerel: ["Bq", USUAL],
  gray: ["Gy", USUAL],
  sievert: ["Sv", USUAL],
  katal: ["kat", USUAL],
  bar: ["bar", USUAL],
  electronvolt: ["eV", USUAL],
  "watt-hour": ["Wh", USUAL],
  "ampere-hour": ["Ah", "milli kilo"],
  "volt-ampere": ["VA", "kilo mega"],
  "newton-meter": ["Nm", "milli kilo mega"],
  // These take no prefix but those listed, so that "dB" is never a tenth of a byte.
  tonne: ["t", "kilo mega giga", "only"],
  pixel: ["px", "mega giga", "only"],
  bit: ["bit b", DIGITAL, "only"],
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

/** By a territory's measurement system: the unit that it means by a name that does not say which. */
export const variants: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  metric: { ton: "tonne" },
  uksystem: {
    ton: "tonne",
    gallon: "gallon-imperial",
    quart: "quart-imperial",
    pint: "pint-imperial",
    "fluid-ounce": "fluid-ounce-imperial",
    "mile-per-gallon": "mile-per-gallon-imperial",
  },
  ussystem: {
    "gallon-imperial": "gallon",
    "quart-imperial": "quart",
    "pint-imperial": "pint",
    "fluid-ounce-imperial": "fluid-ounce",
    "mile-per-gallon-imperial": "mile-per-gallon",
  },
};
