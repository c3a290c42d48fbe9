import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import axe from "axe-core";
import { build, createServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { launchChromium } from "../support/browsers";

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
beforeEach(() => {
  faults = [];
});
afterEach(async () => {
  await page?.close();
  expect(faults).toEqual([]);
});

/** Opens the page at a link, in a browser with some settings. */
async function open(state = {}, settings = {}, { resolvedUrls } = server) {
  page = await browser.newPage({ locale: "en-US", ...settings });
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  await page.goto(`${resolvedUrls.local[0]}?${new URLSearchParams(state)}`);
  await page.waitForSelector("#reading > *");
  await page.waitForSelector("#found mark");
  await page.waitForSelector("#week td");
}

const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 20 });
const plain = (text) => text.replace(/[\u00a0\u202f]/g, " ");
const shown = (selector) => eventually(async () => (await page.locator(selector).allTextContents()).map(plain));
const readerSees = (tag) => shown(`#territories [lang="${tag}"]`);
const quantityBox = () => page.getByLabel("Amount, range or conversion");
const press = (name) => page.getByRole("button", { name, exact: true }).click();

test.each([
  ["en-US", "1.8 m", "1.8 meters", "5 feet, 11 inches"],
  ["de-DE", "1,8 m", "1,8 Meter", "180 Zentimeter"],
  ["it-IT", "1,8 m", "1,8 metri", "1,80 metri"],
])("a browser in %s opens on a height in its own locale, first of twelve", async (locale, text, answer, own) => {
  await open({}, { locale });
  expect(plain(await quantityBox().inputValue())).toBe(text);
  await shown("#answer").toEqual([answer]);
  await shown("#territories li:first-child p").toEqual([own]);
  await readerSees("en-GB").toEqual(["5 feet, 11 inches"]);
  expect(await page.locator("#territories li").count()).toBe(12);
});

test("the first thing typed gets a usage that suits it", async () => {
  await open();
  for (const [text, american, german] of [
    ["5 km", "3.1 miles", "5 Kilometer"],
    ["1,000 miles", "1,000 miles", "1.609 Kilometer"],
    ["100 m", "328 feet", "100 Meter"],
    ["5'11", "5 feet, 11 inches", "180 Zentimeter"],
    ["2 cups", "2 cups", "475 Milliliter"],
    ["500 mL", "16.9 fluid ounces", "500 Milliliter"],
    ["72F", "72 degrees Fahrenheit", "22 Grad Celsius"],
    ["30 mpg", "30 miles per gallon", "7,8 Liter pro 100 Kilometer"],
    ["200 calories", "200 Calories", "200 Kilokalorien"],
    ["5 nm", "5 nanometers", "5 Nanometer"],
    ["100 minutes", "100 minutes", "100 Minuten"],
    ["3 to 5 km", "1.9–3.1 miles", "3–5 Kilometer"],
  ]) {
    await quantityBox().fill(text);
    await readerSees("en-US").toEqual([american]);
    await readerSees("de-DE").toEqual([german]);
  }
});

test("a usage that the visitor picks stays, for as long as it applies", async () => {
  await open();
  await page.getByLabel("Usage").selectOption("rainfall");
  await quantityBox().fill("2 m");
  await readerSees("de-DE").toEqual(["2.000 Millimeter"]);
  await quantityBox().fill("70 kg");
  await readerSees("en-GB").toEqual(["11 stone"]);
});

test("a sample's locale lasts while it is edited, and ends when it is replaced", async () => {
  await open();
  await press("6,5 l/100 km");
  await quantityBox().press("Home");
  await page.keyboard.type("1");
  await shown("#answer").toEqual(["16,5 Liter pro 100 Kilometer"]);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("1,000 miles");
  await shown("#answer").toEqual(["1,000 miles"]);
});

test.each([
  [
    "en-US",
    {
      "10 km to miles": "10 kilometers = 6.21371 miles",
      "1 cup to oz": "1 cup = 8 fluid ounces",
      "8 oz to ml": "8 fluid ounces = 236.588 milliliters",
      "12 in in cm": "12 inches = 30.48 centimeters",
      "10 m in ft": "10 meters = 32.8084 feet",
      "212 degrees to C": "212 degrees Fahrenheit = 100 degrees Celsius",
      "1000 miles -> m": "1,000 miles = 1,609,344 meters",
      "km to miles": "1 kilometer = 0.621371 miles",
      "How many cups in a gallon?": "1 gallon = 16 cups",
      "1 year in seconds": "1 year = 31,556,952 seconds",
    },
  ],
  ["en-GB", { "1 gallon to litres": "1 gallon = 4.54609 litres" }],
  ["de-DE", { "5 Zoll in cm": "5 Zoll = 12,7 Zentimeter", "1.000 m to km": "1.000 Meter = 1 Kilometer" }],
  ["es-ES", { "2 km a metros": "2 kilómetros = 2000 metros", "3 a 5 km": "3-5 kilómetros" }],
  ["zh-CN", { "2公里等于多少米": "2公里 = 2,000米" }],
])("a browser in %s is given the conversions that it asks for", async (locale, answers) => {
  await open({}, { locale });
  for (const [text, answer] of Object.entries(answers)) {
    await quantityBox().fill(text);
    await shown("#answer").toEqual([answer]);
  }
});

test.each([
  [
    "en-US",
    [
      ["2 cups flour", "2 cups", ["flour"]],
      ["half a cup of milk", "0.5 cups", ["of milk"]],
      ["2 heaped tbsp sugar", "2 tablespoons", ["sugar"]],
      ["850g/1lb 14oz icing sugar", "850 grams", ["icing sugar"]],
      ["3 eggs and 200 g sugar", "200 grams", ["3 eggs and", "sugar"]],
      ["Weight: 75 kg", "75 kilograms", ["Weight"]],
      ["It is -5 °C outside.", "-5 degrees Celsius", ["It is", "outside"]],
      ["I walk 3 miles a day", "3 miles per day", ["I walk"]],
      ["How many ml in 2 cups of milk?", "2 cups = 473.176 milliliters", ["of milk"]],
      ["about 5 kg", "5 kilograms", []],
    ],
  ],
  ["de-DE", [["1,5 kg Mehl", "1,5 Kilogramm", ["Mehl"]]]],
  ["ja-JP", [["小麦粉200g", "200 グラム", ["小麦粉"]]]],
])("in %s, an amount among words is read, and the words are listed", async (locale, rows) => {
  await open({}, { locale });
  for (const [text, answer, aside] of rows) {
    await quantityBox().fill(text);
    await shown("#answer").toEqual([answer]);
    await shown("#aside q").toEqual(aside);
    await shown(".caution").toEqual([]);
  }
});

test.each([
  ["up to 5 kg", "en-US", "“up to” may make this a limit."],
  ["<5 kg", "en-US", "“<” may make this a limit."],
  ["2 cups flour or more", "en-US", "“or more” may make this a limit."],
  ["Gepäck bis zu 23 kg", "de", "“bis zu” may make this a limit."],
  ["荷物は5kg以下です", "ja", "“以下” may make this a limit."],
  ["It rose by 5°C", "en-US", "Read as a change of temperature."],
  ["a 1.5°C target", "en-US", "This may be a change of temperature. It is shown as a reading."],
])("%s in %s comes with a caution", async (text, locale, caution) => {
  await open({ text, locale });
  expect((await page.textContent(".caution")).replace(/[\u2068\u2069]/g, "")).toBe(caution);
});

test.each([
  ["2 cups flour in grams", "measure different things"],
  ["5 km per hoour", "did you mean hour"],
  ["0 mpg to l/100km", "divide by zero"],
  ["3 eggs", "unknown unit 'eggs'"],
])("%s is refused, and not cut short", async (text, cause) => {
  await open({ text });
  await shown("#reading").toEqual([expect.stringContaining(cause)]);
});

test("each of several amounts can be picked, and the code and the link follow", async () => {
  await open({ text: "Bake at 350°F for 20 minutes" });
  await shown("#amounts button").toEqual(["350°F", "20 minutes"]);
  await shown("#amounts [aria-pressed=true]").toEqual(["350°F"]);
  await press("20 minutes");
  await shown("#amounts [aria-pressed=true]:focus").toEqual(["20 minutes"]);
  expect(await printed()).toBe("20 minutes\n20 Minuten\n20 分\n");
  await page.reload();
  await shown("#answer").toEqual(["20 minutes"]);
  await quantityBox().fill("180 cm, 75 kg");
  await shown("#amounts [aria-pressed=true]").toEqual(["180 cm"]);
  await quantityBox().fill("75 kg");
  await shown("#amounts button").toEqual([]);
});

test("a refusal leaves no earlier answer standing, and a number alone is not one yet", async () => {
  await open();
  await quantityBox().fill("10 m in kg");
  await shown("#reading").toEqual([expect.stringContaining("measure different things")]);
  await shown("#territories p").toEqual(Array(12).fill("–"));
  await quantityBox().fill("10");
  await shown("#reading .hint").toHaveLength(1);
  expect(await quantityBox().getAttribute("aria-invalid")).toBe("false");
});

test.each([
  ["70 degrees", "en-US", "degrees Fahrenheit", "70", "fahrenheit"],
  ["1,000 miles", "de", "1.000 Meilen", "1000", "mile"],
  ["8 oz milk", "en-US", "fluid ounces", "8", "fluid-ounce"],
  ["2 t salt", "en-US", "teaspoons", "2", "teaspoon"],
  ["2 cups (250 g) flour", "en-US", "grams", "250", "gram"],
])("%s in %s is read another way by clicking %s", async (text, locale, name, value, id) => {
  await open({ text, locale });
  await press(name);
  await shown("#facts code").toEqual([value, id, expect.any(String)]);
});

test.each([
  ["8 oz to ml", "236.588 milliliters"],
  ["2 years to days", "730.485 days"],
  ["3-5 km", "1.9–3.1 miles"],
  ["2 cups flour", "2 cups"],
  ["2-3 cups flour", "2–3 cups"],
  ["1 T butter", "1 tablespoon"],
  ["8 oz milk to ml", "236.588 milliliters"],
  ["It rose by 5°C", "9 degrees Fahrenheit"],
  ["It rose by 5-10°C", "9–18 degrees Fahrenheit"],
])("the code shown for %s prints what the readers see", async (text, first) => {
  await open({ text });
  const seen = (await page.locator("#territories p").allTextContents()).slice(0, 3);
  expect(seen[0]).toBe(first);
  expect(await printed()).toBe(`${seen.join("\n")}\n`);
});

/** Runs the code in a box, and prints each line that has a comment. */
async function printed(box = "#code") {
  const program = (await page.textContent(box)).replace(/^(.*); \/\/ .*/gm, "console.log(String($1));");
  return spawnSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" }).stdout;
}

test("the development server, which `npm run playground` starts, serves it too", async () => {
  const development = await (await createServer({ ...config, server: LOOPBACK })).listen();
  try {
    await open({}, {}, development);
    await readerSees("en-US").toEqual(["5 feet, 11 inches"]);
  } finally {
    await development.close();
  }
});

test("usage, width and case change what readers see, and the code shown prints the same", async () => {
  await open({ text: "21 km" });
  await page.getByLabel("Usage").selectOption("road");
  await page.getByLabel("Case").selectOption("instrumental");
  await readerSees("ru-RU").toEqual(["21 километром"]);
  await page.getByLabel("Width").selectOption("short");
  await readerSees("en-US").toEqual(["13 mi"]);
  expect(await printed()).toBe("13 mi\n21 km\n21 km\n");
});

test("a locale is fetched when it is first asked for", async () => {
  const fetched = () => page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  const finnish = async () => (await fetched()).filter((url) => /\/fi-[\w-]+\.js$/.test(url));
  await open({ text: "3 tuntia" });
  expect(await finnish()).toEqual([]);
  await page.getByLabel("Typed in locale").fill("fi");
  await shown("#facts dd").toEqual(["3", "hour", "duration", "Finnish"]);
  expect(await finnish()).toHaveLength(1);
});

test("every example but the misspelt one is read", async () => {
  await open();
  const read = [];
  for (const button of await page.locator("#examples button").all()) {
    const before = await page.textContent("#reading");
    await button.click();
    await eventually(() => page.textContent("#reading")).not.toBe(before);
    read.push(await page.locator("#answer").isVisible());
  }
  expect(read).toEqual([...Array(8).fill(true), false]);
});

test.each([
  ["12 kilomter", "en", "kilometers", "12", "kilometer"],
  ["12 kilomter per day", "en", "kilometers", "12", "kilometer-per-day"],
  ["12 sqare meters", "en", "square meters", "12", "square-meter"],
  ["2 pt", "en", "pints", "2", "pint"],
  ["2 kilomter to m", "en", "kilometers", "2000", "meter"],
  ["2 km to metrs", "en", "meters", "2000", "meter"],
  ["2 cupz flour", "en", "cups", "2", "cup"],
  ["1.500 kg de farine", "fr", "1500", "1500", "kilogram"],
  ["1.500 m", "fr", "1500", "1500", "meter"],
  ["1.500 m", "fr", "1,5", "1.5", "meter"],
])("%s in %s is put right by clicking %s", async (text, locale, name, value, id) => {
  await open({ text, locale });
  expect(await quantityBox().getAttribute("aria-invalid")).toBe("true");
  await page.locator("#corrections").getByRole("button", { name, exact: true }).click();
  await shown("#facts code").toEqual([value, id, expect.any(String)]);
});

test("it works by keyboard alone", async () => {
  await open({ locale: "en-US", usage: "default" });
  const focused = () => page.evaluate(() => document.activeElement.id);
  const tabTo = async (id) => {
    for (let presses = 0; presses < 20 && (await focused()) !== id; presses++) await page.keyboard.press("Tab");
  };
  await tabTo("text");
  await page.keyboard.type("3 kilomter");
  await shown("#corrections button").toContain("kilometers");
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await readerSees("en-US").toEqual(["1.86 miles"]);
  expect(await focused()).toBe("text");
  await tabTo("width");
  await page.keyboard.press("ArrowDown");
  await readerSees("en-US").toEqual(["1.86 mi"]);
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

test("markup that is left aside stays text", async () => {
  await open({ text: "<img src=x onerror=alert()> weighs 5 kg <b>net</b>" });
  await shown("#aside q").toEqual(["<img src=x onerror=alert()> weighs", "<b>net</b>"]);
  expect(await page.locator("main :is(img, b, script)").count()).toBe(0);
});

const choose = (label, option) => page.getByLabel(label, { exact: true }).selectOption(option);
const headings = () => shown("#week thead th");
/** Stored as 19 °C, 47 km/h and 18 mm. */
const friday = () => shown("#week tbody tr:nth-child(5) > *");
const axis = (name) => shown(`#${name}-chart .tick`);

test("the settings menu drives the table and the axes", async () => {
  await open();
  await headings().toEqual(["Day", "Temperature (°F)", "Wind (mph)", "Rain (in)"]);
  await friday().toEqual(["Fri", "66", "29", "0.71"]);
  await axis("temperature").toEqual(["50", "60", "70", "80"]);

  await choose("Language", "sv-SE");
  await headings().toEqual(["Dag", "Temperatur (°C)", "Vind (m/s)", "Regn (mm)"]);
  await friday().toEqual(["fre", "19", "13,1", "18"]);
  await axis("temperature").toEqual(["10", "15", "20", "25"]);

  for (const [system, row] of [
    ["Metric", ["19", "47", "18"]],
    ["UK", ["19", "29", "18"]],
    ["US", ["66", "29", "0,71"]],
  ]) {
    await choose("Units", system);
    await friday().toEqual(["fre", ...row]);
  }

  await choose("Temperature", "celsius");
  await choose("Wind", "knot");
  await friday().toEqual(["fre", "19", "25", "0,71"]);
  await axis("wind").toEqual(["0", "10", "20", "30"]);
  const prefer = JSON.parse(await page.textContent("#prefer"));
  expect(prefer).toEqual({ system: "ussystem", temperature: "celsius", speed: { wind: "knot" } });
  expect(await printed("#settings-code")).toBe("°C\n14,17,21,24,19,12,16\n10,15,20,25\n");
});

test("a point stands at its value on the axis, whatever the unit", async () => {
  await open();
  const middle = async (selector) => {
    const { y, height } = await page.locator(`#wind-chart ${selector}`).boundingBox();
    return y + height / 2;
  };
  for (const [id, symbol, value] of [
    ["kilometer-per-hour", "km/h", 47],
    ["knot", "kn", 47 / 1.852],
    ["meter-per-second", "m/s", 47 / 3.6],
  ]) {
    await choose("Wind", id);
    await shown("#wind-chart .symbol").toEqual([`(${symbol})`]);
    const top = Number(await page.locator("#wind-chart .tick").last().textContent());
    const [zero, full, point] = await Promise.all([".tick >> nth=0", ".tick >> nth=-1", "i >> nth=4"].map(middle));
    expect((zero - point) / (zero - full)).toBeCloseTo(value / top, 1.6);
  }
});

test("a right-to-left language turns the table and the charts, and every language fits a small phone", async () => {
  await open({}, { viewport: { width: 320, height: 640 } });
  const locales = await page.locator("#language option").evaluateAll((all) => all.map(({ value }) => value));
  const turned = [];
  for (const locale of locales) {
    await choose("Language", locale);
    await eventually(() => page.getAttribute("#week", "lang")).toBe(locale);
    const [first, last] = await Promise.all([0, -1].map((n) => page.locator("#wind-chart i").nth(n).boundingBox()));
    if (first.x > last.x) turned.push(locale);
    const overflow = await page.locator("#settings .panel").evaluate((panel) => panel.scrollWidth - panel.clientWidth);
    expect([locale, overflow]).toEqual([locale, 0]);
  }
  expect(turned).toEqual(["ar-EG", "he-IL"]);
});

test("pasted text is marked, and rewritten for the reader who is picked", async () => {
  await open();
  await page.getByLabel("Your text").fill("At 9 am it was 41°F.\nWe drove 100 miles for 2 hours.");
  await shown("#found mark").toEqual(["41°F", "100 miles", "2 hours"]);
  await shown("#rewritten").toEqual(["At 9 am it was 5°C.\nWe drove 160 kilometers for 2 hours."]);
  await page.getByLabel("For a reader in").selectOption("United Kingdom");
  await shown("#rewritten mark").toEqual(["5°C", "100 miles", "2 hours"]);
  await page.getByLabel("Mode").selectOption("append");
  await shown("#rewritten").toEqual(["At 9 am it was 41°F (5°C).\nWe drove 100 miles for 2 hours."]);
  await page.getByLabel("For a reader in").selectOption("United States");
  await shown("#prose-status").toEqual(["3 amounts found, with nothing to rewrite for this reader."]);
});

test("every sample text is rewritten, and lends its locale to no other text", async () => {
  await open({}, { locale: "en-AU" });
  const samples = await page.locator("#prose-samples button").all();
  expect(samples).toHaveLength(6);
  for (const button of samples) {
    await button.click();
    await eventually(() => page.textContent("#found")).toBe(await page.getByLabel("Your text").inputValue());
    await shown("#prose-status").toEqual([expect.stringMatching(/^\d amounts found\.$/)]);
  }
  await press("Wetterbericht");
  await page.getByLabel("Your text").fill("It is 1,000 km away.");
  await shown("#rewritten").toEqual(["It is 620 mi away."]);
});

test("pasted markup stays text", async () => {
  const markup = (amount) => `<img src=x onerror=alert()> <b>Walk ${amount} today</b> &amp; <script>alert(2)</script>`;
  await open();
  await page.getByLabel("Your text").fill(markup("3 mi"));
  await shown("#found").toEqual([markup("3 mi")]);
  await shown("#rewritten").toEqual([markup("4.8 km")]);
  expect(await page.locator("main :is(img, b, script)").count()).toBe(0);
});

const field = (id) => page.locator(`#${id} input`);

test("the form takes the visitor's units, and gives the server its own", async () => {
  await open();
  await eventually(async () => plain(await field("height").inputValue())).toBe("5 ft, 11 in");
  await field("height").fill("6'1");
  await field("commute").fill("10");
  await shown("#form-data").toEqual(["height_cm=185.42\nweight_kg=75\ncommute_km=16.09344"]);
  await press("Save");
  await shown("#form-status").toEqual([expect.stringContaining("is valid")]);
});

test("the form keeps its values in another language, and refuses in that language", async () => {
  await open();
  await page.getByLabel("Filled in by a reader of").selectOption("de");
  await eventually(async () => plain(await field("height").inputValue())).toMatch(/^180( cm)?$/);
  await field("height").fill("5 kg");
  await press("Save");
  await shown("#height [part~=message]").toEqual([expect.stringContaining("Geben Sie eine Länge ein")]);
  await shown("#form-data").toEqual(["height_cm=\nweight_kg=75\ncommute_km=12"]);
  await shown("#form-status").toEqual([""]);
  expect(await page.evaluate(() => document.activeElement.id)).toBe("height");
});

test("a browser in a language that CLDR lacks gets a page that works", async () => {
  await open({}, { locale: "tlh" });
  await shown("#answer").toEqual(["1.8 meters"]);
  await headings().toContain("Day");
  await field("weight").fill("100 lb");
  await shown("#form-data").toEqual([expect.stringContaining("weight_kg=45.359237")]);
});

test.each([
  [375, 667, "en-US"],
  [390, 844, "ar-EG"],
])(
  "the first screen of a phone of %i by %i in %s shows a height in several languages",
  async (width, height, locale) => {
    await open({}, { locale, viewport: { width, height } });
    // A browser's bars take some of the screen.
    const visible = await page
      .locator("#territories p")
      .evaluateAll((all) =>
        all.filter((p) => p.getBoundingClientRect().bottom < innerHeight - 120).map((p) => p.textContent),
      );
    expect(visible.map(plain)).toEqual(
      expect.arrayContaining([
        "5 feet, 11 inches",
        "180 Zentimeter",
        "180 センチメートル",
        "1,80 mètre",
        "١٨٠ سنتيمتر",
      ]),
    );
  },
);

test.each([
  ["de-DE", "ltr"],
  ["ar-EG", "rtl"],
])("on a phone in %s, nothing overflows and the page runs the right way", async (locale, direction) => {
  await open({}, { locale, viewport: { width: 320, height: 640 } });
  const layout = await page.evaluate(() => ({
    width: document.documentElement.scrollWidth,
    directions: ["body", "#text", "#found", '#territories [lang="ar-EG"]', '#territories [lang="en-US"]', "#code"].map(
      (selector) => getComputedStyle(document.querySelector(selector)).direction,
    ),
  }));
  expect(layout).toEqual({ width: 320, directions: [direction, direction, direction, "rtl", "ltr", "ltr"] });
});

test.each(["en-US", "de-DE", "ru-RU"])("on a phone in %s, larger text does not widen the page", async (locale) => {
  await open({}, { locale, viewport: { width: 320, height: 640 } });
  await page.addStyleTag({ content: "html { font-size: 125% }" });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test.each([
  ["light", "en-US", "10 km to miles", 1100],
  ["dark", "ar-EG", "12 kilomter", 1100],
  ["dark", "de-DE", "20 Grad", 360],
  ["light", "ja-JP", "12 kilomter", 360],
  ["light", "he-IL", "max 20 kg, 150 cm", 360],
  ["dark", "en-GB", "max 20 kg, 150 cm", 1100],
])("axe finds no fault in %s, in %s, with %s", async (colorScheme, locale, text, width) => {
  await open({ text }, { colorScheme, locale, viewport: { width, height: 800 } });
  await page.getByText("The code", { exact: true }).click();
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  expect(passes.map(({ id }) => id)).toContain("color-contrast");
});
