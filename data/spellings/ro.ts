import type { Spellings } from "../shapes.js";

/** Romanian. Model-labelled. */
export default {
  units: {
    kilogram: ["kil", "kile"],
    gram: ["gr"],
    tonne: ["tonă", "tone"],
    inch: ["țol", "țoli", "inci"],
    "square-meter": ["mp"],
    "square-kilometer": ["kmp"],
    "square-centimeter": ["cmp"],
    "cubic-meter": ["mc", "mc."],
    "cubic-centimeter": ["cmc"],
    "revolution-per-minute": ["rot/min", "rotații pe minut"],
    horsepower: ["cai"],
    gigabyte: ["giga"],
    percent: ["la sută"],
    "nautical-mile": ["milă marină", "mile marine"],
    byte: ["octet", "octeți"],
  },
  per: ["la"],
  and: ["și"],
  to: ["la", "până la"],
  of: ["de"],
  from: ["de la", "între"],
  belowZero: ["sub zero"],
  half: ["și jumătate"],
  magnitudes: { 2: ["sute"] },
} satisfies Spellings;
