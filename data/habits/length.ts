import type { Digits } from "../shapes.js";
import { COARSE, RAIN_INCHES } from "./digits.js";
import type { Habits, Rung } from "./model.js";
import { ENGLISH_CARIBBEAN, OTHER_MILES, SOUTH_ASIA } from "./territories.js";

const MILE: Rung = { unit: "mile", from: 0.5, keptFrom: 0.1 };
const METERS: readonly (string | Rung)[] = [
  "meter",
  "centimeter",
  { unit: "millimeter", keptFrom: 0.01 },
  "micrometer",
  "nanometer",
];
const CUSTOMARY: readonly Rung[] = [
  MILE,
  { unit: "foot", from: 8, keptBelow: 200_000 },
  { unit: "inch", from: 0.1, keptFrom: 0.001, keptBelow: 150 },
];

const ROAD_STEPS: readonly Digits[] = [{ from: 100, step: 50 }, { from: 10, step: 10 }, { decimals: 0 }];
const TENTHS: readonly Digits[] = [{ from: 100 }, { from: 0.1, decimals: 1 }];

export const length: Habits = {
  families: [
    {
      name: "lengths",
      general: true,
      ladders: [
        { in: ["GB"], units: [{ ...MILE, from: 1 }, ...METERS], source: "model-labelled" },
        {
          except: ["US", "GB"],
          units: ["kilometer", ...METERS],
          best: true,
          source: "home-assistant",
        },
        { in: ["US"], units: CUSTOMARY, small: "millimeter", best: true, source: "home-assistant" },
        { in: ["GB"], units: CUSTOMARY, source: "cldr" },
        { in: OTHER_MILES, units: ["mile"], source: "model-labelled" },
      ],
    },
  ],
  worldwide: ["nautical-mile"],
  usages: {
    altitude: {
      rows: [
        { units: ["foot"], source: "model-labelled" },
        { in: ["CN", "KP", "RU", "TM"], units: ["meter"], source: "model-labelled" },
      ],
    },
    elevation: {
      rows: [
        { units: ["meter"], source: "model-labelled" },
        { in: ["US"], units: ["foot"], source: "model-labelled" },
      ],
    },
    "person-height": {
      rows: [
        {
          in: ["AO", "AR", "BE", "BR", "CD", "CL", "CO", "DZ", "ES", "FR", "IL", "IT", "MA", "MX", "PE", "PT", "VE"],
          units: ["meter", "centimeter"],
          source: "model-labelled",
        },
        {
          in: ["AT", "EG", "HK", "ID", "JO", "MY", "SA", "SE", "TR", "VN"],
          units: ["centimeter"],
          source: "model-labelled",
        },
        {
          in: [...SOUTH_ASIA, ...ENGLISH_CARIBBEAN, "GH", "IE", "KE", "MM", "NG", "PH", "UG"],
          units: [{ unit: "foot-and-inch", from: 3 }, "inch"],
          source: "model-labelled",
        },
      ],
      digits: { meter: [{ from: 0.2, decimals: 2, zeros: true }] },
    },
    product: {
      rows: [
        { units: [{ unit: "meter", from: 5 }, "centimeter", "millimeter"], source: "model-labelled" },
        { in: ["US", "CA"], units: [{ unit: "foot", from: 10 }, "inch"], source: "model-labelled" },
      ],
    },
    rainfall: {
      rows: [{ in: ["BR"], units: ["millimeter"], source: "model-labelled" }],
      digits: { millimeter: TENTHS, inch: RAIN_INCHES },
    },
    road: {
      rows: [
        {
          in: ["SE", "PR"],
          units: [{ unit: "kilometer", from: 0.9 }, "meter"],
          source: "model-labelled",
        },
        { in: ["MM", ...OTHER_MILES], units: [{ unit: "mile", from: 0.5 }, "foot"], source: "model-labelled" },
      ],
      digits: {
        kilometer: TENTHS,
        mile: TENTHS,
        meter: [{ from: 300, step: 50 }, ...ROAD_STEPS.slice(1)],
        foot: ROAD_STEPS,
        yard: ROAD_STEPS,
      },
    },
    screen: {
      rows: [{ units: ["inch"], source: "model-labelled" }],
      digits: { inch: [{ from: 35, decimals: 0 }] },
      alsoCommon: ["centimeter"],
    },
    snowfall: { digits: { centimeter: TENTHS, inch: TENTHS } },
    visiblty: {
      rows: [
        { units: ["kilometer", "meter"], source: "model-labelled" },
        { in: ["DE", "NL"], units: ["kilometer", "meter"], source: "model-labelled" },
        { in: ["US"], units: [{ unit: "mile", from: 0.12 }, "foot"], source: "model-labelled" },
        { in: ["GB"], units: ["mile", "meter"], source: "model-labelled" },
      ],
      digits: { kilometer: COARSE, mile: COARSE, meter: [{ from: 170, step: 10 }] },
    },
  },
  common: ["kilometer", "meter", "centimeter", "millimeter", "mile", "yard", "foot", "inch"],
};
