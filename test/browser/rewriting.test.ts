import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/browsers.js";
import { blocksOf } from "../support/manual.js";

const ARTICLE = "<p>Walk 3 mi <b>&lt;then&gt; 2 lb</b> and 41°F.</p><code>5 mi</code>";

test("the manual's example marks each change in a page, and undoes one", async () => {
  const [example] = blocksOf("docs/rewriting.md", "js");
  const script = `import { findEdits } from "/cldr-measure.js"; const article = document.querySelector("article"); ${example}`;
  const body = `<meta charset="utf-8"><article>${ARTICLE}</article><script type="module">${script}</script>`;
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.route("**", (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(pathname === "/" ? { body, contentType: "text/html" } : { path: `dist/browser${pathname}` });
  });
  await page.goto("http://localhost/");
  await expect
    .poll(() => page.locator("mark").allTextContents(), { timeout: 20_000 })
    .toEqual(["4.8 km", "910 g", "5°C"]);
  await page.locator("mark").first().click();
  expect(await page.locator("article").textContent()).toBe("Walk 3 mi <then> 910 g and 5°C.5 mi");
});
