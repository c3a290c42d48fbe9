/** An electric car's energy per distance is a force on paper, so its habits are here. */
import type { Habits } from "./model.js";

const PER_KILOWATT_HOUR = ["IN", "JP", "KR", "TW"];

export const force: Habits = {
  families: [
    {
      name: "forces",
      ladders: [
        {
          except: ["US"],
          units: ["kilonewton", { unit: "newton", keptBelow: 10_000 }],
          source: "model-labelled",
        },
        { in: ["US"], units: ["pound-force"], source: "model-labelled" },
      ],
    },
    {
      name: "an electric car's use",
      apart: true,
      ladders: [
        { in: ["US", "GB"], units: ["mile-per-kilowatt-hour"], source: "car-software" },
        { in: ["US", "GB"], units: ["watt-hour-per-mile"], source: "car-software" },
        { in: PER_KILOWATT_HOUR, units: ["kilometer-per-kilowatt-hour"], source: "model-labelled" },
        { except: ["US", "GB"], units: ["kilowatt-hour-per-100-kilometer"], source: "car-software" },
        { except: ["US", "GB"], units: ["watt-hour-per-kilometer"], source: "car-software" },
      ],
    },
  ],
  usages: {
    "vehicle-energy": {
      rows: [
        { units: ["kilowatt-hour-per-100-kilometer"], source: "car-software" },
        { in: ["US", "GB"], units: ["mile-per-kilowatt-hour"], source: "car-software" },
        { in: PER_KILOWATT_HOUR, units: ["kilometer-per-kilowatt-hour"], source: "model-labelled" },
      ],
      alsoCommon: ["watt-hour-per-kilometer", "watt-hour-per-mile"],
    },
  },
  common: ["newton", "pound-force", "kilogram-force"],
};
