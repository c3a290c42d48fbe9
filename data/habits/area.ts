import type { Habits } from "./model.js";
import { ENGLISH_CARIBBEAN, SOUTH_ASIA } from "./territories.js";

export const area: Habits = {
  families: [
    {
      name: "areas",
      general: true,
      ladders: [
        {
          except: ["US"],
          units: [
            { unit: "square-kilometer", from: 10 },
            { unit: "hectare", keptBelow: 1e6 },
            { unit: "square-meter", from: 0.1, keptBelow: 10_000 },
            "square-centimeter",
            "square-millimeter",
          ],
          best: true,
          source: "cldr",
        },
        {
          in: ["US", "GB"],
          units: [
            "square-mile",
            { unit: "acre", keptFrom: 0.01, keptBelow: 1e7 },
            { unit: "square-foot", keptBelow: 1e7 },
            { unit: "square-inch", from: 0.1 },
          ],
          small: "square-millimeter",
          best: true,
          source: "cldr",
        },
        { in: ["CA", ...SOUTH_ASIA], units: ["acre"], source: "model-labelled" },
        { in: ["CA", ...SOUTH_ASIA], units: ["square-foot"], source: "model-labelled" },
      ],
    },
  ],
  usages: {
    floor: {
      rows: [
        {
          in: [...SOUTH_ASIA, ...ENGLISH_CARIBBEAN, "AE", "HK", "MY", "SG"],
          units: ["square-foot"],
          source: "model-labelled",
        },
      ],
    },
    land: {
      rows: [
        { units: ["hectare", "square-meter"], source: "model-labelled" },
        {
          in: ["US", "GB", "CA", ...SOUTH_ASIA, ...ENGLISH_CARIBBEAN, "GH", "IE", "KE", "MM", "MY", "TZ", "UG"],
          units: [{ unit: "acre", from: 0.2 }, "square-foot"],
          source: "model-labelled",
        },
      ],
    },
  },
  common: ["square-kilometer", "hectare", "square-meter", "square-mile", "acre", "square-foot"],
};
