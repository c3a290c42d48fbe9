import { execFileSync } from "node:child_process";
import { preferredUnits, UnitFormat, unit } from "cldr-measure";
import { expect, test } from "vitest";
import { likelyRegion } from "../../src/locale/likely.js";
import { readTag } from "../../src/locale/tag.js";
import { SHRINK_INTL } from "../support/small-host.js";
import { extent, sweptLocales } from "../support/sweep.js";

const PROGRAM = `
  const { parse, spellOut, unit, UnitFormat, UnitParser } = await import("cldr-measure");
  const { numberField } = await import("cldr-measure/records");
  const texts = ["de", "en", "zh-TW", "sr-ME", "ar-EG", "es-MX", "he", "en-u-rg-gbzzzz", "fr-u-nu-deva"].map((locale) => [
    unit(1.83, "meter").format(locale, { usage: "person-height" }),
    unit(-1234.5, "curr-eur-per-liter").format(locale),
    new UnitFormat(locale, { unit: "hour" }).formatList([1, 2, 8], { type: "disjunction" }),
    spellOut(parse("1 h 30 min", locale), locale),
    new UnitParser(locale).safeParse("5 € / blorp").error.code,
    String(parse("2 €/kg", locale)),
    numberField({ style: "currency", currency: "EUR" }).fromForm("5 €", locale).value,
  ]);
  console.log(JSON.stringify(texts));`;

test("a host with little of Intl writes and reads the same", () => {
  const run = (program) => JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", program]));
  expect(run(SHRINK_INTL + PROGRAM)).toEqual(run(PROGRAM));
});

const hostLocales = sweptLocales.filter((tag) => new Intl.ListFormat(tag).resolvedOptions().locale === tag);

test.skipIf(process.versions.cldr?.split(".")[0] !== "48")("lists and likely regions are the host's", () => {
  expect(hostLocales.length).toBeGreaterThan(extent({ quick: 20, full: 500 }));
  for (const tag of hostLocales) {
    const format = new UnitFormat(tag, { unit: "meter" });
    for (const type of ["conjunction", "disjunction", "unit"]) {
      for (const [style, values] of [
        ["long", [1, 8]],
        ["short", [1, 2, 3, 11]],
        ["narrow", [1, 2, 3]],
      ]) {
        expect(format.formatList(values, { type, style }), tag).toBe(
          new Intl.ListFormat(tag, { type, style }).format(values.map(format.format)),
        );
      }
    }
    if (!readTag(tag).region)
      expect(likelyRegion(readTag(tag)) ?? "001", tag).toBe(new Intl.Locale(tag).maximize().region);
  }
});

test("a language's territory and script are its likely ones", () => {
  expect(preferredUnits("meter", "en", { usage: "person-height" })[0]).toBe("foot-and-inch");
  expect(unit(1, "meter").format("zh-TW")).toBe(unit(1, "meter").format("zh-Hant"));
});
