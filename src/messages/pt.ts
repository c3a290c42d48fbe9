import type { Messages } from "./shape.js";

/** Portuguese. Model-labelled. */
export const pt: Messages = {
  language: "pt",
  required: "Digite {quantity}",
  unreadable: "Digite {quantity}, por exemplo {example}",
  unclear: "Você quer dizer {choices}?",
  misspelt: "Você quis dizer {choices}?",
  atLeast: "Digite no mínimo {limit}",
  atMost: "Digite no máximo {limit}",
  earliest: "Digite {limit} ou uma data posterior",
  latest: "Digite {limit} ou uma data anterior",
  invalid: "Este valor não é permitido",
  quantities: {
    length: "um comprimento",
    mass: "um peso",
    volume: "um volume",
    area: "uma área",
    speed: "uma velocidade",
    temperature: "uma temperatura",
    duration: "uma duração",
    number: "um número",
    date: "uma data",
    other: "uma quantidade",
  },
};
