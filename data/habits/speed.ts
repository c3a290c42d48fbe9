import type { Digits } from "../shapes.js";
import { COARSE } from "./digits.js";
import type { Habits } from "./model.js";
import { OTHER_MILES } from "./territories.js";

const MILES = ["US", "GB", ...OTHER_MILES];
const PACE: readonly Digits[] = [{ from: 0.5, clock: true }];

export const speed: Habits = {
  families: [
    {
      name: "travel",
      ladders: [
        { in: MILES, units: ["mile-per-hour"], source: "cldr" },
        { except: MILES, units: ["kilometer-per-hour"], source: "cldr" },
      ],
    },
    {
      name: "wind and bullets",
      ladders: [
        { except: ["US"], units: ["meter-per-second"], source: "model-labelled" },
        {
          in: ["US"],
          units: [{ unit: "foot-per-second", from: 1500, keptFrom: 0 }, "mile-per-hour"],
          source: "home-assistant",
        },
      ],
    },
    {
      name: "rain",
      apart: true,
      ladders: [
        { except: ["US"], units: ["millimeter-per-hour"], source: "cldr" },
        { except: ["US"], units: ["centimeter-per-hour"], source: "cldr" },
        { in: ["US"], units: ["inch-per-hour"], source: "cldr" },
      ],
    },
    {
      name: "pace",
      ladders: [
        { in: ["US", "GB"], units: ["minute-per-mile"], source: "model-labelled" },
        { except: ["US"], units: ["minute-per-kilometer"], source: "model-labelled" },
      ],
    },
  ],
  usages: {
    pace: {
      rows: [
        { units: ["minute-per-kilometer"], source: "model-labelled" },
        { in: ["US", "GB"], units: ["minute-per-mile"], source: "model-labelled" },
      ],
    },
    rainfall: { rows: [{ in: ["BR"], units: ["millimeter-per-hour"], source: "model-labelled" }] },
    wind: {
      rows: [
        {
          in: ["BY", "EE", "IS", "KZ", "LT", "LV", "TW", "UA", "UZ"],
          units: ["meter-per-second"],
          source: "model-labelled",
        },
        { in: OTHER_MILES, units: ["mile-per-hour"], source: "model-labelled" },
      ],
      digits: { "kilometer-per-hour": COARSE, "mile-per-hour": COARSE, "meter-per-second": COARSE, knot: COARSE },
      alsoCommon: ["knot", "beaufort"],
    },
  },
  digits: {
    "minute-per-kilometer": PACE,
    "minute-per-mile": PACE,
    "inch-per-hour": [
      { from: 0.17, decimals: 2 },
      { from: 0.017, decimals: 3 },
    ],
  },
  common: ["kilometer-per-hour", "mile-per-hour", "meter-per-second", "knot"],
  counterparts: {
    "meter-per-second": { ussystem: "foot-per-second", uksystem: "foot-per-second" },
    "foot-per-second": { metric: "meter-per-second" },
  },
};
