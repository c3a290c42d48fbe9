import { Unit, unit } from "cldr-measure";
import Decimal from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";
import { SEED } from "../support/random.js";

test.each([
  [0.1, 1n, 10n],
  [-0, 0n, 1n],
  [1e21, 10n ** 21n, 1n],
  [1e-7, 1n, 10n ** 7n],
  [0.1 + 0.2, 7500000000000001n, 25000000000000000n],
  [12n, 12n, 1n],
  ["3.39", 339n, 100n],
  ["-3/4", -3n, 4n],
  ["1e-6", 1n, 1000000n],
  [new Decimal("1.25"), 5n, 4n],
  [{ numerator: 2n, denominator: -6n }, -1n, 3n],
])("%s is exact", (value, numerator, denominator) => {
  expect(unit(value, "meter").exact).toEqual({ numerator, denominator });
});

test.each([
  NaN,
  Infinity,
  "",
  "abc",
  "1,5",
  "0x10",
  "1/0",
  "1/2/3",
  null,
  undefined,
  true,
  [],
  {},
  new Decimal(NaN),
  { numerator: 1 },
])("%s is refused", (value) => expect(codeOf(() => unit(value, "meter"))).toBe("invalid-number"));

test.each(["1e1001", "1e-1001", "9".repeat(1001), 10n ** 1000n])("an oversized value is refused", (value) => {
  expect(codeOf(() => unit(value, "meter"))).toBe("limit-exceeded");
});

test("a result that could not be stored is refused", () => {
  expect(codeOf(() => unit("7".repeat(600)).multiply("7".repeat(600)))).toBe("limit-exceeded");
  expect(codeOf(() => unit(3).pow(1e9))).toBe("limit-exceeded");
  expect(unit(-1).pow(1e9).value).toBe(1);
});

test("value gives back every double", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => unit(x).value === x),
    SEED,
  );
});

test("value is the nearest double of a long ratio", () => {
  const Wide = Decimal.clone({ precision: 200 });
  const integers = fc.bigInt({ min: 1n, max: 10n ** 40n });
  fc.assert(
    fc.property(integers, integers, (n, d) => unit(`${n}/${d}`).value === new Wide(`${n}`).div(`${d}`).toNumber()),
    SEED,
  );
});

test("the stored forms", () => {
  expect(JSON.stringify(unit(0.75, "kilogram"))).toBe('{"value":"0.75","unit":"kilogram"}');
  expect(unit("1/3", "meter", { usage: "road" }).toJSON()).toEqual({ value: "1/3", unit: "meter", usage: "road" });
  expect(unit(1.81, "meter", { usage: "person-height" }).toString()).toBe("1.81 meter (person-height)");
  expect(unit(5).toString()).toBe("5");
  expect(Unit.from({ value: 3n, unit: "length-foot" }).toString()).toBe("3 foot");
  expect(codeOf(() => Unit.from({ value: "3" }))).toBe("missing-unit");
  expect(codeOf(() => Unit.from("3 fluxom"))).toBe("unknown-unit");
});

test("both stored forms round-trip", () => {
  const values = fc.tuple(fc.bigInt(), fc.bigInt({ min: 1n, max: 10n ** 30n }), fc.integer({ min: -900, max: 900 }));
  const kinds = fc.constantFrom(
    ["meter", "road"],
    ["foot-and-inch"],
    [""],
    ["liter-per-100-kilometer"],
    ["delta-celsius"],
  );
  fc.assert(
    fc.property(values, kinds, ([n, d, exponent], [id, usage]) => {
      const given = unit(`${n}e${exponent}/${d}`, id, { usage });
      for (const back of [Unit.from(JSON.parse(JSON.stringify(given))), Unit.from(given.toString())]) {
        expect([back.exact, back.unit, back.usage]).toEqual([given.exact, id, usage]);
      }
    }),
    SEED,
  );
});

test("a Unit is immutable, and no plain number", () => {
  const length = unit(1, "meter");
  expect(() => Object.assign(length, { value: 2 })).toThrow(TypeError);
  expect(() => length + length).toThrow(/use add/);
  expect(`${length}`).toBe("1 meter");
});
