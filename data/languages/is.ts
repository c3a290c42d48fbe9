import type { Language } from "../language.js";

/** Icelandic. Model-labelled. */
export default {
  units: {
    kilogram: ["kíló"],
  },
} satisfies Language;
