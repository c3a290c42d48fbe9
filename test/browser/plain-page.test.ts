import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/browsers.js";
import { claimsOf, install, packed, recipes, save } from "../support/package.js";

const { scratch, tarball } = packed();

test("a page with no bundler loads the module and German from the installed package", async () => {
  save(join(scratch, "package.json"), "{}");
  save(join(scratch, "index.html"), recipes["index.html"]);
  install(scratch, tarball);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const fetched = [];
  await page.route("**", (route) => {
    const { pathname } = new URL(route.request().url());
    fetched.push(pathname.split("/").at(-1));
    return route.fulfill({ path: join(scratch, pathname) });
  });
  await page.goto("http://localhost/index.html");
  await expect
    .poll(() => page.locator("output").allTextContents(), { timeout: 20_000 })
    .toEqual(claimsOf("index.html"));
  expect(fetched).toEqual(["index.html", "cldr-measure.js", "de.js", "und.js"]);
});
