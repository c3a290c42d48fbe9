import * as measure from "cldr-measure";
import { expect, test } from "vitest";
import { codeOf } from "./support/errors.js";

test("listing", () => {
  expect(measure.units({ quantity: "speed", system: "metric" })).toEqual([
    "kilometer-per-hour",
    "meter-per-second",
    "beaufort",
  ]);
  expect(measure.units({ category: "torque" })).toEqual(["pound-force-foot", "newton-meter"]);
  expect(measure.quantities()).toEqual(expect.arrayContaining(["length", "year-duration", "consumption-inverse"]));
  expect(measure.categories()).toContain("concentr");
  expect(measure.usages("mass")).toEqual(["default", "person", "cooking", "medicine", "product"]);
  expect(measure.usages("digital")).toEqual(["default"]);
  expect(measure.measurementSystems()).toEqual(expect.arrayContaining(["metric", "ussystem", "uksystem", "jpsystem"]));
  for (const action of [
    () => measure.units({ quantity: "lenght" }),
    () => measure.usages("lenght"),
    () => measure.usages(),
  ]) {
    expect(codeOf(action)).toBe("invalid-option");
  }
});

test("one unit", () => {
  expect(measure.unitInfo("length-foot")).toEqual({
    unit: "foot",
    baseUnit: "meter",
    quantity: "length",
    category: "length",
    systems: ["uksystem", "ussystem"],
  });
  expect(measure.unitInfo("candela-per-byte")).toMatchObject({ baseUnit: "candela-per-bit", quantity: undefined });
  expect([measure.compatible("foot", "meter"), measure.compatible("year", "day")]).toEqual([true, false]);
  expect(measure.compatibleUnits("mile-per-gallon")).toEqual([
    "liter-per-kilometer",
    "liter-per-100-kilometer",
    "mile-per-gallon",
    "mile-per-gallon-imperial",
  ]);
});

test.each([
  ["meter", "fr", undefined, "mètres"],
  ["kilometer-per-hour", "de", undefined, "Kilometer pro Stunde"],
  ["megajoule-per-kilogram", "en", undefined, "megajoules per kilogram"],
  ["megajoule-per-kilogram", "en", "short", "MJ/kg"],
  ["foot-and-inch", "en", undefined, "feet, inches"],
  ["curr-usd-per-gallon", "en", undefined, "US dollars per gallon"],
])("the name of %s in %s", (id, locale, unitDisplay, expected) =>
  expect(measure.displayName(id, locale, { unitDisplay })).toBe(expected),
);

test.each([
  ["hour", "de", "feminine"],
  ["square-megameter-per-hour", "de", "masculine"],
  ["gram-hour", "de", "feminine"],
  ["gram-hour", "fr", "masculine"],
  ["hour", "en", undefined],
])("the gender of %s in %s", (id, locale, expected) => expect(measure.grammaticalGender(id, locale)).toBe(expected));

test("a locale's grammar", () => {
  expect(measure.grammaticalCases("de-AT").sort()).toEqual(["accusative", "dative", "genitive", "nominative"]);
  expect(measure.grammaticalGenders("fr").sort()).toEqual(["feminine", "masculine"]);
  expect(measure.grammaticalCases("en")).toEqual([]);
});
