/** Bulgarian and Macedonian, for whose units CLDR has no genders. */
import { GENDERS, type Speech } from "./model.js";

export const bg: Speech = {
  decimalsAsNumber: true,
  nounGenders: { feminine: "*а *я част", neuter: "*о *е" },
};

export const mk: Speech = {
  nounGenders: { feminine: "*а", neuter: "*о" },
  corrections: [
    {
      sets: GENDERS,
      rules: {
        100: "сто[ →→]",
        200: "двесте[ →→]",
        300: "триста[ →→]",
        400: "←←стотини[ →→]",
        1000: "илјада[ →→]",
        2000: "←feminine← илјади[ →→]",
        1e6: "←masculine← $(one{милион}other{милиони})[ →→]",
        1e9: "←feminine← $(one{милијарда}other{милијарди})[ →→]",
        1e12: "←masculine← $(one{билион}other{билиони})[ →→]",
        1e15: "←feminine← $(one{билијарда}other{билијарди})[ →→]",
      },
    },
  ],
};
