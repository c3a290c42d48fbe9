import type { Messages } from "./shape.js";

/** English. Model-labelled. */
export const en: Messages = {
  language: "en",
  required: "Enter {quantity}",
  unreadable: "Enter {quantity}, such as {example}",
  unclear: "Do you mean {choices}?",
  misspelt: "Did you mean {choices}?",
  atLeast: "Enter at least {limit}",
  atMost: "Enter at most {limit}",
  earliest: "Enter {limit} or later",
  latest: "Enter {limit} or earlier",
  invalid: "This value is not allowed",
  quantities: {
    length: "a length",
    mass: "a weight",
    volume: "a volume",
    area: "an area",
    speed: "a speed",
    temperature: "a temperature",
    duration: "a duration",
    number: "a number",
    date: "a date",
    other: "an amount",
  },
};
