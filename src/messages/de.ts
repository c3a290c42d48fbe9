import type { Messages } from "./shape.js";

/** German. Model-labelled. */
export const de: Messages = {
  language: "de",
  required: "Geben Sie {quantity} ein",
  unreadable: "Geben Sie {quantity} ein, zum Beispiel {example}",
  unclear: "Meinen Sie {choices}?",
  misspelt: "Meinten Sie {choices}?",
  atLeast: "Geben Sie mindestens {limit} ein",
  atMost: "Geben Sie höchstens {limit} ein",
  earliest: "Geben Sie ein Datum ab {limit} ein",
  latest: "Geben Sie ein Datum bis {limit} ein",
  invalid: "Dieser Wert ist nicht erlaubt",
  quantities: {
    length: "eine Länge",
    mass: "ein Gewicht",
    volume: "ein Volumen",
    area: "eine Fläche",
    speed: "eine Geschwindigkeit",
    temperature: "eine Temperatur",
    duration: "eine Dauer",
    number: "eine Zahl",
    date: "ein Datum",
    other: "eine Menge",
  },
};
