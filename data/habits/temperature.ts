import type { Digits } from "../shapes.js";
import { WHOLE } from "./digits.js";
import type { Habits } from "./model.js";
import { FAHRENHEIT } from "./territories.js";

const FEVER: readonly Digits[] = [{ decimals: 1, zeros: true }];

/** Tenths as far as a fever goes, and whole degrees above. */
const READING: readonly Digits[] = [{ from: 110, decimals: 0 }, { decimals: 1 }];

export const temperature: Habits = {
  families: [
    {
      name: "degrees",
      ladders: [
        { in: ["LR"], units: ["celsius"], source: "cldr" },
        { except: FAHRENHEIT, units: ["celsius"], source: "cldr" },
        { in: FAHRENHEIT, units: ["fahrenheit"], source: "cldr" },
      ],
    },
  ],
  usages: {
    cooking: {
      rows: [
        { units: ["celsius"], source: "model-labelled" },
        { in: [...FAHRENHEIT, "CA"], units: ["fahrenheit"], source: "model-labelled" },
      ],
      // An oven has steps. Meat and sugar are cooked to the degree.
      digits: {
        celsius: [{ from: 120, steps: [10, 5], within: 0.06 }, ...WHOLE],
        fahrenheit: [{ from: 245, steps: [25, 5], within: 0.06 }, ...WHOLE],
      },
    },
    person: {
      rows: [
        { units: ["celsius"], source: "model-labelled" },
        { in: [...FAHRENHEIT, "BD", "IN", "MM", "NP", "PK"], units: ["fahrenheit"], source: "model-labelled" },
      ],
      digits: { celsius: FEVER, fahrenheit: FEVER },
    },
    weather: {
      rows: [{ in: ["LR"], units: ["celsius"], source: "cldr" }],
      digits: { celsius: WHOLE, fahrenheit: WHOLE },
    },
  },
  digits: { celsius: READING, fahrenheit: READING },
  common: ["celsius", "fahrenheit", "kelvin"],
  bestOnly: [["kelvin"]],
  counterparts: {
    celsius: { ussystem: "fahrenheit", uksystem: "fahrenheit" },
    kelvin: { ussystem: "fahrenheit", uksystem: "fahrenheit" },
    fahrenheit: { metric: "celsius", si: "celsius" },
    rankine: { metric: "kelvin", si: "kelvin" },
  },
};
