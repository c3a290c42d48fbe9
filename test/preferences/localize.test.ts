import { measurementSystem, preferredUnits, Unit, unit } from "cldr-measure";
import { expect, test } from "vitest";
import { codeOf, errorOf } from "../support/errors.js";

test.each([
  ["1.8 meter", "en-US", { usage: "person-height" }, "foot-and-inch"],
  ["0.5 meter", "en-US", { usage: "person-height" }, "inch"],
  ["1.8 meter", "fr", { usage: "person-height-child" }, "meter-and-centimeter"],
  ["-2000 meter", "de", { usage: "road" }, "kilometer"],
  ["15 kilometer", "sv", { usage: "road" }, "mile-scandinavian"],
  ["1 atmosphere", "ru", { usage: "barometric" }, "millimeter-ofhg"],
  ["5 liter-per-100-kilometer", "en-GB", { usage: "vehicle-fuel" }, "mile-per-gallon-imperial"],
  ["30 mile-per-gallon", "de", {}, "liter-per-100-kilometer"],
  ["20 celsius", "en", {}, "fahrenheit"],
  ["20 celsius", "en-US-u-rg-dezzzz", {}, "celsius"],
  ["20 celsius", "en-u-rg-dezzzz", { territory: "us" }, "fahrenheit"],
  ["20 celsius", "en-u-ms-metric", { territory: "US" }, "celsius"],
  ["20 celsius", "en-u-ms-metric-mu-kelvin", {}, "kelvin"],
  ["5 delta-celsius", "en", {}, "delta-fahrenheit"],
  ["2 meter", "de-u-ms-ussystem", {}, "foot"],
  ["2 meter", ["xx-US", "de"], {}, "meter"],
  ["2 meter", "de", { among: ["inch", "yard", "mile"] }, "yard"],
  ["5 gigabyte", "en", {}, "gigabyte"],
  ["5 pound-force", "en", {}, "pound-force"],
  ["5 pound-force", "de", {}, "newton"],
])("%s in %s under %o is in %s", (given, locales, options, expected) => {
  const result = Unit.from(given).localize(locales, options);
  expect(result.unit).toBe(expected);
  expect(result.equals(Unit.from(given))).toBe(true);
});

test("a Unit's usage is the default", () => {
  expect(unit(70, "kilogram", { usage: "person" }).localize("en-GB").unit).toBe("stone-and-pound");
});

test("bad options say what is valid", () => {
  expect(errorOf(() => unit(1, "kilogram").localize("en", { usage: "road" })).message).toMatch(
    /one of default, person, cooking, medicine, product, not 'road'/,
  );
  expect(codeOf(() => unit(1, "meter", { usage: "constructor" }))).toBe("invalid-option");
  expect(codeOf(() => unit(1, "meter").localize("en", { territory: "USA" }))).toBe("invalid-option");
  expect(codeOf(() => unit(1, "meter").localize("en", { among: ["gram"] }))).toBe("incompatible-units");
});

test("the catalogue of preferences", () => {
  expect(preferredUnits("meter", "en-GB", { usage: "road" })).toEqual(["mile", "yard"]);
  expect(["en", "en-GB", "de", "de-u-ms-ussystem"].map((tag) => measurementSystem(tag))).toEqual([
    "ussystem",
    "uksystem",
    "metric",
    "ussystem",
  ]);
  expect(measurementSystem("en-BS", { key: "temperature" })).toBe("ussystem");
  expect(measurementSystem("de", { key: "paper-size", territory: "MX" })).toBe("US-Letter");
});
