import type { Speech } from "./model.js";

export const ko: Speech = {
  // CLDR's plain set reads out a telephone number: it has 공 for zero, and no negatives.
  usualSet: "sinokorean",
  unitSets: {
    "native-attributive": ["hour", "item", "cup", "tablespoon", "teaspoon", "dessert-spoon", "drop", "pinch"],
  },
  unitNames: { percent: "{0} 퍼센트", permille: "{0} 퍼밀" },
  spacing: "always",
  corrections: [
    { sets: ["numbering"], like: "sinokorean" },
    // "마이너스 두 시간", but "이 점 오 시간".
    { sets: ["numbering", "sinokorean"], rules: { "x.x": "←← 점 →→→" } },
  ],
};
