import type { Spellings } from "../shapes.js";

/** Czech. Model-labelled. */
export default {
  units: {
    kilogram: ["kila", "kil"],
    dekagram: ["deka", "dkg"],
    gram: ["gr", "gr."],
    inch: ["coul"],
    "cubic-centimeter": ["ccm"],
    tablespoon: ["lžíci", "PL", "pl"],
    teaspoon: ["lžičku", "ČL", "čl"],
    centimeter: ["cenťák"],
    micrometer: ["mikron"],
    second: ["sek", "vteřina", "vteřiny", "vteřin", "vteřinu"],
    hour: ["hod"],
    "revolution-per-minute": ["otáček za minutu"],
    celsius: ["st. C", "st. Celsia"],
    horsepower: ["koní", "koně"],
    gigabyte: ["giga"],
    percent: ["proc."],
  },
  per: ["za", "na", "v"],
  square: ["{0} čtverečný", "{0} čtverečných", "{0} čtverečné"],
  cubic: ["{0} kubických"],
  and: ["a"],
  to: ["až", "do"],
  minus: ["mínus"],
  endings: ["y", "u", "em", "ech", "ům"],
  magnitudes: { 3: ["tisíců"], 9: ["miliardu"] },
} satisfies Spellings;
