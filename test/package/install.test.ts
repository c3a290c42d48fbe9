import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const scratch = mkdtempSync(join(tmpdir(), "cldr-measure-"));
const app = join(scratch, "app");
const { version, exports: entries } = JSON.parse(readFileSync("package.json", "utf8"));
const tarball = join(scratch, `cldr-measure-${version}.tgz`);

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
const node = (cwd, type, program) => run(cwd, process.execPath, `--input-type=${type}`, "-e", program);

function tool(cwd, name, ...args) {
  const { status, stdout, stderr } = spawnSync(resolve("node_modules/.bin", name), args, { cwd, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

function installInto(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
}

const HEIGHT = 'console.log(parse("1,83 m", "de").format("fr", { usage: "person-height" }));';
const expectHeight = (output) => expect(output.replace(/\s/g, " ")).toBe("1 mètre et 83 centimètres ");

beforeAll(() => {
  run(".", "npm", "pack", "--ignore-scripts", "--pack-destination", scratch);
  installInto(app, tarball);
});
afterAll(() => rmSync(scratch, { recursive: true }));

describe("a project that installed the tarball", () => {
  test("gets two dependencies and the licences", () => {
    const installed = readdirSync(join(app, "node_modules")).filter((name) => !name.startsWith("."));
    expect(installed).toEqual(["cldr-measure", "decimal.js", "jaro-winkler"]);
    expect(readdirSync(join(app, "node_modules/cldr-measure"))).toEqual(
      expect.arrayContaining(["LICENSE", "LICENSE-UNICODE"]),
    );
  });

  test("imports it", () => expectHeight(node(app, "module", `import { parse } from "cldr-measure"; ${HEIGHT}`)));

  test("requires it", () =>
    expectHeight(node(app, "commonjs", `const { parse } = require("cldr-measure"); ${HEIGHT}`)));

  test("gets one Unit class and one UnitError from every entry point, however they are loaded", () => {
    const names = Object.keys(entries).map((entry) => `cldr-measure${entry.slice(1).replace("*", "de")}`);
    const program = `
      ${JSON.stringify(names)}.forEach(require);
      import("cldr-measure").then(({ Unit, UnitError, unit }) => console.log(
        require("cldr-measure/math").sqrt(unit(1, "hectare")) instanceof Unit,
        require("cldr-measure/extra").extraUnits.unit(1, "hand") instanceof Unit,
        require("cldr-measure/convert").UnitError === UnitError,
      ));`;
    expect(node(app, "commonjs", program)).toBe("true true true\n");
  });

  test.each([
    ["nodenext", "nodenext"],
    ["bundler", "esnext"],
  ])("type-checks under %s", (moduleResolution, module) => {
    cpSync("test/types/consumer.ts", join(app, "consumer.ts"));
    const compilerOptions = { moduleResolution, module, target: "es2022", strict: true, noEmit: true, types: [] };
    writeFileSync(join(app, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["consumer.ts"] }));
    expect(tool(app, "tsc")).toBe("");
  });

  test("runs the command", () => {
    const command = (...args) => run(app, join(app, "node_modules/.bin/cldr-measure"), ...args);
    expect(command("1.81 meter", "--locale", "en-US", "--usage", "person-height")).toBe("5 feet, 11 inches\n");
    expect(command("--version")).toBe(`${version}\n`);
  });
});

/** The text of a bundle made in the project. */
async function bundle(contents, options) {
  const stdin = { contents, resolveDir: app };
  return (await build({ stdin, bundle: true, write: false, logLevel: "silent", ...options })).outputFiles[0].text;
}

describe.each([
  ["a server bundled into one ES module", "mjs", { platform: "node", format: "esm" }],
  ["a server bundled into one CommonJS file", "cjs", { platform: "node", format: "cjs" }],
  ["a browser bundle", "mjs", { platform: "browser", format: "esm" }],
])("%s", (_, extension, options) => {
  async function output(program) {
    const file = join(scratch, `bundled.${extension}`);
    writeFileSync(file, await bundle(`import { addLocale, unit } from "cldr-measure"; ${program}`, options));
    return spawnSync(process.execPath, [file], { cwd: scratch, encoding: "utf8" });
  }

  test("works with addLocale, falling back to the nearest ancestor that was added", async () => {
    const { stdout } = await output(`import de from "cldr-measure/locales/de";
      addLocale(de);
      console.log(["de", "de-CH", "en-US"].map((locale) => unit(1234.5, "day").format(locale)).join("|"));`);
    expect(stdout).toBe("1.234,5 Tage|1.234,5 Tage|1,234.5 days\n");
  });

  test("works with loadLocale", async () => {
    const { stdout } = await output(`import { loadLocale } from "cldr-measure/load";
      loadLocale("fi-FI").then((tag) => console.log(tag, unit(3, "hour").format("fi-FI")));`);
    expect(stdout).toBe("fi 3 tuntia\n");
  });

  test("says what to import for a locale that it lacks", async () => {
    const { stdout } = await output(
      'try { unit(1, "day").format("de"); } catch (error) { console.log(error.code, error.message); }',
    );
    expect(stdout).toMatch(/^locale-not-loaded .*import 'cldr-measure\/locales\/de' and pass it to addLocale/);
  });
});

test("a browser bundle holds only what it imports", async () => {
  const MARKS = {
    decimal: "DecimalError",
    records: "too-small",
    time: "can hold",
    extra: "Ramsden",
    node: "node:module",
  };
  const found = async (program) => {
    const text = await bundle(program, { platform: "browser", format: "esm" });
    return Object.keys(MARKS).filter((part) => text.includes(MARKS[part]));
  };
  expect(await found('export * from "cldr-measure";')).toEqual([]);
  expect(await found('export { sum, range } from "cldr-measure/math";')).toEqual([]);
  expect(await found('export { sqrt } from "cldr-measure/math";')).toEqual(["decimal"]);
  for (const entry of ["records", "time", "extra"])
    expect(await found(`export * from "cldr-measure/${entry}";`)).toEqual([entry]);
});

test("publint has nothing to say", () => {
  expect(tool(".", "publint", "--strict", tarball)).toContain("All good");
});

test("the types are right for ES modules", () => {
  const entrypoints = Object.keys(entries).map((entry) => entry.replace("*", "de"));
  expect(tool(".", "attw", tarball, "--profile", "esm-only", "--entrypoints", ...entrypoints)).toContain("locales/de");
});

test("it installs from a local git URL", { timeout: 600_000 }, () => {
  // A repository of the files as they stand, so that what is not yet committed is tested too.
  const repository = join(scratch, "repository");
  const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((each) => each && existsSync(each))) cpSync(file, join(repository, file));
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Files");
  const folder = join(scratch, "from-git");
  installInto(folder, `git+${pathToFileURL(repository)}`);
  expectHeight(node(folder, "module", `import { parse } from "cldr-measure"; ${HEIGHT}`));
});
