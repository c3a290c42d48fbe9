import { convertText, parse, Unit, UnitParser } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { codeOf, errorOf } from "../support/errors.js";

const reads = (locale, text, expected, options) =>
  expect(parse(text, locale, options).toJSON()).toEqual(Unit.from(expected).toJSON());

describe("numbers", () => {
  test.each([
    ["en", "12,345.6 m", "12345.6 meter"],
    ["en", "12.345,6 m", "12345.6 meter"],
    ["en", "1234,567 m", "1234.567 meter"],
    ["en", "0,250 l", "0.25 liter"],
    ["en", "12,34,567 m", "1234567 meter"],
    ["en", "7\u2009654 321 m", "7654321 meter"],
    ["de", "2.750 m", "2750 meter"],
    ["de", "2.75 m", "2.75 meter"],
    ["de", "2,750 m", "2.75 meter"],
    ["it-CH", "12’500 m", "12500 meter"],
    ["fa", "۲٬۵۰۰٫۵ متر", "2500.5 meter"],
    ["th", "๔๒ m", "42 meter"],
    ["en", "－７．５ｋｇ", "-7.5 kilogram"],
    ["en", "minus 8 °F", "-8 fahrenheit"],
    ["en", "2.5E-3 s", "0.0025 second"],
    ["en", "6×10²³ items", "6e23 item"],
    ["en", "3¾ in", "3.75 inch"],
    ["en", "2-3/8 in", "2.375 inch"],
    ["en", "⁵⁄₁₆ in", "0.3125 inch"],
    ["en", "4.5K miles", "4500 mile"],
    ["en", "3 billion liters", "3000000000 liter"],
    ["fr", "2 milliards de litres", "2000000000 liter"],
    ["es", "2 mil millones de litros", "2000000000 liter"],
    ["ja", "1億2千万メートル", "120000000 meter"],
    ["zh", "2万5000米", "25000 meter"],
    ["sk", "12-tisíc hektárov", "12000 hectare"],
    ["en", "2-million-gallon", "2000000 gallon"],
    ["fa", "۳ میلیون و ۲۰۰ هزار متر", "3200000 meter"],
    ["sw", "kilomita elfu 5", "5000 kilometer"],
  ])("%s: %s", (locale, text, expected) => reads(locale, text, expected));
});

describe("names", () => {
  test.each([
    ["en", "5 Kg", "5 kilogram"],
    ["en", "5 kilos", "5 kilogram"],
    ["en", "5 kilo-meters", "5 kilometer"],
    ["en", "5 kilo watt hours", "5 kilowatt-hour"],
    ["en", "5 kilo meters per day", "5 kilometer-per-day"],
    ["en", "5 kilo per day", "5 kilogram-per-day"],
    ["en", "5 Min", "5 minute"],
    ["en", "5 Mg", "5 milligram"],
    ["en", "5 kΩ", "5 kiloohm"],
    ["en", "47 uF", "47 microfarad"],
    ["en", "5 kilonewtons", "5 kilonewton"],
    ["en", "5 B", "5 byte"],
    ["en", "B 5", "5 beaufort"],
    ["en", "5 ° c", "5 celsius"],
    ["en", "5 deg F", "5 fahrenheit"],
    ["en", "8-inch", "8 inch"],
    ["en", "5 kilometer_per_hour", "5 kilometer-per-hour"],
    ["de", "5 miles", "5 mile"],
    ["ru", "5 МДж", "5 megajoule"],
    ["ru", "20 Цельсия", "20 celsius"],
    ["tr", "3 MİL", "3 mile"],
    ["tr", "-%5", "-5 percent"],
    ["tr", "5 saatte", "5 hour"],
    ["hu", "5 km-es", "5 kilometer"],
    ["ko", "초속 7미터", "7 meter-per-second"],
    ["ar", "ساعتان", "2 hour"],
    ["en-GB", "3 quarts", "3 quart-imperial"],
    ["en-GB", "3 US pints", "3 pint"],
    ["en-GB-u-rg-uszzzz", "3 gallons", "3 gallon"],
    ["en", "3 tons", "3 ton"],
    ["en-AU", "3 tons", "3 tonne"],
  ])("%s: %s", (locale, text, expected) => reads(locale, text, expected));
});

describe("expressions", () => {
  test.each([
    ["en", "5 N m", "5 newton-meter"],
    ["en", "5 N.m", "5 newton-meter"],
    ["en", "5 m/s2", "5 meter-per-square-second"],
    ["en", "5 kg m-3", "5 kilogram-per-cubic-meter"],
    ["en", "5 B/s", "5 byte-per-second"],
    ["en", "5 W/m²K", "5 watt-per-square-meter-kelvin"],
    ["en", "5 J/(kg·°C)", "5 joule-per-kilogram-celsius"],
    ["en", "5 (m/s)^2", "5 square-meter-per-square-second"],
    ["en", "5 kcal/100g", "5 kilocalorie-per-100-gram"],
    ["en", "5 meters per second per second", "5 meter-per-square-second"],
    ["en", "5 cu. ft. a minute", "5 cubic-foot-per-minute"],
    ["en", "5/s", "5 per-second"],
    ["de", "2 Quadratmeter pro Sekunde", "2 square-meter-per-second"],
    ["fr", "2 kilogrammes par mètre cube", "2 kilogram-per-cubic-meter"],
    ["ja", "毎秒9リットル", "9 liter-per-second"],
  ])("%s: %s", (locale, text, expected) => reads(locale, text, expected));
});

describe("idioms", () => {
  test.each([
    ["en-US", "10 below zero", "-10 fahrenheit"],
    ["en-US", "4 °C below zero", "-4 celsius"],
    ["es", "3 grados bajo cero", "-3 celsius"],
    ["sv", "12 minusgrader", "-12 celsius"],
    ["ko", "영하 8도", "-8 celsius"],
    ["ko", "이십일만 초", "210000 second"],
    ["ko", "이십일만 오천 초", "215000 second"],
    ["ko", "이십일 삼 시간", "20.125 day-and-hour"],
    ["en", "2 and a half cups", "2.5 cup"],
    ["fr", "4 heures et demie", "4.5 hour"],
    ["tr", "5 İNÇ buçuk", "5.5 inch"],
    ["zh", "3个半小时", "3.5 hour"],
    ["es", "1'75 m", "1.75 meter"],
    ["es", `5'6"`, "5.5 foot-and-inch"],
    ["es-MX", "1.75 m", "1.75 meter"],
    ["da", "2 t 30 min", "2.5 hour-and-minute"],
    ["zh", "20万千瓦", "200000 kilowatt"],
    ["ja", "時速60km/h", "60 kilometer-per-hour"],
    ["ko", "초속 9m/s", "9 meter-per-second"],
    ["en", "10 MM", "10 millimeter"],
  ])("%s: %s", (locale, text, expected) => reads(locale, text, expected));

  test.each([
    ["en", "5 kg below zero"],
    ["en", "2.5 and a half cups"],
    ["es", "2 mil kilos y medio"],
    ["en", "1'80 m"],
    ["en", "2k 30 min"],
    ["en", "5 kg in lb"],
  ])("%s refuses %s", (locale, text) => expect(new UnitParser(locale).safeParse(text).ok).toBe(false));

  test("a Persian slash may be a fraction bar or the decimal point", () => {
    expect(errorOf(() => parse("۲/۵ کیلوگرم", "fa")).candidates).toEqual(["0.4", "2.5"]);
  });
});

describe("several parts", () => {
  test.each([
    ["en", "6'3", "6.25 foot-and-inch"],
    ["en", "6′3″", "6.25 foot-and-inch"],
    ["en", `6'-3"`, "6.25 foot-and-inch"],
    ["en", `-0' 6"`, "-0.5 foot-and-inch"],
    ["en", "5 ft 1 1/2 in", "5.125 foot-and-inch"],
    ["en", "7 lb, 4 oz", "7.25 pound-and-ounce"],
    ["en", "1d 6h", "1.25 day-and-hour"],
    ["en", "1y 6m", "1.5 year-and-month"],
    ["en", "10° 15' 36\"", "10.26 degree-and-arc-minute-and-arc-second"],
    ["en", "2:15", "2.25 hour-and-minute"],
    ["en", "4:30 min", "4.5 minute-and-second"],
    ["fr", "1m75", "1.75 meter-and-centimeter"],
    ["fr", "2kg500", "2.5 kilogram-and-gram"],
    ["ja", "1時間3分", "1.05 hour-and-minute"],
    ["en", "5ft3 in", "5.25 foot-and-inch"],
    ["ja", "1時間30分", "1.5 hour-and-minute"],
    ["sw", "futi 5 na inchi 3", "5.25 foot-and-inch"],
  ])("%s: %s", (locale, text, expected) => reads(locale, text, expected));
});

test.each([
  ["   ", "syntax", 0],
  ["kg", "invalid-number", 0],
  ["1.2.3 kg", "invalid-number", 0],
  ["1 3/2 cups", "invalid-number", 0],
  ["1.5/2 cup", "invalid-number", 0],
  ["1:75", "invalid-number", 0],
  ["2 million", "missing-unit", 9],
  ["up to 5 kg", "syntax", 0],
  ["--5 kg", "syntax", 0],
  ["3-5 km", "syntax", 2],
  ["5 kg 3 kg", "syntax", 0],
  ["5 ft -3 in", "syntax", 6],
  ["5 kg!", "syntax", 4],
  ["5 kg-", "unknown-unit", 2],
  ["5 dB", "unknown-unit", 2],
  ["５ ㎞/blorp", "unknown-unit", 4],
  ["5 ft 3 blorp", "unknown-unit", 7],
  ["1m8", "syntax", 2],
  ["5ft2", "ambiguous", 0],
  ["about 5ft2", "ambiguous", 0],
  ["5 m^16", "limit-exceeded", undefined],
  [`5 ${"(".repeat(17)}m${")".repeat(17)}`, "limit-exceeded", undefined],
  [`5 ${"m*".repeat(8)}${"s*".repeat(8)}g`, "limit-exceeded", undefined],
  ["5 kg m s A K mol cd N J W V Pa Hz T F C Wb", "limit-exceeded", undefined],
  [Array(11).fill("2 m").join(" + "), "limit-exceeded", undefined],
  [`5${" ".repeat(1000)}m`, "limit-exceeded", undefined],
  [5, "syntax", undefined],
])("%s is refused", (text, code, position) => {
  const error = errorOf(() => parse(text, "en"));
  expect([error.code, error.position]).toEqual([code, position]);
});

test("ten parts and sixteen factors are read", () => {
  reads("en", "1 m+2 m+3 m+4 m+5 m+6 m+7 m+8 m+9 m+10 m", "55 meter");
  reads("en", `5 ${"m*".repeat(8)}${"s*".repeat(7)}s`, "5 pow8-meter-pow8-second");
});

test("a fraction after a power with no name is refused", () => {
  expect(codeOf(() => new UnitParser("tr").parseRange("per-1½"))).toBe("syntax");
});

test("an unfinished name suggests the shortest names that it begins", () => {
  expect(errorOf(() => parse("5 kilome", "en")).suggestions[0]).toBe("kilometer");
});

test("an error says what else the text may mean", () => {
  expect(errorOf(() => parse("2 pt", "en")).candidates).toEqual(["point", "pint"]);
  expect(errorOf(() => parse("1.500 m", "fr")).candidates).toEqual(["1.500", "1500"]);
  expect(errorOf(() => parse("5 killometers", "en"))).toMatchObject({
    message: expect.stringMatching(/did you mean kilometer\?/),
  });
});

test("only, except, unit and territory", () => {
  reads("en", "3 m", "3 minute", { except: "length" });
  reads("en", "3 pt", "3 pint", { except: ["point"] });
  reads("en", "30 mpg", "30 mile-per-gallon", { only: "consumption" });
  reads("en", "30°", "30 celsius", { only: "temperature", territory: "FR" });
  reads("en", "1.5k", "1500 meter", { only: "length", unit: "meter" });
  reads("en", "5 ft", "5 foot", { unit: "meter" });
  reads("en", "1:30", "1.5 minute-and-second", { unit: "minute-and-second" });
  expect(codeOf(() => parse("5 mW", "en", { only: "megawatt" }))).toBe("unit-not-allowed");
  expect(codeOf(() => parse("5 ft 2 in", "en", { except: "inch" }))).toBe("unit-not-allowed");
  expect(codeOf(() => new UnitParser("en", { only: "lenght" }))).toBe("invalid-option");
});

test("safeParse and parseUnit", () => {
  const parser = new UnitParser("en");
  expect(parser.safeParse("1 m")).toEqual({ ok: true, value: Unit.from("1 meter") });
  expect(parser.safeParse("1")).toMatchObject({ ok: false, error: { code: "missing-unit" } });
  expect(["km/h", "1/s", "feet and inches", "lb oz"].map((name) => parser.parseUnit(name))).toEqual([
    "kilometer-per-hour",
    "per-second",
    "foot-and-inch",
    "pound-and-ounce",
  ]);
});

test("convertText lets each text narrow the other", () => {
  expect(convertText("5 pounds", "oz", "en")).toBe("80 ounces");
  expect(convertText("1 cup", "oz", "en", { unitDisplay: "short" })).toBe("8 fl oz");
  expect(convertText("1 pt", "cups", "en")).toBe("2 cups");
  expect(convertText("212F", "C", "en")).toBe("100 degrees Celsius");
  expect(codeOf(() => convertText("5 km", "miles", "en", { usage: "road" }))).toBe("invalid-option");
  expect(codeOf(() => convertText("5 kg", "miles", "en"))).toBe("incompatible-units");
});
