import { convertText, defineUnits, preferredUnits, seriesFormat, spellOut, UnitFormat, unit } from "cldr-measure";
import { quantityField, record } from "cldr-measure/records";
import { localizeText } from "cldr-measure/text";
import { expect, test } from "vitest";
import { codeOf, errorOf } from "../support/errors.js";

// Model-labelled.
test.each([
  ["5 kilometer", "de", { among: ["yard"], prefer: { length: "mile" } }, "yard"],
  ["5 kilometer", "de", { usage: "road", prefer: { length: { road: "mile", default: "foot" } } }, "mile"],
  ["5 kilometer", "de", { usage: "elevation", prefer: { length: { road: "mile", default: "foot" } } }, "foot"],
  ["180 centimeter", "de", { usage: "person-height", prefer: { length: { person: "inch" } } }, "inch"],
  ["1 bar", "de", { usage: "baromtrc", prefer: { pressure: { barometric: "inch-ofhg" } } }, "inch-ofhg"],
  ["5 kilometer", "de", { prefer: { length: ["meter", "kilometer"], system: "ussystem" } }, "kilometer"],
  ["5 kilometer", "de", { prefer: { system: "uksystem" } }, "mile"],
  ["5 mile", "en-US", { prefer: { system: "metric", length: undefined } }, "kilometer"],
  ["20 celsius", "de-u-mu-kelvin", { prefer: { system: "ussystem" } }, "fahrenheit"],
  ["20 celsius", "de-u-mu-fahrenhe", { prefer: "everyday" }, "fahrenheit"],
  ["500 milliliter", "de-u-ms-ussystem", { prefer: {} }, "fluid-ounce"],
  ["3 pound", "en-GB-u-ms-metric", { prefer: "everyday" }, "kilogram"],
  ["9 delta-fahrenheit", "en-US", { prefer: { temperature: "celsius" } }, "delta-celsius"],
  ["30 mile-per-gallon", "en-US", { prefer: { consumption: "liter-per-100-kilometer" } }, "liter-per-100-kilometer"],
  ["5 minute-per-kilometer", "de", { prefer: { speed: "mile-per-hour" } }, "mile-per-hour"],
  ["12 kilometer-per-hour", "de", { usage: "pace", prefer: { speed: { pace: "minute-per-mile" } } }, "minute-per-mile"],
  ["500 kilocalorie", "de", { prefer: { energy: ["kilojoule", "pound-force-foot"] } }, "kilojoule"],
  ["300 newton-meter", "de", { prefer: { energy: ["kilojoule", "pound-force-foot"] } }, "pound-force-foot"],
  ["300 newton-meter", "de", { prefer: { energy: "kilojoule" } }, "newton-meter"],
  ["5 millimeter-per-day", "de", { prefer: { speed: "knot" } }, "millimeter-per-day"],
  ["5 liter-per-square-meter", "de", { prefer: { length: "mile" } }, "liter-per-square-meter"],
  ["30 kilogram-force-meter", "de", { prefer: { energy: "kilojoule" } }, "newton-meter"],
  ["4 millimeter-per-hour", "en-US", { prefer: { speed: "knot" } }, "inch-per-hour"],
])("%s in %s under %j is in %s", (amount, locale, options, id) => {
  const [value, from] = amount.split(" ");
  expect(unit(value, from).localize(locale, options).unit).toBe(id);
});

test.each([
  [unit(437, "meter"), { usage: "road", prefer: { length: ["kilometer", "meter"] } }, "450 meters"],
  [unit(425, "fahrenheit"), { usage: "cooking", prefer: { temperature: "celsius" } }, "220 degrees Celsius"],
  [unit(51.3, "centimeter"), { prefer: { length: "meter-and-centimeter" } }, "51.3 centimeters"],
  [unit(10, "meter-per-second"), { usage: "wind", prefer: { speed: "beaufort" } }, "Beaufort 5"],
  [unit(59.96, "second"), { among: ["minute", "second"], prefer: "everyday" }, "1 minute"],
])("a chosen unit keeps the usage's digits: %s under %j", (amount, options, text) =>
  expect(amount.format("en-US", options)).toBe(text),
);

const callers = {
  localize: (prefer) => unit(1, "byte").localize("en", { prefer }),
  format: (prefer) => unit(1, "byte").format("en", { prefer }),
  UnitFormat: (prefer) => new UnitFormat("en", { prefer }),
  preferredUnits: (prefer) => preferredUnits("byte", "en", { prefer }),
  spellOut: (prefer) => spellOut(unit(1, "byte"), "en", { prefer }),
  seriesFormat: (prefer) => seriesFormat([], "en", { prefer }),
  quantityField: (prefer) => quantityField({ unit: "byte", prefer }).toDisplay(1, "en"),
  localizeText: (prefer) => localizeText("", "en", { to: "US", prefer }),
};

test.each([
  ["daily", "'daily'"],
  [null, "null"],
  [["meter"], "an array"],
  [new Map(), "prefer"],
  [{ lenght: "meter" }, "'lenght'"],
  [JSON.parse('{ "__proto__": "meter" }'), "'__proto__'"],
  [{ "consumption-inverse": "mile-per-gallon" }, "'consumption-inverse'"],
  [{ system: "si" }, "'si'"],
  [{ length: "gram" }, "'gram'"],
  [{ length: ["meter", "metre"] }, "'metre'"],
  [{ length: [] }, "'length'"],
  [{ length: 5 }, "'length'"],
  [{ length: { "person-heigth": "inch" } }, "'person-heigth'"],
  [{ speed: { tire: "knot" } }, "'tire'"],
  [{ speed: { wind: { default: "knot" } } }, "'wind'"],
  [{ temperature: "delta-celsius" }, "'delta-celsius'"],
  [{ consumption: ["mile-per-gallon", "liter-per-100-kilometer"] }, "'liter-per-100-kilometer'"],
])("%j is refused by name, whatever the amount", (prefer, name) => {
  for (const call of Object.values(callers)) {
    const { code, message } = errorOf(() => call(prefer));
    expect([code, message]).toEqual(["invalid-option", expect.stringContaining(name)]);
  }
});

test("a target leaves no unit to prefer", () => {
  expect(codeOf(() => convertText("5 km", "mi", "en", { prefer: "everyday" }))).toBe("invalid-option");
});

test("choices are copied, so that a change to them counts from the next call on", () => {
  const prefer = { length: ["mile"] };
  const format = new UnitFormat("de", { prefer });
  const field = quantityField({ unit: "kilometer", prefer });
  expect(unit(8, "kilometer").format("de", { prefer })).toBe("4,97 Meilen");
  prefer.length[0] = "meter";
  format.resolvedOptions().prefer.length[0] = "foot";
  expect(unit(8, "kilometer").format("de", { prefer })).toBe("8.000 Meter");
  expect([format.format(unit(8, "kilometer")), field.toDisplay(8, "de")]).toEqual(["4,97 Meilen", "4,97 Meilen"]);
  expect(format.resolvedOptions().prefer).toEqual({ length: ["mile"] });
});

test("a registry's units and usages can be chosen", () => {
  const registry = defineUnits({ stick: { equals: [8, "tablespoon"] } }, { butter: { "001": ["cup"] } });
  const options = { usage: "butter", prefer: { volume: { butter: "stick" } } };
  expect(registry.unit(1, "cup").localize("en", options).toString()).toBe("2 stick (butter)");
  expect(new UnitFormat("en", { ...options, registry }).format(unit(1, "cup"))).toBe("2 stick");
  expect(codeOf(() => new UnitFormat("en", options))).toBe("invalid-option");
});

test("one user's choices go to every field of a record", () => {
  const run = record({
    distance: quantityField({ unit: "meter", usage: "road" }),
    speed: quantityField({ unit: "meter-per-second", usage: "pace" }),
    air: quantityField({ unit: "celsius" }),
  });
  const options = { prefer: { system: "metric", temperature: "fahrenheit" }, unitDisplay: "short" };
  const row = { distance: 10_000, speed: 4, air: 20 };
  expect(run.toDisplay(row, "en-US", options)).toEqual({ distance: "10 km", speed: "4:10/km", air: "68°F" });
  expect(run.toForm(row, "en-US", options)).toEqual({ distance: "10 km", speed: "4:10/km", air: "68°F" });
  for (const speed of ["4:10", "4:10/km", "14.4 km/h"])
    expect(run.fromForm({ distance: "10", speed, air: "68" }, "en-US", options)).toEqual({ ok: true, value: row });
});

test.each([
  [{ unit: "gram", usage: "cooking" }, "de", "gram"],
  [{ unit: "milliliter", usage: "cooking" }, "en-US", "cup"],
  [{ unit: "gram", usage: "medicine" }, "en-US", "milligram"],
  [{ unit: "centimeter", prefer: "everyday" }, "en-US", "inch"],
  [{ unit: "meter", prefer: "everyday" }, "de", "meter"],
  [{ unit: "meter", usage: "road", prefer: "everyday" }, "en-US", "mile"],
  [{ unit: "watt-hour-per-kilometer", usage: "vehicle-energy" }, "en-GB", "mile-per-kilowatt-hour"],
])("a field of %j reads a bare number in %s as %s", (options, locale, id) => {
  const field = quantityField(options);
  expect(field.formUnit(locale)).toBe(id);
  expect(field.fromForm("4", locale)).toEqual({ ok: true, value: unit(4, id).to(options.unit).value });
});

test.each([
  [{ temperature: "celsius" }, "20°C and 5 km", "20°C and 3.1 mi"],
  [{ speed: "knot", mass: ["kilogram", "gram"] }, "10 m/s, 3 lb, 500 g", "19 kn, 1.4 kg, 500 g"],
  [{ system: "metric" }, "70°F and 2 inches per hour", "21°C and 51 millimeters per hour"],
  ["everyday", "A pace of 6:30/km. It uses 5–8 L/100 km.", "A pace of 10:28/mi. It uses 29–47 mpg."],
  ["everyday", "A bottle of 500 mL; a dose of 5 mL", "A bottle of 17 fl oz; a dose of 5 mL"],
])("prose follows %j", (prefer, text, expected) => {
  const once = localizeText(text, "en-US", { to: "US", prefer });
  expect(once).toBe(expected);
  expect(localizeText(once, "en-US", { to: "US", prefer })).toBe(once);
});

test("prose takes a usage's main units, though its last resort is the writer's", () => {
  const options = { to: "US", usage: { mass: "cooking" } };
  expect(localizeText("Use 250 g flour and 3 g yeast.", "en-US", options)).toBe("Use 8.8 oz flour and 3 g yeast.");
});

test.each([
  [{}, undefined, 5460],
  [{}, 5400, 5460],
  [{}, 200, 91],
  [{ usage: "media" }, undefined, 91],
  [{ usage: "media" }, 5400, 5460],
])("a field of seconds under %j, which held %s, reads 1:31 as %s", (options, previous, value) => {
  const field = quantityField({ unit: "second", prefer: "everyday", ...options });
  expect(field.fromForm("1:31", "en", { previous })).toEqual({ ok: true, value });
});

test("a field writes the id of a unit that shares its name, and reads it back", () => {
  const field = quantityField({ unit: "kilowatt", usage: "engine", prefer: "everyday", territory: "DE" });
  expect(field.toForm(110, "en")).toBe("149.56 horsepower-metric");
  expect(field.fromForm("149.56 horsepower-metric", "en").value).toBeCloseTo(110, 2);
});
