import type { Spellings } from "../shapes.js";

/** Dutch. Model-labelled. */
export default {
  units: {
    mile: ["mijlen"],
    foot: ["voeten"],
    inch: ["duim"],
    gram: ["gr", "grammen"],
    kilogram: ["kilos"],
    pound: ["ponden"],
    tonne: ["tonnen", "metrieke ton"],
    "cubic-meter": ["kuub"],
    barrel: ["vat", "vaten"],
    hectare: ["hectaren"],
    tablespoon: ["eetl."],
    teaspoon: ["theel."],
    hour: ["uren"],
    day: ["dgn"],
    year: ["jaren"],
    "kilometer-per-hour": ["kmu"],
    "revolution-per-minute": ["tpm", "omw/min", "t/min"],
    horsepower: ["paardekracht"],
    degree: ["graad", "graden"],
    celsius: ["gr C", "gr Celsius"],
  },
  per: ["in het", "in de"],
  square: ["vierk. {0}"],
  cubic: ["kub. {0}"],
  and: ["en"],
  to: ["tot", "tot en met", "t/m", "à"],
  minus: ["min"],
  magnitudes: { 2: ["honderd"], 9: ["mrd"] },
} satisfies Spellings;
