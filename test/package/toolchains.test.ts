import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, renameSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { build } from "esbuild";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import {
  claimsOf,
  install,
  linesOf,
  manifest,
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

const ENTRIES = Object.keys(manifest.exports).map((entry) => `cldr-measure${entry.slice(1).replace("*", "de")}`);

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

test("a standalone build of Next serves every locale", { timeout: 600_000 }, async () => {
  save(join(app, "next.config.js"), 'module.exports = { output: "standalone" };');
  save(join(app, "app/layout.jsx"), "export default ({ children }) => <html><body>{children}</body></html>;");
  run(app, "node_modules/.bin/next", "build");
  const folder = join(deployed, "next");
  renameSync(join(app, ".next/standalone"), folder);

  const port = await freePort();
  const env = { ...userEnv, HOSTNAME: "127.0.0.1", PORT: String(port) };
  const server = spawn(process.execPath, ["server.js"], { cwd: folder, env, stdio: "ignore" });
  onTestFinished(() => void server.kill());
  const shown = async (query) => {
    const response = await fetch(`http://127.0.0.1:${port}/?${new URLSearchParams(query)}`);
    return /<h1>(.*?)<\/h1><span>(.*?)</.exec(await response.text())?.slice(1);
  };
  const british = await vi.waitFor(() => shown({ text: "3000 m", locale: "en-GB" }), {
    timeout: 60_000,
    interval: 200,
  });
  expect(british).toEqual(["3,000 metres", "3 Kilometer"]);
  expect(await shown({ text: "12,5 Meilen", locale: "de" })).toEqual(["12,5 Meilen", "20 Kilometer"]);
  expect(await shown({ text: "2 km", locale: "fi" })).toEqual(["2 kilometriä", "2 Kilometer"]);
});
