import type { Spellings } from "../shapes.js";

/** German. Model-labelled. */
export default {
  units: {
    kilogram: ["Kilo"],
    "kilometer-per-hour": ["Stundenkilometer", "Stundenkilometern"],
    "cubic-centimeter": ["ccm"],
    tablespoon: ["EL", "Essl."],
    teaspoon: ["TL", "Teel."],
    hour: ["Std.", "Stdn."],
    second: ["Sek."],
    "revolution-per-minute": ["U/min", "UpM"],
  },
  per: ["je"],
  square: ["q{0}"],
  and: ["und"],
  to: ["bis"],
  magnitudes: { 2: ["hundert"], 3: ["Tsd."], 6: ["Mio.", "Mill."], 9: ["Mrd."] },
} satisfies Spellings;
