/**
 * Where `spellOut`'s rules write otherwise than ICU's, and why. `theirs` finds the fault in ICU's text. The
 * corrections are in data/speech/, and docs/icu-differences.md has examples.
 */
export const correctedWords = [
  { reason: "〇 is a digit and not a word", locales: ["zh", "zh-Hant", "ja"], theirs: /〇/ },
  { reason: "the point is a word and not a dot", locales: ["ja"], theirs: /・/ },
  { reason: "Faroese words, and hundreds with no plural", locales: ["is"], theirs: /sjó|hundrað|illi/ },
  { reason: "one million needs its 'en'", locales: ["da"], theirs: /^(minus )?(million|milliard)\b/ },
  { reason: "twenty-one takes the singular", locales: ["lv"], theirs: /viens (tūkstoši|miljoni|miljardi)/ },
  { reason: "zero is 영, a point stands apart, and negatives have words", locales: ["ko"], theirs: /공|점|\d/ },
  { reason: "the comma is not read out", locales: ["cs", "sk", "uk"], theirs: / (čárka|čiarka|кома) / },
  { reason: "larger words have the wrong gender or form", locales: ["cs"], theirs: /tisíc|mili[óa]/ },
  {
    reason: "one and two do not agree after a larger word",
    locales: ["cs", "sk"],
    theirs: /\S ?(jed(en|na|no)|dv[ěe])$/,
  },
  { reason: "a hundred and a thousand are one word with their count", locales: ["sk"], theirs: /sto|tisíc|miliard/ },
  {
    reason: "larger words do not agree with their count",
    locales: ["hr", "bs", "sr", "sr-Latn", "mk"],
    theirs: /tisuć|hiljad|mili|хиљад|илјад|мили/,
  },
  { reason: "not the Bosnian words", locales: ["bs"], theirs: /jedinica|dve|trista|četristo|šesto/ },
  { reason: "not the Macedonian hundreds", locales: ["mk"], theirs: /сто/ },
  { reason: "not the Slovenian words", locales: ["sl"], theirs: /./ },
  { reason: "Thai words", locales: ["lo"], theirs: /\p{sc=Thai}/u },
  {
    reason: "regular forms for irregular ones, and no 'de' after twenty",
    locales: ["ro"],
    theirs: /una (sută|mie)|unu mili|(patru|șase)sprezece|șasezeci|mii|milioane|miliarde/,
  },
  { reason: "two is 'két' before a noun", locales: ["hu"], theirs: /kettő/ },
  { reason: "genders, duals, plurals and hamzas are wrong", locales: ["ar"], theirs: /./ },
  { reason: "one tenth is singular", locales: ["lt"], theirs: /vien\S* (dešimt|šimt|tūkstant)/ },
  {
    reason: "a misspelling",
    locales: ["be", "el", "hy", "lt", "ne"],
    theirs: /адзiн|пяцьдзясят|васямсот|χίλιάδες|εννενήντα|ստորակել|mīnus|शुन्य/,
  },
];
