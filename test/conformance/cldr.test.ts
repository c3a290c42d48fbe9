import { unit } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { cldrRows, hasReference } from "../support/reference.js";

/** "0.00125/27" as a numerator and a denominator. */
function ratio(text) {
  const [[a, b], [c, d] = [1n, 1n]] = text.split("/").map((decimal) => {
    const [whole, fraction = ""] = decimal.split(".");
    return [BigInt(whole + fraction), 10n ** BigInt(fraction.length)];
  });
  return [a * d, b * c];
}

/** Where there are no preferences, CLDR goes to the base units, and we keep a unit that is at home for the reader. */
const KEPT_UNITS = ["kilocandela", "candela-per-byte"];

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

  test("conversions follow the exact formulas", () => {
    const rows = cldrRows("unitsTest").filter(([, from]) => from !== "beaufort");
    expect(rows).toHaveLength(233);
    for (const [, from, to, formula] of rows) {
      const [factor, offset = "0"] = formula.split(/ \* x(?: \+ )?/).filter(Boolean);
      const [[a, b], [c, d]] = [ratio(factor), ratio(offset)];
      // Two points fix a line.
      for (const x of [1n, 1000n]) {
        const expected = unit(`${a * x * d + c * b}/${b * d}`, to);
        expect.soft(unit(x, from).to(to).toString(), `${x} ${from}`).toBe(expected.toString());
      }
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
      expect.soft(result.unit).toBe(KEPT_UNITS.includes(id) ? id : expectedId);
    }
  });
});
