import type { Habits, Rung } from "./model.js";

const DAYS: Rung = { unit: "day-and-hour", from: 2 };
const SECONDS: readonly (string | Rung)[] = [
  { unit: "second", keptFrom: 0.1, keptBelow: 120 },
  "millisecond",
  "microsecond",
  "nanosecond",
];

export const duration: Habits = {
  families: [
    {
      name: "times",
      ladders: [
        { units: [DAYS, "hour-and-minute", "minute-and-second", ...SECONDS], source: "model-labelled" },
        { units: [DAYS, "hour-and-minute", { unit: "minute", keptBelow: 120 }, ...SECONDS], source: "model-labelled" },
        { units: ["hour", "minute", ...SECONDS], source: "model-labelled" },
      ],
    },
  ],
  usages: {
    media: { rows: [{ units: ["hour-and-minute", "minute-and-second", "second"], source: "model-labelled" }] },
  },
  common: ["day", "hour", "minute", "second"],
  bestOnly: [["day", "hour", "minute", "second", "millisecond", "microsecond", "nanosecond"]],
};

export const yearDuration: Habits = { common: ["year", "month"], bestOnly: [["year", "month"]] };
