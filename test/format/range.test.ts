import { Unit, UnitFormat, unit } from "cldr-measure";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";

test.each([
  ["3 meter", "5 meter", "en", {}, "3–5 meters"],
  ["1 day", "21 day", "ru", {}, "1–21 день"],
  ["-3 celsius", "5 celsius", "en", { unitDisplay: "short" }, "-3 – 5°C"],
  ["5 meter", "5.0001 meter", "en", {}, "~5 meters"],
  ["500 gram", "1 kilogram", "en", {}, "500 grams – 1 kilogram"],
  ["500 meter", "1200 meter", "de", { usage: "road" }, "0,5–1,2 Kilometer"],
  ["1.7 meter", "1.8 meter", "en-US", { usage: "person-height", unitDisplay: "narrow" }, "5′ 7″ – 5′ 11″"],
  ["30 mile-per-gallon", "40 mile-per-gallon", "en-DE", { usage: "vehicle-fuel" }, "5,9–7,8 litres per 100 kilometres"],
  ["0.5 teaspoon", "1.5 teaspoon", "en", { fractions: 2 }, "½–1\u2060½ teaspoons"],
])("%s to %s in %s", (start, end, locale, options, expected) => {
  expect(new UnitFormat(locale, options).formatRange(Unit.from(start), Unit.from(end))).toBe(expected);
});

test("the parts say whose they are", () => {
  expect(new UnitFormat("en", { unit: "meter" }).formatRangeToParts(3, 5)).toEqual([
    { type: "integer", value: "3", source: "startRange" },
    { type: "literal", value: "–", source: "shared" },
    { type: "integer", value: "5", source: "endRange" },
    { type: "literal", value: " ", source: "shared" },
    { type: "unit", value: "meters", source: "shared" },
  ]);
});

test("bad ends are refused", () => {
  const formatter = new UnitFormat("en", { unit: "meter" });
  expect(formatter.formatRange(3, Infinity)).toBe("3–∞ meters");
  expect(codeOf(() => formatter.formatRange(3, NaN))).toBe("invalid-number");
  expect(codeOf(() => formatter.formatRange(3, unit(5, "gram")))).toBe("incompatible-units");
});

test("lists", () => {
  const height = [unit(6, "foot"), unit(4, "inch")];
  expect(new UnitFormat("en").formatList(height)).toBe("6 feet and 4 inches");
  expect(new UnitFormat("fr").formatList(height).replace(/\s/g, " ")).toBe("6 pieds et 4 pouces");
  expect(new UnitFormat("en").formatList(height, { type: "disjunction" })).toBe("6 feet or 4 inches");
  expect(new UnitFormat("en").formatList([])).toBe("");
  expect(codeOf(() => new UnitFormat("en").formatList(height, { type: "or" }))).toBe("invalid-option");
});

test("an end that would be shown as zero keeps a unit of its own", () => {
  const sizes = new UnitFormat("en", { among: ["kilobyte", "gigabyte"], unitDisplay: "short" });
  expect(sizes.formatRange(unit(200, "kilobyte"), unit(2, "gigabyte"))).toBe("200 kB – 2 GB");
});
