import type { Habits } from "./model.js";

export const energy: Habits = {
  families: [
    {
      name: "batteries and bills",
      ladders: [
        {
          units: [
            "gigawatt-hour",
            "megawatt-hour",
            { unit: "kilowatt-hour", keptFrom: 0.1, keptBelow: 100_000 },
            "watt-hour",
            "milliwatt-hour",
          ],
          source: "model-labelled",
        },
        { in: ["US", "GB", "CA"], units: ["british-thermal-unit"], source: "model-labelled" },
        { in: ["US"], units: ["therm-us"], source: "model-labelled" },
      ],
    },
    {
      name: "joules",
      ladders: [
        {
          units: ["gigajoule", "megajoule", { unit: "kilojoule", keptBelow: 100_000 }, "joule"],
          source: "model-labelled",
        },
      ],
    },
    {
      name: "food",
      ladders: [
        { units: ["kilocalorie"], source: "cldr" },
        { in: ["US", "CA"], units: ["foodcalorie"], source: "model-labelled" },
      ],
    },
    {
      name: "torque",
      apart: true,
      ladders: [
        { except: ["US"], units: ["newton-meter"], source: "model-labelled" },
        { in: ["US", "GB", "CA"], units: ["pound-force-foot"], source: "model-labelled" },
        { in: ["US"], units: ["pound-force-inch"], source: "model-labelled" },
        { in: ["BR", "JP", "KR"], units: ["kilogram-force-meter"], source: "model-labelled" },
      ],
    },
  ],
  usages: {
    food: {
      rows: [
        { in: ["AU", "NZ", "ZA"], units: ["kilojoule"], source: "model-labelled" },
        { in: ["CA"], units: ["foodcalorie"], source: "model-labelled" },
      ],
    },
  },
  common: ["kilowatt-hour", "kilojoule", "kilocalorie", "british-thermal-unit"],
  bestOnly: [["kilocalorie", "calorie"]],
  counterparts: {
    "kilowatt-hour": { ussystem: "kilowatt-hour", uksystem: "kilowatt-hour" },
    "pound-force-foot": { metric: "newton-meter" },
    "newton-meter": { ussystem: "pound-force-foot", uksystem: "pound-force-foot" },
  },
};
