import type { Spellings } from "../shapes.js";

/** Malay. Model-labelled. */
export default {
  units: {
    centimeter: ["senti"],
    gram: ["gr"],
    tonne: ["metrik tan"],
    gallon: ["galon"],
    "square-foot": ["kps"],
    tablespoon: ["sudu makan", "camca besar"],
    teaspoon: ["sudu kecil", "camca teh"],
    micrometer: ["mikron"],
    "kilometer-per-hour": ["kmsj"],
    "per-minute": ["seminit"],
    "per-day": ["sehari"],
    "revolution-per-minute": ["putaran seminit", "pusingan seminit", "psm"],
    celsius: ["selsius"],
  },
  per: ["setiap"],
  and: ["dan"],
  to: ["hingga", "sehingga", "sampai", "ke"],
  minus: ["negatif"],
  from: ["dari", "antara"],
  half: ["setengah"],
  magnitudes: { 2: ["ratus"] },
} satisfies Spellings;
