import { digitwise, type Speech } from "./model.js";

export const lt: Speech = {
  genitiveFrom: 3,
  currencyNounLast: true,
  nounGenders: { feminine: "*a *ė" },
  corrections: [
    { words: { mīnus: "minus" } },
    digitwise("minus", "kablelis"),
    // One tenth or hundredth is singular, in each case.
    {
      words: {
        "osio}other": "oji}other",
        "ųjų}other": "osios}other",
        "osioms}other": "ajai}other",
        "ąsias}other": "ąją}other",
        "osiomis}other": "ąja}other",
        "osiose}other": "ojoje}other",
      },
    },
  ],
};

export const lv: Speech = {
  currencyNounLast: true,
  nounGenders: { feminine: "*a *e" },
  corrections: [
    {
      words: {
        " tūkstoši": " $(one{tūkstotis}other{tūkstoši})",
        " miljoni": " $(one{miljons}other{miljoni})",
        " miljardi": " $(one{miljards}other{miljardi})",
      },
    },
  ],
};
