import type { Spellings } from "../shapes.js";

/** Persian. Model-labelled. */
export default {
  units: {
    centimeter: ["سانت"],
    foot: ["پا"],
    kilogram: ["کیلو"],
    ounce: ["انس"],
    "cubic-centimeter": ["سی‌سی"],
    tablespoon: ["قاشق سوپ‌خوری", "ق غ"],
    day: ["شبانه‌روز"],
    knot: ["گره دریایی", "نات"],
    celsius: ["سانتی‌گراد"],
    gigabyte: ["گیگ"],
  },
  per: ["بر", "در هر"],
  and: ["و"],
  to: ["تا", "الی"],
  minus: ["منفی", "منهای"],
  endings: ["ی", "ه"],
  from: ["از", "بین"],
  belowZero: ["زیر صفر"],
  half: ["و نیم"],
  points: ["/"],
  magnitudes: { 6: ["ملیون"], 9: ["ملیارد"] },
} satisfies Spellings;
