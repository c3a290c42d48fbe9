import { unit } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { cldrRows, hasReference } from "../support/reference.js";

describe.skipIf(!hasReference)("CLDR's test data", () => {
  test("conversions", () => {
    const rows = cldrRows("unitsTest");
    expect(rows).toHaveLength(234);
    for (const [quantity, from, to, , expected] of rows) {
      const result = unit(1000, from).to(to);
      expect.soft(result.value / Number(expected), from).toBeCloseTo(1, 5);
      expect.soft(result.quantity, from).toBe(quantity);
    }
  });

  test("preferences", () => {
    const rows = cldrRows("unitPreferencesTest");
    expect(rows).toHaveLength(367);
    for (const row of rows) {
      const [, usage, territory, value, , id, ...output] = row;
      // The last part is given both as a ratio and as a decimal.
      output.splice(-2, 1);
      const expected = output.flatMap((cell, index) => (index % 2 ? unit(output[index - 1], cell).toString() : []));
      const parts = unit(value, id).localize("en", { usage, territory }).parts();
      expect
        .soft(
          parts.map((part) => unit(part.exact, part.unit).toString()),
          row.join(";"),
        )
        .toEqual(expected);
    }
  });

  test("locale overrides", () => {
    const rows = cldrRows("unitLocalePreferencesTest");
    expect(rows).toHaveLength(22);
    for (const [id, value, usage, tag, expectedId, expectedValue] of rows) {
      const result = unit(value, id).localize(tag, { usage });
      expect.soft(result.equals(unit(expectedValue, expectedId)), `${id} ${tag}`).toBe(true);
      // A metric unit with no preferences stays as it is, where CLDR takes it to the base unit.
      if (!id.includes("candela")) expect.soft(result.unit).toBe(expectedId);
    }
  });
});
