/** Languages whose rules need a word or two. */
import { digitwise, type Speech } from "./model.js";

export const he: Speech = { nounGenders: { feminine: "*ה *ת" } };

/** Before a noun or a larger word two is "két", and "kettő" only where it ends the phrase. */
export const hu: Speech = {
  decimalsAsNumber: true,
  corrections: [
    { sets: ["numbering"], like: "cardinal" },
    { sets: ["cardinal"], rules: { 2: "két" } },
  ],
};

export const hy: Speech = { corrections: [{ words: { ստորակել: "ստորակետ" } }] };

export const kk: Speech = { corrections: [digitwise("минус", "үтір")] };
export const ky: Speech = { spacing: "always", corrections: [digitwise("минус", "үтүр")] };

/** CLDR has these in Thai. */
export const lo: Speech = {
  corrections: [{ words: { ลบ: "ລົບ", จุด: "ຈຸດ", ศูนย์: "ສູນ", ร้อย: "ຮ້ອຍ", พัน: "ພັນ", หมื่น: "ໝື່ນ", แสน: "ແສນ", ล้าน: "ລ້ານ" } }],
};

export const ne: Speech = { spacing: "always", corrections: [{ words: { शुन्य: "शून्य" } }] };
export const nl: Speech = { decimalsAsNumber: true };
export const tr: Speech = { decimalsAsNumber: true };
