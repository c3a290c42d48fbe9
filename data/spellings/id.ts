import type { Spellings } from "../shapes.js";

/** Indonesian. Model-labelled. */
export default {
  units: {
    centimeter: ["senti", "centi"],
    inch: ["inchi"],
    gram: ["gr"],
    tonne: ["ton metrik"],
    liter: ["lt"],
    barrel: ["barel"],
    hectare: ["hektar"],
    "cubic-meter": ["kubik"],
    micrometer: ["mikron"],
    second: ["det", "sekon"],
    week: ["pekan"],
    year: ["th"],
    "kilometer-per-hour": ["kpj"],
    "revolution-per-minute": ["putaran per menit"],
    "per-hour": ["sejam"],
    "per-day": ["sehari"],
    degree: ["drajat"],
    celsius: ["selsius"],
    horsepower: ["tenaga kuda", "dk"],
    byte: ["bita"],
    gigabyte: ["giga"],
    percent: ["prosen"],
  },
  per: ["tiap", "setiap"],
  and: ["dan"],
  to: ["sampai", "hingga", "sampai dengan", "s.d.", "s/d"],
  minus: ["min", "negatif"],
  magnitudes: { 2: ["ratus"], 9: ["milyar"], 12: ["trilyun"] },
} satisfies Spellings;
