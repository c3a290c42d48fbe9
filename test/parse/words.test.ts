import { parse, UnitParser } from "cldr-measure";
import { expect, test } from "vitest";

// Model-labelled.
test.each([
  ["en", "forty-two inches", "42 inch"],
  ["en", "a thousand and one nights", "1001 night"],
  ["en", "twelve hundred meters", "1200 meter"],
  ["en", "point five liters", "0.5 liter"],
  ["en", "half an hour", "0.5 hour"],
  ["en", "a mile and a half", "1.5 mile"],
  ["en", "one and three quarter inches", "1.75 inch"],
  ["en", "five eighths of an inch", "0.625 inch"],
  ["en", "two and a half million tons", "2500000 ton"],
  ["en", "3 dozen feet", "36 foot"],
  ["en", "2 million five hundred thousand miles", "2500000 mile"],
  ["en", "five foot six", "5.5 foot-and-inch"],
  ["en", "24 hours a day", "24 hour-per-day"],
  ["de", "dreieinhalb Kilometer", "3.5 kilometer"],
  ["de", "eine halbe Stunde", "0.5 hour"],
  ["fr", "un quart d'heure", "0.25 hour"],
  ["fr", "nonante-deux mètres", "92 meter"],
  ["en", "three tenths of a second", "0.3 second"],
  ["fr", "un million et demi de litres", "1500000 liter"],
  ["es", "dos millones y medio de toneladas", "2500000 tonne"],
  ["it", "un metro e ottanta", "1.8 meter-and-centimeter"],
  ["zh", "一米八五", "1.85 meter-and-centimeter"],
  ["es", "litro y medio", "1.5 liter"],
  ["es", "dos coma veinticinco metros", "2.25 meter"],
  ["ru", "полкило", "0.5 kilogram"],
  ["ru", "три целых пять десятых метра", "3.5 meter"],
  ["zh", "三千五米", "3500 meter"],
  ["zh", "五千克", "5 kilogram"],
  ["zh", "五分之三米", "0.6 meter"],
  ["ko", "세 시간", "3 hour"],
  ["hi", "साढ़े तीन किलो", "3.5 kilogram"],
  ["sw", "kilomita mia mbili", "200 kilometer"],
])("%s: %s", (locale, text, expected) => expect(String(parse(text, locale))).toBe(expected));

test.each([
  ["en", "nineteen eighty meters"],
  ["en", "three four kg"],
  ["en", "thousand thousand meters"],
  ["en", "a couple of miles"],
  ["en", "a m"],
  ["de", "five Meter"],
  ["zh", "千米"],
])("%s refuses %s", (locale, text) => expect(new UnitParser(locale).safeParse(text).ok).toBe(false));

test("words work in ranges and fields", () => {
  expect(Object.values(new UnitParser("en").parseRange("three or four cups")).map(String)).toEqual(["3 cup", "4 cup"]);
  expect(String(parse("sixty-five", "en", { unit: "kilogram" }))).toBe("65 kilogram");
});
