import { execFileSync } from "node:child_process";
import { defineUnits, UnitError, unit } from "cldr-measure";
import { unitFunction } from "cldr-measure/messageformat";
import { MessageFormat, MessageFunctionError } from "messageformat";
import { DraftFunctions } from "messageformat/functions";
import { describe, expect, test } from "vitest";
import { codeOf } from "./support/errors.js";
import { sweptLocales } from "./support/sweep.js";

function formatted(locale, source, values, functions = { unit: unitFunction() }) {
  const errors = [];
  const text = new MessageFormat(locale, source, { functions }).format(values, (error) => errors.push(error));
  return { text: text.replace(/\s/g, " ").replaceAll("\u2060", ""), errors };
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
])("%s of %s falls back to the placeholder, and reports why", (source, x, code) => {
  const { text, errors } = formatted("en", source, { x });
  expect([text, errors.map(({ cause }) => cause.code)]).toEqual(["\u2068{$x}\u2069", [code]]);
});

test("an unknown option is reported, and the amount is still written", () => {
  const { text, errors } = formatted("en", "{5 :unit unit=meter case=dative}");
  expect([text, errors.map(({ type }) => type)]).toEqual(["5 m", ["bad-option"]]);
});

const bare = (fields = {}) => Object.assign(Object.create(null), fields);

/** The text, and then the type of each error. */
function outcome(locale, source, values, defaults) {
  const { text, errors } = formatted(locale, source, values, { unit: unitFunction(defaults) });
  return [text.replace(/[\u2066-\u2069]/g, ""), ...errors.map(({ type }) => type)];
}

describe("options", () => {
  test.each([
    ["maximumFractionDigits=many", "1,234.567 m", 1],
    ["maximumFractionDigits=many unitDisplay=long", "1,234.567 meters", 1],
    ["maximumFractionDigits=1 unitDisplay=huge signDisplay=maybe useGrouping=never", "1234.6 m", 2],
    ["maximumFractionDigits=101", "1,234.567 m", 1],
    ["maximumFractionDigits=-1", "1,234.567 m", 1],
    ["usage=raod maximumFractionDigits=0", "1,235 m", 1],
    ["among=|meter blorp| maximumFractionDigits=0", "1,235 m", 1],
    ["among=|gram| maximumFractionDigits=0", "1,235 m", 1],
    ["prefer=mine territory=Germany numberingSystem=roman grammaticalCase=odd", "1,234.567 m", 4],
    ["clock=true unitDisplay=long", "1,234.567 meters", 1],
    ["noBreak=never", "1,234.567 m", 1],
    ["select=often", "1,234.567 m", 1],
    ["measure:nothing=1 mesure:prefer=everyday constructor=1", "1,234.567 m", 3],
    // Pairs that conflict.
    ["minimumFractionDigits=3 maximumFractionDigits=1 unitDisplay=long", "1,234.6 meters", 1],
    ["minimumSignificantDigits=5 maximumSignificantDigits=2", "1,200 m", 1],
    ["roundingIncrement=5 maximumSignificantDigits=2", "1,200 m", 1],
    ["notation=compact fractions=2", "1,234½ m", 1],
    ["measure:unitDisplay=long", "1,234.567 m", 1],
  ])("%s gives %s, in either order", (options, text, count) => {
    const each = options.match(/\S+=(\|.*?\||\S+)/g);
    for (const order of [each, each.toReversed()]) {
      const result = formatted("en", `{1234.567 :unit unit=meter ${order.join(" ")}}`);
      expect(result.text).toBe(text);
      expect(result.errors.map(({ type, source, cause }) => [type, source, cause instanceof UnitError])).toEqual(
        Array(count).fill(["bad-option", "|1234.567|", true]),
      );
    }
  });

  test.each([
    ["{$x :unit unit=kg}", unit(5, "pound"), ["5 lb", "bad-option"]],
    ["{$x :unit unit=kg}", 5, ["{$x}", "bad-option"]],
    [".input {$x :unit unit=foot} {{{$x :unit unit=in}}}", 5, ["5 ft", "bad-option"]],
    ["{$x :unit unit=gram usage=road}", 5, ["5 g", "unsupported-operation"]],
    ["{$x :unit unit=gram unitDisplay=$none}", 5, ["5 g", "unresolved-variable", "bad-option"]],
    ["{5 :unit unit=gram minimumFractionDigits=$x}", 2n, ["5.00 g"]],
    ["{$x :unit unit=cup measure:fractions=|2 4|}", 1.3, ["1¼ c"]],
    ["{$x :unit unit=milliliter measure:prefer=everyday}", 500, ["16.9 fl oz"]],
    ["{$x :unit unit=meter measure:among=foot among=inch}", 0.3048, ["1 ft"]],
    [".input {$x :unit unit=gram unitDisplay=long} {{{$x :unit unitDisplay=huge}}}", 5, ["5 grams", "bad-option"]],
    [
      ".input {$x :number minimumFractionDigits=2} {{{$x :unit unit=gram maximumFractionDigits=0}}}",
      5.4,
      ["5 g", "bad-option"],
    ],
    [".input {$x :unit unit=gram signDisplay=maybe} {{{$x :unit}}}", 5, ["5 g", "bad-option"]],
    [".input {$x :number useGrouping=never} {{{$x :unit unit=gram}}}", 5000, ["5000 g"]],
    [".input {$x :unit unit=gram minimumFractionDigits=1} {{{$x :number}}}", 5, ["5.0"]],
    [
      ".input {$x :unit unit=kilometer-per-hour among=minute-per-kilometer} {{{$x :unit clock=true signDisplay=maybe}}}",
      10,
      ["6:00/km", "bad-option"],
    ],
  ])("%s of %s", (source, x, expected) => expect(outcome("en", source, { x })).toEqual(expected));

  test("a value of any wrong type is a bad option", () => {
    const names = `unit select usage unitDisplay signDisplay useGrouping minimumIntegerDigits maximumFractionDigits
      minimumSignificantDigits roundingPriority roundingIncrement roundingMode prefer among territory grammaticalCase
      trailingZeroDisplay numberingSystem clock fractions notation compactDisplay hideZeroParts noBreak`.split(/\s+/);
    const values = [bare({ a: bare() }), [bare()], [], null, Symbol("s"), () => 1, 1.5, NaN, unit(1, "gram"), ""];
    for (const name of names) {
      for (const [index, v] of values.entries()) {
        const result = outcome("en", `{$x :unit ${name}=$v}`, { x: unit(5, "meter"), v });
        // The empty id is that of a pure number, which a length is not.
        const expected = name === "unit" && v === "" ? ["{$x}", "bad-operand"] : ["5 m", "bad-option"];
        expect(result, `${name}, value ${index}`).toEqual(expected);
      }
    }
  });

  test("an object with no prototype may be the operand, or a user's choices", () => {
    const values = { x: bare({ value: 2, unit: "meter" }), choices: bare({ length: "centimeter" }) };
    expect(outcome("en", "{$x :unit measure:prefer=$choices}", values)).toEqual(["200 cm"]);
  });

  test("a default gives way to a message without an error, and stands in for a bad option", () => {
    const defaults = { maximumFractionDigits: 1 };
    const text = (source) => outcome("en", source, { x: 1.25 }, defaults);
    expect(text("{$x :unit unit=meter minimumFractionDigits=2}")).toEqual(["1.25 m"]);
    expect(text(".input {$x :unit unit=meter} {{{$x :unit minimumFractionDigits=2}}}")).toEqual(["1.25 m"]);
    expect(text("{$x :unit unit=meter maximumFractionDigits=many}")).toEqual(["1.3 m", "bad-option"]);
    expect(outcome("en", "{5 :unit unit=gram}", {}, { usage: "raod" })).toEqual(["5 g", "bad-option"]);
  });

  test("bad defaults are thrown at once", () =>
    expect(codeOf(() => unitFunction({ unitDisplay: "huge" }))).toBe("invalid-option"));
});

describe("operands", () => {
  test.each([
    ["{$x :unit}", 5, "missing-unit"],
    ["{$x :unit unit=meter}", "horse", "invalid-number"],
    ["{$x :unit unit=meter}", true, "invalid-number"],
    ["{$x :unit unit=meter}", [5], "invalid-number"],
    ["{$x :unit unit=meter}", bare(), "invalid-number"],
    ["{$x :unit unit=meter}", { valueOf: () => BigInt("five") }, "invalid-number"],
    ["{$x :unit unit=meter}", unit(1, "gram"), "incompatible-units"],
    ["{$x :unit}", bare(), "missing-unit"],
    ["{$x :unit}", bare({ value: bare(), unit: "meter" }), "invalid-number"],
    ["{$x :unit}", { value: 5, unit: "kg" }, "unknown-unit"],
    ["{$x :unit}", { value: 5, unit: "meter", options: { registry: 1 } }, "invalid-option"],
  ])("%s of row %# is a bad operand", (source, x, code) => {
    const { text, errors } = formatted("en", source, { x });
    expect([text, errors.length]).toEqual(["\u2068{$x}\u2069", 1]);
    expect(errors[0]).toBeInstanceOf(MessageFunctionError);
    expect(errors[0].cause).toBeInstanceOf(UnitError);
    expect(errors[0]).toMatchObject({ type: "bad-operand", message: errors[0].cause.message, cause: { code } });
  });

  test.each([
    ["{:unit unit=meter}", ["{:unit}", "bad-operand"]],
    ["{$none :unit unit=meter}", ["{$none}", "unresolved-variable", "bad-operand"]],
    [".local $a = {horse :unit unit=meter} .match $a one {{one}} * {{any}}", ["any", "bad-operand", "bad-selector"]],
  ])("%s", (source, expected) => expect(outcome("en", source)).toEqual(expected));

  test("an amount's own unit counts, even if it has a valueOf", () =>
    expect(outcome("en", "{$x :unit unit=inch}", { x: { value: 2, unit: "foot", valueOf: () => 2 } })).toEqual([
      "24 in",
    ]));

  test("a context of another make is told the type of a bad option, and is thrown a UnitError", () => {
    const types = [];
    const context = { locales: ["en"], onError: (type) => types.push(type) };
    expect([String(unitFunction()(context, { unit: "meter", clock: "no" }, 5)), types]).toEqual([
      "5 m",
      ["bad-option"],
    ]);
    expect(codeOf(() => unitFunction()(context, {}, 5))).toBe("missing-unit");
  });
});

describe("selection", () => {
  const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];
  const matching = (options, keys) =>
    `.input {$x :unit ${options}} .match $x ${keys.map((key) => `${key} {{${key}: {$x}}}`).join(" ")} * {{*: {$x}}}`;

  test.each([
    ["en-US", "unit=meter usage=road", 1609, [], "one: 1 mi"],
    ["en-US", "unit=kilometer usage=road", 1, [], "other: 0.62 mi"],
    ["en-US", "unit=meter usage=road", 1609, ["1609", "1"], "1: 1 mi"],
    ["en", "unit=inch", unit(1, "foot"), ["1", "12"], "12: 12 in"],
    ["en", "unit=meter maximumFractionDigits=0", 1.2, [], "one: 1 m"],
    ["en", "unit=meter minimumFractionDigits=1", 1, [], "other: 1.0 m"],
    ["en", "unit=meter minimumFractionDigits=1", 1, ["1.0", "1"], "1: 1.0 m"],
    ["en", "unit=meter", 1.5, ["1.50", "1.5"], "1.5: 1.5 m"],
    ["en", "unit=celsius", -1, ["1", "-1"], "-1: -1°C"],
    ["en", "unit=celsius maximumFractionDigits=0", -0.2, ["-0", "0"], "0: 0°C"],
    ["en", "unit=meter useGrouping=never", 10n ** 22n, ["1e22", `${10n ** 22n}`], `${10n ** 22n}: ${10n ** 22n} m`],
    ["en", "unit=meter", Infinity, [], "other: ∞ m"],
    ["cs", "unit=day unitDisplay=long", 2, [], "few: 2 dny"],
    ["cs", "unit=day unitDisplay=long", 2.4, [], "many: 2,4 dne"],
    ["ru", "unit=meter among=kilometer unitDisplay=long", 21000, [], "one: 21 километр"],
    ["en", "unit=meter select=exact", 1, ["2"], "*: 1 m"],
    ["en", "unit=meter select=exact", 2, ["2"], "2: 2 m"],
    ["en", "unit=meter select=plural", 1, [], "one: 1 m"],
    ["en", "unit=meter among=kilometer select=ordinal", 22000, [], "two: 22 km"],
    ["en", "unit=meter select=ordinal", 3, ["3"], "3: 3 m"],
    // Fractions and notations.
    ["en", "unit=cup fractions=4 unitDisplay=long", 0.5, [], "one: ½ cup"],
    ["en", "unit=cup fractions=4 unitDisplay=long", 1.49, ["1.5"], "1.5: 1½ cups"],
    ["en", "unit=cup fractions=4 unitDisplay=long", 1.02, [], "one: 1 cup"],
    ["en", "unit=meter notation=compact", 1001, ["1"], "other: 1K m"],
    ["en", "unit=meter notation=compact", 1001, ["1", "1000"], "1000: 1K m"],
    ["fr", "unit=meter notation=compact", 1234567, [], "many: 1,2 M m"],
    // Mixed units and clocks.
    ["en", "unit=foot-and-inch", 1.5, ["1", "1.5", "6"], "other: 1 ft, 6 in"],
    ["en", "unit=foot-and-inch", 1, ["1"], "other: 1 ft, 0 in"],
    ["en", "unit=foot-and-inch", 0.01, ["0"], "0: 0 ft, 0 in"],
    ["en", "unit=foot-and-inch hideZeroParts=true", 0.999, [], "one: 1 ft"],
    ["en", "unit=foot-and-inch hideZeroParts=true minimumFractionDigits=1", 1, [], "one: 1 ft"],
    ["en", "unit=foot-and-inch hideZeroParts=true", 0.5, ["6"], "6: 6 in"],
    ["fr", "unit=hour-and-minute hideZeroParts=true", 0, [], "one: 0 min"],
    ["en", "unit=second clock=true", 1, ["1"], "other: 0:00:01"],
    ["en", "unit=second clock=true", 0.2, ["0"], "0: 0:00:00"],
  ])("%s: %s of %s, with the keys %j, is %s", (locale, options, x, keys, text) =>
    expect(outcome(locale, matching(options, [...CATEGORIES, ...keys]), { x })).toEqual([text]),
  );

  test.each(["en", "fr", "pl", "ru", "ar", "cy", "lt"])(
    "in %s, an amount that is not converted matches as :number does",
    (locale) => {
      const variants = CATEGORIES.map((key) => `${key} {{${key}}}`).join(" ");
      for (const options of ["", "minimumFractionDigits=1", "maximumFractionDigits=0", "select=ordinal"]) {
        for (const x of [0, 1, 2, 3, 6, 11, 21, 22, 101, 1e6, ...(options.includes("select") ? [] : [0.4, 1.2, 2.6])]) {
          const chosen = (name) =>
            outcome(locale, `.input {$x ${name} ${options}} .match $x ${variants} * {{*}}`, { x });
          expect(chosen(":unit unit=meter"), `${x} ${options}`).toEqual(chosen(":number"));
        }
      }
    },
  );

  test.each([
    [matching("unit=meter", ["horse", "01", "one"]), ["one: 1 m", "bad-variant-key", "bad-variant-key"]],
    [matching("unit=meter", ["other"]), ["*: 1 m"]],
    [matching("unit=meter select=often", ["one"]), ["one: 1 m", "bad-option"]],
    [matching("unit=meter select=$mode", ["1", "one"]), ["*: 1 m", "bad-option", "bad-selector"]],
    [
      ".local $n = {1 :number select=exact} .local $a = {$n :unit unit=meter} .match $a 1 {{1}} * {{{$a}}}",
      ["1 m", "bad-option", "bad-selector"],
    ],
    [
      ".local $n = {1 :number select=exact} .local $a = {$n :unit unit=meter select=plural} .match $a one {{one}} * {{*}}",
      ["one"],
    ],
    [
      ".input {$x :unit unit=meter} .local $s = {b :string} .match $x $s 1 a {{1}} one b {{one}} horse b {{h}} * * {{*}}",
      ["one", "bad-variant-key"],
    ],
    [".local $a = {|1/3| :unit unit=cup fractions=3} .match $a |1/3| {{third}} * {{{$a}}}", ["⅓ c", "bad-variant-key"]],
  ])("%s", (source, expected) => expect(outcome("en", source, { x: 1, mode: "plural" })).toEqual(expected));
});

describe("direction", () => {
  const partOf = (locale, options = "") =>
    new MessageFormat(locale, `{5 :unit unit=percent ${options}}`, { functions: { unit: unitFunction() } })
      .formatToParts()
      .find(({ type }) => type === "unit");

  test.each([
    ["he", "", "rtl"],
    ["ar-MA", "", "rtl"],
    ["ur", "numberingSystem=latn", "rtl"],
    ["en", "numberingSystem=arab", "ltr"],
    ["en-u-nu-adlm", "", "ltr"],
    ["pa", "", "ltr"],
    ["pa-PK", "", "rtl"],
    ["uz-AF", "", "rtl"],
    ["sd-Deva", "", "ltr"],
    ["ks-Deva", "", "ltr"],
    ["ff-Adlm", "", "rtl"],
    [["tlh", "fa"], "", "rtl"],
    ["en", "u:dir=rtl", "rtl"],
    ["he", "u:dir=ltr", "ltr"],
    ["he", "u:dir=inherit", "rtl"],
    ["he", "u:dir=auto", undefined],
  ])("in %s with '%s' it is %s", (locale, options, dir) => expect(partOf(locale, options).dir).toBe(dir));

  test("it is that of each locale's script", () => {
    const isRightToLeft = (tag) => /Adlm|Arab|Hebr|Nkoo|Rohg|Syrc|Thaa/.test(new Intl.Locale(tag).maximize().script);
    expect(sweptLocales.filter((tag) => (partOf(tag).dir === "rtl") !== isRightToLeft(tag))).toEqual([]);
  });

  test("it isolates the amount", () => {
    expect(formatted("he", "{5 :unit unit=percent}").text).toBe("\u20675%\u2069");
    expect(formatted("en", "{5 :unit unit=percent u:dir=auto}").text).toBe("\u20685%\u2069");
  });

  test("the built package needs no Intl.Locale for it", () => {
    const program = `delete Intl.Locale;
      const write = require("cldr-measure/messageformat").unitFunction();
      console.log(["he", "pa-PK", "pa"].map((tag) => write({ locales: [tag] }, { unit: "percent" }, 5).dir).join())`;
    expect(execFileSync(process.execPath, ["-e", program], { encoding: "utf8" })).toBe("rtl,rtl,ltr\n");
  });
});
