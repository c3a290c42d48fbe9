import type { Language } from "../shapes.js";

/** Galician. Model-labelled. */
export default {
  prose: {
    undotted: ["m"],
  },
} satisfies Language;
