import { UnitFormat, UnitParser } from "cldr-measure";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../support/browsers";

const LOCALES = `en en-IN de de-CH fr es-MX pt-PT ru pl ar ar-EG fa he hi bn my ja zh-Hant th sw
  ast br chr cy ff-Adlm fo gd gsw hsb kw mt nn se to ug yo yue`.split(/\s+/);

let [browser, page] = [];

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: `export * from "cldr-measure";
        import { addLocale } from "cldr-measure";
        ${LOCALES.map((tag, index) => `import l${index} from "cldr-measure/locales/${tag}"; addLocale(l${index});`).join("\n")}`,
      resolveDir: process.cwd(),
    },
    bundle: true,
    globalName: "library",
    write: false,
  });
  browser = await launchChromium();
  // A default that is neither English nor Node's would show if it leaked into the text.
  page = await browser.newPage({ locale: "de-DE" });
  await page.addScriptTag({ content: outputFiles[0].text });
});
afterAll(() => browser?.close());

/** Runs in both hosts. */
function textsOf({ UnitFormat, UnitParser }, locale) {
  const ids = ["meter", "day", "celsius", "percent", "kilowatt-hour", "gram-per-cubic-centimeter"];
  const styles = [
    {},
    { unitDisplay: "short" },
    { unitDisplay: "narrow" },
    { notation: "compact" },
    { usage: "default" },
  ];
  const texts = ids.flatMap((unit) =>
    styles.flatMap((options) =>
      [0, 1, 2, 5, 21, 1.5, -3.25, 1234567.891].map(new UnitFormat(locale, { unit, ...options }).format),
    ),
  );
  const typed = new UnitFormat(locale, { unit: "kilometer" }).format(12345.5);
  return [...texts, String(new UnitParser(locale).parse(typed))];
}

test("the sample has locales that Chromium's Intl lacks", async () => {
  const supported = await page.evaluate((tags) => Intl.NumberFormat.supportedLocalesOf(tags), LOCALES);
  expect(LOCALES.length - supported.length).toBeGreaterThanOrEqual(3);
});

test.each(LOCALES)("Chromium and Node write and read the same in %s", async (locale) => {
  const inChromium = await page.evaluate(`(${textsOf})(library, "${locale}")`);
  expect(inChromium).toEqual(textsOf({ UnitFormat, UnitParser }, locale));
  expect(inChromium.at(-1)).toBe("12345.5 kilometer");
});
