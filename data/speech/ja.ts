import type { Speech } from "./model.js";

// 〇 and ・ belong to numbers in digits, and by themselves are read as a circle and a dot.
export const ja: Speech = { spacing: "none", corrections: [{ words: { 〇: "零", "・": "点" } }] };
