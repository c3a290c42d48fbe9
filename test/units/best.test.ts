import { Unit, unit } from "cldr-measure";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";

test.each([
  ["1500000 byte", "1.5 megabyte"],
  ["2048 kibibyte", "2 mebibyte"],
  ["0.5 byte", "0.5 byte"],
  ["-6596848 watt", "-6.596848 megawatt"],
  ["1001 kilometer", "1001 kilometer"],
  ["0 second", "0 second"],
  ["5400 second", "1.5 hour"],
  ["2 week", "2 week"],
  ["0.25 meter", "25 centimeter"],
  ["24 inch", "2 foot"],
  ["2500 kilogram", "2.5 tonne"],
  ["1500 kilowatt-hour", "1.5 megawatt-hour"],
  ["5000 milliampere-hour", "5 hour-ampere"],
  ["5000 meter-per-second", "5 kilometer-per-second"],
  ["120 millimeter-ofhg", "120 millimeter-ofhg"],
  ["40 hour-per-week", "40 hour-per-week"],
  ["5000 celsius", "5000 celsius"],
  ["5000", "5000"],
])("the best of %s is %s", (given, expected) => expect(Unit.from(given).toBest().toString()).toBe(expected));

test("among the caller's units", () => {
  expect(unit(72, "inch").toBest(["inch", "mile", "yard"]).toString()).toBe("2 yard");
  expect(codeOf(() => unit(1, "inch").toBest(["gram"]))).toBe("incompatible-units");
});

test.each([
  ["meter", "ussystem", "foot"],
  ["kilometer", "ussystem", "mile"],
  ["centimeter", "uksystem", "inch"],
  ["pound", "metric", "kilogram"],
  ["celsius", "ussystem", "fahrenheit"],
  ["delta-fahrenheit", "metric", "delta-celsius"],
  ["gallon", "uksystem", "gallon-imperial"],
  ["mile-per-hour", "metric", "kilometer-per-hour"],
  ["kilogram-per-meter", "ussystem", "pound-per-foot"],
  ["milliliter", "uksystem", "fluid-ounce-imperial"],
  ["bar", "ussystem", "pound-force-per-square-inch"],
  ["kilowatt-hour", "ussystem", "kilowatt-hour"],
  ["hour", "metric", "hour"],
  ["ohm", "ussystem", "ohm"],
])("%s in %s is %s", (id, system, expected) => expect(unit(1, id).toSystem(system).unit).toBe(expected));

test("an unknown system is refused", () =>
  expect(codeOf(() => unit(1, "meter").toSystem("imperial"))).toBe("invalid-option"));
