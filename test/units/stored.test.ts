import { Unit } from "cldr-measure";
import { extraUnits } from "cldr-measure/extra";
import { expect, test } from "vitest";
import { hasReference, jsonRows } from "../support/reference.js";

function expectToOpen({ json, string, equals, registry }) {
  const open = (stored) => (registry ? extraUnits : Unit).from(stored);
  for (const stored of [json, string]) {
    expect(open(stored).toJSON()).toEqual(json);
    expect(open(stored).equals(open(equals)), string).toBe(true);
  }
}

test.each([
  ["1.81 meter (person-height)", { value: "1.81", unit: "meter", usage: "person-height" }, "181 centimeter"],
  ["5.5 foot-and-inch", { value: "5.5", unit: "foot-and-inch" }, "66 inch"],
  ["1/3 cup", { value: "1/3", unit: "cup" }, "16 teaspoon"],
  ["9 delta-fahrenheit", { value: "9", unit: "delta-fahrenheit" }, "5 kelvin"],
  ["2 tablespoon-australian", { value: "2", unit: "tablespoon-australian" }, "40 milliliter", true],
])("format 1: %s opens", (string, json, equals, registry) => expectToOpen({ string, json, equals, registry }));

test.skipIf(!hasReference)("all that release 0.1.0 stored opens", () => {
  const rows = jsonRows("released/format-1.jsonl");
  expect(rows.length).toBeGreaterThan(280);
  rows.forEach(expectToOpen);
});
