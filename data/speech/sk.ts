import { type Correction, counted, GENDERS, type Rules, type Speech, sameAs } from "./model.js";

const STEMS =
  "piat šiest siedm ôsm deviat desiat jedenást dvanást trinást štrnást pätnást šestnást sedemnást osemnást devätnást";
const TENS = "dvadsiat tridsiat štyridsiat päťdesiat šesťdesiat sedemdesiat osemdesiat deväťdesiat";

/** Endings for one and for more. */
type Forms = readonly [one: string, other: string];

interface Declension {
  /** From zero to four, for masculine and neuter nouns, and one for feminine ones. */
  readonly first: string;
  readonly feminine: string;
  /** The ending from five up. */
  readonly ending: string;
  readonly million: Forms;
  readonly milliard: Forms;
}

/** Numbers of several words, hundreds and thousands need not decline: "s dvadsaťjeden metrami". */
function declined(name: string, { first, feminine, ending, million, milliard }: Declension): Correction[] {
  const [masculineSet, feminineSet] = [`masculine-${name}`, `feminine-${name}`];
  const large = (size: number, set: string, stem: string, [one, other]: Forms): Rules => ({
    [size]: `←${set}← $(one{${stem}${one}}other{${stem}${other}})[ →→]`,
  });
  const tens = TENS.split(" ").flatMap((stem, index) => [
    [20 + index * 10, stem + ending],
    [21 + index * 10, "=masculine="],
  ]);
  const special = { "-x": "mínus →→" };
  const rules: Rules = {
    ...special,
    ...counted(0, 1, first),
    ...counted(5, 1, STEMS.replaceAll(" ", ", "), ending),
    ...Object.fromEntries(tens),
    ...large(1e6, masculineSet, "milión", million),
    ...large(1e9, feminineSet, "mili", milliard),
    ...large(1e12, masculineSet, "bilión", million),
    ...large(1e15, feminineSet, "bili", milliard),
    1e18: "=#=",
  };
  return [
    { sets: [masculineSet], rules },
    sameAs(`neuter-${name}`, masculineSet),
    { sets: [feminineSet], rules: { ...special, 0: `=${masculineSet}=`, 1: feminine, 2: `=${masculineSet}=` } },
  ];
}

/** CLDR has "jednasto", "jedna tisíc" and "jeden miliarda", reads out the comma, and has only the nominative. */
export const sk: Speech = {
  genitiveFrom: 6,
  decimalsAsNumber: true,
  nounGenders: { feminine: "*á *a *osť časť", neuter: "*é *ke *o" },
  corrections: [
    {
      sets: ["masculine"],
      rules: {
        100: "sto[→→]",
        200: "←feminine←sto[→→]",
        1000: "tisíc[→→]",
        2000: "←feminine←tisíc[→→]",
      },
    },
    {
      sets: ["masculine"],
      words: { "←masculine← $(one{miliarda}": "←feminine← $(one{miliarda}", miliardov: "miliárd" },
    },
    {
      sets: ["masculine"],
      words: { "←masculine← $(one{biliarda}": "←feminine← $(one{biliarda}", biliardov: "biliárd" },
    },
    // After a larger word, one and two do not agree: "dvadsaťdva hodín".
    { sets: ["feminine", "neuter"], rules: { 3: "=masculine=", 1e18: "=#=" } },
    { sets: GENDERS, rules: { "x.x": "=feminine=" } },
    { sets: ["feminine"], rules: { "x.x": "←feminine← $(one{celá}few{celé}other{celých}) →→" } },
    { sets: ["feminine-accusative"], like: "feminine", rules: { 1: "jednu" } },
    ...declined("genitive", {
      first: "nula, jedného, dvoch, troch, štyroch",
      feminine: "jednej",
      ending: "ich",
      million: ["a", "ov"],
      milliard: ["ardy", "árd"],
    }),
    ...declined("dative", {
      first: "nula, jednému, dvom, trom, štyrom",
      feminine: "jednej",
      ending: "im",
      million: ["u", "om"],
      milliard: ["arde", "ardám"],
    }),
    ...declined("locative", {
      first: "nula, jednom, dvoch, troch, štyroch",
      feminine: "jednej",
      ending: "ich",
      million: ["e", "och"],
      milliard: ["arde", "ardách"],
    }),
    ...declined("instrumental", {
      first: "nula, jedným, dvoma, tromi, štyrmi",
      feminine: "jednou",
      ending: "imi",
      million: ["om", "mi"],
      milliard: ["ardou", "ardami"],
    }),
  ],
};
