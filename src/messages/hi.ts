import type { Messages } from "./shape.js";

/** Hindi. Model-labelled. */
export const hi: Messages = {
  language: "hi",
  required: "{quantity} दर्ज करें",
  unreadable: "{quantity} दर्ज करें, जैसे {example}",
  unclear: "क्या आपका मतलब {choices} है?",
  misspelt: "क्या आपका मतलब {choices} था?",
  atLeast: "कम से कम {limit} दर्ज करें",
  atMost: "अधिक से अधिक {limit} दर्ज करें",
  earliest: "{limit} या उसके बाद की तारीख दर्ज करें",
  latest: "{limit} या उससे पहले की तारीख दर्ज करें",
  invalid: "इस मान की अनुमति नहीं है",
  quantities: {
    length: "लंबाई",
    mass: "वज़न",
    volume: "आयतन",
    area: "क्षेत्रफल",
    speed: "गति",
    temperature: "तापमान",
    duration: "अवधि",
    number: "संख्या",
    date: "तारीख",
    other: "मात्रा",
  },
};
