import { runInNewContext } from "node:vm";
import { dateField, numberField, quantityField, record } from "cldr-measure/records";
import { describe, expect, test } from "vitest";

describe("a fuel field", () => {
  const fuel = quantityField({ unit: "liter-per-100-kilometer", usage: "vehicle-fuel", min: 0 });

  test.each([
    ["-5 mpg", "too-small", "Enter at least 0 L/100 km"],
    ["0 mpg", "division-by-zero", expect.any(String)],
  ])("refuses %s", (text, code, message) =>
    expect(fuel.fromForm(text, "en-US")).toEqual({ ok: false, issues: [{ path: [], code, message }] }),
  );

  test("shows zero as it is stored", () => {
    expect(fuel.toDisplay(0, "en-US")).toBe("0 liters per 100 kilometers");
    expect(fuel.fromForm(fuel.toForm(0, "en-US"), "en-US")).toEqual({ ok: true, value: 0 });
    expect(fuel.fromForm("5 L/100km", "en-US", { previous: 0 })).toEqual({ ok: true, value: 5 });
    expect(quantityField({ unit: "mile-per-gallon", usage: "vehicle-fuel" }).toDisplay(0, "en-DE")).toBe(
      "0 miles per US gallon",
    );
  });
});

test.each([
  [{ unit: "liter-per-100-kilometer", usage: "vehicle-fuel", max: 0 }, ["mpg", "L/100km"]],
  [{ unit: "mile-per-gallon", usage: "vehicle-fuel" }, ["mpg", "L/100km"]],
  [{ unit: "second-per-meter", among: ["kilometer-per-hour"], min: 0 }, ["km/h", "s/m"]],
  [{ unit: "meter-per-second", among: ["beaufort"] }, ["m/s", "Beaufort"]],
  [{ unit: "celsius", usage: "weather", min: -300 }, ["K", "°F"]],
  [{ unit: "meter", usage: "person-height" }, ["km", "in"]],
])("%o never throws on typed text, and shows what it accepts", (options, symbols) => {
  const field = quantityField(options);
  const numbers = ["0", "-0", "-5", "5", "1/3", "1e-320", "1e305", "1e400"];
  for (const locale of ["en-US", "en-DE"]) {
    const results = symbols.flatMap((symbol) => numbers.map((each) => field.fromForm(`${each} ${symbol}`, locale)));
    const accepted = results.filter(({ ok }) => ok);
    expect(accepted.length).toBeGreaterThan(1);
    for (const { value } of accepted) {
      expect(field.toDisplay(value, locale)).toMatch(/\d/);
      expect(field.fromForm(field.toForm(value, locale), locale, { previous: value })).toEqual({ ok: true, value });
    }
  }
});

describe("a field reads back what it wrote", () => {
  const readBack = (field, value, locale) => field.fromForm(field.toForm(value, locale), locale).value;

  test("Chinese decimal digits are shown, but not edited", () => {
    const field = quantityField({ unit: "meter" });
    expect(field.toDisplay(12, "zh-u-nu-hanidec")).toBe("一二米");
    expect(field.toForm(12, "zh-u-nu-hanidec")).toBe("12米");
    expect(field.toForm(12, "zh", { numberingSystem: "hanidec", maximumFractionDigits: 1 })).toBe("12米");
    expect(field.toForm(12, "hi-u-nu-deva")).toMatch(/^१२/);
  });

  test.each(["zh", "de", "ar", "fa"])("in %s, in every numbering system", (language) => {
    const fields = [quantityField({ unit: "meter" }), numberField(), numberField({ style: "percent" })];
    const failing = Intl.supportedValuesOf("numberingSystem").filter((system) =>
      fields.some((field) => readBack(field, -1203.456, `${language}-u-nu-${system}`) !== -1203.456),
    );
    expect(failing).toEqual([]);
  });

  const LOCALES = "en en-GB de fr-CH es ru pl tr ar-EG fa he hi bn my th ja ko zh zh-TW sw".split(" ");
  const IDS = `meter foot-and-inch stone gallon fluid-ounce celsius delta-fahrenheit minute month percent
    kilowatt-hour megabyte liter-per-100-kilometer milligram-per-deciliter`.split(/\s+/);

  test.each(LOCALES)("in %s", (locale) => {
    for (const id of IDS) {
      const values = [0, 1, 2, -12.5, 1.125, 1234567];
      const field = quantityField({ unit: id });
      expect(
        values.map((value) => readBack(field, value, locale)),
        id,
      ).toEqual(values);
    }
  });
});

describe("a later change to the caller's options does nothing", () => {
  test("to a field", () => {
    const options = { unit: "meter", among: ["centimeter"], max: 5 };
    const field = quantityField(options);
    Object.assign(options, { unit: "foot", max: 1 }).among[0] = "inch";
    expect(field.fromForm("200", "en")).toEqual({ ok: true, value: 2 });
    expect(field.formUnit("en")).toBe("centimeter");
  });

  test("to a date's limit", () => {
    const max = new Date("2020-01-01");
    const field = dateField({ max });
    max.setUTCFullYear(2000);
    expect(field.fromForm("2010-01-01").ok).toBe(true);
  });

  test("to a schema", () => {
    const options = { unit: "centimeter" };
    const length = quantityField({ unit: "meter" });
    const schemas = [length.schema("en", options), record({ length }).schema("en", { fields: { length: options } })];
    options.unit = "foot";
    expect(schemas[0]["~standard"].validate("2 m")).toEqual({ value: 200 });
    expect(schemas[1]["~standard"].validate({ length: "2 m" })).toEqual({ value: { length: 200 } });
  });
});

test("a Date and a locale may come from another realm", () => {
  const [previous, locale] = runInNewContext('[new Date("2011-02-01"), new Intl.Locale("de")]');
  expect(dateField({ dateStyle: "medium" }).toDisplay(previous, locale)).toBe("01.02.2011");
  expect(dateField().fromForm("2011-02-01", locale, { previous }).value).toBe("2011-02-01");
  expect(dateField({ stored: "date" }).fromForm("2011-02-01", locale, { previous }).value).toBe(previous);
});
