/** The Romance languages whose rules need little. */
import type { Speech } from "./model.js";

export const ca: Speech = {
  decimalsAsNumber: true,
  nounGenders: {
    feminine: "*a *tat lliura* part",
    masculine: "tesla kwanza kwacha pula taka naira córdoba balboa lempira",
  },
};

export const es: Speech = {
  decimalsAsNumber: true,
  nounGenders: {
    feminine: "*a unidad parte",
    masculine: "tesla kuanza kuacha pula taka naira córdoba balboa lempira nakfa kina tala paanga uguiya dobra",
  },
};

export const fr: Speech = {
  decimalsAsNumber: true,
  nounGenders: {
    feminine:
      "livre* année* unité brasse tonne once calorie* part* couronne roupie gourde hryvnia kuna pataca lire peseta drachme",
  },
};

export const it: Speech = {
  decimalsAsNumber: true,
  // CLDR gives "miglio" the gender of its plural.
  nounGenders: {
    feminine: "*a parte unità",
    masculine: "miglio tesla kwanza kwacha pula taka naira córdoba balboa lempira nakfa tala paʻanga",
  },
  one: [
    ["una", "^[aeiou]", "un'"],
    ["un", "^(s[^aeiou]|[xyz]|gn|ps)", "uno"],
  ],
};

export const pt: Speech = {
  decimalsAsNumber: true,
  nounGenders: {
    feminine: "*a unidade parte",
    masculine: "quilograma-força tesla kwanza kwacha pula taka naira córdoba balboa lempira nakfa kina tala",
  },
};

/** A thousand millions is "mil milhões", with no "um". */
export const ptPT: Speech = {
  ...pt,
  corrections: [
    {
      sets: ["masculine"],
      rules: {
        1e9: "mil milhões[→%spellout-cardinal-masculine-with-e→]",
        2e9: "←← mil milhões[→%spellout-cardinal-masculine-with-e→]",
      },
    },
    {
      sets: ["feminine"],
      rules: {
        1e9: "mil milhões[→%spellout-cardinal-feminine-with-e→]",
        2e9: "←masculine← mil milhões[→%spellout-cardinal-feminine-with-e→]",
      },
    },
  ],
};
