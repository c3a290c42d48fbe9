import { Unit, UnitFormat, unit } from "cldr-measure";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SEED } from "../support/random.js";

const check = (given, options, expected) => expect(Unit.from(given).format("en", options)).toBe(expected);
const digits = (maximumSignificantDigits) => ({ maximumSignificantDigits });
const upToFive = { roundingIncrement: 5, roundingMode: "ceil" };

test.each([
  ["63/32 pound-and-ounce", digits(1), "2 pounds, 0 ounces"],
  ["-63/32 pound-and-ounce", digits(1), "-2 pounds, 0 ounces"],
  ["71/12 foot-and-inch", upToFive, "6 feet, 0 inches"],
  ["67/12 foot-and-inch", upToFive, "5 feet, 10 inches"],
  ["-71/12 foot-and-inch", upToFive, "-5 feet, 10 inches"],
  ["0.999 meter-and-foot-and-inch", { roundingMode: "ceil" }, "1 meter, 0 feet, 0 inches"],
  ["3599 second", { clock: true, roundingIncrement: 25, roundingMode: "ceil" }, "1:00:00"],
])("rounding %s under %o stops at the next whole unit", check);

test("a mixed unit rounds in the direction asked, within its whole unit, and only once", () => {
  const options = fc.constantFrom(digits(1), digits(2), ...[2, 5, 10, 25].map((step) => ({ roundingIncrement: step })));
  const ids = fc.constantFrom("foot-and-inch", "pound-and-ounce", "meter-and-inch", "day-and-hour-and-minute");
  fc.assert(
    fc.property(fc.integer({ min: -5000, max: 5000 }), ids, options, (thousandths, id, given) => {
      const amount = unit(`${thousandths}/1000`, id);
      const [low, high] = ["floor", "ceil"].map((roundingMode) => amount.round({ ...given, roundingMode }));
      const ordered = [Math.floor(amount.value), low.value, amount.value, high.value, Math.ceil(amount.value)];
      expect(ordered).toEqual(ordered.toSorted((a, b) => a - b));
      expect(high.round({ ...given, roundingMode: "floor" }).equals(high)).toBe(true);
    }),
    { ...SEED, numRuns: 1000 },
  );
});

const times = ["second", "minute", "hour"];

test.each([
  ["59.6 second", { among: times, ...digits(2) }, "1 minute"],
  ["-59.6 second", { among: times, ...digits(2) }, "-1 minute"],
  ["59.4 second", { among: times, ...digits(2) }, "59 seconds"],
  ["55 second", { among: times, ...digits(1) }, "1 minute"],
  ["3599.7 second", { among: ["hour", "minute-and-second"], ...digits(2) }, "1 hour"],
  ["3599.7 second", { among: ["hour", "minute-and-second"] }, "1 hour"],
  ["3599.4 second", { among: ["hour", "minute-and-second"] }, "59 minutes, 59 seconds"],
  ["59.6 minute", { among: times, clock: true }, "0:59:36"],
])("%s under %o takes the unit that it rounds to", check);

test("the end of a range is carried too", () => {
  const formatter = new UnitFormat("en", { unit: "second", among: times, ...digits(2) });
  expect([formatter.formatRange(30, 59.6), formatter.formatRange(59.6, 59.7)]).toEqual(["0.5–1 minutes", "~1 minute"]);
});

const signed = { signDisplay: "always", maximumFractionDigits: 0, unitDisplay: "short" };

test.each([
  ["-0.4 celsius", signed, "0°C"],
  ["0 celsius", signed, "+0°C"],
  ["0.4 celsius", signed, "+0°C"],
  ["-0.6 celsius", signed, "-1°C"],
  ["-0.01 foot-and-inch", signed, "0 ft, 0 in"],
  ["-0.4 second", { ...signed, clock: true }, "0:00:00"],
])("%s under %o has a plus sign only if it is not negative", check);
