import type { Digits } from "../shapes.js";
import { KITCHEN_METRIC } from "./digits.js";
import type { Habits } from "./model.js";

const SPOONS: readonly Digits[] = [{ from: 0.1, fractions: [1, 2, 4, 8], within: 0.06 }];

/** With no usage, a third of a cup is still a fraction, and a spoonful a round number of milliliters. */
const MEASURES: readonly Digits[] = [{ fractions: [1, 2, 4, 3, 8], optional: true }];
const SPOONFULS: readonly Digits[] = [{ from: 50 }, { steps: [2.5], within: 0.02, optional: true }];

export const volume: Habits = {
  families: [
    {
      name: "liquids",
      general: true,
      ladders: [
        {
          in: ["US"],
          units: [
            { unit: "gallon", keptFrom: 0.5 },
            "quart",
            { unit: "fluid-ounce", from: 0.5, keptFrom: 0.01, keptBelow: 200 },
          ],
          small: "milliliter",
          source: "home-assistant",
        },
        {
          except: ["US"],
          // Liters cross to quarts only until they make a gallon.
          units: [{ unit: "liter", keptBelow: 1 }, { unit: "milliliter", keptFrom: 0.01 }, "microliter"],
          best: true,
          source: "home-assistant",
        },
        { in: ["GB", "IE"], units: ["pint-imperial"], source: "model-labelled" },
      ],
    },
    {
      name: "rooms and loads",
      ladders: [
        { except: ["US"], units: ["cubic-meter", "liter", "milliliter", "microliter"], source: "home-assistant" },
        { in: ["US"], units: ["cubic-foot"], source: "home-assistant" },
        { in: ["US"], units: ["cubic-yard"], source: "model-labelled" },
      ],
    },
    {
      name: "flows of water",
      ladders: [
        { except: ["US"], units: ["liter-per-minute"], source: "model-labelled" },
        { in: ["US"], units: ["gallon-per-minute"], source: "model-labelled" },
      ],
    },
    {
      name: "flows of air",
      ladders: [
        { except: ["US"], units: ["cubic-meter-per-hour"], source: "model-labelled" },
        { in: ["US", "CA"], units: ["cubic-foot-per-minute"], source: "model-labelled" },
      ],
    },
  ],
  worldwide: ["barrel", "cubic-centimeter", "drop", "pinch"],
  usages: {
    cooking: {
      rows: [
        { units: ["liter", "milliliter"], source: "model-labelled" },
        {
          in: ["US", "CA"],
          units: [
            { unit: "quart", from: 2 },
            { unit: "cup", from: 0.47 },
            // No cup measure lies between a third and a half.
            { unit: "tablespoon", from: 5.7 },
            { unit: "cup", from: 0.24 },
            { unit: "tablespoon", from: 1.42 },
            // Nor a spoon between one and one and a half.
            { unit: "teaspoon", from: 3.3 },
            { unit: "tablespoon", from: 0.92 },
            "teaspoon",
          ],
          source: "model-labelled",
        },
      ],
      digits: {
        liter: [{ from: 1.7, decimals: 1 }],
        milliliter: KITCHEN_METRIC,
        quart: SPOONS,
        cup: [{ from: 0.1, fractions: [1, 2, 4, 3, 8], within: 0.06 }],
        tablespoon: [{ from: 2, fractions: [1, 2], within: 0.06 }, ...SPOONS],
        teaspoon: SPOONS,
      },
    },
    fluid: {
      rows: [
        { in: ["GB"], units: ["liter", "milliliter"], source: "model-labelled" },
        { in: ["US"], units: ["gallon", "fluid-ounce"], source: "home-assistant" },
      ],
    },
    medicine: {
      rows: [{ units: ["liter", "milliliter"], source: "model-labelled" }],
      // A teaspoon is 5 mL, and 7.5 mL stays.
      digits: { milliliter: [{ from: 1, steps: [5, 0.5, 0.01], within: 0.02 }] },
    },
    product: {
      rows: [
        { units: ["liter", "milliliter"], source: "model-labelled" },
        { in: ["US"], units: [{ unit: "gallon", from: 0.99 }, "fluid-ounce"], source: "model-labelled" },
      ],
    },
    vehicle: {
      rows: [
        { in: ["PR"], units: ["liter"], source: "model-labelled" },
        { in: ["CO", "DO", "EC", "GT", "HN", "PE", "SV"], units: ["gallon"], source: "model-labelled" },
      ],
    },
  },
  digits: { cup: MEASURES, tablespoon: MEASURES, teaspoon: MEASURES, milliliter: SPOONFULS },
  common: ["liter", "milliliter", "cubic-meter", "gallon", "fluid-ounce", "cup", "cubic-foot", "gallon-imperial"],
  bestOnly: [
    ["cubic-kilometer", "cubic-meter", "cubic-centimeter", "cubic-millimeter"],
    ["gallon", "quart", "pint", "cup", "fluid-ounce", "tablespoon", "teaspoon"],
    ["gallon-imperial", "pint-imperial", "fluid-ounce-imperial"],
    ["cubic-yard", "cubic-foot", "cubic-inch"],
  ],
  counterparts: {
    liter: { ussystem: "gallon", uksystem: "gallon-imperial" },
    milliliter: { ussystem: "fluid-ounce", uksystem: "fluid-ounce-imperial" },
    teaspoon: { uksystem: "teaspoon" },
    tablespoon: { uksystem: "tablespoon" },
    cup: { metric: "milliliter" },
    pint: { uksystem: "pint-imperial" },
  },
};
