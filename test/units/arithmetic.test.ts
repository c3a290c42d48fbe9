import { Unit, unit } from "cldr-measure";
import fc from "fast-check";
import { expect, test } from "vitest";
import { codeOf, errorOf } from "../support/errors.js";
import { SEED } from "../support/random.js";

const u = Unit.from;

test.each([
  ["1 foot", "add", "1 mile", "5281 foot"],
  ["5 kilogram", "subtract", "1 pound", "4.54640763 kilogram"],
  ["0.1 meter", "add", "0.2 meter", "0.3 meter"],
  ["6 liter-per-hour", "multiply", "30 minute", "3 liter"],
  ["2 meter", "multiply", "50 centimeter", "1 square-meter"],
  ["5 kilogram", "divide", "1 pound", "500000000/45359237"],
  ["1 hectare", "divide", "100 square-meter", "100"],
  ["100 kilometer", "divide", "2 hour", "50 kilometer-per-hour"],
  ["5 liter-per-100-kilometer", "multiply", "300 kilometer", "15 liter"],
  ["15 milligram-per-kilogram", "multiply", "70 kilogram", "1050 milligram"],
  ["80 meter", "multiply", "25 percent", "20 meter"],
  ["2", "divide", "4 second", "0.5 per-second"],
  ["3 curr-usd-per-gallon", "multiply", "2 quart", "1.5 curr-usd"],
  ["2 celsius-per-hour", "multiply", "3 hour", "6 delta-celsius"],
  ["100 celsius", "subtract", "50 celsius", "50 delta-celsius"],
  ["20 celsius", "add", "9 delta-fahrenheit", "25 celsius"],
  ["20 celsius", "subtract", "5 delta-celsius", "15 celsius"],
  ["50 fahrenheit", "add", "10 kelvin", "68 fahrenheit"],
  ["5 delta-celsius", "add", "68 fahrenheit", "25 celsius"],
  ["300 kelvin", "subtract", "20 celsius", "6.85 kelvin"],
])("%s %s %s is %s", (left, method, right, expected) => expect(u(left)[method](u(right)).toString()).toBe(expected));

test.each([
  ["20 celsius", "add", "5 celsius", /delta-celsius/],
  ["20 celsius", "subtract", "5 kelvin", /convert it to 'celsius' or 'delta-celsius'/],
  ["20 celsius", "multiply", "5 meter", /convert it to 'kelvin'/],
  ["5 delta-celsius", "subtract", "5 celsius", /subtract the difference from the reading/],
])("%s %s %s says what to write instead", (left, method, right, advice) => {
  expect(errorOf(() => u(left)[method](u(right)))).toMatchObject({
    code: "temperature-arithmetic",
    message: expect.stringMatching(advice),
  });
});

test("scalars and powers", () => {
  expect(unit(100, "celsius").subtract(unit(50, "celsius")).to("delta-fahrenheit").value).toBe(90);
  expect(u("1 cup").divide(3).multiply("3/2").toString()).toBe("0.5 cup");
  expect(u("3 meter").pow(2).toString()).toBe("9 square-meter");
  expect(u("3 meter").pow(0).toString()).toBe("1");
  expect(u("5 liter-per-100-kilometer").invert().toString()).toBe("20 kilometer-per-liter");
  expect([u("-2 meter").abs(), u("2 meter").negate()].map(String)).toEqual(["2 meter", "-2 meter"]);
  expect([u("0 meter").isZero(), u("1e-900 meter").isZero()]).toEqual([true, false]);
});

test.each([
  ["incompatible-units", () => u("1 meter").add(u("1 second"))],
  ["incompatible-units", () => u("30 mile-per-gallon").add(u("5 liter-per-100-kilometer"))],
  ["incompatible-units", () => u("1 meter").compare(u("1 second"))],
  ["missing-unit", () => u("1 meter").add(1)],
  ["division-by-zero", () => u("1 meter").divide(0)],
  ["division-by-zero", () => u("1 meter").divide(u("0 second"))],
  ["invalid-option", () => u("4 square-meter").pow(0.5)],
  ["limit-exceeded", () => u("1 pow8-meter").pow(2)],
  ["out-of-range", () => u("0 celsius").subtract(u("300 delta-celsius"))],
])("%s (case %#)", (code, action) => expect(codeOf(action)).toBe(code));

test("comparison is exact across units", () => {
  expect(
    ["1 mile", "1 yard", "1 meter", "1 kilometer"]
      .map(u)
      .sort(Unit.compare)
      .map((each) => each.unit),
  ).toEqual(["yard", "meter", "kilometer", "mile"]);
  expect(u("32 fahrenheit").compare(u("0 celsius"))).toBe(0);
  expect(u("1 foot").equals(u("0.30480000000000000001 meter"))).toBe(false);
  expect(u("20 kilometer-per-liter").equals(u("5 liter-per-100-kilometer"))).toBe(true);
  expect(u("1 meter").equals(u("1 second"))).toBe(false);
});

test("a usage lasts while it applies", () => {
  const height = unit(1.8, "meter", { usage: "person-height" });
  expect([height.to("inch"), height.multiply(2), height.pow(2)].map((each) => each.usage)).toEqual([
    "person-height",
    "person-height",
    undefined,
  ]);
});

test("sums agree with BigInt on both sides of the safe range", () => {
  const integers = fc.oneof(
    fc.bigInt({ min: 1n, max: 1000n }),
    fc.bigInt({ min: 2n ** 25n, max: 2n ** 28n }),
    fc.bigInt({ min: 2n ** 52n, max: 2n ** 54n }),
  );
  fc.assert(
    fc.property(integers, integers, integers, integers, (a, b, c, d) => {
      const [left, right] = [unit(`${a}/${b}`), unit(`${c}/${d}`)];
      const [difference, product] = [left.subtract(right).exact, left.multiply(right).exact];
      return (
        difference.numerator * b * d === (a * d - c * b) * difference.denominator &&
        product.numerator * b * d === a * c * product.denominator
      );
    }),
    SEED,
  );
});

test("a percentage of a reading is refused, like any other product with one", () => {
  expect(codeOf(() => unit(20, "celsius").multiply(unit(50, "percent")))).toBe("temperature-arithmetic");
  expect(codeOf(() => unit(50, "percent").multiply(unit(20, "celsius")))).toBe("temperature-arithmetic");
});
