import { convert, defineUnits, Unit, UnitFormat, unit } from "cldr-measure";
import { expect, test } from "vitest";
import { codeOf, errorOf } from "../support/errors.js";

test("a prefixed reading keeps its zero", () => {
  expect(convert(45000, "millicelsius", "celsius")).toBe(45);
  expect(unit(2120, "decifahrenheit").to("celsius").value).toBe(100);
  const rise = unit(45000, "millicelsius").subtract(unit(44, "celsius"));
  expect([String(rise), Unit.from(String(rise)).to("kelvin").value]).toEqual(["1000 delta-millicelsius", 1]);
});

test("a multiple of a difference is a difference", () => {
  const registry = defineUnits({ notch: { equals: [10, "delta-celsius"] }, turn: { equals: [3, "notch"] } });
  for (const id of ["notch", "turn"])
    expect(codeOf(() => registry.convert(1, id, "celsius"))).toBe("incompatible-units");
  expect(registry.convert(1, "turn", "delta-fahrenheit")).toBe(54);
  expect(String(registry.unit(1, "notch").add(unit(5, "celsius")))).toBe("15 celsius");
  expect(String(unit(25, "celsius").subtract(registry.unit(2, "notch")))).toBe("5 celsius");
});

test.each([
  ["2 ohm", "0.5 siemens", false],
  ["2 second", "0.5 becquerel", false],
  ["2 ohm-meter", "0.5 siemens-per-meter", false],
  ["5 liter-per-100-kilometer", "20 kilometer-per-liter", true],
  ["5 minute-per-kilometer", "12 kilometer-per-hour", true],
  ["6 minute-per-nautical-mile", "10 knot", true],
])("%s equals %s: %s, though it converts", (left, right, expected) => {
  const [a, b] = [Unit.from(left), Unit.from(right)];
  expect([a.equals(b), b.equals(a), a.to(b.unit).value]).toEqual([expected, expected, b.value]);
});

test("a rate crosses quantities in either direction", () => {
  const flour = { using: unit(120, "gram-per-cup") };
  expect([unit(2, "cup").to("gram", flour).value, unit(60, "gram").to("cup", flour).value]).toEqual([240, 0.5]);
  expect(unit(1, "kilogram").to("gram", flour).value).toBe(1000);
  expect(codeOf(() => unit(1, "meter").to("gram", flour))).toBe("incompatible-units");
  expect(codeOf(() => unit(1, "cup").to("gram", { using: 120 }))).toBe("missing-unit");
});

test("with a molar mass, mg/dL is not of glucose", () => {
  const cholesterol = { using: unit(386.65, "gram-per-mole") };
  expect(unit(200, "milligram-per-deciliter").to("millimole-per-liter", cholesterol).value).toBeCloseTo(5.1726, 4);
  expect(unit(5, "millimole-per-liter").to("milligram-per-deciliter", cholesterol).value).toBe(193.325);
});

test.each([
  ["kg", "kilogram"],
  ["metre", "meter"],
  ["Kilometres", "kilometer"],
  ["km/h", "kilometer-per-hour"],
  ["square-feet", "square-foot"],
])("the id %s suggests %s", (wrong, right) => {
  for (const use of [
    () => unit(5, wrong),
    () => convert(5, wrong, right),
    () => new UnitFormat("en", { unit: wrong }),
  ]) {
    expect(errorOf(use)).toMatchObject({ suggestions: [right], message: expect.stringContaining(`mean ${right}?`) });
  }
});

test("what is not a value or an id is a UnitError", () => {
  expect(convert(1, "yard", "foot")).toBe(3);
  expect(codeOf(() => convert(1, ["yard"], "foot"))).toBe("unknown-unit");
  const value = { numerator: Object.create(null), denominator: 1 };
  expect(codeOf(() => Unit.from({ value, unit: "meter" }))).toBe("invalid-number");
});

const chain = (count, first, next) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [
      `u${"x".repeat(at)}`,
      { equals: [2, at ? next(`u${"x".repeat(at - 1)}`) : first] },
    ]),
  );

test("chained definitions stay small, or are refused", () => {
  const registry = defineUnits(chain(40, "meter", (id) => `${id}-meter-per-${id}`));
  expect(registry.convert(1, `u${"x".repeat(39)}`, "meter")).toBe(2);
  for (const first of ["foot", "percent"]) {
    expect(codeOf(() => defineUnits(chain(8, first, (id) => `pow15-${id}`)))).toBe("limit-exceeded");
  }
});
