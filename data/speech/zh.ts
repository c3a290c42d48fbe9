import type { Correction, Speech } from "./model.js";

/** 两 counts things, and 二 names a number: a grade, a share, a number below zero, or one with decimals. */
const counting: Speech = {
  usualSet: "alternate2",
  spacing: "none",
  unitSets: { cardinal: ["beaufort", "percent", "permille"] },
  unitNames: { percent: "百分之{0}", permille: "千分之{0}" },
};

const negatives = (minus: string): Correction => ({ sets: ["alternate2"], rules: { "-x": `${minus}→cardinal→` } });

// 〇 is for years and codes.
const zero: Correction = { words: { 〇: "零" } };

/** Cantonese has 兩 before a larger word too: 兩百, 兩萬. */
const larger = (myriad: string, hundredMillion: string): Correction => ({
  sets: ["alternate2"],
  rules: {
    100: "←←百[→%number2→]",
    1000: "←←千[→%number3→]",
    1e4: `←←${myriad}[→%number4→]`,
    1e8: `←←${hundredMillion}[→%number5→]`,
    1e12: "=cardinal=",
  },
});

export const zh: Speech = { ...counting, corrections: [zero, negatives("负")] };
export const zhHant: Speech = { ...counting, corrections: [zero, negatives("負")] };
export const yue: Speech = { ...counting, corrections: [negatives("負"), larger("萬", "億")] };
export const yueHans: Speech = { ...counting, corrections: [negatives("负"), larger("万", "亿")] };
