import type { Messages } from "./shape.js";

/** French. Model-labelled. */
export const fr: Messages = {
  language: "fr",
  required: "Saisissez {quantity}",
  unreadable: "Saisissez {quantity}, par exemple {example}",
  unclear: "Voulez-vous dire {choices} ?",
  misspelt: "Vouliez-vous dire {choices} ?",
  atLeast: "Saisissez au moins {limit}",
  atMost: "Saisissez au plus {limit}",
  earliest: "Saisissez le {limit} ou une date ultérieure",
  latest: "Saisissez le {limit} ou une date antérieure",
  invalid: "Cette valeur n’est pas autorisée",
  quantities: {
    length: "une longueur",
    mass: "un poids",
    volume: "un volume",
    area: "une surface",
    speed: "une vitesse",
    temperature: "une température",
    duration: "une durée",
    number: "un nombre",
    date: "une date",
    other: "une quantité",
  },
};
