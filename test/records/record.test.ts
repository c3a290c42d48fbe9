import { FieldApi, FormApi } from "@tanstack/form-core";
import { dateField, numberField, quantityField, record } from "cldr-measure/records";
import { afterEach, describe, expect, test, vi } from "vitest";
import { codeOf } from "../support/errors.js";
import { allLocales } from "../support/random.js";

const height = quantityField({ unit: "centimeter", usage: "person-height", min: 30, max: 272 });
const patient = record({
  height,
  balance: numberField({ style: "currency", currency: "USD" }),
  born: dateField({ dateStyle: "medium" }),
  birth: record({ weight: quantityField({ unit: "gram", usage: "person" }) }, { optional: true }),
});
const row = { id: 7, height: 180, balance: 2042, born: "2011-02-01" };
const codes = (result) => result.issues.map(({ path, code }) => `${path.join(".")} ${code}`);

afterEach(() => vi.unstubAllEnvs());

describe("a record", () => {
  test("is displayed, with other keys passed through", () => {
    expect(patient.toDisplay(row, "en-US")).toEqual({
      id: 7,
      height: "5 feet, 11 inches",
      balance: "$2,042.00",
      born: "Feb 1, 2011",
      birth: { weight: "" },
    });
    expect(
      patient.toDisplay(row, "en-US", { territory: "DE", fields: { height: { unitDisplay: "short" } } }).height,
    ).toBe("180 cm");
  });

  test("keeps what is unchanged, and reads what is not", () => {
    const form = patient.toForm(row, "en-US");
    expect(form).toMatchObject({ height: "5 ft, 11 in", balance: "2042.00", born: "2011-02-01" });
    expect(patient.fromForm(form, "en-US", { previous: row })).toEqual({
      ok: true,
      value: { height: 180, balance: 2042, born: "2011-02-01" },
    });
    expect(patient.fromForm(form, "en-US").value.height).toBe(180.34);
    expect(patient.fromForm({ ...form, height: "6'" }, "en-US", { previous: row }).value.height).toBe(182.88);
  });

  test("reads FormData, with nested names", () => {
    const form = new FormData();
    for (const entry of Object.entries({
      height: "1,2 m",
      balance: "1.200,50 $",
      born: "2020-02-29",
      "birth.weight": "3,5",
      other: "x",
    }))
      form.set(...entry);
    expect(patient.fromForm(form, "de").value).toEqual({
      height: 120,
      balance: 1200.5,
      born: "2020-02-29",
      birth: { weight: 3500 },
    });
  });

  test("names the field whose stored value is bad", () => {
    expect(() => patient.toDisplay({ height: "tall" }, "en")).toThrow(/^'height': expected a finite number/);
  });

  test("reports all its issues at once", () => {
    const result = patient.fromForm(
      { height: "10 ft", balance: " ", born: "2011-02-30", birth: { weight: "3 m" } },
      "en-US",
    );
    expect(codes(result)).toEqual([
      "height too-large",
      "balance required",
      "born invalid-date",
      "birth.weight unit-not-allowed",
    ]);
    expect(result.issues[0].message).toBe("Enter at most 8 ft, 11 in");
  });

  test("is a schema that a form library accepts", async () => {
    const form = new FormApi({
      defaultValues: patient.toForm(row, "en-US"),
      validators: { onChange: patient.schema("en-US") },
    });
    const field = new FieldApi({ form, name: "height" });
    form.mount();
    field.mount();
    field.setValue("5 kg");
    expect(field.state.meta.errors).toMatchObject([{ code: "unit-not-allowed" }]);
    field.setValue("5'11");
    expect(field.state.meta.errors).toEqual([]);
  });
});

describe("a quantity field", () => {
  test("takes a bare number in the unit that the form shows", () => {
    expect(
      [
        height.fromForm("6", "en-US"),
        height.fromForm("175", "de"),
        height.fromForm("21", "en-US", { previous: 50 }),
      ].map(({ value }) => value),
    ).toEqual([182.88, 175, 53.34]);
  });

  test("says which unit that is", () => {
    expect([height.formUnit("en-US"), height.formUnit("en-US", { previous: 50 }), height.formUnit("de")]).toEqual([
      "foot-and-inch",
      "inch",
      "centimeter",
    ]);
  });

  test("accepts a limit as it shows it, and nothing further", () => {
    expect(height.fromForm("11.81in", "en-US")).toEqual({ ok: true, value: 30 });
    expect(height.fromForm("11.809 in", "en-US").issues[0].message).toBe("Enter at least 11.81 in");
  });

  test("words a limit for the unit shown, where that is the reciprocal", () => {
    const economy = quantityField({ unit: "liter-per-100-kilometer", usage: "vehicle-fuel", max: 20 });
    expect(economy.fromForm("5", "en-US").issues).toEqual([
      { path: [], code: "too-large", message: "Enter at least 11.76 mpg" },
    ]);
  });

  test("reads its own clock, differences of temperature and ages", () => {
    const length = quantityField({ unit: "second", usage: "media", clock: true });
    expect(length.fromForm(length.toDisplay(90, "en"), "en").value).toBe(90);
    const rise = quantityField({ unit: "delta-celsius", usage: "default" });
    expect([rise.toForm(10, "en-US"), rise.fromForm("18 °F", "en-US").value]).toEqual(["18°F", 10]);
    expect(quantityField({ unit: "year-person" }).toForm(2, "en")).toBe("2 yrs");
  });

  test("refuses a validator that answers later", () => {
    const field = quantityField({ unit: "meter", validate: async () => false });
    expect(codeOf(() => field.fromForm("1", "en"))).toBe("invalid-option");
  });

  test("shows a stored number in full", () => {
    expect(quantityField({ unit: "kilogram" }).toForm(1234.56789, "de")).toBe("1234,56789 kg");
    expect(quantityField({ unit: "kilogram", usage: "person" }).toForm(72.5, "en-US")).toBe("159.84 lb");
  });

  test("reads back its own text in any locale, even where a name is shared", () => {
    for (const locale of ["en-GB", "de", "nl", ...allLocales.filter((_, index) => index % 40 === 0)]) {
      for (const unit of ["pint", "ton", "grain", "beaufort", "foot-and-inch"]) {
        const field = quantityField({ unit });
        expect(field.fromForm(field.toForm(2.5, locale), locale), `${locale} ${unit}`).toEqual({
          ok: true,
          value: 2.5,
        });
      }
    }
  });

  test("runs the caller's check last", () => {
    const even = quantityField({
      unit: "meter",
      optional: true,
      validate: (value) => value % 2 === 0 || "must be even",
    });
    expect(even.fromForm("3", "en").issues).toEqual([{ path: [], code: "invalid", message: "must be even" }]);
    expect(even.fromForm("", "en")).toEqual({ ok: true, value: undefined });
    expect(["1e999", 4].flatMap((text) => codes(even.fromForm(text, "en")))).toEqual([
      " out-of-range",
      " invalid-type",
    ]);
  });
});

test.each([
  [{}, "en", "1,234.5", 1234.5],
  [{}, "de", "-1,5 Mio.", -1500000],
  [{ style: "percent" }, "en", "7", 0.07],
  [{ style: "percent" }, "tr", "%12,5", 0.125],
  [{ style: "currency", currency: "EUR" }, "en", "-€5", -5],
  [{ style: "currency", currency: "EUR" }, "en", "5 euros", 5],
  [{ style: "currency", currency: "EUR" }, "en", "$5", undefined],
  [{}, "en", "5%", undefined],
  [{}, "en", "5 6", undefined],
])("a number field with %o in %s reads %s", (options, locale, text, expected) => {
  const result = numberField(options).fromForm(text, locale);
  expect([result.ok, result.value]).toEqual([expected !== undefined, expected]);
});

test.each(["Pacific/Kiritimati", "America/Los_Angeles", "UTC"])("a day does not drift in %s", (zone) => {
  vi.stubEnv("TZ", zone);
  const field = dateField({ dateStyle: "medium", stored: "date" });
  for (const day of ["2011-02-01", new Date("2011-02-01"), new Date(2011, 1, 1)]) {
    expect([field.toDisplay(day, "en-US"), field.toForm(day, "en-US")]).toEqual(["Feb 1, 2011", "2011-02-01"]);
  }
  expect(field.fromForm("2011-02-01", "en-US").value).toEqual(new Date("2011-02-01T00:00Z"));
});

test.each([
  ["unknown-unit", () => quantityField({ unit: "fluxom" })],
  ["invalid-option", () => quantityField({ unit: "gram", usage: "road" })],
  ["invalid-option", () => quantityField({ unit: "gram", min: 2, max: 1 })],
  ["invalid-option", () => numberField({ style: "currency" })],
  ["invalid-option", () => record({ height: 5 })],
  ["invalid-option", () => patient.toDisplay(row, "en", { fields: { hieght: {} } })],
  ["invalid-number", () => height.toDisplay("180", "en")],
  ["out-of-range", () => dateField().toDisplay(new Date(NaN), "en")],
])("a programmer's fault throws %s (case %#)", (code, action) => expect(codeOf(action)).toBe(code));
