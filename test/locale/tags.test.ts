import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { UnitFormat, unit } from "cldr-measure";
import { expect, test } from "vitest";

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
])("the weather of %s is in %s", (tag, expected) => expect(weatherIn(tag)).toBe(expected));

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
