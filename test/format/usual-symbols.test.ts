import { defineUnits, displayName, grammaticalGender, UnitFormat, UnitParser, unit } from "cldr-measure";
import { expect, test } from "vitest";
import { extent, sweptLocales } from "../support/sweep.js";

test.each([
  ["watt-hour", "en", "short", "5 Wh"],
  ["megawatt-hour", "de", "short", "5 MWh"],
  ["megawatt-hour", "hi", "short", "5 MWh"],
  ["megawatt-hour", "en", "narrow", "5MWh"],
  ["milliampere-hour", "en", "short", "5 mAh"],
  ["milliampere-hour", "en", "long", "5 milliampere-hours"],
  ["watt-hour-per-kilogram", "en", "short", "5 Wh/kg"],
  ["gram-per-megawatt-hour", "en", "short", "5 g/MWh"],
  ["gibibyte", "en", "short", "5 GiB"],
  ["exabyte", "de", "short", "5 EB"],
  ["mebibyte-per-second", "en", "short", "5 MiB/s"],
  ["gibibyte", "fr", "short", "5 Gio"],
  ["watt-hour", "ru", "short", "5 Вт⋅ч"],
  ["milliampere-hour", "ru", "short", "5 мА⋅ч"],
  ["decibyte", "en", "short", "5 dbyte"],
  ["watt-kilohour", "en", "short", "5 W⋅khr"],
  ["square-watt-hour", "en", "short", "5 W²⋅hr"],
])("5 %s in %s, %s, is %s", (id, locale, unitDisplay, expected) => {
  expect(unit(5, id).format(locale, { unitDisplay }).replace(/\s/g, " ")).toBe(expected);
});

test("the id keeps its order, while the name and the gender follow the spoken one", () => {
  expect(unit(5, "milliampere-hour").unit).toBe("hour-milliampere");
  expect(displayName("ampere-hour", "en")).toBe("ampere-hours");
  expect(grammaticalGender("ampere-hour", "de")).toBe("feminine");
});

test("a definition's names beat the usual symbols", () => {
  const registry = defineUnits({ byte: { names: { en: { short: { other: "{0} o" } } } } });
  expect(new UnitFormat("en", { registry, unit: "gibibyte", unitDisplay: "short" }).format(5)).toBe("5 Gio");
});

test("every locale reads back the symbols that it writes", () => {
  const symbols = {
    Wh: "watt-hour",
    mWh: "milliwatt-hour",
    MWh: "megawatt-hour",
    PWh: "petawatt-hour",
    Ah: "ampere-hour",
    mAh: "milliampere-hour",
    μAh: "microampere-hour",
    KiB: "kibibyte",
    GiB: "gibibyte",
    EB: "exabyte",
    ZB: "zettabyte",
    YiB: "yobibyte",
    QB: "quettabyte",
  };
  const faults = [];
  let read = 0;
  for (const locale of sweptLocales.filter((tag) => !tag.includes("-"))) {
    const parser = new UnitParser(locale, { domain: "science" });
    for (const [symbol, id] of Object.entries(symbols)) {
      const text = unit(5, id).format(locale, { unitDisplay: "short" });
      if (!text.includes(symbol)) continue;
      read++;
      const result = parser.safeParse(text);
      if (!result.ok || !result.value.equals(unit(5, id))) faults.push(`${locale} ${text}`);
    }
  }
  expect(faults.slice(0, 40), `${faults.length} are not read back`).toEqual([]);
  expect(read).toBeGreaterThan(extent({ quick: 150, full: 2500 }));
});

test.each(["en", "de", "fr", "es", "ru", "pl", "ja", "zh"])("%s reads back its long ampere-hours", (locale) => {
  const charge = unit(5000, "milliampere-hour");
  expect(new UnitParser(locale, { domain: "science" }).parse(charge.format(locale)).equals(charge)).toBe(true);
});
