import { unit } from "cldr-measure";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";

// The table of ECMA-402, "Rounding modes in Intl.NumberFormat".
test.each([
  ["ceil", [-1, 1, 1, 1, 2]],
  ["floor", [-2, 0, 0, 0, 1]],
  ["expand", [-2, 1, 1, 1, 2]],
  ["trunc", [-1, 0, 0, 0, 1]],
  ["halfCeil", [-1, 0, 1, 1, 2]],
  ["halfFloor", [-2, 0, 0, 1, 1]],
  ["halfExpand", [-2, 0, 1, 1, 2]],
  ["halfTrunc", [-1, 0, 0, 1, 1]],
  ["halfEven", [-2, 0, 0, 1, 2]],
])("%s", (roundingMode, expected) => {
  expect([-1.5, 0.4, 0.5, 0.6, 1.5].map((value) => unit(value, "meter").round({ roundingMode }).value)).toEqual(
    expected,
  );
});

test.each([
  [0.825, { maximumFractionDigits: 2, roundingMode: "halfEven" }, 0.82],
  [1.005, { maximumFractionDigits: 2 }, 1.01],
  ["0.44499999999999999999999", { maximumFractionDigits: 2 }, 0.44],
  [12345, { maximumSignificantDigits: 2 }, 12000],
  [1.13, { maximumFractionDigits: 2, roundingIncrement: 25 }, 1.25],
  [330, { roundingIncrement: 50 }, 350],
])("%s under %o", (value, options, expected) => expect(unit(value, "kilogram").round(options).value).toBe(expected));

test("a mixed unit rounds its last part, and carries", () => {
  const height = unit(71.6, "inch").to("foot-and-inch");
  expect(height.round().parts().map(String)).toEqual(["6 foot", "0 inch"]);
  expect(height.truncate().parts().map(String)).toEqual(["5 foot", "11 inch"]);
});

test.each([
  { maximumFractionDigits: -1 },
  { maximumFractionDigits: "2" },
  { minimumFractionDigits: 3, maximumFractionDigits: 2 },
  { roundingMode: "up" },
  { roundingIncrement: 3 },
  2,
  null,
])("%o is refused", (options) => expect(codeOf(() => unit(1).round(options))).toBe("invalid-option"));
