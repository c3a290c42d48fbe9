import { parse, Unit, UnitFormat, unit } from "cldr-measure";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";

const short = { clock: true, unitDisplay: "short" };

test.each([
  ["5.9917 minute-per-kilometer", "en", short, "6:00/km"],
  ["5.5 minute-per-kilometer", "en", { clock: true }, "5:30 per kilometer"],
  ["5.5 minute-per-kilometer", "fi", short, "5.30/km"],
  ["490 second-per-mile", "en", short, "8:10/mi"],
  ["105.25 second-per-100-meter", "en", { ...short, maximumFractionDigits: 1 }, "1:45.3/100 m"],
  ["59.999 minute-per-mile", "en", short, "1:00:00/mi"],
  ["-0.25 minute-per-mile", "en", short, "-0:15/mi"],
])("%s in %s under %o is %s", (given, locale, options, expected) => {
  expect(Unit.from(given).format(locale, options)).toBe(expected);
});

test.each([5.5, 75.25])("a pace of %d minutes reads back", (minutes) => {
  const pace = unit(minutes, "minute-per-kilometer");
  expect(parse(pace.format("en", short), "en").equals(pace)).toBe(true);
});

test("a range of paces", () => {
  expect(new UnitFormat("en", { ...short, unit: "minute-per-mile" }).formatRange(8, 8.5)).toBe("8:00/mi – 8:30/mi");
});

test.each(["kilometer-per-hour", "minute-per-liter", "meter", "hertz"])("%s makes no clock", (id) => {
  expect(codeOf(() => unit(5, id).format("en", short))).toBe("incompatible-units");
});
