import type { Language } from "../shapes.js";

/** Armenian. Model-labelled. */
export default {
  prose: {
    undotted: ["մ", "գ"],
  },
} satisfies Language;
