import type { Speech } from "./model.js";

export const be: Speech = {
  nounGenders: { feminine: "*а *я", masculine: "еўра", neuter: "*ае" },
  corrections: [
    // The first has a Latin i.
    { words: { адзiн: "адзін", пяцьдзясят: "пяцьдзесят", васямсот: "восемсот", трылёнаў: "трыльёнаў" } },
  ],
};
