import type { Language } from "../language.js";

/** Slovenian. Model-labelled. */
export default {
  cooking: {
    teaspoon: ["čž"],
    tablespoon: ["jušna žlica", "jušni žlici", "jušne žlice", "velika žlica"],
    pinch: ["ščep"],
  },
} satisfies Language;
