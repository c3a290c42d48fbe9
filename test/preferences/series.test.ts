import { commonUnits, defineUnits, seriesFormat, unit } from "cldr-measure";
import fc from "fast-check";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";
import { SEED } from "../support/random.js";

const weather = { unit: "celsius", usage: "weather" };

// Model-labelled.
test.each([
  [[12, 21.5, 18], "en-US", weather, "°F: 54 71 64"],
  [[20.1, 20.2, 20.4], "en-US", weather, "°F: 68.2 68.4 68.7"],
  [[12, 21.5], "en-US", { ...weather, prefer: { temperature: "celsius" } }, "°C: 12 22"],
  [[1000, 1013, 1016], "en-US", { unit: "hectopascal" }, "inHg: 29.53 29.91 30.00"],
  [[850, 900, 12_000], "de", { unit: "meter" }, "km: 0,85 0,90 12,00"],
  [[1000, 2000], "de", { unit: "meter" }, "km: 1 2"],
  [[0.004, 120], "en", { unit: "liter", among: ["liter"] }, "L: 0.004 120.000"],
  [[0.1 + 0.2, 0.3], "en", { unit: "lumen" }, "lm: 0.3 0.3"],
  [[5, 5], "en-US", { unit: "kilometer" }, "mi: 3.11 3.11"],
  [[0, 0], "en-US", { unit: "kilometer" }, "mi: 0 0"],
  [[160, 183], "en-US", { unit: "centimeter", usage: "person-height" }, "in: 63 72"],
  [[3600, 5400], "en-US", { unit: "second" }, "hr: 1.0 1.5"],
  [[0, 10, 12], "fr", { unit: "kilometer-per-hour", usage: "pace" }, "min/km: ∞ 6:00 5:00"],
  [[5, Number.NaN], "en-US", { unit: "liter-per-100-kilometer" }, "mpg: 47 NaN"],
  [[1.79, 1.85], "de", { unit: "curr-eur-per-liter" }, "€/l: 1,79 1,85"],
  [[1, 2], "en-US", { unit: "meter", maximumFractionDigits: 1, unitDisplay: "long" }, "feet: 3.3 6.6"],
  [[unit(500, "gram"), unit(4, "pound")], "fr", {}, "kg: 0,50 1,81"],
  [[unit(8848, "meter", { usage: "elevation" })], "en-US", {}, "ft: 29,029"],
])("%s in %s under %j is %s", (amounts, locale, options, text) => {
  const { symbol, format } = seriesFormat(amounts, locale, options);
  expect(`${symbol}: ${amounts.map(format).join(" ")}`).toBe(text);
});

test("ticks are round in the reader's unit", () => {
  const axis = seriesFormat([12, 21.5], "en-US", weather);
  expect(axis.unit).toBe("fahrenheit");
  expect(axis.ticks().map(String)).toEqual([50, 55, 60, 65, 70, 75].map((value) => `${value} fahrenheit`));
  expect(axis.ticks(3).map(axis.format)).toEqual(["40", "60", "80"]);
  expect(
    seriesFormat([-273, 0], "de", weather)
      .ticks(4)
      .map(({ value }) => value),
  ).toEqual([-200, -100, 0]);
});

test("any few amounts are told apart, and so are ticks, which span them", () => {
  const amounts = fc.uniqueArray(fc.integer({ min: -99_999, max: 999_999 }), { minLength: 1, maxLength: 30 });
  const sized = fc
    .tuple(amounts, fc.constantFrom(1, 10, 1000, 1e6))
    .map(([all, scale]) => all.map((each) => each / scale));
  const ids = fc.constantFrom("meter", "gram", "hectopascal", "second", "byte", "liter");
  fc.assert(
    fc.property(
      sized,
      ids,
      fc.constantFrom("en-US", "de"),
      fc.integer({ min: 1, max: 12 }),
      (values, id, locale, count) => {
        const series = seriesFormat(values, locale, { unit: id });
        const ticks = series.ticks(count);
        expect(new Set(values.map(series.format)).size).toBe(values.length);
        expect(new Set(ticks.map(series.format)).size).toBe(ticks.length);
        expect(ticks[0].compare(unit(Math.min(...values), id))).toBeLessThan(1);
        expect(ticks.at(-1).compare(unit(Math.max(...values), id))).toBeGreaterThan(-1);
        expect(ticks.length).toBeLessThanOrEqual(2 * count + 2);
      },
    ),
    SEED,
  );
});

test("no amounts take the unit of the option, if there is one", () => {
  const empty = seriesFormat([], "en-US", weather);
  expect([empty.unit, empty.symbol, empty.format(20), empty.ticks()]).toEqual(["fahrenheit", "°F", "68", []]);
  const unknown = seriesFormat([], "en-US");
  expect([unknown.unit, unknown.symbol, unknown.ticks()]).toEqual(["", "", []]);
  expect(codeOf(() => unknown.format(unit(1, "meter")))).toBe("missing-unit");
});

test("a million amounts, from an iterator, get the digits of their spread", () => {
  function* readings() {
    for (let turn = 0; turn < 1e6; turn++) yield 20 + Math.sin(turn) * 10;
  }
  const series = seriesFormat(readings(), "de", weather);
  expect([series.format(21.23456), ...series.ticks().map(({ value }) => value)]).toEqual(["21,23", 10, 15, 20, 25, 30]);
});

test.each([
  [() => seriesFormat([unit(1, "meter"), unit(1, "gram")], "en"), "incompatible-units"],
  [() => seriesFormat([1], "en"), "missing-unit"],
  [() => seriesFormat([1, null], "en", weather), "invalid-number"],
  [() => seriesFormat("12", "en", weather), "invalid-option"],
  [() => seriesFormat([1], "en", weather).ticks(0), "invalid-option"],
  [() => commonUnits("lenght"), "invalid-option"],
  [() => commonUnits("length", { usage: "wind" }), "invalid-option"],
])("%s is refused", (action, code) => expect(codeOf(action)).toBe(code));

test.each([
  ["speed", "wind", "kilometer-per-hour mile-per-hour meter-per-second knot beaufort"],
  ["temperature", undefined, "celsius fahrenheit kelvin"],
  ["pressure", "tire", "bar pound-force-per-square-inch kilopascal"],
  ["length", "road", "kilometer meter mile foot yard"],
  ["length", "rainfall", "millimeter inch"],
  ["speed", "pace", "minute-per-kilometer minute-per-mile"],
  ["voltage", undefined, "volt"],
])("a menu for %s, %s offers %s", (quantity, usage, ids) =>
  expect(commonUnits(quantity, { usage })).toEqual(ids.split(" ")),
);

test("a registry's menu has its own usages", () => {
  const sea = defineUnits({}, { depth: { "001": ["meter"], "GB US": ["fathom"] } });
  expect(sea.commonUnits("length", { usage: "depth" })).toEqual(["meter", "fathom"]);
});
