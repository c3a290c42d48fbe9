import { compatibleUnits, convert, converter, unit, units } from "cldr-measure";
import fc from "fast-check";
import { expect, test } from "vitest";
import { codeOf, errorOf } from "../support/errors.js";
import { SEED } from "../support/random.js";

const pairs = units().flatMap((from) => compatibleUnits(from).map((to) => [from, to]));
const exactPairs = pairs.filter((pair) => !pair.includes("beaufort"));

test.each([
  [1, "foot", "inch", "12"],
  [1, "mile", "kilometer", "1.609344"],
  [1, "gallon", "cubic-inch", "231"],
  [-40, "celsius", "fahrenheit", "-40"],
  [0, "kelvin", "fahrenheit", "-459.67"],
  [10, "delta-celsius", "delta-fahrenheit", "18"],
  [1, "celsius-per-hour", "kelvin-per-hour", "1"],
  [18, "kilometer-per-liter", "liter-per-100-kilometer", "50/9"],
  [1, "gibibyte", "byte", "1073741824"],
  [50, "per-second", "hertz", "50"],
  [60, "revolution-per-minute", "hertz", "1"],
  [4, "beaufort", "meter-per-second", "6.75"],
  [20, "meter-per-second", "beaufort", "8"],
  [12, "percent", "", "0.12"],
])("%s %s in %s is %s", (value, from, to, expected) => {
  expect(unit(value, from).to(to).toJSON().value).toBe(expected);
  expect(convert(value, from, to)).toBe(unit(expected).value);
});

test("years cross to days only with daysPerYear", () => {
  expect(errorOf(() => convert(1, "year", "day")).message).toMatch(/daysPerYear/);
  expect(convert(2, "year", "day", { daysPerYear: 365.25 })).toBe(730.5);
  expect(unit(73, "meter-per-day").to("meter-per-year", { daysPerYear: 365 }).value).toBe(26645);
  expect(codeOf(() => convert(1, "year", "day"))).toBe("incompatible-units");
  expect(codeOf(() => convert(1, "year", "day", { daysPerYear: 0 }))).toBe("invalid-option");
});

test.each([
  ["meter", "kilogram"],
  ["celsius", "delta-celsius"],
  ["generic", "celsius"],
  ["mile-per-gallon", "acre"],
  ["curr-usd", "curr-eur"],
])("%s does not convert to %s", (from, to) => {
  expect(codeOf(() => unit(1, from).to(to))).toBe("incompatible-units");
  expect(codeOf(() => converter(from, to))).toBe("incompatible-units");
});

test("plain numbers may be anything that a number can", () => {
  expect([NaN, Infinity, -Infinity, 0].map(converter("foot", "meter"))).toEqual([NaN, Infinity, -Infinity, 0]);
  expect([0, Infinity].map(converter("mile-per-gallon", "liter-per-100-kilometer"))).toEqual([Infinity, 0]);
  expect(convert(-300, "celsius", "kelvin")).toBe(-26.85);
  expect(codeOf(() => convert("1", "foot", "meter"))).toBe("invalid-number");
  expect(codeOf(() => unit(0, "mile-per-gallon").to("liter-per-kilometer"))).toBe("division-by-zero");
  expect(codeOf(() => unit(-273.16, "celsius"))).toBe("out-of-range");
});

test("there and back is exact for every pair", () => {
  expect(exactPairs.length).toBeGreaterThan(4000);
  for (const [from, to] of exactPairs) expect(unit("1234/7", from).to(to).to(from).toJSON().value).toBe("1234/7");
});

test("convert equals the exact path up to 15 digits, and is within an ulp beyond", () => {
  const decimals = fc.tuple(
    fc.oneof(fc.integer({ min: 1, max: 99999 }), fc.integer({ min: 1, max: 999999999999999 })),
    fc.integer({ min: -22, max: 8 }),
  );
  const bits = (x) => new BigInt64Array(new Float64Array([x]).buffer)[0];
  fc.assert(
    fc.property(fc.constantFrom(...exactPairs), decimals, fc.nat(), ([from, to], [digits, exponent], seed) => {
      const [short, long] = [Number(`${digits}e${exponent}`), Math.sqrt(seed + 2)];
      expect(convert(short, from, to)).toBe(unit(short, from).to(to).value);
      expect(Math.abs(Number(bits(convert(long, from, to)) - bits(unit(long, from).to(to).value)))).toBeLessThanOrEqual(
        1,
      );
    }),
    { ...SEED, numRuns: 5000 },
  );
});
