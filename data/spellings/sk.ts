import type { Spellings } from "../shapes.js";

/** Slovak. Model-labelled. */
export default {
  units: {
    kilogram: ["kila", "kíl"],
    dekagram: ["deka", "dkg"],
    gram: ["gr"],
    inch: ["cól"],
    "cubic-centimeter": ["ccm"],
    tablespoon: ["lyžica", "lyžice", "lyžíc", "PL", "pl"],
    teaspoon: ["lyžička", "lyžičky", "lyžičiek", "lyžičku", "ČL", "čl"],
    micrometer: ["mikron"],
    second: ["sek"],
    hour: ["hod"],
    celsius: ["st. C", "st. Celzia"],
    horsepower: ["koní", "kone"],
    gigabyte: ["giga"],
    percent: ["perc."],
    deciliter: ["deci"],
    "cubic-meter": ["kubík", "kubíky", "kubíkov"],
  },
  per: ["za", "na"],
  square: ["{0} štvorcový", "{0} štvorcové", "{0} štvorcových", "štvorcových {0}"],
  cubic: ["{0} kubický", "{0} kubické", "{0} kubických", "kubických {0}"],
  and: ["a"],
  to: ["až", "do"],
  minus: ["mínus"],
  endings: ["y", "u", "om", "ov", "och", "mi"],
  from: ["od", "medzi"],
  belowZero: ["pod nulou"],
  half: ["a pol"],
  magnitudes: {
    6: ["miliónmi", "miliónoch"],
    3: ["tisícov", "tisícmi", "tisícoch"],
    9: ["miliardu", "miliardami", "miliardách"],
  },
} satisfies Spellings;
