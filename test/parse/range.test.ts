import { UnitParser } from "cldr-measure";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";

test.each([
  ["en", "3–5 km", "3 kilometer", "5 kilometer"],
  ["en", "3 to 5 miles", "3 mile", "5 mile"],
  ["en", "½–1 tsp", "0.5 teaspoon", "1 teaspoon"],
  ["en", "1-1 1/2 cups", "1 cup", "1.5 cup"],
  ["en", "500 g - 1 kg", "500 gram", "1 kilogram"],
  ["en", "-5--3 °C", "-5 celsius", "-3 celsius"],
  ["en", "20°–25°C", "20 celsius", "25 celsius"],
  ["en", "5m-2h", "5 minute", "2 hour"],
  ["en", "5'6-6'3", "5.5 foot-and-inch", "6.25 foot-and-inch"],
  ["en", "3–5 million gallons", "3000000 gallon", "5000000 gallon"],
  ["en", "500–2 million gallons", "500 gallon", "2000000 gallon"],
  ["en", "3K – 5K km", "3000 kilometer", "5000 kilometer"],
  ["de", "2,5 bis 3 Liter", "2.5 liter", "3 liter"],
  ["ja", "華氏70〜80度", "70 fahrenheit", "80 fahrenheit"],
  ["en", "between 3 and 5 km", "3 kilometer", "5 kilometer"],
  ["it", "da 3 a 5 kg", "3 kilogram", "5 kilogram"],
  ["es", "de 5 a 10 grados bajo cero", "-5 celsius", "-10 celsius"],
  ["en", "5 to minus 3 °C", "5 celsius", "-3 celsius"],
  ["sw", "kilomita 3–5", "3 kilometer", "5 kilometer"],
])("%s: %s", (locale, text, from, to) => {
  expect(Object.values(new UnitParser(locale).parseRange(text)).map(String)).toEqual([from, to]);
});

test.each([
  ["5 km", "syntax"],
  ["1-1/2 cups", "syntax"],
  ["3-5", "missing-unit"],
  ["3-5 blorp", "unknown-unit"],
  ["3 kg - 5 km", "incompatible-units"],
])("%s is refused", (text, code) => expect(codeOf(() => new UnitParser("en").parseRange(text))).toBe(code));
