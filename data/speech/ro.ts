import { counted, GENDERS, type Speech } from "./model.js";

/** From twenty, a count takes "de": "douăzeci de mii". */
const byCount = (set: string, plural: string): string => `←${set}← $(few{${plural}}other{de ${plural}})[ →→]`;

export const ro: Speech = {
  decimalsAsNumber: true,
  nounGenders: { feminine: "*ă *ie *te naira leva", masculine: "kilogram-forță" },
  one: [
    ["unu", "", "un"],
    ["una", "", "o"],
  ],
  corrections: [
    {
      sets: ["masculine"],
      rules: counted(12, 1, "doisprezece, treisprezece, paisprezece, cincisprezece, șaisprezece, →→sprezece"),
    },
    { sets: ["feminine"], rules: { 12: "douăsprezece", 13: "=masculine=" } },
    { sets: GENDERS, rules: { 60: "șaizeci[ și →→]", 70: "←feminine←zeci[ și →→]" } },
    { words: { "una sută": "o sută", "una mie": "o mie" } },
    {
      sets: GENDERS,
      rules: {
        2000: byCount("feminine", "mii"),
        1e6: "un milion[ →→]",
        2e6: byCount("neuter", "milioane"),
        1e9: "un miliard[ →→]",
        2e9: byCount("neuter", "miliarde"),
        1e12: "un bilion[ →→]",
        2e12: byCount("neuter", "bilioane"),
        1e15: "un biliard[ →→]",
        2e15: byCount("neuter", "biliarde"),
      },
    },
  ],
};
