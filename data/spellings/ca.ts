import type { Spellings } from "../shapes.js";

/** Catalan. Model-labelled. */
export default {
  units: {
    kilogram: ["quilo", "quilos", "kilos"],
    gram: ["gr", "gr."],
    micrometer: ["micra", "micres"],
    liter: ["lt"],
    tablespoon: ["cullerada sopera", "cullerades soperes"],
    second: ["seg"],
    "per-hour": ["l'hora", "a l'hora"],
    "kilometer-per-hour": ["km l'hora", "km a l'hora", "km per hora", "km hora", "quilòmetres hora"],
    "revolution-per-minute": ["voltes per minut"],
    celsius: ["centígrad", "centígrads"],
    horsepower: ["cavalls"],
    gigabyte: ["giga", "gigues"],
  },
  per: ["al", "cada"],
  and: ["i"],
  to: ["a", "fins a"],
  minus: ["menys"],
  of: ["de", "d'"],
  from: ["de", "entre"],
  belowZero: ["sota zero"],
  half: ["i mig", "i mitja"],
  points: ["'"],
  magnitudes: { 3: ["mil"] },
} satisfies Spellings;
