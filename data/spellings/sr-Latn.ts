import type { Spellings } from "../shapes.js";

/** Serbian, in Latin letters. Model-labelled. */
export default {
  units: {
    centimeter: ["santimetar", "santimetra"],
    kilogram: ["kila"],
    gram: ["gr"],
    inch: ["col"],
    deciliter: ["deci", "dcl"],
    "square-meter": ["kvadrat"],
    "cubic-centimeter": ["ccm"],
    tablespoon: ["kašiku"],
    teaspoon: ["kašičicu"],
    micrometer: ["mikron"],
    hour: ["čas", "časova"],
    week: ["sedmica", "sedmice"],
    "revolution-per-minute": ["o/min", "obr/min"],
    celsius: ["Celzijusovih"],
    horsepower: ["konja"],
    percent: ["posto", "odsto"],
    "per-second": ["u sekundi"],
    "per-day": ["dnevno"],
  },
  per: ["na", "po"],
  square: ["{0} kvadratnih", "{0} kvadratna"],
  cubic: ["{0} kubnih", "{0} kubna"],
  and: ["i"],
  to: ["do"],
  endings: ["a", "u", "om", "ima"],
  magnitudes: { 3: ["hiljadu"], 9: ["milijardu"] },
} satisfies Spellings;
