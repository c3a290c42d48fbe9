import type { Language } from "../language.js";

/** Galician. Model-labelled. */
export default {
  units: {
    teaspoon: ["culleriña", "culleriñas"],
    kilogram: ["quilo", "quilos"],
  },
  prose: {
    undotted: ["m"],
    homographs: [
      ...["ha", "bares", "candela", "cuarto", "cuartos", "mc"],
      ...["mi", "miles", "pinta", "segundo", "déc", "pintas"],
    ],
    weights: ["pesa ", "pesan", "pesab", "pesou", "adelgaz", "de peso ", "peso de "],
    dates: ["en", "desde", "dende", "ano"],
    warmth: ["calor", "frío", "febre", "termómetr", "máximas", "mínimas", "xeada"],
    ovens: ["forno", "prequen"],
    angles: ["ángulo", "xir", "latitud"],
    afterMillions: ["de "],
  },
} satisfies Language;
