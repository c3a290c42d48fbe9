import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, createServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { launchChromium } from "../support/chromium";

const outDir = mkdtempSync(join(tmpdir(), "playground-"));
const config = { root: "docs/playground", logLevel: "error", build: { outDir, emptyOutDir: true } };
const LOOPBACK = { host: "127.0.0.1", port: 0 };
let [browser, server, page, faults] = [];

beforeAll(async () => {
  await build(config);
  [server, browser] = await Promise.all([preview({ ...config, preview: LOOPBACK }), launchChromium()]);
});
afterAll(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  rmSync(outDir, { recursive: true });
});
beforeEach(async () => {
  faults = [];
  page = await browser.newPage();
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
});
afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

async function open(state = {}, { resolvedUrls } = server) {
  await page.goto(`${resolvedUrls.local[0]}?${new URLSearchParams(state)}`);
  await page.waitForSelector("#reading > *");
}

const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const shown = (selector) => eventually(() => page.locator(selector).allTextContents());
const readerSees = (tag) => shown(`#territories [lang="${tag}"]`);
const quantityBox = () => page.getByLabel("Quantity");

test("it opens on a worked example, for twelve territories", async () => {
  await open();
  await shown("#reading dd").toEqual(["1,83 Meter", "1.83", "meter", "length"]);
  await readerSees("en-US").toEqual(["6 feet, 0 inches"]);
  await readerSees("de-DE").toEqual(["183 Zentimeter"]);
  expect(await page.locator("#territories li").count()).toBe(12);
});

test("the development server, which `npm run playground` starts, serves it too", async () => {
  const development = await (await createServer({ ...config, server: LOOPBACK })).listen();
  try {
    await open({}, development);
    await readerSees("en-US").toEqual(["6 feet, 0 inches"]);
  } finally {
    await development.close();
  }
});

test("usage, width and case change what readers see, and the code shown prints the same", async () => {
  await open({ text: "21 km", locale: "en" });
  await page.getByLabel("Usage").selectOption("road");
  await page.getByLabel("Case").selectOption("instrumental");
  await readerSees("ru-RU").toEqual(["21 километром"]);
  await page.getByLabel("Width").selectOption("short");
  await readerSees("en-US").toEqual(["13 mi"]);
  const program = (await page.textContent("#code")).replace(/^(amount\.format.*);/gm, "console.log($1);");
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" });
  expect(stdout).toBe("13 mi\n13 mi\n21 km\n");
});

test("a locale is fetched when it is first asked for", async () => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  const finnish = () => fetched.filter((url) => /\/fi-[\w-]+\.js$/.test(url));
  await open({ text: "3 tuntia" });
  expect(finnish()).toEqual([]);
  await page.getByLabel("Typed in locale").fill("fi");
  await shown("#reading dd").toEqual(["3 tuntia", "3", "hour", "duration"]);
  expect(finnish()).toHaveLength(1);
});

test("every example but the misspelt one is read", async () => {
  await open();
  const read = [];
  for (const button of await page.locator("#examples button").all()) {
    const before = await page.textContent("#reading");
    await button.click();
    await eventually(() => page.textContent("#reading")).not.toBe(before);
    read.push(await page.locator("#world").isVisible());
  }
  expect(read).toEqual([...Array(7).fill(true), false]);
});

test.each([
  ["12 kilomter", "en", "kilometers", "12", "kilometer"],
  ["12 kilomter per day", "en", "kilometers", "12", "kilometer-per-day"],
  ["12 sqare meters", "en", "square meters", "12", "square-meter"],
  ["5 gr", "de", "gram", "5", "gram"],
  ["1.500 m", "fr", "1500", "1500", "meter"],
  ["1.500 m", "fr", "1,5", "1.5", "meter"],
])("%s in %s is put right by clicking %s", async (text, locale, name, value, id) => {
  await open({ text, locale });
  expect(await quantityBox().getAttribute("aria-invalid")).toBe("true");
  await page.locator("#corrections").getByRole("button", { name, exact: true }).click();
  await shown("#reading code").toEqual([value, id, expect.any(String)]);
});

test("it works by keyboard alone", async () => {
  await open({ locale: "en-US", usage: "default" });
  await page.keyboard.press("Tab");
  await page.keyboard.type("3 kilomter");
  await shown("#corrections button").toContain("kilometers");
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await readerSees("en-US").toEqual(["1.9 miles"]);
  const focused = () => page.evaluate(() => document.activeElement.id);
  expect(await focused()).toBe("text");
  for (let presses = 0; presses < 20 && (await focused()) !== "width"; presses++) await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await readerSees("en-US").toEqual(["1.9 mi"]);
});

test("a bad locale is reported at its own box", async () => {
  await open({ locale: "en_US" });
  await shown(".error").toEqual([expect.stringContaining("BCP 47")]);
  expect(await page.getByLabel("Typed in locale").getAttribute("aria-invalid")).toBe("true");
});

test.each(["text", "locale", "only"])("markup in the %s stays text", async (name) => {
  const markup = "<img src=x onerror=alert()>";
  await open({ [name]: markup });
  await shown(".error").toEqual([expect.stringContaining("<img")]);
  await quantityBox().fill("<b>5</b> m <script>alert(2)</script>");
  await shown(".error").toHaveLength(1);
  expect(await page.locator("main :is(img, b, script)").count()).toBe(0);
});

test.each([
  ["de", "1,83 m", "ltr"],
  ["ar", "٧٥ كيلوغرام", "rtl"],
])("on a phone in %s, nothing overflows and the page runs the right way", async (locale, text, direction) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open({ locale, text });
  await readerSees("he-IL").toHaveLength(1);
  const layout = await page.evaluate(() => ({
    width: document.documentElement.scrollWidth,
    directions: ["body", "#text", '#territories [lang="ar-EG"]', '#territories [lang="en-US"]', "#code"].map(
      (selector) => getComputedStyle(document.querySelector(selector)).direction,
    ),
  }));
  expect(layout).toEqual({ width: 320, directions: [direction, direction, "rtl", "ltr", "ltr"] });
});
