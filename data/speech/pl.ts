import type { Speech } from "./model.js";

export const pl: Speech = { genitiveFrom: 3, nounGenders: { feminine: "*a *ść", neuter: "*o lari" } };
