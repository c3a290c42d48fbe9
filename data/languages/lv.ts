import type { Language } from "../shapes.js";

/** Latvian. Model-labelled. */
export default {
  prose: {
    undotted: ["m"],
  },
} satisfies Language;
