/**
 * How far a sweep goes. `npm test` takes a fixed sample of each; `npm run test:sweeps` runs every file that imports
 * this one again, in full.
 */
import { allLocales } from "./random.js";

const isFull = process.env.SWEEP === "full";

/** One list or count for `npm test`, and another for the full sweep. */
export const extent = ({ quick, full }) => (isFull ? full : quick);

/** Every nth item, or all of them in the full sweep. */
export const sampleOf = (items, n) => items.filter((_, index) => isFull || index % n === 0);

/** They differ in script, direction, digits, plurals, cases and the place of the number. */
export const VARIED = ["en", "en-GB", "de", "fr", "ru", "ar", "he", "ja", "ko", "zh", "hi", "tr", "sw", "fi"];

export const sweptLocales = [...new Set([...VARIED, ...sampleOf(allLocales, 40)])];
