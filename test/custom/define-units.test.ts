import { defineUnits, toDot, UnitFormat, UnitParser, unit } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { codeOf, errorOf } from "../support/errors.js";

const custom = defineUnits(
  {
    "half-stick": { equals: ["1/2", "stick"] },
    stick: {
      equals: [8, "tablespoon"],
      aliases: ["butter stick"],
      systems: ["ussystem", "bakery"],
      counterparts: { metric: "milliliter" },
      names: {
        en: { long: { one: "{0} stick", other: "{0} sticks" }, short: { other: "{0} stk" } },
        de: {
          gender: "feminine",
          long: {
            one: "{0} Stange",
            other: "{0} Stangen",
            cases: { genitive: { one: "{0}er Stange", other: "{0}er Stangen" } },
          },
        },
      },
    },
    vehicle: { base: "traffic", prefixes: true },
    convoy: { equals: [12, "vehicle"] },
    delisle: { equals: ["-2/3", "kelvin"], offset: "373.15" },
    dbm: { via: "milliwatt", to: (dbm) => 10 ** (dbm / 10), from: (mw) => 10 * Math.log10(mw) },
    "curr-eur": { equals: ["1.1", "curr-usd"] },
    坪: { equals: ["400/121", "square-meter"] },
    cup: { aliases: ["tasse"] },
  },
  { altitude: { "001": ["foot"], CN: ["meter"] }, fluid: { FR: [{ unit: "stick", geq: 2 }, "milliliter"] } },
);

describe("a custom unit", () => {
  test.each([
    [3, "half-stick", "cup", 0.75],
    [2, "convoy-per-minute", "kilovehicle-per-hour", 1.44],
    [0, "celsius", "delisle", 150],
    [3, "delta-delisle", "delta-celsius", -2],
    [30, "dbm", "watt", 1],
    [100, "watt", "dbm", 50],
    [1, "curr-eur-per-liter", "curr-usd-per-gallon", 4.1639529624],
    [121, "坪", "square-meter", 400],
  ])("converts: %s %s in %s", (value, from, to, expected) => {
    expect([custom.convert(value, from, to), custom.unit(value, from).to(to).value]).toEqual([expected, expected]);
  });

  test("does arithmetic with built-in values, and with another registry's", () => {
    const stick = custom.unit(1, "stick");
    expect(unit(1, "cup").add(stick).toString()).toBe("1.5 cup");
    expect(unit(2, "hour").multiply(custom.unit(5, "convoy-per-hour")).to("vehicle").value).toBe(120);
    expect(stick.add(defineUnits({ stick: { equals: [1, "cup"] } }).unit(1, "stick")).value).toBe(3);
    expect(custom.unit(30, "dbm").add(unit(9, "watt")).value).toBe(40);
    expect(custom.unit(0, "delisle").compare(custom.unit(10, "delisle"))).toBe(1);
    expect(custom.unit(1.25, "cup").decompose(["stick", "tablespoon"]).map(String)).toEqual([
      "2 stick",
      "4 tablespoon",
    ]);
    expect(codeOf(() => custom.unit(0, "watt").to("dbm"))).toBe("out-of-range");
  });

  test("is named in the nearest locale, then in English, then by its id", () => {
    const sticks = custom.unit(2, "stick");
    expect(["de-AT", "fr", "en"].map((locale) => sticks.format(locale))).toEqual(["2 Stangen", "2 sticks", "2 sticks"]);
    expect(sticks.format("de", { grammaticalCase: "genitive" })).toBe("2er Stangen");
    expect(sticks.format("en", { unitDisplay: "narrow" })).toBe("2 stk");
    expect(new UnitFormat("en", { registry: custom, unit: "vehicle-per-hour" }).format(90)).toBe("90 vehicle per hour");
    expect([custom.grammaticalGender("stick-per-day", "de"), custom.displayName("stick", "en")]).toEqual([
      "feminine",
      "sticks",
    ]);
  });

  test("is read and matched", () => {
    const texts = ["2 Butter Sticks", "1½ stk", "3 tasse", "5 vehicle/h", "2 kilovehicles", "1 stick 4 tbsp"];
    expect(texts.map((text) => custom.parse(text, "en").unit)).toEqual([
      "stick",
      "stick",
      "cup",
      "vehicle-per-hour",
      "kilovehicle",
      "stick-and-tablespoon",
    ]);
    expect(new UnitParser("de", { registry: custom, only: "volume" }).parse("2 Stangen").unit).toBe("stick");
    expect(custom.bestMatch("convoi", "en")).toBe("convoy");
  });

  test("has systems, preferences and a place in the catalogue", () => {
    expect(custom.unit(1, "stick").toSystem("metric").unit).toBe("milliliter");
    expect(custom.unit(1, "liter").toSystem("bakery").unit).toBe("stick");
    expect(["de", "zh"].map((locale) => custom.unit(1, "mile").localize(locale, { usage: "altitude" }).unit)).toEqual([
      "foot",
      "meter",
    ]);
    expect(["fr", "de"].map((locale) => custom.unit(1, "liter").localize(locale, { usage: "fluid" }).unit)).toEqual([
      "stick",
      "liter",
    ]);
    expect(custom.units({ quantity: "traffic" })).toEqual(["vehicle", "convoy"]);
    expect(custom.unitInfo("convoy")).toMatchObject({ baseUnit: "vehicle", quantity: "traffic" });
    expect(custom.usages("length")).toContain("altitude");
  });

  test("round-trips through JSON in its registry alone", () => {
    const stored = JSON.parse(JSON.stringify(custom.unit("1/3", "stick")));
    expect(custom.from(stored).to("tablespoon").exact).toEqual({ numerator: 8n, denominator: 3n });
    expect(codeOf(() => unit(stored.value, stored.unit))).toBe("unknown-unit");
  });
});

test("changing a known unit changes it in that registry alone, and no other unit", () => {
  const [metric, japanese] = [250, 200].map((size) => defineUnits({ cup: { equals: [size, "milliliter"] } }));
  const sizes = () => [metric, japanese, defineUnits({})].map((registry) => registry.convert(1, "cup", "milliliter"));
  expect([sizes(), sizes()]).toEqual(Array(2).fill([250, 200, 236.5882365]));
  expect(metric.convert(1, "pint", "milliliter")).toBe(473.176473);
  expect(metric.unit(2, "cup").format("de")).toBe("2 Tassen");
  const binary = defineUnits({ kilobyte: { equals: [1024, "byte"] } });
  expect([binary.convert(1, "kilobyte", "byte"), binary.convert(1, "megabyte", "byte")]).toEqual([1024, 1e6]);
});

test("an extension reaches what is defined on the changed unit", () => {
  const extended = custom.defineUnits({ stick: { equals: [100, "milliliter"] } });
  expect([extended, custom].map((registry) => registry.convert(2, "half-stick", "milliliter"))).toEqual([
    100, 118.29411825,
  ]);
  expect(extended.unit(2, "stick").format("en")).toBe("2 sticks");
});

test.each([
  [{ a: { equals: [2, "b-per-second"] }, b: { equals: [2, "a"] } }, /'a'.*cycle, a → b → a/],
  [{ a: { equals: [2, "fluxom"] } }, /'a'.*fluxom/],
  [{ a: { equals: [0, "meter"] } }, /'a'.*zero/],
  [{ a: { equals: [Infinity, "meter"] } }, /'a'.*not a finite/],
  [{ a: { equals: [1, "meter"], names: { en: { long: { one: "{0} a" } } } } }, /'a'.*'other'/],
  [{ a: { equals: [1, "meter"], names: { en: { long: { other: "as" } } } } }, /'a'.*\{0\}/],
  [{ a: { equal: [1, "meter"] } }, /'a'.*no field 'equal'/],
  [{ a: { equals: [1, "meter"], aliases: ["x"] }, b: { equals: [2, "meter"], aliases: ["x"] } }, /'b'.*'x'.*'a'/],
  [{ a: { aliases: ["x"] } }, /'a'.*needs equals/],
  [{ a: { base: "length" } }, /'a'.*already a quantity/],
  [{ a: { via: "meter", to: Math.exp } }, /'a'.*to and from/],
  [{ a: { equals: [1, "meter"], counterparts: { metric: "gram" } } }, /'a'.*cannot convert/],
  [{ "a-per-b": { equals: [1, "meter"] } }, /'a-per-b'.*its parts/],
  [JSON.parse('{ "__proto__": { "equals": [1, "meter"] } }'), /'__proto__'/],
  [[], /plain object/],
])("%j is refused", (definitions, message) => {
  expect(errorOf(() => defineUnits(definitions))).toMatchObject({
    code: "invalid-definition",
    message: expect.stringMatching(message),
  });
});

test("preferences are checked too", () => {
  expect(errorOf(() => defineUnits({}, { altitude: { US: ["foot", "gram"] } })).message).toMatch(
    /'altitude'.*different things/,
  );
});

test("a chain of 10,000 loads, last first", () => {
  const links = Array.from({ length: 10000 }, (_, index) => [
    `link${index}`,
    { equals: [index % 2 ? 3 : "1/3", index ? `link${index - 1}` : "meter"] },
  ]);
  expect(defineUnits(Object.fromEntries(links.reverse())).convert(1, "link9999", "meter")).toBe(1);
});

test("toDot draws the definitions", () => {
  const dot = toDot(custom);
  expect(dot).toContain('"half-stick" -> "stick" [label="× 0.5"];');
  expect(dot).toContain('"tablespoon" -> "cubic-meter"');
  expect(dot).toContain('"dbm" -> "milliwatt" [label="f(x)"];');
  expect(toDot(custom, { quantity: "traffic" })).toBe(
    'digraph units {\n  rankdir=LR;\n  node [shape=box];\n  "vehicle" [style=filled];\n  "convoy" [style=filled];\n  "convoy" -> "vehicle" [label="× 12"];\n}\n',
  );
  expect(codeOf(() => toDot({}))).toBe("invalid-option");
});

test("a built-in value keeps its amount in a registry that sizes its unit otherwise", () => {
  const registry = defineUnits({ cup: { equals: [250, "milliliter"] } });
  expect(registry.from(unit(1, "cup")).to("milliliter").value).toBe(236.5882365);
  expect(new UnitFormat("en", { registry, among: ["cup"] }).format(unit(250, "milliliter"))).toBe("1 cup");
});

test("a price keeps its currency when it is localized", () => {
  const rates = defineUnits({ "curr-eur": { equals: ["1.1", "curr-usd"] } });
  expect(rates.unit(2, "curr-eur-per-gallon").localize("de").unit).toBe("curr-eur-per-liter");
});

test("custom units side by side are a product only if they measure different things", () => {
  const registry = defineUnits({
    truck: { base: "traffic" },
    crate: { base: "cargo" },
    pace: { equals: [30, "inch"] },
  });
  expect(registry.parse("5 truck crate", "en").unit).toBe("crate-truck");
  expect(codeOf(() => registry.parse("5 pace ft", "en"))).toBe("unknown-unit");
});
