import { counted, differsAtFirst, type Rules, type Speech } from "./model.js";

const UNITS =
  "nič, en, dva, trije, štirje, pet, šest, sedem, osem, devet, deset, enajst, dvanajst, trinajst, štirinajst, " +
  "petnajst, šestnajst, sedemnajst, osemnajst, devetnajst";
const TENS = "dvajset trideset štirideset petdeset šestdeset sedemdeset osemdeset devetdeset".split(" ");

const masculineNoun = (stem: string): string =>
  `←masculine← $(one{${stem}}two{${stem}a}few{${stem}i}other{${stem}ov})[ →→]`;
const feminineNoun = (stem: string): string =>
  `←feminine← $(one{${stem}a}two{${stem}i}few{${stem}e}other{${stem}})[ →→]`;

const rules: Rules = {
  ...counted(0, 1, UNITS),
  ...counted(20, 10, TENS.map((ten) => `[→numbering→in]${ten}`).join(", ")),
  100: "sto[ →→]",
  200: "←feminine←sto[ →→]",
  1000: "tisoč[ →→]",
  2000: "←numbering← tisoč[ →→]",
  1e6: masculineNoun("milijon"),
  1e9: feminineNoun("milijard"),
  1e12: masculineNoun("bilijon"),
  1e15: feminineNoun("bilijard"),
  1e18: "=#=",
};

/** From twenty up, CLDR's rules are mostly Croatian. */
export const sl: Speech = {
  genitiveFrom: 6,
  nounGenders: { feminine: "*a" },
  corrections: [
    { sets: ["masculine"], rules },
    differsAtFirst("numbering", "masculine", "ena, dva, tri, štiri"),
    differsAtFirst("feminine", "masculine", "ena, dve, tri, štiri"),
    differsAtFirst("neuter", "masculine", "eno, dve, tri, štiri"),
  ],
};
