import { GENDERS, type Rules, type Speech } from "./model.js";

export const de: Speech = {
  // A feminine adjective ends in -e too: "Dänische Krone".
  nounGenders: { feminine: "*e *-pataca *-rufiyaa", masculine: "-fache stone tenge leone" },
  declinesAlone: true,
  corrections: [{ sets: ["m", "r", "s"], words: { "eine Milli": "einer Milli", "eine Billi": "einer Billi" } }],
};

export const scandinavian: Speech = { currencyNounLast: true, nounGenders: { neuter: "*pund" } };

export const da: Speech = {
  ...scandinavian,
  corrections: [
    { words: Object.fromEntries(["million", "milliard", "billion", "billiard"].map((w) => [`${w}[`, `en ${w}[`])) },
  ],
};

const icelandicNoun = (size: number, set: string, one: string, other: string): Rules => ({
  [size]: `←${set}← $(one{${one}}other{${other}})[ og →→]`,
});

/** CLDR's seven and its larger words are Faroese. */
export const is: Speech = {
  nounGenders: { feminine: "*a *sk dönsk", neuter: "*skt *legt *pund" },
  corrections: [
    { words: { sjó: "sjö" } },
    { sets: GENDERS, rules: { 100: "←neuter← $(one{hundrað}other{hundruð})[ og →→]" } },
    {
      sets: GENDERS,
      rules: {
        ...icelandicNoun(1e6, "feminine", "milljón", "milljónir"),
        ...icelandicNoun(1e9, "masculine", "milljarður", "milljarðar"),
        ...icelandicNoun(1e12, "feminine", "billjón", "billjónir"),
        ...icelandicNoun(1e15, "masculine", "billjarður", "billjarðar"),
        1e18: "=#=",
      },
    },
  ],
};
