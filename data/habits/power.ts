import type { Habits } from "./model.js";

/** Where a car is sold by its PS, CV, ch or pk. */
const METRIC_HORSEPOWER = [
  ...["AT", "BE", "BG", "CH", "DE", "DK", "ES", "FI", "FR", "GR", "HU"],
  ...["IT", "NL", "NO", "PL", "PT", "RO", "RU", "SE", "TR", "UA"],
  ...["AR", "BR", "DZ", "ID", "JP", "KR", "MA", "TH", "TW", "UZ", "VN"],
];

export const power: Habits = {
  families: [
    {
      name: "watts",
      ladders: [
        {
          units: ["gigawatt", "megawatt", "kilowatt", { unit: "watt", keptFrom: 0.1, keptBelow: 10_000 }, "milliwatt"],
          source: "cldr",
        },
      ],
    },
    {
      // The two have one name, so a figure in the other one would be misread.
      name: "engines",
      ladders: [
        { in: METRIC_HORSEPOWER, units: ["horsepower-metric"], source: "model-labelled" },
        { except: METRIC_HORSEPOWER, units: ["horsepower"], source: "model-labelled" },
      ],
    },
  ],
  // Air conditioners are sold by them.
  worldwide: ["british-thermal-unit-per-hour"],
  usages: {
    engine: {
      rows: [
        { in: METRIC_HORSEPOWER, units: ["horsepower-metric"], source: "model-labelled" },
        {
          in: ["AE", "BD", "CA", "CO", "EG", "GH", "IE", "IN", "IQ", "IR", "KE", "MX", "MY", "NG", "PH", "PK", "SA"],
          units: ["horsepower"],
          source: "model-labelled",
        },
      ],
    },
  },
  common: ["kilowatt", "watt", "horsepower", "horsepower-metric"],
};
