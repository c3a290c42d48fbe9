import { compatible, convert, parse, UnitParser, unit } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { codeOf } from "../support/errors.js";

// Model-labelled.
const reads = (locale, text, expected, options) => expect(String(parse(text, locale, options))).toBe(expected);
const refuses = (locale, text, options) =>
  expect(new UnitParser(locale, options).safeParse(text).value).toBeUndefined();
const science = { domain: "science" };

describe("a name as programs spell it", () => {
  test.each([
    ["en", "3 miles_per_day", "3 mile-per-day"],
    ["en", "3 LITERS_PER_100_KM", "3 liter-per-100-kilometer"],
    ["en", "3 fluid_ounces", "3 fluid-ounce"],
    ["en", "3 cubic_yards", "3 cubic-yard"],
    ["en", "3 deg_F", "3 fahrenheit"],
    ["en", "3 mgPerL", "3 milligram-per-liter"],
    ["en", "3 kilogramsPerCubicMeter", "3 kilogram-per-cubic-meter"],
    ["en", "3 wattspermetersquared", "3 watt-per-square-meter"],
    ["en", "3 kgperha", "3 kilogram-per-hectare"],
    ["en", "3 pascalSeconds", "3 pascal-second"],
    ["de", "3 GrammProLiter", "3 gram-per-liter"],
    ["es", "3 pies por segundo al cuadrado", "3 foot-per-square-second"],
  ])("%s: %s", reads);

  test("takes a prefix on volt-ampere hours", () => expect(parse("2 MVAh", "en").to("kilowatt-hour").value).toBe(2000));

  test.each([
    // It may be a product or a quotient.
    ["en", "3 mg_L"],
    ["en", "3 papers"],
    ["en", "3 sperm"],
    ["en", "3 droppers"],
    ["en", "1_000 m"],
    ["en", "g2k"],
  ])("%s: %s is refused", (locale, text) => refuses(locale, text));
});

describe("brackets after a unit", () => {
  test.each([
    ["en", "9 milligrams per liter (mg/L)", "9 milligram-per-liter"],
    ["en", "9 nautical miles per hour (knots)", "9 nautical-mile-per-hour"],
    ["en", "9 pt (pints)", "9 pint"],
    ["en", "9 inch(es)", "9 inch"],
    ["en", "9 mile(s) per day", "9 mile-per-day"],
    ["en", "1 hour(s) 30 minute(s)", "1.5 hour-and-minute"],
    ["fr", "9 jour(s)", "9 day"],
    ["fr", "9 cuillère(s) à soupe", "9 tablespoon"],
    ["fr", "9 mètre(s) carré(s)", "9 square-meter"],
    ["pt", "9 colher(es) de sopa", "9 tablespoon"],
    ["ru", "9 час(ов)", "9 hour"],
    ["en", "9 J (kg K)-1", "9 joule-per-kilogram-kelvin", science],
  ])("%s: %s", reads);

  test.each(["9 kg (g)", "9 m/s (km/h)", "9 mg/kg (day)", "9 °C (K)", "9 cup(x)"])("%s is refused", (text) => {
    refuses("en", text);
    refuses("en", text, science);
  });
});

describe("a slip of the shift key, for a scientist", () => {
  test.each([
    ["en", "7 w/kg", "7 watt-per-kilogram", science],
    ["en", "7 mL/12 H", "7 milliliter-per-12-hour", science],
    ["en", "7 H", "7 henry", science],
    ["en", "7 H/m", "7 henry-per-meter", science],
    ["en", "7 mg/H", "7 milligram-per-henry", { ...science, only: "milligram-per-henry" }],
    ["en", "7 day-1", "7 per-day", science],
    ["en", "7 gram day-1", "7 gram-per-day", science],
    ["en", "7 gm-2", "7 gram-per-square-meter", science],
  ])("%s: %s", reads);

  test("an element is no factor of an amount of substance", () => refuses("en", "7 µmol N/L", science));
});

describe("an amount after a slash", () => {
  test.each(["100g/8oz", "1 l/16 fl oz", "500ml/4oz", "10 cm/12 in", "180C/450F"])("%s disagrees", (text) =>
    refuses("en", text),
  );

  test("says so", () => expect(codeOf(() => parse("100g/8oz", "en"))).toBe("ambiguous"));

  test.each([
    ["en", "20 g/8 oz", "20 gram-per-8-fluid-ounce", { only: "mass-density" }],
    ["en", "5 mm/100 m", "5 millimeter-per-100-meter"],
  ])("%s: %s is a rate", reads);
});

test.each([
  ["en", "64b", "64 byte", { unit: "byte" }],
  ["en", "64 b/s", "64 bit-per-second"],
  ["en", "64b", "64 bit", { unit: "bit" }],
  ["en-GB", "2 pts", "2 pint-imperial", { domain: "cooking" }],
  ["en-GB", "5pc", "5 percent", { only: "percent" }],
  ["en-US", "5pc", "5 item"],
  ["bg", "2 с.л.", "2 tablespoon-metric", { domain: "cooking" }],
  ["pl", "2 megaom", "2 megaohm"],
  ["en", "2 lb (907 g)", "2 pound", { unit: "gram" }],
  ["en", ":45", "0.75 hour-and-minute", { unit: "hour" }],
  ["en", "3 kg/m2s", "3 kilogram-per-square-meter-second"],
  ["en", "3 mg/Nm³", "3 milligram-per-cubic-meter"],
  ["en", "3 G/L", "3 gram-per-liter", science],
  ["en", "3 cup/s", "3 cup", { domain: "cooking" }],
  ["en", "3 m/s", "3 meter-per-second", { domain: "cooking" }],
  ["ru", "5 минут", "5 minute"],
  ["ru", "5 минут", "5 arc-minute", { only: "angle" }],
  ["vi", "5 phút", "5 minute"],
  ["sw", "dakika 5", "5 minute"],
  ["ja", "5秒", "5 second"],
  ["nl", "3 koppen", "3 cup-metric", { domain: "cooking" }],
  ["pl", "3 szklanki", "3 cup-metric", { domain: "cooking" }],
  ["et", "3 sl", "3 tablespoon-metric", { domain: "cooking" }],
  ["en", "1013 mb", "1013 millibar", { only: "pressure" }],
])("%s: %s", reads);

test("a dotted abbreviation is no mixed unit", () =>
  expect(new UnitParser("bg", { domain: "cooking" }).parseUnit("ч.л.")).toBe("teaspoon-metric"));

test("a typed mg/dL is a mass per volume, and also of glucose", () => {
  const typed = parse("90 mg/dL", "en");
  expect(typed.to("gram-per-liter").value).toBe(0.9);
  expect(typed.to("millimole-per-liter").value).toBeCloseTo(4.9957, 4);
  expect(convert(2, "kilogram-per-cubic-meter", "milligram-per-deciliter")).toBe(200);
  expect(typed.equals(unit(900, "milligram-per-liter"))).toBe(true);
  expect(compatible("gram-per-liter", "millimole-per-liter")).toBe(false);
});

describe("with fuzzy", () => {
  const fuzzy = { fuzzy: true };

  test.each([
    ["en", "4 nanoseonds", "4 nanosecond", fuzzy],
    ["en", "4 mircofarads", "4 microfarad", fuzzy],
    ["en", "4 sqare decimeters", "4 square-decimeter", fuzzy],
    ["en", "4 feet per secnd sqaured", "4 foot-per-square-second", fuzzy],
    ["en", "4 miligramsperlitr", "4 milligram-per-liter", fuzzy],
    ["en", "4 micromoles per sqare metre per secnd", "4 micromole-per-square-meter-second", fuzzy],
    ["ru", "4 килограмов на квадратный метр в секунду", "4 kilogram-per-square-meter-second", fuzzy],
    ["en", "4 hours 5 minuts 6 secnds", "4.085 hour-and-minute-and-second", fuzzy],
    ["en", "4 millimiters", "4 millimeter", fuzzy],
    ["en-GB", "4 galons", "4 gallon-imperial", fuzzy],
  ])("%s: %s", reads);

  test.each(["4 tiles", "4 rounds", "4 stores", "4 bites", "4 files per hour", "4 square peas"])(
    "%s is refused",
    (text) => refuses("en", text, fuzzy),
  );
});
