import type { Language } from "../language.js";

/** Latvian. Model-labelled. */
export default {
  units: {
    teaspoon: ["tējk."],
    tablespoon: ["ēd. k.", "ēdamk."],
  },
  cooking: {
    cup: ["tase", "tases"],
  },
  prose: {
    homographs: ["mi", "gm", "tk", "oma", "bars", "bārs", "bāri", "bāru", "bāros", "mezgls"],
    weights: ["svars", "svaru", "svarā", "sver", "svēr"],
    warmth: ["silt", "aukst", "karst", "sals"],
    angles: ["leņķ", "slīpum", "pagriez"],
    dates: ["gada", "gadā", "kopš"],
    undotted: ["m"],
    ovens: ["cepeškrāsn", "krāsn"],
  },
} satisfies Language;
