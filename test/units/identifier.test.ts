import { canonicalUnit, convert, UnitError, units } from "cldr-measure";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf } from "../support/errors.js";
import { SEED } from "../support/random.js";

test.each([
  ["meter kilogram", "kilogram-meter"],
  ["meter_per_second", "meter-per-second"],
  ["meter-meter", "square-meter"],
  ["meter-per-second-per-second", "meter-per-square-second"],
  ["pow2-meter-square-meter", "pow4-meter"],
  ["length-meter", "meter"],
  ["light-year", "light-year"],
  ["light-lux", "lux"],
  ["inch-and-foot", "foot-and-inch"],
  ["metric-ton", "tonne"],
  ["liter-per-100kilometers", "liter-per-100-kilometer"],
  ["part-per-1000000", "part-per-1e6"],
  ["kibibyte-per-second", "kibibyte-per-second"],
  ["curr-usd-per-gallon", "curr-usd-per-gallon"],
  ["delta-celsius-per-hour", "celsius-per-hour"],
])("%s is %s", (id, canonical) => expect(canonicalUnit(id)).toBe(canonical));

test.each([
  ["meter-per-fluxom", "unknown-unit", /unknown unit at 'fluxom'/],
  ["constructor", "unknown-unit", /'constructor'/],
  ["__proto__", "unknown-unit", /unknown unit/],
  ["mass-meter", "unknown-unit", /'mass'/],
  ["Meter", "unknown-unit", /'Meter'/],
  ["meter-per", "unknown-unit", /a missing name/],
  ["kilokilometer", "unknown-unit", /kilokilometer/],
  [42, "unknown-unit", /a string, not 42/],
  ["foot-and-kilogram", "incompatible-units", /kilogram/],
  ["foot-and-foot", "incompatible-units", /different sizes/],
  ["pow16-meter", "limit-exceeded", /limit is 15/],
  ["meter-".repeat(43), "limit-exceeded", /limit is 256/],
])("%s is refused", (id, code, message) => {
  for (const action of [() => canonicalUnit(id), () => convert(1, id, id)]) {
    expect(errorOf(action)).toMatchObject({ code, message: expect.stringMatching(message) });
  }
});

test("an error gives the position of the unknown word", () => {
  expect(errorOf(() => canonicalUnit("meter-per-fluxom")).position).toBe(10);
  expect(errorOf(() => canonicalUnit("foot-and-inhc")).position).toBe(9);
});

test("any run of words is a UnitError, or has a canonical form that stays", () => {
  const words = fc.oneof(
    fc.constantFrom(...units()),
    fc.constantFrom("per", "per", "square", "pow4", "and", "100", "kilofoot", "delta", "pound", "foot", ""),
  );
  const ids = fc.oneof(
    { weight: 5, arbitrary: fc.array(words, { maxLength: 5 }).map((list) => list.join("-")) },
    fc.string({ unit: "binary" }),
  );
  let valid = 0;
  fc.assert(
    fc.property(ids, (id) => {
      let canonical = "";
      try {
        canonical = canonicalUnit(id);
      } catch (error) {
        return error instanceof UnitError;
      }
      valid++;
      return canonicalUnit(canonical) === canonical && convert(1, id, canonical) === 1;
    }),
    { ...SEED, numRuns: 4000 },
  );
  expect(valid).toBeGreaterThan(1000);
});
