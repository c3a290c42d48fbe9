import type { Language } from "../language.js";

/** Lithuanian. Model-labelled. */
export default {
  units: {
    gram: ["gr"],
    liter: ["ltr"],
    tablespoon: ["šaukštas", "šaukštai", "šaukštų", "šaukšto", "v. š.", "valg. š."],
    teaspoon: ["šaukštelis", "šaukšteliai", "šaukštelių", "šaukštelio", "a. š.", "arb. š."],
    item: ["vnt."],
    pinch: ["žiupsnis"],
  },
  everyday: {
    "horsepower-metric": ["AG", "arklio galia", "arklio galios", "arklio galių"],
    kilocalorie: ["kalorija", "kalorijos", "kalorijų"],
  },
  cooking: {
    cup: ["puodelis", "puodeliai", "puodelio"],
  },
  // With its full stop this is always a year, and so it beats the meter.
  territories: { LT: { year: ["m."] } },
  per: ["per"],
  square: ["kv. {0}"],
  cubic: ["kub. {0}"],
  and: ["ir"],
  plus: ["plius"],
  to: ["iki"],
  or: ["arba", "ar"],
  from: ["nuo"],
  between: ["tarp"],
  minus: ["minus"],
  belowZero: ["šalčio", "žemiau nulio"],
  hedges: ["apie", "maždaug", "apytiksliai"],
  bounds: ["iki", "daugiau nei", "mažiau nei", "daugiau kaip", "mažiau kaip", "bent", "virš", "beveik"],
  american: ["JAV"],
  numerals: { "3/2": ["pusantro", "pusantros"] },
  fractions: { 2: ["pusė", "pusę"], 3: ["trečdalis"], 4: ["ketvirtis", "ketvirtadalis"] },
  prose: {
    trusted: ["ag"],
    homographs: [
      ...["p", "mi", "ba", "bu", "mt", "av", "im", "kn", "kilo"],
      ...["metro", "baras", "baro", "barai", "barus", "barų", "baruose", "mazgas", "mazgai"],
    ],
    weights: ["svor", "sveri", "svėr", "sverian"],
    warmth: ["šilum", "šilt", "šalt", "šalč", "karšt"],
    angles: ["kamp", "nuolyd", "pasuk", "platum", "ilgum"],
    dates: ["metais", "metų"],
    ovens: ["orkait", "kepk", "kepti"],
  },
} satisfies Language;
