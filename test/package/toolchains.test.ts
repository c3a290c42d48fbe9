import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, renameSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { build, transform } from "esbuild";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { launchChromium } from "../support/browsers.js";
import { sightOf } from "../support/element-page.js";
import { blocksOf } from "../support/manual.js";
import {
  claimsOf,
  ENTRIES,
  install,
  linesOf,
  node,
  outputs,
  packed,
  recipes,
  run,
  save,
  userEnv,
} from "../support/package.js";
import { SHRINK_INTL } from "../support/small-host.js";

const { scratch, tarball } = packed();
const app = join(scratch, "app");
/** No `node_modules` is in reach from here. */
const deployed = join(scratch, "deployed");

beforeAll(() => {
  cpSync("test/package/toolchains", app, { recursive: true });
  run(app, "npm", "ci", "--prefer-offline", "--no-audit", "--no-fund", "--ignore-scripts");
  install(app, "--no-save", "--ignore-scripts", tarball);
  for (const [name, text] of Object.entries(recipes)) save(join(app, name), text);
  save(join(deployed, "shrink.cjs"), SHRINK_INTL);
}, 600_000);

test.each(["server.mjs", "message.mjs", "translate.mjs", "schema.mjs"])("%s prints what it says", (name) => {
  expect(linesOf(node(app, name))).toEqual(claimsOf(name));
});

test.each(["server.mjs", "schema.mjs"])("%s prints the same with little of Intl", (name) => {
  expect(linesOf(node(app, "--require", join(deployed, "shrink.cjs"), name))).toEqual(claimsOf(name));
});

test.each([
  ["esm", "server.mjs"],
  ["cjs", "server.cjs"],
])("a server bundled by esbuild as %s has every locale", async (format, name) => {
  const outfile = join(deployed, name);
  await build({ entryPoints: [join(app, "server.mjs")], bundle: true, platform: "node", format, outfile });
  expect(linesOf(node(deployed, name))).toEqual(claimsOf("server.mjs"));
});

test("webpack's production build, with its own minifier, reads and writes the same", () => {
  run(
    app,
    "node_modules/.bin/webpack",
    "./native.js",
    "--mode",
    "production",
    "--output-path",
    join(deployed, "webpack"),
  );
  expect(linesOf(node(deployed, "webpack/main.js"))).toEqual(claimsOf("native.js"));
});

test.each(["jest", "jest29"])("%s runs with no settings", (jest) => {
  const requireEach = `test.each(${JSON.stringify(ENTRIES)})("%s", (name) => expect(require(name)).not.toEqual({}));`;
  save(join(app, "entries.test.js"), requireEach);
  const { stderr } = outputs(app, process.execPath, `node_modules/${jest}/bin/jest.js`);
  expect(stderr).toContain(`${ENTRIES.length + 1} passed`);
});

const TYPED = `
  import { addLocale, UnitParser } from "cldr-measure";
  import de from "cldr-measure/locales/de";
  import { unitFunction } from "cldr-measure/messageformat";
  import { numberField } from "cldr-measure/records";
  ${ENTRIES.slice(0, -1)
    .map((name, index) => `export * as entry${index} from "${name}";`)
    .join("\n")}
  declare const console: { log(text: string): void };
  addLocale(de);
  unitFunction({ unitDisplay: "long" });
  const result = new UnitParser("de").safeParse("1,5 Stunden");
  console.log(result.ok ? result.value.format("de") : result.error.message);
  const form = numberField().fromForm("1,5", "de");
  console.log(form.ok ? String(form.value) : form.issues[0].message);`;

test.each([
  ["node10", "commonjs", "ts", "js"],
  ["node16", "node16", "cts", "cjs"],
  ["node16", "node16", "mts", "mjs"],
  ["nodenext", "nodenext", "cts", "cjs"],
  ["bundler", "esnext", "mts", "mjs"],
])("TypeScript 5 with %s resolution compiles %s from a .%s file", (moduleResolution, module, source, output) => {
  const folder = join(app, "typed", `${moduleResolution}-${source}`);
  save(join(folder, `main.${source}`), TYPED);
  cpSync("test/types/consumer.ts", join(folder, `consumer.${source}`));
  const compile = (strict, ...files) => {
    const compilerOptions = { moduleResolution, module, target: "es2022", strict, types: [] };
    save(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    node(folder, join(app, "node_modules/typescript/bin/tsc"));
  };
  compile(true, `main.${source}`, `consumer.${source}`);
  compile(false, `main.${source}`);
  expect(node(folder, `main.${output}`)).toBe("1,5 Stunden\n1.5\n");
});

describe.each([
  ["tsx", "typescript/bin/tsc", ["max={272}", "max={[272]}"]],
  ["vue", "vue-tsc/bin/vue-tsc.js", [':max="272"', ':max="[272]"']],
])("the element's example in %s", (language, compiler, mistake) => {
  const [example] = blocksOf("docs/element.md", language);
  function check(text, moduleResolution, module) {
    const folder = join(app, "typed", language);
    const compilerOptions = { moduleResolution, module, target: "es2022", jsx: "react-jsx", strict: true, types: [] };
    const settings = { compilerOptions, vueCompilerOptions: { strictTemplates: true }, files: [`form.${language}`] };
    save(join(folder, "tsconfig.json"), JSON.stringify(settings));
    save(join(folder, `form.${language}`), text);
    return node(folder, join(app, "node_modules", compiler), "--noEmit");
  }

  test.each([
    ["bundler", "esnext"],
    ["nodenext", "nodenext"],
    ["node10", "commonjs"],
  ])("type-checks with %s resolution", (...mode) => expect(check(example, ...mode)).toBe(""));

  test("does not with a prop of the wrong type", () => {
    expect(() => check(example.replace(...mistake), "bundler", "esnext")).toThrow("TS2322");
  });
});

test("Metro bundles it with React Native's preset, and with only the locales that were added", () => {
  save(join(app, "babel.config.js"), 'module.exports = { presets: ["module:@react-native/babel-preset"] };');
  // The two lists are React Native's own start-up code.
  save(
    join(app, "metro.config.js"),
    `const { getDefaultConfig, mergeConfig } = require("@react-native/metro-config");
    const serializer = { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] };
    module.exports = mergeConfig(getDefaultConfig(__dirname), { serializer, cacheStores: [] });`,
  );
  const bundle = join(deployed, "native.js");
  run(app, "node_modules/.bin/metro", "build", "native.js", "--platform", "android", "--minify", "--out", bundle);
  renameSync(join(app, "babel.config.js"), join(app, "babel.config.js.off"));
  expect(linesOf(node(deployed, "--require", "./shrink.cjs", bundle))).toEqual(claimsOf("native.js"));
  expect(
    readFileSync(bundle, "utf8")
      .match(/(?<=tag:["'])[\w-]+/g)
      .sort(),
  ).toEqual(["de", "en", "und"]);
});

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

const FORM_PAGE = `"use client";
  import { useState } from "react";
  import { HeightForm } from "./form.jsx";
  export default function Page() {
    const [saved, setSaved] = useState("");
    return <><HeightForm save={(data) => setSaved(data.get("height"))} /><output>{saved}</output></>;
  }`;

describe("a standalone build of Next", () => {
  let origin = "";

  beforeAll(async () => {
    const { code } = await transform(blocksOf("docs/element.md", "tsx")[0], { loader: "tsx", jsx: "preserve" });
    save(join(app, "app/form/form.jsx"), code);
    save(join(app, "app/form/page.jsx"), FORM_PAGE);
    save(join(app, "next.config.js"), 'module.exports = { output: "standalone" };');
    save(join(app, "app/layout.jsx"), "export default ({ children }) => <html><body>{children}</body></html>;");
    run(app, "node_modules/.bin/next", "build");
    const folder = join(deployed, "next");
    renameSync(join(app, ".next/standalone"), folder);
    renameSync(join(app, ".next/static"), join(folder, ".next/static"));

    const port = await freePort();
    const env = { ...userEnv, HOSTNAME: "127.0.0.1", PORT: String(port) };
    const server = spawn(process.execPath, ["server.js"], { cwd: folder, env, stdio: "ignore" });
    origin = `http://127.0.0.1:${port}`;
    await vi.waitFor(() => fetch(`${origin}/form`), { timeout: 60_000, interval: 200 });
    return () => void server.kill();
  }, 600_000);

  test.each([
    ["3000 m", "en-GB", "3,000 metres", "3 Kilometer"],
    ["12,5 Meilen", "de", "12,5 Meilen", "20 Kilometer"],
    ["2 km", "fi", "2 kilometriä", "2 Kilometer"],
  ])("serves %s in %s", async (text, locale, ...shown) => {
    const response = await fetch(`${origin}/?${new URLSearchParams({ text, locale })}`);
    expect(/<h1>(.*?)<\/h1><span>(.*?)</.exec(await response.text()).slice(1)).toEqual(shown);
  });

  test("hydrates a form that speaks German, and keeps its state through React's reset", async () => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await page.goto(`${origin}/form`, { waitUntil: "networkidle" });
    const sight = () => page.locator("unit-input").evaluate(sightOf);
    async function submit(text) {
      await page.fill("unit-input input", text);
      await page.keyboard.press("Enter");
    }

    expect(await sight()).toMatchObject({ text: "180 cm" });
    await submit("3 m");
    expect(await sight()).toMatchObject({ message: "Geben Sie höchstens 272 cm ein" });
    await submit("1,75 m");
    await page.waitForSelector("output:text('175')");
    await expect.poll(sight, { timeout: 10_000 }).toMatchObject({ text: "175 cm", sent: "175" });
    expect(faults).toEqual([]);
  });
});
