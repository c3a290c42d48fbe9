import { Unit, UnitFormat, unit } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { codeOf } from "../support/errors.js";

const short = { unitDisplay: "short" };
const check = (given, locale, options, expected) => {
  expect(
    Unit.from(given)
      .format(locale, options)
      .replace(/[\u00a0\u202f]/g, " "),
  ).toBe(expected);
};

describe("names", () => {
  test.each([
    ["5 megajoule", "en", {}, "5 megajoules"],
    ["5 megajoule", "en", short, "5 MJ"],
    ["5 meganewton", "de", {}, "5 Meganewton"],
    ["5 tonne-kilometer", "fr", {}, "5 tonnes-kilomètres"],
    ["21 kilometer", "ru", { grammaticalCase: "instrumental" }, "21 километром"],
    ["2.5 square-meter-per-second", "de", { grammaticalCase: "dative" }, "2,5 Quadratmetern pro Sekunde"],
    ["3 day", "en", { grammaticalCase: "dative" }, "3 days"],
    ["3 per-second", "en", {}, "3 per second"],
    ["250 kilocalorie-per-100-gram", "en", {}, "250 kilocalories per 100 grams"],
    ["2 curr-usd-per-gallon", "en", {}, "$2.00 per gallon"],
    ["-2 curr-eur-per-liter", "de", short, "-2,00 €/l"],
    ["9 mile-per-curr-usd", "en", {}, "9 miles per US dollar"],
    ["2 pow4-meter", "en", short, "2 m⁴"],
    ["20 generic", "en", {}, "20 degrees temperature"],
    ["5 delta-celsius", "en", short, "5°C"],
    ["3 year-person", "de", {}, "3 Jahre"],
    ["-5 percent", "tr", short, "-%5"],
    ["2 day", "ar", {}, "يومان"],
    ["-1 day", "ar", {}, "\u200e-1 يوم"],
    ["1234.5", "de", {}, "1.234,5"],
  ])("%s in %s under %o", check);
});

describe("numbers", () => {
  test.each([
    ["1 meter", "en", { minimumFractionDigits: 1 }, "1.0 meters"],
    ["1.9 meter", "en", { maximumFractionDigits: 0, roundingMode: "floor" }, "1 meter"],
    ["-0.2 meter", "en", { maximumFractionDigits: 0 }, "0 meters"],
    ["123456789012345678901234567891 meter", "en", short, "123,456,789,012,345,678,901,234,567,891 m"],
    ["100000000000000000000021 day", "ru", { useGrouping: false }, "100000000000000000000021 день"],
    ["1200 gallon", "en", { notation: "compact", compactDisplay: "long" }, "1.2 thousand gallons"],
    ["999999 gallon", "en", { notation: "compact" }, "1M gallons"],
    ["1001 month", "ru", { notation: "compact" }, "1 тыс. месяцев"],
    ["12345 meter", "en", { ...short, notation: "engineering" }, "12.345E3 m"],
    ["12 meter", "en-u-nu-deva", short, "१२ m"],
  ])("%s in %s under %o", check);
});

describe("mixed units and usages", () => {
  const height = { usage: "person-height" };
  test.each([
    ["1.8287 meter", "en-US", height, "6 feet, 0 inches"],
    ["1.83 meter", "fr", height, "1 mètre et 83 centimètres"],
    ["1.83 meter", "en-US", { ...height, maximumFractionDigits: 2 }, "6 feet, 0.05 inches"],
    ["1.83 meter", "en-US", { ...height, hideZeroParts: true }, "6 feet"],
    ["-0.5 foot-and-inch", "en", {}, "-0 feet, 6 inches"],
    ["-0.5 foot-and-inch", "en", { hideZeroParts: true }, "-6 inches"],
    ["0 foot-and-inch", "en", { hideZeroParts: true }, "0 inches"],
    ["333 meter", "de", { usage: "road" }, "350 Meter"],
    ["1234 meter", "de", { usage: "road" }, "1,2 Kilometer"],
    ["1.8 meter (person-height)", "en-US", {}, "1.8 meters"],
    ["999.96 kilobyte", "en", { ...short, among: ["kilobyte", "megabyte"] }, "1 MB"],
    ["999.6 kilobyte", "en", { ...short, among: ["kilobyte", "megabyte"], maximumFractionDigits: 0 }, "1 MB"],
    ["999.4 kilobyte", "en", { ...short, among: ["kilobyte", "megabyte"], maximumFractionDigits: 0 }, "999 kB"],
  ])("%s in %s under %o", check);
});

describe("fractions and clocks", () => {
  test.each([
    ["1.5 cup", "en", { fractions: 4 }, "1\u2060½ cups"],
    ["0.5 cup", "en", { fractions: 4 }, "½ cup"],
    ["0.33 cup", "en", { fractions: 4 }, "⅓ cup"],
    ["0.99 cup", "en", { fractions: 4 }, "1 cup"],
    ["0.02 cup", "en", { fractions: 4 }, "0.02 cups"],
    ["2.375 inch", "en", { ...short, fractions: 8 }, "2\u2060⅜ in"],
    ["-2.3 inch", "en", { ...short, fractions: [16] }, "-2 5⁄16 in"],
    ["5.53 foot-and-inch", "en", { ...short, fractions: [8] }, "5 ft, 6\u2060⅜ in"],
    ["3909 second", "en", { clock: true }, "1:05:09"],
    ["3599.7 second", "fi", { clock: true }, "1.00.00"],
    ["-65.5 minute-and-second", "en", { clock: true }, "-65:30"],
    ["1.5 hour-and-minute", "en", { clock: true }, "1:30"],
    ["9.58 second", "en", { clock: true, maximumFractionDigits: 2 }, "0:00:09.58"],
  ])("%s in %s under %o", check);
});

test("noBreak joins the number to its unit, and nothing else", () => {
  expect(unit(5, "square-mile").format("en", { noBreak: true })).toBe("5\u00a0square miles");
});

test("plain numbers", () => {
  const { format } = new UnitFormat("en", { unit: "meter" });
  expect([1, NaN, -Infinity, 10n, "1/8", unit(1, "foot")].map(format)).toEqual([
    "1 meter",
    "NaN meters",
    "-∞ meters",
    "10 meters",
    "0.125 meters",
    "1 foot",
  ]);
  expect(new UnitFormat("en-US", { unit: "meter", usage: "road" }).format(Infinity)).toBe("∞ miles");
  expect(codeOf(() => new UnitFormat("en").format(5))).toBe("missing-unit");
});

test.each([
  { unitDisplay: "tiny" },
  { grammaticalCase: "dativ" },
  { numberingSystem: "klingon" },
  { fractions: 1 },
  { fractions: 4, notation: "compact" },
  { clock: "yes" },
  { usage: "rooad" },
  { among: [] },
  { maximumFractionDigits: "2" },
  "short",
  null,
])("%o is refused", (options) => {
  unit(1, "meter").format("en", { maximumFractionDigits: 2 });
  expect(codeOf(() => unit(1, "meter").format("en", options))).toBe("invalid-option");
});

test("options are read when they are given, not later", () => {
  const options = { among: ["foot"] };
  const formatter = new UnitFormat("en", options);
  expect(unit(1, "yard").format("en", options)).toBe("3 feet");
  options.among[0] = "inch";
  expect([formatter.format(unit(1, "yard")), unit(1, "yard").format("en", options)]).toEqual(["3 feet", "36 inches"]);
});

test("resolvedOptions", () => {
  expect(new UnitFormat("de-DE", { unit: "length-meter", maximumFractionDigits: 1 }).resolvedOptions()).toMatchObject({
    locale: "de-DE",
    dataLocale: "de",
    unit: "meter",
    unitDisplay: "long",
    numberingSystem: "latn",
    maximumFractionDigits: 1,
    roundingMode: "halfExpand",
  });
});
