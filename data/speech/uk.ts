import { type Correction, counted, differsAtFirst, digitwise, type Rules, type Speech, sameAs } from "./model.js";

const SHARES = "десят сот тисячн десятитисячн стотисячн мільйонн десятимільйонн стомільйонн мільярдн".split(" ");
const TEENS =
  "десят одинадцят дванадцят тринадцят чотирнадцят пʼятнадцят шістнадцят сімнадцят вісімнадцят девʼятнадцят";
const MILLIONS = ["мільйон", "мільярд", "більйон", "більярд"];

type Forms = readonly [one: string, other: string];

interface Declension {
  /** From zero to nine, and the feminine of one. */
  readonly units: string;
  readonly feminine: string;
  /** The endings of "десять", of the hundreds, and of the nouns for a thousand and a million. */
  readonly ten: string;
  readonly hundreds: string;
  readonly thousand: Forms;
  readonly million: Forms;
}

const byCount = (stem: string, [one, other]: Forms): string => `$(one{${stem}${one}}other{${stem}${other}})`;

/** CLDR has only the nominative. Decimals stay in it. */
function declined(name: string, { units, feminine, ten, hundreds, thousand, million }: Declension): Correction[] {
  const tens = ["двадцят", "тридцят", "", "пʼятдесят", "шістдесят", "сімдесят", "вісімдесят"];
  const rules: Rules = {
    "-x": "мінус →→",
    ...counted(0, 1, units),
    ...counted(10, 1, TEENS.replaceAll(" ", `${ten}, `) + ten),
    ...counted(20, 10, tens.map((stem) => (stem ? stem + ten : "сорока")).join(", "), "[ →→]"),
    90: "девʼяноста[ →→]",
    100: "ста[ →→]",
    200: `←←${hundreds}[ →→]`,
    1000: `←feminine-${name}← ${byCount("тисяч", thousand)}[ →→]`,
    ...Object.fromEntries(
      MILLIONS.map((stem, index) => [1000 ** (index + 2), `←masculine-${name}← ${byCount(stem, million)}[ →→]`]),
    ),
    1e18: "=#=",
  };
  return [
    { sets: [`masculine-${name}`], rules },
    sameAs(`neuter-${name}`, `masculine-${name}`),
    differsAtFirst(`feminine-${name}`, `masculine-${name}`, feminine),
  ];
}

export const uk: Speech = {
  genitiveFrom: 3,
  nounGenders: { feminine: "*а *я *ість", neuter: "*е" },
  corrections: [
    digitwise("мінус", "кома"),
    // "одна ціла пʼять десятих години", where CLDR reads out the comma and the digits.
    {
      sets: ["%shares"],
      rules: Object.fromEntries(
        SHARES.map((stem, index) => [10 ** (index + 1), `←feminine← ${byCount(stem, ["а", "их"])}`]),
      ),
    },
    {
      sets: ["masculine", "feminine", "neuter"],
      rules: { "x.x": `←feminine← ${byCount("ціл", ["а", "их"])} →%shares→` },
    },
    ...["masculine", "neuter", "feminine"].map(
      (gender): Correction => ({ sets: [`${gender}-accusative`], like: gender, words: { "{тисяча}": "{тисячу}" } }),
    ),
    { sets: ["feminine-accusative"], rules: { 1: "одну" } },
    {
      sets: ["masculine-accusative", "neuter-accusative", "feminine-accusative"],
      words: { "←feminine← $(one{тисячу}": "←feminine-accusative← $(one{тисячу}" },
    },
    ...declined("genitive", {
      units: "нуля, одного, двох, трьох, чотирьох, пʼяти, шести, семи, восьми, девʼяти",
      feminine: "однієї",
      ten: "и",
      hundreds: "сот",
      thousand: ["і", ""],
      million: ["а", "ів"],
    }),
    ...declined("dative", {
      units: "нулю, одному, двом, трьом, чотирьом, пʼяти, шести, семи, восьми, девʼяти",
      feminine: "одній",
      ten: "и",
      hundreds: "стам",
      thousand: ["і", "ам"],
      million: ["у", "ам"],
    }),
    ...declined("instrumental", {
      units: "нулем, одним, двома, трьома, чотирма, пʼятьма, шістьма, сімома, вісьмома, девʼятьма",
      feminine: "однією",
      ten: "ьма",
      hundreds: "стами",
      thousand: ["ею", "ами"],
      million: ["ом", "ами"],
    }),
    ...declined("locative", {
      units: "нулі, одному, двох, трьох, чотирьох, пʼяти, шести, семи, восьми, девʼяти",
      feminine: "одній",
      ten: "и",
      hundreds: "стах",
      thousand: ["і", "ах"],
      million: ["і", "ах"],
    }),
  ],
};
