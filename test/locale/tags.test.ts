import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { measurementSystem, parse, UnitFormat, unit } from "cldr-measure";
import { quantityField } from "cldr-measure/records";
import { localizeText } from "cldr-measure/text";
import { expect, test } from "vitest";
import { isRegion } from "../../src/locale/likely.js";

const weatherIn = (tag) => unit(20, "celsius").localize(tag, { usage: "weather" }).unit;

test.each([
  ["en-US-u-rg-abzzzz", "fahrenheit"],
  ["en-u-rg-zzzzzz", "fahrenheit"],
  ["en-US-u-rg-999zzzz", "fahrenheit"],
  ["de-u-rg-abzzzz", "celsius"],
  ["en-US-u-rg-ukzzzz", "celsius"],
  ["en-US-u-rg-gbsct", "celsius"],
  ["en-US-u-rg-001zzzz", "celsius"],
  ["und-DE", "celsius"],
  ["und-US", "fahrenheit"],
  ["en-AB", "fahrenheit"],
  ["de-AB", "celsius"],
  ["en-AB-u-rg-dezzzz", "celsius"],
  ["en-AB-u-rg-abzzzz", "fahrenheit"],
  ["en-AB-u-ms-metric", "celsius"],
  // Groups of regions are valid, and an old code stands for its successor.
  ["en-001", "celsius"],
  ["en-150", "celsius"],
  ["en-EU", "celsius"],
  ["en-XK", "celsius"],
  ["en-UK", "celsius"],
  ["en-DD", "celsius"],
  ["de-840", "fahrenheit"],
])("the weather of %s is in %s", (tag, expected) => expect(weatherIn(tag)).toBe(expected));

test.each(["AB", "ZZ", "AA", "QM", "XA", "XZ", "000", "999"])("en-%s names no region, and so is as en is", (code) => {
  const tag = `en-${code}`;
  expect(measurementSystem(tag)).toEqual(measurementSystem("en"));
  expect(unit(5, "kilometer").format(tag, { prefer: "everyday" })).toBe("3.11 miles");
  expect(
    ["70 degrees", "2 tons"].map((text) => parse(text, tag, { only: ["fahrenheit", "celsius", "ton", "tonne"] }).unit),
  ).toEqual(["fahrenheit", "ton"]);
  expect(localizeText("It weighs 20 tons.", tag, { to: "FR" })).toMatch(/ 18 /);
  expect(quantityField({ unit: "celsius", usage: "weather" }).toDisplay(20, tag)).toMatch(/68/);
});

// CLDR has no locale data for Navajo, so its likely region is the host's.
test.each(["nv", "und-Cher", "en-Shaw"])("an invalid region leaves the likely one of %s", (tag) =>
  expect(unit(5, "kilometer").localize(`${tag}-AB`, { usage: "road" }).unit).toBe("mile"),
);

test.each(["AB", "ZZ", "XA"])("the territory option %s has the world's preferences, whatever the tag", (territory) =>
  expect(unit(68, "fahrenheit").localize("en-US", { usage: "weather", territory }).unit).toBe("celsius"),
);

test("the valid regions are those that CLDR places in the world", () => {
  const { territoryContainment } = createRequire(import.meta.url)(
    "cldr-core/supplemental/territoryContainment.json",
  ).supplemental;
  const current = Object.entries(territoryContainment).filter(([group]) => !group.includes("deprecated"));
  const expected = new Set(["001", ...current.flatMap(([, { _contains }]) => _contains)]);
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const numeric = Array.from({ length: 1000 }, (_, code) => String(code).padStart(3, "0"));
  const codes = [...numeric, ...letters.flatMap((first) => letters.map((second) => first + second))];
  expect(codes.filter(isRegion)).toEqual([...expected].sort());
});

test("each of CLDR's territories may override the region", () => {
  const { territoryInfo } = createRequire(import.meta.url)("cldr-core/supplemental/territoryInfo.json").supplemental;
  const differing = Object.keys(territoryInfo).filter(
    (code) => code !== "ZZ" && weatherIn(`en-US-u-rg-${code}zzzz`) !== weatherIn(`en-${code}`),
  );
  expect(differing).toEqual([]);
});

test.each([
  [["und", "de"], "de"],
  [["und-US", "tlh", "fr"], "fr"],
  [["tlh", "und"], "und"],
  [runInNewContext('new Intl.Locale("pt-PT")'), "pt-PT"],
  [runInNewContext('[new Intl.Locale("tlh"), new Intl.Locale("ja")]'), "ja"],
])("%s is served by %s", (locales, expected) =>
  expect(new UnitFormat(locales).resolvedOptions().dataLocale).toBe(expected),
);

const ON_HOST = `
  import { unit } from "cldr-measure";
  import { loadLocale } from "cldr-measure/load";
  import { numberField } from "cldr-measure/records";
  const texts = [undefined, [], "und-DE", "und-Cyrl"].map((locales) => unit(1234.5, "meter").format(locales));
  console.log(JSON.stringify([...texts, numberField().toDisplay(1234.5, "und-DE"), await loadLocale("und-DE")]));
`;

test.skipIf(process.platform === "win32").each([
  ["de_DE@euro", "1.234,5 Meter", "de"],
  ["en_US.UTF-8", "1,234.5 meters", "en"],
  ["unknown_12_x", "1,234.5 meters", "en"],
])("under LANG=%s, a call that names no language has the host's", (LANG, text, tag) => {
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", ON_HOST], { env: { LANG } });
  expect(JSON.parse(String(output))).toEqual([text, text, text, text, text.split(" ")[0], tag]);
});
