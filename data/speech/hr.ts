/** Croatian, Serbian and Bosnian. */
import { type Correction, differsAtFirst, GENDERS, type Rules, type Speech } from "./model.js";

/** Only one declines. The words are masculine and feminine for the genitive and instrumental, then the accusative. */
function ones(words: string): Correction[] {
  const [genitive = "", genitiveFeminine = "", instrumental = "", instrumentalFeminine = "", accusative = ""] =
    words.split(" ");
  return [
    ...["masculine", "neuter"].flatMap((gender) => [
      differsAtFirst(`${gender}-genitive`, gender, genitive),
      differsAtFirst(`${gender}-instrumental`, gender, instrumental),
    ]),
    differsAtFirst("feminine-genitive", "feminine", genitiveFeminine),
    differsAtFirst("feminine-instrumental", "feminine", instrumentalFeminine),
    differsAtFirst("feminine-accusative", "feminine", accusative),
  ];
}

/** The larger words agree with their count, which CLDR's do not. Each is given for one, for a few and for more. */
function larger(thousand: string, words: readonly string[]): Correction {
  const rules = words.map((forms, index): [number, string] => {
    const [one, few, other] = forms.split(" ");
    const set = index % 2 ? "masculine" : "feminine";
    return [index ? 1000 ** (index + 1) : 2000, `←${set}← $(one{${one}}few{${few}}other{${other}})[ →→]`];
  });
  const all: Rules = { 1000: `${thousand}[ →→]`, ...Object.fromEntries(rules), 1e18: "=#=" };
  return { sets: GENDERS, rules: all };
}

const MILLIARD = "milijarda milijarde milijardi";
const BILLIARD = "bilijarda bilijarde bilijardi";
const LATIN_ONES = ones("jednog jedne jednim jednom jednu");
const LATIN_LARGER = larger("hiljadu", [
  "hiljada hiljade hiljada",
  "milion miliona miliona",
  MILLIARD,
  "bilion biliona biliona",
  BILLIARD,
]);
const latin: Speech = { decimalsAsNumber: true, genitiveFrom: 3, nounGenders: { feminine: "*a" } };

export const hr: Speech = {
  ...latin,
  corrections: [
    larger("tisuću", [
      "tisuća tisuće tisuća",
      "milijun milijuna milijuna",
      MILLIARD,
      "bilijun bilijuna bilijuna",
      BILLIARD,
    ]),
    ...LATIN_ONES,
  ],
};

export const bs: Speech = {
  ...latin,
  corrections: [
    { words: { jedinica: "jedna", dvesta: "dvjesto", trista: "tristo", četristo: "četiristo", šesto: "šeststo" } },
    { sets: ["feminine"], rules: { 2: "dvije" } },
    LATIN_LARGER,
  ],
};

export const srLatn: Speech = { ...latin, corrections: [LATIN_LARGER, ...LATIN_ONES] };

export const sr: Speech = {
  ...latin,
  nounGenders: { feminine: "*а" },
  corrections: [
    larger("хиљаду", [
      "хиљада хиљаде хиљада",
      "милион милиона милиона",
      "милијарда милијарде милијарди",
      "билион билиона билиона",
      "билијарда билијарде билијарди",
    ]),
    ...ones("једног једне једним једном једну"),
  ],
};
