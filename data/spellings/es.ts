import type { Spellings } from "../shapes.js";

/** Spanish. Model-labelled. */
export default {
  units: {
    meter: ["mt"],
    kilometer: ["quilómetro"],
    inch: ["pulg", "plg"],
    micrometer: ["micra", "micrones"],
    "nautical-mile": ["milla marina", "millas marinas"],
    kilogram: ["quilo", "kilos", "kgr"],
    gram: ["gr", "gr.", "grs"],
    tonne: ["tonelada métrica", "toneladas métricas", "tn"],
    liter: ["lt"],
    tablespoon: ["cucharada sopera", "cucharadas soperas"],
    teaspoon: ["cdita"],
    second: ["seg"],
    hour: ["hs"],
    "per-hour": ["la hora"],
    "kilometer-per-hour": ["km hora", "kilómetros hora"],
    "revolution-per-minute": ["vueltas por minuto"],
    celsius: ["centígrado", "centígrados"],
    horsepower: ["caballos", "caballos de fuerza", "caballo de fuerza"],
    watt: ["watio"],
    gigabyte: ["giga", "gigas"],
  },
  per: ["al", "a la", "cada", "por cada", "a los"],
  and: ["y", "con"],
  to: ["a", "hasta"],
  minus: ["menos"],
  of: ["de"],
  magnitudes: { 6: ["mill."], 9: ["millardo", "millardos"] },
} satisfies Spellings;
