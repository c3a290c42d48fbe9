import type { Spellings } from "../shapes.js";

/** Polish. Model-labelled. */
export default {
  units: {
    gram: ["gr", "gr."],
    dekagram: ["deko", "deka", "dkg"],
    tonne: ["tona metryczna", "tony metryczne", "ton metrycznych"],
    micrometer: ["mikron"],
    gallon: ["galon"],
    "cubic-meter": ["kubik"],
    tablespoon: ["łyżka", "łyżki", "łyżek", "łyżkę"],
    day: ["doba", "doby", "dób"],
    month: ["m-c"],
    celsius: ["st. Celsjusza"],
    fahrenheit: ["st. F", "st. Fahrenheita"],
    horsepower: ["koni"],
    percent: ["proc."],
    "square-dekameter": ["ar", "ary", "arów", "ara"],
    "arc-second": ["sekunda łuku", "sekundy łuku", "sekund łuku"],
    "arc-minute": ["minuta łuku", "minuty łuku", "minut łuku"],
  },
  square: ["{0} kw."],
  cubic: ["{0} sześc."],
  and: ["i", "oraz"],
  to: ["do"],
  endings: ["a", "y", "ów", "om", "em", "ach", "ami"],
  from: ["od", "między"],
  belowZero: ["poniżej zera", "mrozu"],
  half: ["i pół"],
  magnitudes: { 3: ["tysiącach"], 6: ["milionach"], 9: ["miliardach"] },
} satisfies Spellings;
