import type { Spellings } from "../shapes.js";

/** German. Model-labelled. */
export default {
  units: {
    kilogram: ["Kilos"],
    gram: ["gr", "gr."],
    tonne: ["metrische Tonne", "metrische Tonnen", "to"],
    "cubic-centimeter": ["ccm"],
    micrometer: ["Mikron"],
    tablespoon: ["Essl."],
    teaspoon: ["Teel."],
    hour: ["Stdn."],
    year: ["Jhr."],
    "kilometer-per-hour": ["Stundenkilometer", "Stundenkilometern"],
    "mile-per-hour": ["Stundenmeilen"],
    "revolution-per-minute": ["UpM"],
    "per-hour": ["die Stunde"],
    "per-day": ["am Tag", "täglich"],
    "per-week": ["die Woche"],
    "per-month": ["im Monat"],
    "per-year": ["im Jahr"],
    celsius: ["Celsiusgrad", "Celsiusgrade"],
    "watt-hour": ["Wattstunde", "Wattstunden"],
    "hour-ampere": ["Amperestunde", "Amperestunden"],
    "hour-milliampere": ["Milliamperestunde", "Milliamperestunden"],
    percent: ["Proz.", "v. H."],
  },
  per: ["je", "in der", "auf"],
  square: ["q{0}"],
  and: ["und"],
  to: ["bis"],
  magnitudes: { 2: ["hundert"], 3: ["Tsd."], 6: ["Mill."], 9: ["Mia."] },
} satisfies Spellings;
