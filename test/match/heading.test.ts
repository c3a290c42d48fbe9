import { parseHeading } from "cldr-measure";
import { extraUnits } from "cldr-measure/extra";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";

// Model-labelled.
test.each([
  ["en", "Sepal Length (cm)", "Sepal Length", "centimeter"],
  ["en", "Cholesterol [mmol/l]", "Cholesterol", "millimole-per-liter"],
  ["en", "Weight (in kg)*", "Weight", "kilogram"],
  ["en", "Weight (kg) at birth", "Weight at birth", "kilogram"],
  ["en", "Weight (net) (kg)", "Weight (net)", "kilogram"],
  ["en", "Height (ft, in)", "Height", "foot-and-inch"],
  ["en", "Exports (% of GDP)", "Exports", "percent"],
  ["en", "Wingspan (m)", "Wingspan", "meter"],
  ["en", "Rate (1/s)", "Rate", "per-second"],
  ["en", "Price ($/kg)", "Price", "curr-usd-per-kilogram"],
  ["en", "timeoutInSeconds", "timeout", "second"],
  ["en", "retention_days", "retention", "day"],
  ["en", "area_sq_km", "area", "square-kilometer"],
  ["en", "speed_m_s", "speed", "meter-per-second"],
  ["en", "densityKgM3", "density", "kilogram-per-cubic-meter"],
  ["en", "dose_mg_kg", "dose", "milligram-per-kilogram"],
  ["en", "vitamin_c_mg", "vitamin_c", "milligram"],
  ["en", "latency_ms_p99", "latency_p99", "millisecond"],
  ["en", "weight_g_min", "weight_min", "gram"],
  // The label says what a short name means.
  ["en", "body_mass_g", "body_mass", "gram"],
  ["en", "TEMP_F", "TEMP", "fahrenheit"],
  ["en", "height_in", "height", "inch"],
  ["en", "Duration (m)", "Duration", "minute"],
  ["en", "Time(s)", "Time", "second"],
  ["en", "Current (A)", "Current", "ampere"],
  ["en", "Volume (oz)", "Volume", "fluid-ounce"],
  ["en", "Pressure (mb)", "Pressure", "millibar"],
  ["en", "sodiumMg", "sodium", "milligram"],
  ["en", "Length/mm", "Length", "millimeter"],
  ["en", "Glucose (mg/dL)", "Glucose", "milligram-ofglucose-per-deciliter"],
  ["en", "Cholesterol (mg/dL)", "Cholesterol", "milligram-per-pow1-deciliter"],
  ["de", "Wohnfläche in qm", "Wohnfläche", "square-meter"],
  ["de", "height_m", "height", "meter"],
  ["fr", "Vitesse en km/h", "Vitesse", "kilometer-per-hour"],
  ["ru", "Время, с", "Время", "second"],
  ["ja", "体重kg", "体重", "kilogram"],
  ["zh", "温度/℃", "温度", "celsius"],
])("%s: %s", (locale, heading, label, unit) => expect(parseHeading(heading, locale)).toEqual({ label, unit }));

test.each([
  ...["", " ", "kg", "Square feet", "miles_per_gallon", "birth_year", "status_bar", "gas_meter", "data_points"],
  ...["Date (year)", "logged_in", "name_en", "col_a", "temp_min", "Author(s)", "Plan (B)", "Size (M)", "Sample (n)"],
  ...[
    "price_per_kg",
    "Price (kg)",
    "Steps/min",
    "Calories per 100g",
    "temperature_2m",
    "last_7_days",
    "Population (m)",
  ],
  ...["output_million_tonnes", "area_1000_ha", "log(kg)", "Sex (M/F)", "Active (Y/N)", "Date (mm/dd)", "date_mm"],
  ...["Weight (kg/lb)", "height_ft_in", "wind_speed_ms", "Temp (°)", "Country (GB)"],
  ...["Magnesium (Mg)", "price_sqft", "stays_in_week_nights", "Month (mm)"],
])("'%s' has no unit", (heading) => expect(parseHeading(heading, "en")).toBeUndefined());

test("a word of the locale is no English unit", () => expect(parseHeading("Turistas (miles)", "es")).toBeUndefined());

test("a hint vouches for a short name, and rules others out", () => {
  expect(parseHeading("x_m", "en")).toBeUndefined();
  expect(parseHeading("x_m", "en", { only: "length" })).toEqual({ label: "x", unit: "meter" });
  expect(parseHeading("Weight (kg)", "en", { only: "length" })).toBeUndefined();
});

test("it takes a territory and a registry", () => {
  expect(parseHeading("Milk (pints)", "en", { territory: "GB" }).unit).toBe("pint-imperial");
  expect(parseHeading("Vitamin A (IU)", "en", { registry: extraUnits }).unit).toBe("international-unit");
});

test("bad input is an error", () => {
  expect(codeOf(() => parseHeading(5, "en"))).toBe("syntax");
  expect(codeOf(() => parseHeading("a".repeat(2000), "en"))).toBe("limit-exceeded");
  expect(codeOf(() => parseHeading("", "en", { domain: "lab" }))).toBe("invalid-option");
});
