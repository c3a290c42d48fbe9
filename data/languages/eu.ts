import type { Language } from "../shapes.js";

/** Basque. Model-labelled. */
export default {
  prose: {
    undotted: ["m", "g"],
  },
} satisfies Language;
