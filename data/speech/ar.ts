import { counted, type Rules, type Speech } from "./model.js";

const TENS = "عشرون, ثلاثون, أربعون, خمسون, ستون, سبعون, ثمانون, تسعون";

/** The noun for one, for two, and for three to ten. The dual loses its ن before what it counts. */
const larger = (size: number, forms: string): Rules => {
  const [one, two, few] = forms.split(" ");
  return {
    [size]: `${one}[ و→→]`,
    [2 * size]: `${two}[ن و→→]`,
    [3 * size]: `←masculine← $(few{${few}}other{${one}})[ و→→]`,
  };
};

const fromHundred: Rules = {
  100: "مائة[ و→→]",
  200: "مائتا[ن و→→]",
  300: "←feminine←مائة[ و→→]",
  ...larger(1e3, "ألف ألفا آلاف"),
  ...larger(1e6, "مليون مليونا ملايين"),
  ...larger(1e9, "مليار مليارا مليارات"),
  ...larger(1e12, "ترليون ترليونا ترليونات"),
  ...larger(1e15, "كوادرليون كوادرليونا كوادرليونات"),
  1e18: "=#=",
};

const tens = (units: string): Rules => counted(20, 10, TENS.replace(/\p{L}+/gu, `[→${units}→ و]$&`));

/** From three to ten a numeral has the other gender than its noun. CLDR's feminine set repeats the masculine one. */
export const ar: Speech = {
  decimalsAsNumber: true,
  nounGenders: { feminine: "*ة" },
  corrections: [
    {
      sets: ["masculine"],
      rules: {
        "x.x": "←← فاصل →→",
        ...counted(
          0,
          1,
          "صفر, واحد, اثنان, ثلاثة, أربعة, خمسة, ستة, سبعة, ثمانية, تسعة, عشرة, أحد عشر, اثنا عشر, →→ عشر",
        ),
        ...tens("masculine"),
        ...fromHundred,
      },
    },
    { sets: ["numbering"], like: "masculine" },
    {
      sets: ["feminine"],
      rules: {
        ...counted(
          0,
          1,
          "صفر, واحدة, اثنتان, ثلاث, أربع, خمس, ست, سبع, ثماني, تسع, عشر, إحدى عشرة, اثنتا عشرة, →→ عشرة",
        ),
        ...tens("%before-tens"),
        ...fromHundred,
      },
    },
    { sets: ["%before-tens"], rules: { 1: "إحدى", 2: "=feminine=", 8: "ثمان", 9: "=feminine=" } },
    { sets: ["masculine", "feminine", "numbering"], rules: { 800: "ثمانمائة[ و→→]", 900: "تسعمائة[ و→→]" } },
  ],
};
