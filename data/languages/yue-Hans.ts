import type { Language } from "../language.js";

/** Cantonese, in simplified characters. Model-labelled. */
export default {
  units: { percent: ["百分之{0}"], permille: ["千分之{0}"] },
  clipped: true,
} satisfies Language;
