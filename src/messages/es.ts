import type { Messages } from "./shape.js";

/** Spanish. Model-labelled. */
export const es: Messages = {
  language: "es",
  required: "Introduce {quantity}",
  unreadable: "Introduce {quantity}, por ejemplo {example}",
  unclear: "¿Te refieres a {choices}?",
  misspelt: "¿Querías decir {choices}?",
  atLeast: "Introduce como mínimo {limit}",
  atMost: "Introduce como máximo {limit}",
  earliest: "Introduce el {limit} o una fecha posterior",
  latest: "Introduce el {limit} o una fecha anterior",
  invalid: "Este valor no está permitido",
  quantities: {
    length: "una longitud",
    mass: "un peso",
    volume: "un volumen",
    area: "una superficie",
    speed: "una velocidad",
    temperature: "una temperatura",
    duration: "una duración",
    number: "un número",
    date: "una fecha",
    other: "una cantidad",
  },
};
