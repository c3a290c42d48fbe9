import type { Reading } from "./reading.js";

/** Not one of CLDR's usages: the unit stays, and only the language changes. */
export const SAME_UNIT = "same-unit";

interface Guess {
  readonly usage: string;
  /** The unit ids that it is for. */
  readonly typedIn?: RegExp;
  /** The sizes that it is for. Outside them, CLDR's units give such things as 0.0000001 centimeters. */
  readonly within?: readonly [least: number, most: number, unit: string];
}

/** By quantity, what a visitor most likely measures. The first that fits is taken. */
const GUESSES: Readonly<Record<string, readonly Guess[]>> = {
  length: [
    { usage: "person-height", within: [1.4, 2.2, "meter"], typedIn: /^(centimeter|meter|foot)/ },
    { usage: "road", within: [1, 5000, "kilometer"], typedIn: /^(kilometer|mile)/ },
    { usage: "default", within: [0.001, 1e12, "meter"] },
  ],
  mass: [
    { usage: "person", within: [40, 150, "kilogram"] },
    { usage: "default", within: [1, 1e12, "gram"] },
  ],
  volume: [
    { usage: "oil", typedIn: /^barrel/ },
    { usage: "default", typedIn: /^cubic-(meter|foot|yard)$/ },
    { usage: "fluid", within: [0.001, 1e7, "liter"] },
  ],
  area: [
    { usage: "floor", within: [1, 2000, "square-meter"], typedIn: /^square-/ },
    { usage: "land", typedIn: /^(acre|hectare)$/ },
    { usage: "default", within: [1e-4, 1e15, "square-meter"] },
  ],
  temperature: [{ usage: "weather", within: [-90, 60, "celsius"] }, { usage: "default" }],
  speed: [
    { usage: "rainfall", typedIn: /^(millimeter|inch)-per-hour$/ },
    { usage: "wind", typedIn: /^(knot|beaufort)$/ },
    { usage: "default", within: [0.1, 1e9, "meter-per-second"] },
  ],
  consumption: [{ usage: "vehicle-fuel" }],
  "consumption-inverse": [{ usage: "vehicle-fuel", within: [1, 1000, "mile-per-gallon"] }],
  energy: [{ usage: "food", typedIn: /^(kilocalorie|foodcalorie|kilojoule)$/ }],
  power: [{ usage: "engine", typedIn: /^horsepower/ }],
  pressure: [{ usage: "baromtrc", within: [850, 1100, "hectopascal"] }],
  concentration: [{ usage: "blood-glucose", typedIn: /ofglucose|^millimole-per-liter$/ }],
  force: [{ usage: "default", typedIn: /^pound-force$/ }],
};

/** The usage that suits an amount until the visitor picks one. A unit that was asked for stays. */
export function suitedUsage({ amount, end = amount, converted }: Reading): string {
  const fits = ({ typedIn, within }: Guess): boolean => {
    if (typedIn && !typedIn.test(end.unit)) return false;
    if (!within) return true;
    const [least, most, id] = within;
    const { value } = end.to(id);
    const size = least < 0 ? value : Math.abs(value);
    return size >= least && size <= most;
  };
  return (!converted && GUESSES[end.quantity ?? ""]?.find(fits)?.usage) || SAME_UNIT;
}
