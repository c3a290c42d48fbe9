import type { Messages } from "./shape.js";

/** Russian. Model-labelled. */
export const ru: Messages = {
  language: "ru",
  required: "Введите {quantity}",
  unreadable: "Введите {quantity}, например {example}",
  unclear: "Уточните: {choices}?",
  misspelt: "Возможно, имелось в виду: {choices}",
  atLeast: "Введите не менее {limit}",
  atMost: "Введите не более {limit}",
  earliest: "Введите дату не ранее {limit}",
  latest: "Введите дату не позднее {limit}",
  invalid: "Это значение недопустимо",
  quantities: {
    length: "длину",
    mass: "вес",
    volume: "объём",
    area: "площадь",
    speed: "скорость",
    temperature: "температуру",
    duration: "длительность",
    number: "число",
    date: "дату",
    other: "величину",
  },
};
