import type { Digits } from "../shapes.js";
import { COARSE, RAIN_INCHES, WHOLE } from "./digits.js";
import type { Habits, Rung } from "./model.js";
import { OTHER_MILES } from "./territories.js";

const MILES = ["US", "GB", ...OTHER_MILES];

/** Where the wind is in meters per second. Elsewhere they are for what is faster than any vehicle. */
const WIND_IN_CLDR = ["CN", "DK", "FI", "JP", "KR", "NO", "PL", "RU", "SE"];
const WIND_ALSO = ["BY", "EE", "IS", "KZ", "LT", "LV", "TW", "UA", "UZ"];
const BULLET: Rung = { unit: "meter-per-second", from: 280, keptFrom: 280 };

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
        { in: [...WIND_IN_CLDR, ...WIND_ALSO], units: [BULLET], source: "model-labelled" },
        { in: ["GB", ...OTHER_MILES], units: [BULLET, "mile-per-hour"], source: "model-labelled" },
        { except: ["US"], units: [BULLET, "kilometer-per-hour"], source: "model-labelled" },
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
    rainfall: {
      rows: [{ in: ["BR"], units: ["millimeter-per-hour"], source: "model-labelled" }],
      digits: { "inch-per-hour": RAIN_INCHES },
    },
    wind: {
      rows: [
        {
          in: WIND_ALSO,
          units: ["meter-per-second"],
          source: "model-labelled",
        },
        { in: OTHER_MILES, units: ["mile-per-hour"], source: "model-labelled" },
      ],
      digits: { "kilometer-per-hour": WHOLE, "mile-per-hour": WHOLE, knot: WHOLE, "meter-per-second": COARSE },
      alsoCommon: ["knot", "beaufort"],
    },
  },
  digits: {
    "minute-per-kilometer": PACE,
    "minute-per-mile": PACE,
    "inch-per-hour": COARSE,
  },
  common: ["kilometer-per-hour", "mile-per-hour", "meter-per-second", "knot"],
  counterparts: {
    "meter-per-second": { ussystem: "foot-per-second", uksystem: "foot-per-second" },
    "foot-per-second": { metric: "meter-per-second" },
  },
};
