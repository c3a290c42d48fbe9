import { type Correction, counted, GENDERS, type Rules, type Speech } from "./model.js";

const TENS = "dvacet, třicet, čtyřicet, padesát, šedesát, sedmdesát, osmdesát, devadesát";
const FROM_FIVE =
  "pět, šest, sedm, osm, devět, deset, jedenáct, dvanáct, třináct, čtrnáct, patnáct, šestnáct, sedmnáct, " +
  "osmnáct, devatenáct";
const FROM_FIVE_OBLIQUE =
  "pěti, šesti, sedmi, osmi, devíti, deseti, jedenácti, dvanácti, třinácti, čtrnácti, patnácti, šestnácti, " +
  "sedmnácti, osmnácti, devatenácti";

/** Endings for one, for two to four and for more; or for one and for more. */
type Forms = readonly [one: string, few: string, other?: string];

interface Declension {
  /** From zero to four, for masculine nouns; then one, or one and two, for feminine and neuter ones. */
  readonly first: string;
  readonly feminine: string;
  readonly neuter: string;
  /** For 100, 200, 300 and 500. */
  readonly hundreds: readonly [string, string, string, string];
  readonly thousand: Forms;
  readonly million: Forms;
  readonly milliard: Forms;
}

const byCount = (stem: string, [one, few, other = few]: Forms): string =>
  `$(one{${stem}${one}}few{${stem}${few}}other{${stem}${other}})`;

/** After a larger word, one is "jedna" and two is "dva" whatever the noun: "dvacet jedna metrů". */
function declined(suffix: string, forms: Declension): Correction[] {
  const [masculine, feminine, tail] = [`masculine${suffix}`, `feminine${suffix}`, `%tail${suffix}`];
  const isDirect = suffix === "" || suffix === "-accusative";
  const rest = `[ →${tail}→]`;
  const [hundred, two, three, five] = forms.hundreds;
  const large = (size: number, set: string, stem: string, endings: Forms): Rules => ({
    [size]: `←${set}← ${byCount(stem, endings)}${rest}`,
  });
  const rules: Rules = {
    ...counted(0, 1, forms.first),
    ...counted(5, 1, isDirect ? FROM_FIVE : FROM_FIVE_OBLIQUE),
    ...counted(20, 10, TENS, isDirect ? rest : `i${rest}`),
    100: hundred + rest,
    200: `←${feminine}← ${two}${rest}`,
    300: `←← ${three}${rest}`,
    500: `←← ${five}${rest}`,
    1000: `tisíc${forms.thousand[0]}${rest}`,
    2000: `←${masculine}← ${byCount("tisíc", forms.thousand)}${rest}`,
    ...large(1e6, masculine, "milion", forms.million),
    ...large(1e9, feminine, "miliard", forms.milliard),
    ...large(1e12, masculine, "bilion", forms.million),
    ...large(1e15, feminine, "biliard", forms.milliard),
    1e18: "=#=",
  };
  const special = { "-x": "minus →→" };
  const gendered = (set: string, words: string): Correction => {
    const own = counted(1, 1, words);
    const others = { 0: `=${masculine}=`, [Object.keys(own).length + 1]: `=${masculine}=`, 1e18: "=#=" };
    return { sets: [set], rules: { ...special, ...others, ...own } };
  };
  return [
    { sets: [masculine], rules: { ...special, ...rules } },
    gendered(feminine, forms.feminine),
    gendered(`neuter${suffix}`, forms.neuter),
    { sets: [tail], rules: { 1: "jedna", 2: `=${masculine}=` } },
  ];
}

const NOMINATIVE: Declension = {
  first: "nula, jeden, dva, tři, čtyři",
  feminine: "jedna, dvě",
  neuter: "jedno, dvě",
  hundreds: ["sto", "stě", "sta", "set"],
  thousand: ["", "e", ""],
  million: ["", "y", "ů"],
  milliard: ["a", "y", ""],
};

/** CLDR counts thousands as feminine and milliards as masculine, reads out the comma, and has only the nominative. */
export const cs: Speech = {
  genitiveFrom: 3,
  decimalsAsNumber: true,
  nounGenders: { feminine: "*á *a *ie *ce *ost kalorie* míle námořní dezertní", neuter: "*é *o" },
  corrections: [
    ...declined("", NOMINATIVE),
    { sets: GENDERS, rules: { "x.x": "=feminine=" } },
    { sets: ["feminine"], rules: { "x.x": "←feminine← $(one{celá}few{celé}other{celých}) →→" } },
    ...declined("-accusative", {
      ...NOMINATIVE,
      feminine: "jednu, dvě",
      milliard: ["u", "y", ""],
    }),
    ...declined("-genitive", {
      first: "nuly, jednoho, dvou, tří, čtyř",
      feminine: "jedné",
      neuter: "jednoho",
      hundreds: ["sta", "set", "set", "set"],
      thousand: ["e", ""],
      million: ["u", "ů"],
      milliard: ["y", ""],
    }),
    ...declined("-dative", {
      first: "nule, jednomu, dvěma, třem, čtyřem",
      feminine: "jedné",
      neuter: "jednomu",
      hundreds: ["stu", "stům", "stům", "stům"],
      thousand: ["i", "ům"],
      million: ["u", "ům"],
      milliard: ["ě", "ám"],
    }),
    ...declined("-locative", {
      first: "nule, jednom, dvou, třech, čtyřech",
      feminine: "jedné",
      neuter: "jednom",
      hundreds: ["stu", "stech", "stech", "stech"],
      thousand: ["i", "ích"],
      million: ["u", "ech"],
      milliard: ["ě", "ách"],
    }),
    ...declined("-instrumental", {
      first: "nulou, jedním, dvěma, třemi, čtyřmi",
      feminine: "jednou",
      neuter: "jedním",
      hundreds: ["sto", "sty", "sty", "sty"],
      thousand: ["em", "i"],
      million: ["em", "y"],
      milliard: ["ou", "ami"],
    }),
  ],
};
