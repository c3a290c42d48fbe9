/** Quantities whose units the whole world shares, so that an amount only moves to the prefix that suits its size. */
import { COARSE } from "./digits.js";
import type { Habits, NamedFamily, Rung } from "./model.js";

const everywhere = (name: string, ...ladders: readonly (readonly (string | Rung)[])[]): NamedFamily[] => [
  { name, ladders: ladders.map((units) => ({ units, source: "model-labelled" })) },
];

export const digital: Habits = {
  families: everywhere(
    "data",
    ["petabyte", "terabyte", "gigabyte", "megabyte", "kilobyte", "byte"],
    ["tebibyte", "gibibyte", "mebibyte", "kibibyte"],
    ["gigabit-per-second", "megabit-per-second", "kilobit-per-second", "bit-per-second"],
    ["gigabyte-per-second", "megabyte-per-second", "kilobyte-per-second", "byte-per-second"],
  ),
  common: ["terabyte", "gigabyte", "megabyte", "kilobyte", "byte"],
};

export const frequency: Habits = {
  families: everywhere("frequencies", ["gigahertz", "megahertz", "kilohertz", "hertz"]),
  common: ["gigahertz", "megahertz", "kilohertz", "hertz", "revolution-per-minute"],
};

export const voltage: Habits = {
  families: everywhere("voltages", ["kilovolt", { unit: "volt", keptFrom: 0.1, keptBelow: 10_000 }, "millivolt"]),
};

export const electricCurrent: Habits = {
  families: everywhere("currents", [{ unit: "ampere", keptFrom: 0.1 }, "milliampere"]),
};

export const electricResistance: Habits = { families: everywhere("resistances", ["megaohm", "kiloohm", "ohm"]) };

/** Milligrams per deciliter may be of cholesterol, so only the usage `blood-glucose` converts them. */
export const concentration: Habits = {
  usages: {
    "blood-glucose": {
      rows: [{ in: ["BD", "GH", "TZ", "UZ"], units: ["millimole-per-liter"], source: "model-labelled" }],
      digits: {
        "millimole-per-liter": [{ from: 1.7, decimals: 1, zeros: true }],
        "milligram-ofglucose-per-deciliter": COARSE,
      },
    },
  },
  common: ["milligram-ofglucose-per-deciliter", "millimole-per-liter"],
};

export const massDensity: Habits = {
  families: [
    {
      name: "densities",
      ladders: [
        { units: ["kilogram-per-cubic-meter"], source: "cldr" },
        { in: ["US"], units: ["pound-per-cubic-foot"], source: "model-labelled" },
      ],
    },
  ],
  common: ["kilogram-per-cubic-meter", "gram-per-cubic-centimeter", "pound-per-cubic-foot"],
};

export const resolution: Habits = { worldwide: ["dot-per-inch", "pixel-per-inch"] };

export const angle: Habits = { common: ["degree", "radian"] };
