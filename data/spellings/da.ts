import type { Spellings } from "../shapes.js";

/** Danish. Model-labelled. */
export default {
  units: {
    gram: ["gr"],
    tonne: ["metrisk ton", "metriske ton"],
    mile: ["engelsk mil", "engelske mil"],
    barrel: ["tønde olie", "tønder olie"],
    "square-meter": ["kvm"],
    "cubic-meter": ["kbm"],
    "cubic-centimeter": ["ccm"],
    tablespoon: ["spiseskefuld", "spiseskefulde"],
    teaspoon: ["teskefuld", "teskefulde"],
    micrometer: ["mikron"],
    day: ["døgn"],
    "meter-per-second": ["sekundmeter"],
    "revolution-per-minute": ["o/min"],
    celsius: ["gr C", "gr Celsius", "celsiusgrader"],
    fahrenheit: ["gr F", "gr Fahrenheit"],
    horsepower: ["heste"],
    "per-hour": ["i timen"],
    "per-minute": ["i minuttet"],
    "per-second": ["i sekundet"],
    "per-day": ["om dagen", "i døgnet"],
    "per-week": ["om ugen"],
    "per-month": ["om måneden"],
  },
  per: ["pr"],
  and: ["og"],
  to: ["til"],
  magnitudes: { 2: ["hundrede"], 3: ["tusinde"], 6: ["mill."] },
} satisfies Spellings;
