import type { Reading } from "./model.js";

/** No usage: the unit stays, and only the language changes. */
export const SAME_UNIT = "same-unit";

interface Guess {
  readonly usage: string;
  /** The unit ids that it is for. */
  readonly typedIn?: RegExp;
  /** The sizes that it is for. */
  readonly within?: readonly [least: number, most: number, unit: string];
}

/** By quantity, what a visitor most likely measures, where the unit alone does not say. The first that fits is taken. */
const GUESSES: Readonly<Record<string, readonly Guess[]>> = {
  length: [
    { usage: "person-height", within: [1.4, 2.2, "meter"], typedIn: /^(centimeter|meter|foot)/ },
    { usage: "road", within: [1, 5000, "kilometer"], typedIn: /^(kilometer|mile)/ },
  ],
  mass: [{ usage: "person", within: [40, 150, "kilogram"] }],
  volume: [{ usage: "cooking", typedIn: /^(cup|tablespoon|teaspoon)/ }],
  temperature: [{ usage: "weather", within: [-90, 60, "celsius"], typedIn: /^(?!delta)/ }],
  speed: [{ usage: "wind", typedIn: /^beaufort$/ }],
  energy: [{ usage: "food", typedIn: /^(kilocalorie|foodcalorie)$/ }],
  power: [{ usage: "engine", typedIn: /^horsepower/ }],
  concentration: [{ usage: "blood-glucose", typedIn: /ofglucose|^millimole-per-liter$/ }],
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
  return converted ? SAME_UNIT : (GUESSES[end.quantity ?? ""]?.find(fits)?.usage ?? "default");
}
