import type { Habits } from "./model.js";

/** CLDR has liters per kilometer for most of these, which is their unit upside down. */
const PER_LITER = ["BR", "IT", "JP", "KR", "MX", "MY", "NL", "TH"];
const ALSO_PER_LITER = ["BD", "CL", "DK", "ID", "IN", "KE", "LK", "NP", "PH", "PK", "SA", "TW", "TZ", "UG"];

export const consumption: Habits = {
  families: [
    {
      name: "a car's fuel",
      ladders: [
        { in: ["US"], units: ["mile-per-gallon"], source: "cldr" },
        { in: ["GB"], units: ["mile-per-gallon-imperial"], source: "cldr" },
        { in: [...PER_LITER, ...ALSO_PER_LITER], units: ["kilometer-per-liter"], source: "model-labelled" },
        { except: ["US", "GB"], units: ["liter-per-100-kilometer"], source: "wikipedia" },
        { in: [], units: ["liter-per-kilometer"], source: "model-labelled" },
      ],
    },
  ],
  usages: {
    "vehicle-fuel": {
      rows: [
        { in: [...PER_LITER, ...ALSO_PER_LITER], units: ["kilometer-per-liter"], source: "model-labelled" },
        { in: ["CA"], units: ["liter-per-100-kilometer"], source: "wikipedia" },
        { in: ["TR"], units: ["liter-per-100-kilometer"], source: "model-labelled" },
        { in: ["CO", "EC", "GT", "HN", "PE", "SV"], units: ["kilometer-per-gallon"], source: "model-labelled" },
      ],
    },
  },
  digits: { "liter-per-100-kilometer": [{ from: 1.7, decimals: 1 }] },
  common: ["liter-per-100-kilometer", "kilometer-per-liter", "mile-per-gallon", "mile-per-gallon-imperial"],
  counterparts: {
    "liter-per-100-kilometer": { ussystem: "mile-per-gallon", uksystem: "mile-per-gallon-imperial" },
    "mile-per-gallon": { metric: "liter-per-100-kilometer" },
    "mile-per-gallon-imperial": { metric: "liter-per-100-kilometer" },
  },
};
