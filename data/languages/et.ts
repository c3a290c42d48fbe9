import type { Language } from "../language.js";

/** Estonian. Model-labelled. */
export default {
  cooking: {
    teaspoon: ["teelusikatäis", "teelusikatäit"],
    tablespoon: ["supilusikatäis", "supilusikatäit", "sl"],
    cup: ["tassitäis", "tassitäit"],
    pinch: ["näpuotsatäis"],
  },
} satisfies Language;
