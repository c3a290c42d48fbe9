export { allLocales } from "../../scripts/checks/locales.js";

/** The same cases on every run. */
export const SEED = { seed: 48, numRuns: 300 };

/** A seeded picker for sweeps, where fast-check's shrinking is not needed. */
export function picker(seed) {
  let state = seed;
  return (choices) => {
    state = (state * 48271) % 2147483647;
    return choices[state % choices.length];
  };
}
