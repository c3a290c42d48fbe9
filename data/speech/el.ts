import type { Correction, Speech } from "./model.js";

/** CLDR has only the nominative. */
const inGenitive = (gender: string, one: string, hundreds: string, thousand: string): Correction => ({
  sets: [`${gender}-genitive`],
  like: gender,
  words: {
    [hundreds]: "κοσίων",
    [thousand]: "χιλίων",
    "←feminine← χιλιάδες": "←feminine-genitive← χιλιάδων",
    "←neuter←": "←neuter-genitive←",
    μύριο: "μυρίου",
    μύρια: "μυρίων",
  },
  rules: { 1: one, 2: "δύο", 3: "τριών", 4: "τεσσάρων" },
});

export const el: Speech = {
  decimalsAsNumber: true,
  nounGenders: { feminine: "*α *ά *η *ή", masculine: "*ος *ός *ας", neuter: "* τέσλα μέρος έτος" },
  corrections: [
    { words: { χίλιάδες: "χιλιάδες", εννενήντα: "ενενήντα" } },
    {
      sets: ["masculine-accusative"],
      like: "masculine",
      words: { ένας: "έναν", κόσιοι: "κόσιους", χίλιοι: "χίλιους" },
    },
    inGenitive("masculine", "ενός", "κόσιοι", "χίλιοι"),
    inGenitive("feminine", "μίας", "κόσιες", "χίλιες"),
    inGenitive("neuter", "ενός", "κόσια", "χίλια"),
  ],
};
