import type { UnitDefinition, UnitDefinitions } from "./definitions.js";
import { inEnglish, METRIC, named } from "./extra-shorthand.js";

const PREFIXED = { prefixes: true };

/** For a US unit of one trade. It is in no system, so that `toSystem` keeps it but never turns a barometer's reading into it. */
const keptAs = (id: string): UnitDefinition => ({ counterparts: { ussystem: id } });

/** Ten times the logarithm of a power's ratio to one of `reference`. */
const level = (reference: string): UnitDefinition => ({
  via: reference,
  to: (decibels: number): number => 10 ** (decibels / 10),
  from: (ratio: number): number => 10 * Math.log10(ratio),
});

/**
 * Extra units of engineering and the laboratory. A symbol that more often means something else is left out: G is typed
 * for grams, St for stones, U for Dutch hours and den for Slovak days, and rem is a length in CSS.
 */
export const technicalUnits = {
  decibel: { ...level("part"), names: inEnglish(["decibel", "decibels", "dB"]) },
  dbm: { ...level("milliwatt"), names: inEnglish(["decibel-milliwatt", "decibel-milliwatts", "dBm"]) },

  var: named([1, "volt-ampere"], METRIC, ["var", "vars", "var"], PREFIXED),
  "var-hour": { names: inEnglish(["var-hour", "var-hours", "varh"]) },
  "kilovar-hour": { names: inEnglish(["kilovar-hour", "kilovar-hours", "kvarh"]) },
  "megavar-hour": { names: inEnglish(["megavar-hour", "megavar-hours", "Mvarh"]) },
  gauss: named(["1e-4", "tesla"], METRIC, ["gauss", "gauss"], PREFIXED),
  "foot-candle": named([1, "lumen-per-square-foot"], [], ["foot-candle", "foot-candles", "fc"], keptAs("foot-candle")),

  curie: named(["3.7e10", "becquerel"], METRIC, ["curie", "curies", "Ci"], PREFIXED),
  // Without this, an engine's "350 ci" would be curies in the wrong case.
  "cubic-inch": { aliases: ["ci", "CI"] },
  rem: named(["1/100", "sievert"], METRIC, ["rem", "rems", "rem"]),
  millirem: named(["1/1000", "rem"], METRIC, ["millirem", "millirems", "mrem"]),

  "enzyme-unit": named([1, "micromole-per-minute"], METRIC, ["enzyme unit", "enzyme units"], PREFIXED),
  "millienzyme-unit": { aliases: ["mU"] },
  "enzyme-unit-per-liter": { names: inEnglish(["enzyme unit per liter", "enzyme units per liter", "U/L"]) },
  // How much of a substance these two are depends on the substance.
  "international-unit": {
    base: "biological-activity",
    ...PREFIXED,
    names: inEnglish(["international unit", "international units", "IU"]),
  },
  "milliinternational-unit": { names: inEnglish(["milli-international unit", "milli-international units", "mIU"]) },
  equivalent: { base: "chemical-equivalence", ...PREFIXED, names: inEnglish(["equivalent", "equivalents", "Eq"]) },
  milliequivalent: { aliases: ["meq"] },

  // The conventional column: 1,000 kg/m³ under standard gravity.
  "millimeter-ofwater": named([1, "kilogram-force-per-square-meter"], METRIC, [
    "millimeter of water",
    "millimeters of water",
    "mmH₂O",
  ]),
  "centimeter-ofwater": named([10, "millimeter-ofwater"], METRIC, [
    "centimeter of water",
    "centimeters of water",
    "cmH₂O",
  ]),
  "meter-ofwater": named([1000, "millimeter-ofwater"], METRIC, ["meter of water", "meters of water", "mH₂O"]),
  "inch-ofwater": named(["25.4", "millimeter-ofwater"], [], ["inch of water", "inches of water", "inH₂O"], {
    ...keptAs("inch-ofwater"),
    aliases: ["inWC"],
  }),
  "foot-ofwater": named([12, "inch-ofwater"], [], ["foot of water", "feet of water", "ftH₂O"], keptAs("foot-ofwater")),

  poise: named(["1/10", "pascal-second"], METRIC, ["poise", "poise"]),
  centipoise: named(["1/100", "poise"], METRIC, ["centipoise", "centipoise", "cP"]),
  stokes: named([1, "square-centimeter-per-second"], METRIC, ["stokes", "stokes"]),
  centistokes: named(["1/100", "stokes"], METRIC, ["centistokes", "centistokes", "cSt"]),

  kip: named([1000, "pound-force"], [], ["kip", "kips"], keptAs("kip")),
  ksi: named([1, "kip-per-square-inch"], [], ["kip per square inch", "kips per square inch", "ksi"], keptAs("ksi")),
  "ton-refrigeration": named(
    [12000, "british-thermal-unit-it-per-hour"],
    [],
    ["ton of refrigeration", "tons of refrigeration", "RT"],
    { ...keptAs("ton-refrigeration"), aliases: ["refrigeration ton", "refrigeration tons"] },
  ),

  tex: named([1, "gram-per-kilometer"], METRIC, ["tex", "tex"], PREFIXED),
  denier: named(["1/9", "tex"], METRIC, ["denier", "denier"]),
} satisfies UnitDefinitions;
