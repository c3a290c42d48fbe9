import type { Spellings } from "../shapes.js";

/** Portuguese. Model-labelled. */
export default {
  units: {
    meter: ["mt"],
    "nautical-mile": ["milha marítima", "milhas marítimas"],
    kilogram: ["quilo", "quilos", "kilos"],
    gram: ["gr"],
    tonne: ["tonelada", "t métrica"],
    ton: ["tonelada curta", "toneladas curtas"],
    liter: ["lt"],
    tablespoon: ["colher (sopa)", "colheres (sopa)", "col. sopa", "c. de sopa"],
    teaspoon: ["colher (chá)", "colheres (chá)", "col. chá", "c. de chá"],
    second: ["seg"],
    hour: ["hs"],
    "kilometer-per-hour": ["km hora", "quilômetros hora"],
    "revolution-per-minute": ["rotações por minuto", "rotação por minuto"],
    celsius: ["centígrado", "centígrados"],
    horsepower: ["cavalos"],
    gigabyte: ["giga", "gigas"],
    year: ["anos de idade"],
  },
  per: ["ao", "à", "a cada"],
  and: ["e"],
  to: ["a", "até"],
  minus: ["menos"],
  of: ["de"],
  from: ["de", "entre"],
  belowZero: ["abaixo de zero", "negativos", "negativo"],
  half: ["e meio", "e meia"],
  magnitudes: { 3: ["milhar", "milhares"] },
} satisfies Spellings;
