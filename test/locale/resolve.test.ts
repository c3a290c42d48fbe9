import { addLocale, UnitFormat, unit } from "cldr-measure";
import { loadLocale } from "cldr-measure/load";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";
import { allLocales } from "../support/random.js";

const dataLocale = (locales) => new UnitFormat(locales).resolvedOptions().dataLocale;

test.each([
  ["en-US", "en"],
  ["DE-de", "de"],
  ["de-Latn-CH-u-nu-latn", "de-CH"],
  ["zh-TW", "zh-Hant"],
  ["zh-MO", "zh-Hant-MO"],
  ["sr-ME", "sr-Latn-ME"],
  ["es-JP", "es-419"],
  ["ca-ES-valencia", "ca-ES-valencia"],
  ["be-BY-tarask", "be-tarask"],
  ["iw", "he"],
  ["fr-x-private", "fr"],
  [new Intl.Locale("pt-PT"), "pt-PT"],
  [["tlh", "ja", "de"], "ja"],
  ["tlh", "en"],
])("%s is served by %s", (locales, expected) => expect(dataLocale(locales)).toBe(expected));

test("each of CLDR's locales serves itself", () => {
  expect(allLocales).toHaveLength(766);
  const others = allLocales.filter((tag) => dataLocale(tag) !== Intl.getCanonicalLocales(tag)[0]);
  expect(others).toEqual([]);
});

test.each(["en_US", "", "../../package", "de/../fr", 5, null, [["de"]]])("%s is no locale", (locales) => {
  expect(codeOf(() => unit(1, "meter").format(locales))).toBe("invalid-option");
});

test("loading by hand", async () => {
  expect(await loadLocale(["tlh", "zh-HK"])).toBe("zh-Hant-HK");
  expect(await loadLocale("tlh")).toBe("en");
  expect(codeOf(() => addLocale("de"))).toBe("invalid-option");
});
