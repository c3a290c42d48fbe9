import { defineUnits, preferredUnits, spellOut, UnitFormat, unit } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { codeOf } from "../support/errors.js";

const everyday = { prefer: "everyday" };
const plain = (text) => text.replace(/\s/g, " ").replaceAll("\u2060", "");

function shown(amount, territory, options) {
  const [value, id] = amount.split(" ");
  return plain(unit(value, id).format("en", { ...everyday, territory, unitDisplay: "short", ...options }));
}

// All model-labelled.
describe("with no usage", () => {
  test.each([
    ["750 milliliter", "US", "25.4 fl oz"],
    ["60 liter", "US", "15.9 gal"],
    ["5 milliliter", "US", "5 mL"],
    ["2 cup", "US", "2 c"],
    ["1/3 cup", "US", "⅓ c"],
    ["0.3 cup", "US", "0.3 c"],
    ["0.5 gallon", "US", "0.5 gal"],
    ["2 tablespoon", "GB", "30 mL"],
    ["0.5 teaspoon", "GB", "2.5 mL"],
    ["29.6 milliliter", "GB", "29.6 mL"],
    ["184 horsepower-metric", "US", "181 hp"],
    ["300 horsepower", "DE", "304 hp"],
    ["18 cubic-foot", "DE", "510 L"],
    ["1598 cubic-centimeter", "US", "1,598 cm³"],
    ["1.6 meter", "US", "5.25 ft"],
    ["0.5 meter", "US", "19.7 in"],
    ["5000 meter", "US", "3.11 mi"],
    ["14505 foot", "US", "14,505 ft"],
    ["0.25 mile", "US", "0.25 mi"],
    ["3 furlong", "FR", "604 m"],
    ["5 nanometer", "US", "5 nm"],
    ["4 light-year", "DE", "4 ly"],
    ["20 pound", "GB", "20 lb"],
    ["11 stone", "US", "154 lb"],
    ["999.7 gram", "DE", "1 kg"],
    ["999999 byte", "DE", "1 MB"],
    ["1450 kilogram", "DE", "1,450 kg"],
    ["1000 milligram", "DE", "1,000 mg"],
    ["2 acre", "FR", "8,094 m²"],
    ["10 meter-per-second", "US", "22.4 mph"],
    ["10 meter-per-second", "DE", "36 km/h"],
    ["10 meter-per-second", "NO", "10 m/s"],
    ["800 meter-per-second", "DE", "800 m/s"],
    ["12000 british-thermal-unit-per-hour", "IT", "12,000 Btu/h"],
    ["135 minute", "DE", "2 hr, 15 min"],
    ["30 inch-ofhg", "RU", "762 mmHg"],
    ["240000 pascal", "DE", "240 kPa"],
    ["35 pound-force-per-square-inch", "JP", "241 kPa"],
    ["3500 kilowatt-hour", "US", "3,500 kWh"],
    ["8700 kilojoule", "AU", "8,700 kJ"],
    ["300 dot-per-inch", "DE", "300 dpi"],
    ["2000 lumen", "US", "2,000 lm"],
    ["2048 mebibyte", "US", "2 GiB"],
    ["7200 second", "US", "2 hr"],
    ["90 minute", "US", "90 min"],
    ["25000 hour", "US", "25,000 hr"],
    ["5 delta-celsius", "US", "9°F"],
    ["20 celsius", "GU", "68°F"],
    ["20 celsius", "LR", "20°C"],
    ["62.4 pound-per-cubic-foot", "DE", "1,000 kg/m³"],
    ["10 gallon-per-acre", "DE", "93.5 L/ha"],
    ["22 kilogram-per-square-meter", "US", "22 kg/m²"],
    ["1 curr-usd-per-liter", "US", "$3.79/gal US"],
    ["0.3 curr-usd-per-kilowatt-hour", "US", "$0.30/kWh"],
    ["80 curr-usd-per-barrel", "DE", "$80.00/bbl"],
  ])("%s in %s is %s", (amount, territory, text) => expect(shown(amount, territory)).toBe(text));

  test.each([
    ["0 kilometer", "US", "0 mi"],
    ["0 kilometer", "DE", "0 km"],
    ["0 celsius", "US", "32°F"],
    ["0 liter-per-100-kilometer", "US", "0 L/100 km"],
  ])("zero has no size and no reciprocal: %s in %s is %s", (amount, territory, text) =>
    expect(shown(amount, territory)).toBe(text),
  );
});

test.each([
  ["1000 hectopascal", "barometric", "US", "29.53 inHg"],
  ["1016 hectopascal", "barometric", "US", "30.00 inHg"],
  ["5.7 meter-per-second", "wind", "US", "13 mph"],
  ["0.25 mile", "visibility", "FR", "400 m"],
  ["2.5 millimeter-per-hour", "rainfall", "US", "0.1 in/h"],
  ["16 kilometer", "road", "SE", "16 km"],
  ["1850 meter", "road", "DE", "1.9 km"],
  ["178 centimeter", "person-height", "BR", "1.78 m"],
  ["183 centimeter", "person-height", "PH", "6 ft"],
  ["3400 gram", "person", "US", "7 lb, 8 oz"],
  ["70 kilogram", "person", "HK", "154 lb"],
  ["500 milliliter", "fluid", "GB", "500 mL"],
  ["0.2 hectare", "land", "DE", "2,000 m²"],
  ["500 kilocalorie", "food", "AU", "2,092 kJ"],
  ["6.5 liter-per-100-kilometer", "vehicle-fuel", "IN", "15.4 km/L"],
  ["5 delta-celsius", "weather", "US", "9°F"],
])("CLDR's usages follow people: %s, %s, in %s is %s", (amount, usage, territory, text) =>
  expect(shown(amount, territory, { usage })).toBe(text),
);

test.each([
  ["8848 meter", "elevation", "US", "29,029 ft"],
  ["35000 foot", "altitude", "CN", "10,668 m"],
  ["15.5 centimeter", "screen", "FR", "6.1 in"],
  ["2.4 bar", "tire", "US", "35 psi"],
  ["32 pound-force-per-square-inch", "tire", "JP", "220 kPa"],
  ["16 kilopascal", "blood", "US", "120 mmHg"],
  ["37 celsius", "person", "IN", "98.6°F"],
  ["98.6 fahrenheit", "person", "DE", "37.0°C"],
  ["1 teaspoon", "medicine", "US", "5 mL"],
  ["7.5 milliliter", "medicine", "US", "7.5 mL"],
  ["137.5 microgram", "medicine", "US", "137.5 μg"],
  ["139 centimeter", "screen", "DE", "55 in"],
  ["1 gram", "medicine", "US", "1,000 mg"],
  ["4 mile-per-kilowatt-hour", "vehicle-energy", "JP", "6.44 km/kWh"],
  ["8 minute-per-mile", "pace", "DE", "4:58/km"],
  ["0 kilometer-per-hour", "pace", "DE", "0 km/h"],
  ["200 celsius", "cooking", "CA", "400°F"],
  ["350 fahrenheit", "cooking", "DE", "180°C"],
  ["175 celsius", "cooking", "SE", "175°C"],
  ["74 celsius", "cooking", "US", "165°F"],
  ["10 delta-celsius", "cooking", "US", "18°F"],
  ["8 ounce", "cooking", "FR", "225 g"],
  ["220 gram", "cooking", "FR", "220 g"],
  ["450 gram", "cooking", "US", "1 lb"],
  ["250 milliliter", "cooking", "US", "1 c"],
  ["150 milliliter", "cooking", "US", "⅔ c"],
  ["100 milliliter", "cooking", "US", "7 tbsp"],
  ["2.5 milliliter", "cooking", "US", "½ tsp"],
  ["4.25 cup", "cooking", "US", "4¼ c"],
])("a usage that CLDR lacks needs no prefer: %s, %s, in %s is %s", (amount, usage, territory, text) => {
  expect(shown(amount, territory, { usage })).toBe(text);
  expect(shown(amount, territory, { usage, prefer: undefined })).toBe(text);
});

test.each([
  ["80 milliliter", { usage: "cooking", maximumFractionDigits: 2 }, "0.34 c"],
  ["80 milliliter", { usage: "cooking", fractions: [8] }, "⅜ c"],
  ["12 kilometer-per-hour", { usage: "pace", clock: false }, "8.05 min/mi"],
  ["183 centimeter", { usage: "person-height", hideZeroParts: false }, "6 ft, 0 in"],
  ["1450 kilogram", { notation: "compact" }, "3.2K lb"],
  ["500 milliliter", { roundingMode: "ceil" }, "17 fl oz"],
])("the caller's form wins: %s under %o is %s", (amount, options, text) =>
  expect(shown(amount, "US", options)).toBe(text),
);

test("a Unit's own usage counts with prefer, unless the options give another", () => {
  const peak = unit(8848, "meter", { usage: "elevation" });
  expect(peak.format("en-US")).toBe("8,848 meters");
  expect(peak.format("en-US", everyday)).toBe("29,029 feet");
  expect(new UnitFormat("en-US", everyday).format(peak)).toBe("29,029 feet");
  expect(peak.format("en-US", { ...everyday, usage: "road" })).toBe("5.5 miles");
});

test("amounts that are seen together share a unit, while it can be read", () => {
  const format = new UnitFormat("de", { ...everyday, unitDisplay: "short" });
  expect(plain(format.formatRange(unit(500, "meter"), unit(2000, "meter")))).toBe("0,5–2 km");
  expect(plain(format.formatRange(unit(2, "meter"), unit(2000, "meter")))).toBe("2 m – 2 km");
  const list = [unit(500, "gram"), unit(2000, "gram"), unit(5, "milligram"), unit(250, "milliliter")];
  expect(plain(format.formatList(list))).toBe("0,5 kg, 2 kg, 5 mg und 250 ml");
  const cups = new UnitFormat("en-US", { unit: "milliliter", usage: "cooking", unitDisplay: "short" });
  expect(plain(cups.formatRange(60, 120))).toBe("¼–½ c");
});

test.each([
  [{ unit: "teaspoon", usage: "cooking" }, [1, 3, 48], "1 tsp, 1 tbsp, & 1 c"],
  [{ unit: "teaspoon", usage: "cooking" }, [2, 4], "2 tsp & 4 tsp"],
  [{ unit: "meter", usage: "road" }, [0, 40, 2000], "0 mi, 0.0249 mi, & 1.2 mi"],
  [{ unit: "minute" }, [20, 3000], "20 min & 2 days, 2 hr"],
  [{ unit: "liter-per-100-kilometer" }, [0, 8], "0 L/100 km & 29.4 mpg"],
])("sharing a unit leaves each amount its size: %j", (options, values, text) => {
  const format = new UnitFormat("en-US", { ...everyday, unitDisplay: "short", ...options });
  expect(plain(format.formatList(values, { style: "short" }))).toBe(text);
});

test("a clock of two fields is always minutes and seconds", () => {
  const { format } = new UnitFormat("en", { ...everyday, unit: "second", clock: true });
  expect([215, 5400].map(format)).toEqual(["3:35", "1:30:00"]);
});

test("words have no fractions and no clock", () => {
  expect(spellOut(unit(12, "kilometer-per-hour"), "en-US", { usage: "pace" })).toBe(
    "eight minutes, three seconds per mile",
  );
  expect(spellOut(unit(120, "milliliter"), "en-US", { usage: "cooking" })).toBe("zero point five cups");
  expect(spellOut(unit(12, "kilometer-per-hour"), "en-AU", { usage: "pace" })).toBe("five minutes per kilometre");
  expect(spellOut(unit(500, "milliliter"), "en-US", everyday)).toBe("sixteen point nine fluid ounces");
});

test("the catalogue lists each unit once", () => {
  expect(preferredUnits("meter", "en-US", { ...everyday, usage: "road" })).toEqual(["mile", "foot"]);
  expect(preferredUnits("newton-meter", "en-US", everyday)).toEqual(["pound-force-foot"]);
});

test("a registry's own usage wins, with or without prefer", () => {
  const own = defineUnits(
    {},
    { altitude: { "001": ["yard"] }, cooking: { FR: ["ounce"] }, default: { DE: ["stone"] } },
  );
  for (const prefer of [undefined, "everyday"]) {
    expect(own.unit(3000, "meter").localize("zh-CN", { usage: "altitude", prefer }).unit).toBe("yard");
    expect(own.unit(3, "kilogram").localize("fr", { usage: "cooking", prefer }).unit).toBe("ounce");
    expect(own.unit(70, "kilogram").localize("de", { prefer }).unit).toBe("stone");
  }
  expect(own.unit(100, "gram").format("en", { usage: "cooking", territory: "FR" })).toBe("3.5 ounces");
  expect(own.unit(180, "celsius").format("en-US", { usage: "cooking" })).toBe("350 degrees Fahrenheit");
});

test("a usage of another quantity is refused", () => {
  expect(codeOf(() => unit(1, "meter").format("en", { ...everyday, usage: "tire" }))).toBe("invalid-option");
  expect(codeOf(() => unit(1, "minute-per-mile").format("en", { usage: "wind" }))).toBe("invalid-option");
});
