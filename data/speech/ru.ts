import { digitwise, type Speech } from "./model.js";

export const ru: Speech = {
  genitiveFrom: 3,
  nounGenders: { feminine: "*а *я *ость часть", neuter: "*ое" },
  corrections: [
    { sets: ["masculine-prepositional"], words: { "двадцать[": "двадцати[", "тридцать[": "тридцати[" } },
    digitwise("минус", "запятая"),
  ],
};
