import { createServer } from "node:http";
import axe from "axe-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { launchChromium, launchFirefox } from "../support/browsers";
import { bundled, sightOf } from "../support/element-page";
import { blocksOf } from "../support/manual";

const LIBRARY = `
  import { addLocale, defineUnits, unit } from "cldr-measure";
  import { defineUnitInput } from "cldr-measure/element";
  import * as tables from "cldr-measure/messages";
  ${["de", "fr", "ja", "ar", "es"].map((tag) => `import ${tag} from "cldr-measure/locales/${tag}";`).join("")}
  import mexican from "cldr-measure/locales/es-MX";
  addLocale(de, fr, ja, ar, es);
  Object.assign(window, { addLocale, defineUnitInput, defineUnits, mexican, tables, unit });`;
const HEIGHT = 'unit="centimeter" usage="person-height" min="30" max="272"';

const isFirefox = process.env.ENGINE === "firefox";
/** For tests that need Chromium's own protocol. */
const inChromium = test.skipIf(isFirefox);

let [browser, page, library, faults] = [];

beforeAll(async () => {
  [browser, library] = await Promise.all([isFirefox ? launchFirefox() : launchChromium(), bundled(LIBRARY)]);
});
afterAll(() => browser?.close());
beforeEach(async () => {
  faults = [];
  page = await browser.newPage({ locale: "de-DE" });
  page.on("pageerror", (error) => faults.push(error.message));
});
afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

async function load(body, lang = "en-US") {
  const dir = lang === "ar" ? "rtl" : "ltr";
  await page.setContent(`<html lang="${lang}" dir="${dir}"><title>Form</title><main><h1>Form</h1>${body}</main>`);
  await page.addScriptTag({ content: library });
  await page.evaluate(() => {
    window.events = [];
    for (const type of ["input", "change"]) addEventListener(type, ({ target }) => events.push([type, target.value]));
    addEventListener("submit", (event) => {
      event.preventDefault();
      events.push(["submit", new FormData(event.target).get("height"), event.submitter?.textContent]);
    });
  });
}

const formOf = (attributes, more = "<button>Save</button>") =>
  `<form id="form"><fieldset id="set"><label for="h">Height</label>
    <unit-input id="h" name="height" ${attributes}></unit-input></fieldset>${more}</form>`;

/** The element is the page's global `h`, and has the focus. */
async function open(attributes = HEIGHT, lang = "en-US", more = undefined) {
  await load(formOf(attributes, more), lang);
  await page.evaluate(() => {
    defineUnitInput();
    h.messages = Object.values(tables);
    h.focus();
  });
}

const type = (text) => page.keyboard.type(text);
const run = (script) => page.evaluate(script);
const sight = () => page.locator("unit-input").evaluate(sightOf);
const shows = async (expected) => expect(await sight()).toMatchObject(expected);
const eventsSince = () => run(() => events.splice(0));

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function retype(text) {
  await press("Control+a");
  await type(text);
}

/** What Chromium tells a screen reader. */
async function accessible(role) {
  const { nodes } = await (await page.context().newCDPSession(page)).send("Accessibility.getFullAXTree");
  const { name, description, properties } = nodes.find((node) => node.role?.value === role);
  const states = properties.map(({ name, value }) => [name, value.value ?? value.relatedNodes?.[0].idref]);
  return { name: name.value, description: description?.value, ...Object.fromEntries(states) };
}

test("the manual's example runs", async () => {
  await load(blocksOf("docs/element.md", "html")[0]);
  await page.addScriptTag({ content: await bundled(blocksOf("docs/element.md", "js")[0]) });
  await page.addStyleTag({ content: blocksOf("docs/element.md", "css")[0] });
  await page.click("label");
  await type("5'11");
  await press("Enter");
  expect((await eventsSince()).at(-1)).toEqual(["submit", "180.34", "Save"]);
  await run(() => document.forms[0].setAttribute("lang", "de"));
  await retype("3 m");
  await press("Enter");
  await shows({ message: "Geben Sie höchstens 272 cm ein" });
  const box = page.locator("[part~=box]");
  expect(await box.evaluate((part) => getComputedStyle(part).borderColor)).toBe("rgb(220, 20, 60)");
});

test("importing defines nothing, and it may be defined twice or under another name", async () => {
  await load('<body-mass unit="kilogram" value="70"></body-mass>');
  expect(await run(() => customElements.get("unit-input"))).toBeUndefined();
  await run(() => [undefined, undefined, "body-mass"].map((name) => defineUnitInput(name)));
  expect(await page.inputValue("body-mass input")).toBe("70 kg");
});

test("the label and the button hold still when the echo and a message appear", async () => {
  await load(blocksOf("docs/element.md", "html")[0]);
  await run(() => defineUnitInput());
  const tops = () => run(() => [...document.querySelectorAll("label, button")].map((each) => each.offsetTop));
  const blank = await tops();
  await page.click("label");
  await type("5 m");
  expect(await tops()).toEqual(blank);
  await press("Tab");
  await shows({ message: "Enter at most 8 ft, 11 in" });
  expect(await tops()).toEqual(blank);
});

describe("defaults", () => {
  test("reach every element, under its own settings", async () => {
    await load(formOf('unit="celsius" value="20" max="30"'), "de");
    await run(() => defineUnitInput({ messages: [tables.de], prefer: { temperature: "kelvin" } }));
    await shows({ text: "293,15 K" });
    await run(() => void Object.assign(h, { prefer: "everyday", value: 40, messages: { required: "?" } }));
    await run(() => h.checkValidity());
    await shows({ text: "40 °C", message: "Geben Sie höchstens 30 °C ein" });
  });

  test("are replaced by a later call that gives any", async () => {
    await load(formOf('unit="meter" value="1.7018"'));
    await run(() => {
      window.registry = defineUnits({ smoot: { equals: [67, "inch"] } });
      defineUnitInput();
      defineUnitInput("unit-input", { registry, prefer: { length: "inch" } });
      defineUnitInput();
    });
    await shows({ text: "67 in" });
    await page.fill("#h input", "2 smoot");
    expect(await run(() => h.amount.to("smoot").value)).toBe(2);
  });

  test.each(["{ message: [] }", "{ registry: {} }", "{ prefer: 'metric' }", "null"])("%s is refused", async (given) => {
    await load("");
    await expect(run(`defineUnitInput(${given})`)).rejects.toThrow("must be");
  });
});

describe("reading", () => {
  test.each([
    ["en-US", "5'11", 180.34, "", "5 feet, 11 inches"],
    ["en-US", "5 11", 180.34, "", "5 feet, 11 inches"],
    ["en-US", "5-11", 180.34, "", "5 feet, 11 inches"],
    ["en-US", "5.11 ft", 155.7528, "", "5.11 feet (5 ft, 1 in)"],
    ["en-US", "6", 182.88, "ft", "6 feet, 0 inches"],
    ["en-US", "180cm", 180, "", "180 centimeters (5 ft, 11 in)"],
    ["en-US", "six foot two", 187.96, "", "6 feet, 2 inches"],
    ["de", "180,5", 180.5, "cm", "180,5 Zentimeter"],
    ["de", "1,8 m", 180, "", "1,8 Meter (180 cm)"],
    ["ja", "１７２", 172, "cm", "172 センチメートル"],
    ["ja", "百八十センチ", 180, "", "180 センチメートル"],
    ["ar", "١٨٠ سم", 180, "", "180 سنتيمتر (متر و80 سم)"],
  ])("in %s, %s is %d", async (lang, text, value, unit, echo) => {
    await open(HEIGHT, lang);
    await type(text);
    await press("Enter");
    await shows({ text, value, unit, echo, message: "", flags: ["valid"] });
    expect((await eventsSince()).slice(-3)).toEqual([
      ["input", value],
      ["change", value],
      ["submit", String(value), "Save"],
    ]);
  });

  test("an untouched value does not drift, even if it is edited and put back", async () => {
    await open(`${HEIGHT} value="180"`);
    await shows({ text: "5 ft, 11 in", sent: "180" });
    await press("End", "Backspace", "n", "Tab");
    await shows({ sent: "180" });
    expect((await eventsSince()).map(([name]) => name)).toEqual(["input", "input"]);
  });

  test("the unit of a bare number holds still while it is typed", async () => {
    await open('unit="meter" usage="road" value="520"', "de");
    await retype("6000");
    await shows({ unit: "m", value: 6000 });
  });

  test("the echo does not round a small amount to nothing", async () => {
    await open('unit="kilometer"');
    await type("2 mm");
    await shows({ echo: "2 millimeters (0.000002 km)" });
  });

  test("the echo is not rounded as a usage is for display", async () => {
    await open('unit="meter" usage="road"');
    await type("5 m");
    await shows({ echo: "5 meters (16.4 ft)" });
  });

  test("amount is exact, and is set in any unit", async () => {
    await open('unit="cup"');
    await type("1/3");
    expect(await run(() => String(h.amount))).toBe("1/3 cup");
    await run(() => void Object.assign(h, { amount: unit(1, "quart") }));
    await shows({ value: 4, sent: "4" });
  });

  test("it follows a user's choices, as an attribute and as a property", async () => {
    await open('unit="celsius" prefer="everyday" value="20"');
    await shows({ text: "68°F", value: 20 });
    await run(() => void Object.assign(h, { prefer: { temperature: "kelvin" } }));
    await shows({ text: "293.15 K", value: 20 });
    expect(await run(() => [h.getAttribute("prefer"), h.prefer])).toEqual([
      '{"temperature":"kelvin"}',
      { temperature: "kelvin" },
    ]);
    await retype("300");
    await shows({ value: 26.85 });
    await run(() => void Object.assign(h, { prefer: null }));
    await shows({ text: "26.85°C" });
  });

  test("it takes a domain, a territory and a registry", async () => {
    await open('unit="teaspoon" domain="cooking"');
    await type("2 T");
    await shows({ value: 6 });
    await run(() => void Object.assign(h, { unit: "centimeter", usage: "person-height", territory: "DE", value: 180 }));
    await shows({ text: "180 cm" });
    await run(() => {
      h.registry = defineUnits({ smoot: { equals: [67, "inch"] } });
    });
    await retype("1 smoot");
    await shows({ value: 170.18 });
  });

  test("markup stays text", async () => {
    const markup = "<img src=x onerror=alert()>";
    await open();
    await run(() => void Object.assign(h, { messages: { unreadable: "<b>{example}</b>" } }));
    await type(`${markup}5 fe`);
    await press("Tab");
    await shows({ text: `${markup}5 fe`, message: "<b>5 ft, 11 in</b>" });
    await page.evaluate((unit) => h.setAttribute("unit", unit), markup);
    await shows({ message: expect.stringContaining("<img") });
    expect(await page.locator("img, b").count()).toBe(0);
    expect(faults.splice(0)).toHaveLength(1);
  });
});

describe("offers", () => {
  test.each([
    ["en-US", HEIGHT, "180 c", "180 centimeters", 180],
    ["en-US", HEIGHT, "5 ft 11 i", "5 feet, 11 inches", 180.34],
    ["en-US", HEIGHT, "5 fet 11 in", "5 feet, 11 inches", 180.34],
    ["en-US", HEIGHT, "five fe", "5 feet", 152.4],
    ["en-US", 'unit="meter"', "1 kilomter", "1 kilometer", 1000],
    ["de", HEIGHT, "180 Z", "180 Zentimeter", 180],
    ["ja", HEIGHT, "180セ", "180 センチメートル", 180],
    ["ar", HEIGHT, "١٨٠ س", "180 سنتيمتر", 180],
    ["fr", 'unit="meter"', "-1.500 m", "-1,5 mètre", -1.5],
  ])("in %s with %s, %s leads to %s", async (lang, attributes, typed, text, value) => {
    await open(attributes, lang);
    await type(typed);
    await shows({ value: Number.NaN, sent: "" });
    await eventsSince();
    await press("ArrowDown", "Enter");
    await shows({ text, value, offers: [] });
    expect(await eventsSince()).toEqual([
      ["input", value],
      ["change", value],
    ]);
  });

  test.each([
    ["en-US", "5.11", "badInput", ["5 feet, 11 inches", "5.11 feet"], 180.34],
    ["en-US", "1.80", "badInput", ["1.8 meters", "1.8 feet"], 180],
    ["en-US", "180", "rangeOverflow", ["180 centimeters"], 180],
    ["de", "1,80", "rangeUnderflow", ["1,8 Meter"], 180],
  ])(
    "in %s, the bare %s is a %s that offers %o, and again on coming back",
    async (lang, typed, flag, offers, value) => {
      await open(HEIGHT, lang);
      await type(typed);
      await shows({ offers, flags: [flag] });
      await press("Tab");
      await shows({ text: typed, offers: [] });
      await press("Shift+Tab", "ArrowDown", "Enter");
      await shows({ text: offers[0], value, flags: ["valid"] });
    },
  );

  test("the first digit of a number opens no list", async () => {
    await open(HEIGHT, "de");
    await type("1");
    await shows({ offers: [] });
  });

  // Arabic has one name for the small calorie and the food calorie.
  test.each([
    [0, 29.288],
    [1, 29288],
  ])("an ambiguous name offers its candidates, and a click takes number %d", async (index, value) => {
    await open('unit="joule"', "ar");
    await type("7 سع");
    await shows({ value: Number.NaN });
    expect(new Set((await sight()).offers).size).toBe(2);
    await page.getByRole("option").nth(index).click();
    await shows({ value });
    expect(await run(() => document.activeElement.id)).toBe("h");
  });

  test("the list, which hides the echo, starts with the present reading", async () => {
    await open('unit="kilogram" usage="person"');
    await type("70 g");
    await shows({ offers: ["70 grams", "70 grains"] });
    await press("ArrowUp", "Tab");
    await shows({ value: 0.0045359237 });
    expect(await run(() => document.activeElement.textContent)).toBe("Save");
  });

  test("nothing is taken unless it is chosen", async () => {
    await open();
    await type("180 c");
    await press("ArrowDown", "Escape");
    await shows({ text: "180 c", offers: [] });
    await press("Alt+ArrowDown");
    await shows({ offers: ["180 centimeters", "180 chains"] });
    await press("Tab");
    await shows({ text: "180 c", offers: [], flags: ["badInput"] });
  });
});

describe("as a native input", () => {
  test.each([
    ["en-US", "", "valueMissing", null, "Enter a length"],
    ["en-US", "5 kg", "badInput", Number.NaN, "Enter a length, such as 5 ft, 11 in"],
    ["en-US", "10 ft", "rangeOverflow", 304.8, "Enter at most 8 ft, 11 in"],
    ["de", "1,80", "rangeUnderflow", 1.8, "Geben Sie mindestens 30 cm ein"],
    ["ja", "5 kg", "badInput", Number.NaN, "長さを入力してください（例：180 cm）"],
  ])("in %s, '%s' is a %s, which shows once the person is done", async (lang, text, flag, value, message) => {
    await open(`${HEIGHT} required`, lang);
    await type(text);
    await shows({ value, flags: [flag], message: "" });
    await press("Enter");
    await shows({ message });
    expect((await eventsSince()).flat()).not.toContain("submit");
  });

  test("a custom error holds until it is taken back", async () => {
    await open();
    await run(() => h.setCustomValidity("Taken"));
    expect(await run(() => [h.reportValidity(), h.validationMessage, form.checkValidity()])).toEqual([
      false,
      "Taken",
      false,
    ]);
    await run(() => h.setCustomValidity(""));
    await shows({ flags: ["valid"], message: "" });
  });

  test("the value follows its attribute until it is edited, and again after a reset", async () => {
    await open(`${HEIGHT} value="180"`, "de");
    await run(() => h.setAttribute("value", "170"));
    await shows({ text: "170 cm" });
    await retype("nonsense");
    await press("Tab");
    await run(() => h.setAttribute("value", "160"));
    await shows({ text: "nonsense" });
    await run(() => form.reset());
    await shows({ text: "160 cm", sent: "160", message: "" });
    await page.fill("#h input", "nonsense");
    await run("h.defaultValue = h.value; form.reset()");
    await shows({ text: "", flags: ["valid"] });
  });

  test.each(["h", "set"])("disabling %s takes it out of the form", async (id) => {
    await open(`${HEIGHT} value="500"`);
    await run(`${id}.disabled = true`);
    expect(await page.isDisabled("#h input")).toBe(true);
    await shows({ sent: null, message: "" });
    expect(await run(() => form.checkValidity())).toBe(true);
    await run(`${id}.disabled = false`);
    expect(await page.isEditable("#h input")).toBe(true);
    await shows({ sent: "500" });
  });

  test.each(["h.disabled", "set.disabled", "h.readOnly"])("with %s, no value is missing", async (flag) => {
    await open(`${HEIGHT} required`);
    await run(`${flag} = true`);
    await shows({ flags: ["valid"] });
    await run(`${flag} = false`);
    await shows({ flags: ["valueMissing"] });
    await run(`${flag} = true; h.value = 500`);
    expect(await run(() => [h.validity.rangeOverflow, h.validationMessage])).toEqual([true, ""]);
  });

  test("outside the page it is checked all the same, and reports no mistake while it is being made", async () => {
    await load("", "de");
    const verdicts = await run(async () => {
      defineUnitInput({ messages: [tables.de] });
      const element = Object.assign(document.createElement("unit-input"), { required: true });
      await new Promise((resolve) => setTimeout(resolve));
      const holder = document.createElement("form");
      holder.append(Object.assign(element, { unit: "meter", max: 2 }));
      return [null, 3, 1].map((value) => [Object.assign(element, { value }).validationMessage, holder.checkValidity()]);
    });
    expect(verdicts).toEqual([
      ["Geben Sie eine Länge ein", false],
      ["Geben Sie höchstens 2 m ein", false],
      ["", true],
    ]);
  });

  test("in a frame it keeps its styles, and takes the frame's language and label", async () => {
    await load(`${formOf('unit="meter" value="1.5"')}<iframe></iframe>`);
    const seen = await run(() => {
      defineUnitInput();
      const [element, inner] = [h, document.querySelector("iframe").contentDocument];
      inner.documentElement.lang = "de";
      inner.body.innerHTML = '<label for="h">Größe</label>';
      inner.body.append(element);
      const [box, input] = ["box", "input"].map((part) => element.shadowRoot.querySelector(`[part~=${part}]`));
      return [inner.defaultView.getComputedStyle(box).display, input.value, input.getAttribute("aria-label")];
    });
    expect(seen).toEqual(["flex", "1,5 m", "Größe"]);
  });

  test.each([
    ["h", "keydown", "preventDefault", "2 m", 0],
    ["window", "keydown", "preventDefault", "2 m", 0],
    ["h", "keypress", "preventDefault", "3 m", 0],
    ["document", "keypress", "preventDefault", "3 m", 0],
    ["form", "keydown", "stopPropagation", "3 m", 1],
    ["form", "keypress", "stopPropagation", "3 m", 1],
    ["form", "keypress", "stopImmediatePropagation", "3 m", 1],
  ])("when %s meets %s with %s, Up gives %s and Enter submits %d times", async (target, name, call, text, count) => {
    await open('unit="meter" value="2"');
    await run(`${target}.addEventListener("${name}", (event) => event.${call}())`);
    await press("ArrowUp", "Enter");
    await run(() => new Promise((resolve) => setTimeout(resolve)));
    await shows({ text });
    expect((await eventsSince()).filter(([type]) => type === "submit")).toHaveLength(count);
  });

  test("readonly is sent but not changed", async () => {
    await open(`${HEIGHT} value="180" readonly placeholder="Your height"`);
    await press("1", "ArrowUp", "Enter");
    expect(await eventsSince()).toEqual([["submit", "180", "Save"]]);
    expect(await page.getAttribute("#h input", "placeholder")).toBe("Your height");
  });

  test.each([
    ["", 1],
    ["<input>", 0],
    ["<input type=checkbox>", 1],
    ["<input><button type=button></button><button></button>", 1],
    ["<button disabled></button>", 0],
    ["<button></button><script>form.onkeydown = (event) => event.preventDefault()</script>", 0],
  ])("beside '%s', Enter submits %d times", async (more, count) => {
    await open(HEIGHT, "en-US", more);
    await press("Enter");
    expect(await eventsSince()).toHaveLength(count);
  });

  test.each([
    ["en-US", HEIGHT, "5'11", "Up", "6 ft, 0 in", 182.88],
    ["en-US", HEIGHT, "6", "Down Down", "5 ft, 10 in", 177.8],
    ["en-US", HEIGHT, "180cm", "Up", "181 cm", 181],
    ["de", HEIGHT, "180,5", "Down", "180 cm", 180],
    ["de", HEIGHT, "271", "Up Up", "272 cm", 272],
    ["de", HEIGHT, "", "Up", "30 cm", 30],
    ["de", HEIGHT, "???", "Up", "???", Number.NaN],
    ["de", 'unit="meter" step="0.1"', "0,2", "Up", "0,3 m", 0.3],
    ["de", 'unit="meter" step="any"', "0,2", "Up", "1 m", 1],
    ["en-US", 'unit="celsius"', "-272", "Down Down", "-273°C", -273],
  ])("in %s with %s, '%s' and %s is %s", async (lang, attributes, typed, arrows, text, value) => {
    await open(attributes, lang);
    await type(typed);
    await press(...arrows.split(" ").map((arrow) => `Arrow${arrow}`));
    await shows({ text, value });
  });

  inChromium("during a composition, the keys and the text are the input method's", async () => {
    await open(HEIGHT, "ja");
    await run(() => h.addEventListener("input", ({ target }) => Object.assign(h, { value: target.value })));
    const session = await page.context().newCDPSession(page);
    const compose = (text) => session.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
    await compose("１８０");
    for (const key of ["ArrowUp", "Enter"]) await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key });
    await shows({ text: "１８０" });
    await compose("１８０せんち");
    await session.send("Input.insertText", { text: "180センチ" });
    await shows({ text: "180センチ", value: 180 });
    expect(new Set((await eventsSince()).map(([name]) => name))).toEqual(new Set(["input"]));
  });

  test("right to left, the unit is at the left and 5'11 keeps its order", async () => {
    await open(HEIGHT, "ar");
    const [input, unit] = await Promise.all(["input", "#unit"].map((part) => page.locator(`#h ${part}`).boundingBox()));
    expect(unit.x).toBeLessThan(input.x);
    const direction = () => page.locator("#h input").evaluate((box) => getComputedStyle(box).direction);
    await type("5'11");
    expect(await direction()).toBe("ltr");
    await retype("١٨٠ سم");
    expect(await direction()).toBe("rtl");
  });

  test("going back restores what was typed, and leaves what was not to the page", async () => {
    const weight = '<input type="hidden"><body-mass id="w" name="weight" unit="kilogram"></body-mass>';
    const server = createServer((_, response) => {
      response.writeHead(200, { "content-type": "text/html; charset=utf-8" });
      // With a listener for `unload` the page is loaded afresh, and not kept whole.
      response.end(`<html lang="en-US">${formOf(HEIGHT, weight)}<script>
        addEventListener("unload", () => {});
        w.setAttribute("value", sessionStorage.weight ?? 70);
        ${library}; defineUnitInput(); defineUnitInput("body-mass")</script>`);
    });
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    try {
      const address = `http://127.0.0.1:${server.address().port}`;
      await page.goto(address);
      await page.click("label");
      await type("5'11");
      await page.goto(`${address}/next`);
      await run(() => sessionStorage.setItem("weight", 75));
      await page.goBack();
      await expect.poll(sight).toMatchObject({ text: "5'11", sent: "180.34" });
      expect(await page.inputValue("body-mass input")).toBe("75 kg");
    } finally {
      server.close();
    }
  });
});

describe("under a framework", () => {
  test.each([
    ["as it is", "h.value"],
    ["with null for NaN", "h.value || null"],
    ["with '' for null, as Vue does", "h.value ?? ''"],
  ])("handing the value back %s leaves the text and the caret", async (_, value) => {
    await open();
    await run(`h.oninput = () => Object.assign(h, { value: ${value}, messages: [tables.en], max: 272 })`);
    await type("5 ft 1 in");
    await press("ArrowLeft", "ArrowLeft", "ArrowLeft", "1");
    await type(".5");
    await shows({ text: "5 ft 11.5 in", value: 181.61 });
  });

  test.each([
    ["with no attribute, the value that the page set", "", "", 180],
    ["with an attribute, that", 'value="150"', "", 150],
    ["where the page hands edits back, the last of them", 'value="150"', "h.value = h.value", 170],
    ["where it hands back the amount, the last", 'value="150"', "h.amount = h.amount", 170],
  ])("a reset brings back, %s", async (_, attribute, handler, value) => {
    await open(`${HEIGHT} ${attribute}`, "de");
    await run(`h.value = 180; h.addEventListener("input", () => { ${handler} })`);
    await retype("1,7 m");
    await run(() => form.reset());
    await shows({ text: `${value} cm`, sent: String(value) });
    await run("h.value = null; form.reset(); h.value = 180");
    await shows({ text: "180 cm" });
  });

  test("handing the amount back leaves the text", async () => {
    await open();
    await run("h.oninput = () => { h.amount = h.amount }");
    await type("5 ft 11 in");
    await shows({ text: "5 ft 11 in", value: 180.34 });
  });

  test("another value is written, and null clears, with no event", async () => {
    await open();
    await run("h.value = '152.4'");
    await shows({ text: "5 ft, 0 in", value: 152.4 });
    await run("h.value = null");
    await press("Tab");
    await shows({ text: "", value: null, sent: "" });
    expect(await eventsSince()).toEqual([]);
  });

  test("a capturing listener finds the new value", async () => {
    await open('unit="meter"');
    await run(() => addEventListener("input", () => events.push(h.value), { capture: true }));
    await type("7");
    expect(await eventsSince()).toEqual([7, ["input", 7]]);
  });

  test("properties may be set before it is defined", async () => {
    await load(formOf(""), "de");
    await run(() => {
      Object.assign(h, { value: 300, messages: tables.de, unit: "centimeter", max: 272, disabled: false });
      defineUnitInput();
      h.checkValidity();
    });
    await shows({ text: "300 cm", sent: "300", message: "Geben Sie höchstens 272 cm ein" });
    await run("h.value = 200");
    await shows({ text: "200 cm", flags: ["valid"] });
  });

  test("properties may be set in any order before it is in the page", async () => {
    await load('<form id="form"></form>');
    await run(() => {
      defineUnitInput();
      const properties = { amount: unit(2, "meter"), name: "height", form: "form", unit: "centimeter" };
      document.body.append(Object.assign(document.createElement("unit-input"), properties));
    });
    await shows({ text: "200 cm", sent: "200" });
  });
});

describe("language", () => {
  test("a change of lang keeps the value", async () => {
    await open('unit="meter"');
    await type("1,500");
    await run("document.documentElement.lang = 'de'");
    await shows({ text: "1500 m", value: 1500, echo: "1.500 Meter" });
  });

  test("text that was unreadable gains no meaning from a new lang", async () => {
    await open('unit="meter"', "fr");
    await type("1.500");
    await run("form.lang = 'de'");
    await shows({ text: "", value: null, offers: [] });
  });

  test("lang reaches through shadow roots, and is followed in each", async () => {
    await load('<div id="outer"></div>', "de");
    await run(() => {
      defineUnitInput();
      outer.attachShadow({ mode: "open" }).innerHTML = "<p><span></span></p>";
      const inner = outer.shadowRoot.querySelector("span").attachShadow({ mode: "open" });
      inner.innerHTML = '<unit-input unit="meter" value="1.5"></unit-input>';
    });
    await shows({ echo: "1,5 Meter" });
    await run("outer.lang = 'ja'");
    await shows({ echo: "1.5 メートル" });
    await run("outer.shadowRoot.firstChild.lang = 'en'");
    await shows({ echo: "1.5 meters" });
  });

  test("with no lang, it is the browser's", async () => {
    await open('unit="meter" value="1.5"', "");
    await shows({ text: "1,5 m" });
  });

  test.each([
    ["en-GB", 'unit="kilogram" usage="person"', "11 4", 71.66759446, "11 stones, 4 pounds"],
    ["fi-FI", HEIGHT, "180", 180, "180 centimeters"],
    ["fi-FI", 'unit="meter"', "1,500", 1500, "1500 meters"],
    ["fi-FI", 'unit="meter"', "1.234", 1.234, "1.2340 meters"],
    ["de-CH", 'unit="meter"', "1.500", 1500, "1500 Meter"],
  ])(
    "with no lang, a browser in %s has a stand-in with its own units",
    async (locale, attributes, text, value, echo) => {
      await page.close();
      page = await browser.newPage({ locale });
      page.on("pageerror", (error) => faults.push(error.message));
      await open(attributes, "");
      await type(text);
      await shows({ value, echo, message: "", flags: ["valid"] });
    },
  );

  test("the lang that a browser's translation sets is not the page's mistake", async () => {
    await open('unit="meter" value="1.5"', "de");
    await run(() => void Object.assign(document.documentElement, { lang: "fi", className: "translated-ltr" }));
    await shows({ text: "1,5 m", flags: ["valid"] });
  });

  test("a parent's data does not stand in for a locale, and adding the locale mends it", async () => {
    await open('unit="meter" value="2"', "es-MX");
    await type("1.500");
    await shows({ text: "", sent: "2", flags: ["customError"] });
    expect(faults.splice(0)).toEqual([expect.stringContaining("import 'cldr-measure/locales/es-MX'")]);
    await run(() => addLocale(mexican));
    await shows({ text: "2 m", message: "" });
    await retype("1.500");
    await shows({ value: 1.5 });
  });
});

describe("mistakes in the page", () => {
  test.each([
    ["", "the attribute unit is missing"],
    ['unit="metr"', "'metr'"],
    ['unit="meter" prefer="{length}"', "prefer"],
    [`unit="meter" prefer='{"length":"gram"}'`, "'gram'"],
    ['unit="meter" usage="nonsense"', "'nonsense'"],
    ['unit="meter" min="1,5"', "the attribute min must be a number such as 1.5, not '1,5'"],
    ['unit="meter" value="0x10"', "the attribute value must be a number"],
    ['unit="meter" min="2" max="1"', "min is more than max"],
    ['unit="meter" step="0"', "the attribute step must be more than 0"],
    ['unit="meter" domain="kitchen"', "domain must be one of"],
    ['unit="meter" territory="Germany"', "territory must be a region code"],
    ['unit="celsius" value="-300"', "absolute zero"],
    ['unit="meter" lang="fi"', "import 'cldr-measure/locales/fi'"],
    ['unit="meter" lang="tlh"', "CLDR has no locale for 'tlh'"],
    ['unit="meter" lang="en_US"', "BCP 47"],
  ])("%s is reported once, and stops the form", async (attributes, words) => {
    await open(attributes);
    await press("5", "Enter");
    await shows({ text: "", flags: ["customError"], message: expect.stringContaining(words) });
    expect(await eventsSince()).toEqual([]);
    expect(faults.splice(0)).toEqual([(await sight()).message]);
  });

  test("attributes may pass through a wrong state together", async () => {
    await open();
    await type("5'11");
    await run(() => void Object.assign(h, { min: 300, max: 400 }));
    await shows({ text: "5'11", flags: ["rangeUnderflow"] });
  });

  test.each(["h.value = '5 ft'", "h.value = Infinity", "h.amount = 5", "h.amount = unit(5, 'gram')"])(
    "%s throws, and leaves the value",
    async (script) => {
      await open(`${HEIGHT} value="180"`);
      await expect(run(script)).rejects.toThrow("UnitError");
      await shows({ value: 180 });
    },
  );
});

describe("accessibility", () => {
  const input = (more = "") => `<unit-input id="h" unit="meter" value="2" ${more}></unit-input>`;

  inChromium.each([
    `<label for="h">Height<span aria-hidden="true">*</span></label>${input()}`,
    `${input()}<label for="h">Height</label>`,
    `<label>Height ${input()}</label>`,
    `<p id="title">Height</p>${input('aria-labelledby="title"')}`,
    input('aria-label="Height"'),
    input('title="Height"'),
    input('aria-label="Height" title="In meters"'),
  ])("%s names it", async (body) => {
    await load(body);
    await run(() => defineUnitInput());
    expect(await accessible("combobox")).toMatchObject({ name: "Height", description: "2 meters" });
  });

  inChromium("a screen reader is told of the label's changes, the offers and the message", async () => {
    await open(`${HEIGHT} required aria-describedby="help"`, "en-US", '<p id="help">No shoes</p>');
    await run("h.labels[0].textContent = 'Stature'");
    expect(await accessible("combobox")).toMatchObject({ name: "Stature", description: "ft No shoes", required: true });
    await type("180 c");
    await press("ArrowDown");
    expect(await accessible("combobox")).toMatchObject({ expanded: true, activedescendant: "option-0" });
    expect(await accessible("option")).toMatchObject({ name: "180 centimeters", selected: true });
    await press("Escape", "Enter");
    const description = "Enter a length, such as 5 ft, 11 in No shoes";
    expect(await accessible("combobox")).toMatchObject({ expanded: false, invalid: "true", description });
  });

  test.each([
    ["en-US", "180 c"],
    ["de", "180 Z"],
    ["ja", "180セ"],
    ["ar", "١٨٠ س"],
  ])("in %s, axe finds nothing when it is blank, offering, refused or filled", async (lang, text) => {
    await open(`${HEIGHT} required`, lang);
    await page.addScriptTag({ content: axe.source });
    const violations = () => run("axe.run().then(({ violations }) => violations.map(({ id }) => id))");
    const found = [await violations()];
    await type(text);
    for (const keys of [["ArrowDown"], ["Escape", "Enter"], ["Alt+ArrowDown", "ArrowDown", "Enter"]]) {
      await press(...keys);
      found.push(await violations());
    }
    await shows({ value: 180 });
    expect(found).toEqual([[], [], [], []]);
  });
});
