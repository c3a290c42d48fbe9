import { COARSE } from "./digits.js";
import type { Habits, LadderRow } from "./model.js";
import { ENGLISH_CARIBBEAN, SOUTH_ASIA } from "./territories.js";

const PSI = "pound-force-per-square-inch";

const PASCALS: LadderRow["units"] = ["gigapascal", { unit: "megapascal", keptFrom: 0.1 }, "kilopascal", "pascal"];

/** Where a tyre's gauge is in pounds per square inch. */
const PSI_GAUGES = [
  ...["US", "GB", "AU", "CA", "IE", "NZ", ...SOUTH_ASIA, ...ENGLISH_CARIBBEAN],
  ...["HK", "ID", "KR", "MM", "MY", "PH", "SG", "TH", "TW"],
  ...["AR", "BR", "CL", "CO", "MX", "PE", "VE"],
  ...["AE", "EG", "GH", "IQ", "IR", "KE", "NG", "SA", "TR"],
];

/** Where a forecast is in millimeters of mercury. */
const MERCURY = ["BY", "KZ", "RU", "UA", "UZ"];

export const pressure: Habits = {
  families: [
    {
      name: "tyres and pipes",
      general: true,
      ladders: [
        { in: ["US"], units: [{ unit: PSI, from: 0.1, keptFrom: 0 }], small: "pascal", source: "home-assistant" },
        { in: ["JP"], units: PASCALS, source: "model-labelled" },
        { except: ["US"], units: ["bar"], source: "model-labelled" },
        { except: ["US"], units: PASCALS, source: "home-assistant" },
        { in: ["GB", "AU", "CA", "IN", "NZ"], units: [PSI], source: "model-labelled" },
      ],
    },
    {
      name: "the air",
      ladders: [
        { in: ["US"], units: ["inch-ofhg"], source: "cldr" },
        { in: ["CA"], units: PASCALS, source: "breezy-weather" },
        { in: MERCURY, units: ["millimeter-ofhg"], source: "model-labelled" },
        { except: ["US", "CA"], units: ["hectopascal"], source: "cldr" },
        { except: ["US"], units: ["millibar"], source: "weather-company" },
      ],
    },
  ],
  worldwide: ["millimeter-ofhg", "atmosphere"],
  usages: {
    baromtrc: {
      rows: [
        { in: ["CA"], units: ["kilopascal"], source: "breezy-weather" },
        { in: ["BR", "MX"], units: ["hectopascal"], source: "model-labelled" },
        { in: MERCURY, units: ["millimeter-ofhg"], source: "model-labelled" },
      ],
    },
    blood: {
      rows: [{ units: ["millimeter-ofhg"], source: "model-labelled" }],
      digits: { "millimeter-ofhg": COARSE },
      alsoCommon: ["kilopascal"],
    },
    tire: {
      rows: [
        { units: ["bar"], source: "model-labelled" },
        { in: PSI_GAUGES, units: [PSI], source: "model-labelled" },
        { in: ["JP"], units: ["kilopascal"], source: "model-labelled" },
      ],
      digits: { bar: COARSE, [PSI]: COARSE, kilopascal: [{ from: 100, steps: [10, 1], within: 0.02 }] },
    },
  },
  digits: {
    "inch-ofhg": [{ from: 1, decimals: 2, zeros: true }],
    // The air's pressure needs a fourth digit.
    kilopascal: [{ from: 110 }, { from: 10, decimals: 1 }],
  },
  common: ["hectopascal", "millibar", "kilopascal", "bar", PSI, "inch-ofhg", "millimeter-ofhg"],
  bestOnly: [["bar", "millibar"]],
  counterparts: {
    [PSI]: { metric: "kilopascal" },
    kilopascal: { ussystem: PSI, uksystem: PSI },
    bar: { ussystem: PSI, uksystem: PSI },
  },
};
