import type { Language } from "../language.js";

/** Afrikaans. Model-labelled. */
export default {
  cooking: {
    pinch: ["knippie", "knippies"],
    cup: ["k"],
  },
} satisfies Language;
