import { defineUnits, unit } from "cldr-measure";
import { unitFunction } from "cldr-measure/messageformat";
import { MessageFormat } from "messageformat";
import { DraftFunctions } from "messageformat/functions";
import { expect, test } from "vitest";

function formatted(locale, source, values, functions = { unit: unitFunction() }) {
  const errors = [];
  const text = new MessageFormat(locale, source, { functions }).format(values, (error) => errors.push(error));
  return { text: text.replace(/\s/g, " "), errors };
}

test.each([
  ["en", "{$x :unit unit=kilowatt-hour}", 5, "5 kWh"],
  ["en", "{1.50 :unit unit=meter minimumFractionDigits=2}", 0, "1.50 m"],
  ["en", "{$x :unit unit=byte useGrouping=never}", 2n ** 64n, "18446744073709551616 byte"],
  ["en-US", "{$x :unit unit=meter usage=road} to go", 5000, "3.1 mi to go"],
  ["de", "in {$x :unit unit=day unitDisplay=long grammaticalCase=dative}", 3, "in 3 Tagen"],
  ["en-US", "{$x :unit usage=person-height unitDisplay=long}", unit(1.8, "meter"), "5 feet, 11 inches"],
  ["en", "{$x :unit}", { value: "3/2", unit: "liter" }, "1.5 L"],
  ["en", "{$x :unit}", { value: 2, unit: "liter" }, "2 L"],
  ["en", "{$x :unit unit=inch}", unit(2, "foot"), "24 in"],
  ["en", "{$x :unit unit=byte among=|kilobyte megabyte|}", 2500000, "2.5 MB"],
  ["en-US", "{$x :unit unit=milliliter prefer=everyday}", 500, "16.9 fl oz"],
  ["en-US", "{20 :unit unit=celsius usage=weather prefer=$x}", { temperature: "celsius" }, "20°C"],
  ["en", "{$x :unit unit=second clock=true}", 3909, "1:05:09"],
  ["en", ".input {$x :number maximumFractionDigits=1} {{{$x :unit unit=meter}}}", 1.26, "1.3 m"],
  [
    "de",
    ".input {$x :unit unit=day unitDisplay=long} {{{$x}, in {$x :unit grammaticalCase=dative}}}",
    3,
    "3 Tage, in 3 Tagen",
  ],
  ["en", ".input {$x :unit unit=foot} {{{$x} is {$x :unit unit=inch}}}", 2, "2 ft is 24 in"],
  [
    "en",
    ".local $u = {|mile| :string} .local $n = {1 :number} {{{$x :unit unit=$u minimumFractionDigits=$n}}}",
    2,
    "2.0 mi",
  ],
  [
    "de",
    ".input {$x :number} .match $x one {{Es bleibt {$x :unit unit=day unitDisplay=long}}} * {{Es bleiben mehr}}",
    1,
    "Es bleibt 1 Tag",
  ],
])("%s: %s", (locale, source, x, text) => {
  expect(formatted(locale, source, { x })).toEqual({ text, errors: [] });
});

test.each(["en", "de", "ja", "ar", "he"])("in %s it writes what the package's own :unit does", (locale) => {
  const source = "({$x :unit unit=kilometer} {$x :unit unit=hour unitDisplay=long maximumFractionDigits=0})";
  expect(formatted(locale, source, { x: 1234.5 })).toEqual(formatted(locale, source, { x: 1234.5 }, DraftFunctions));
});

test("defaults and custom units are set once", () => {
  const registry = defineUnits({
    smoot: { equals: [67, "inch"], names: { en: { long: { one: "{0} smoot", other: "{0} smoots" } } } },
  });
  const functions = { unit: unitFunction({ registry, unitDisplay: "long" }) };
  expect(formatted("en", "{$x :unit unit=smoot}", { x: unit(134, "inch") }, functions).text).toBe("2 smoots");
});

test("parts carry the number's own parts", () => {
  const message = new MessageFormat("en", "{5 :unit unit=meter u:id=far}", { functions: { unit: unitFunction() } });
  const parts = [
    { type: "integer", value: "5" },
    { type: "literal", value: " " },
    { type: "unit", value: "m" },
  ];
  expect(message.formatToParts()).toEqual([{ type: "unit", dir: "ltr", locale: "en", id: "far", parts }]);
});

test.each([
  ["{$x :unit}", 5, "missing-unit"],
  ["{$x :unit unit=kg}", 5, "unknown-unit"],
  ["{$x :unit unit=meter}", "1,5", "invalid-number"],
  ["{$x :unit unit=meter}", null, "invalid-number"],
  ["{$x :unit unit=meter}", unit(1, "gram"), "incompatible-units"],
  ["{$x :unit unit=meter maximumFractionDigits=many}", 5, "invalid-option"],
])("%s of %s falls back to the placeholder, and reports why", (source, x, code) => {
  const { text, errors } = formatted("en", source, { x });
  expect([text, errors.map(({ cause }) => cause.code)]).toEqual(["\u2068{$x}\u2069", [code]]);
});

test("an unknown option is reported, and the amount is still written", () => {
  const { text, errors } = formatted("en", "{5 :unit unit=meter case=dative}");
  expect([text, errors.map(({ type }) => type)]).toEqual(["5 m", ["bad-option"]]);
});
