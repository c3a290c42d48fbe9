import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { ENTRIES, install, manifest, node, packed, run, save, userEnv } from "../support/package.js";

const { scratch, tarball } = packed();
const app = join(scratch, "app");
const { version, exports: entries } = manifest;

const evaluate = (cwd, type, program) => node(cwd, `--input-type=${type}`, "-e", program);
const tool = (cwd, name, ...args) => run(cwd, resolve("node_modules/.bin", name), ...args);

function installInto(folder, source) {
  save(join(folder, "package.json"), '{ "type": "module" }');
  return install(folder, source);
}

const HEIGHT = 'console.log(parse("1,83 m", "de").format("fr", { usage: "person-height" }));';
const expectHeight = (output) => expect(output.replace(/\s/g, " ")).toBe("1 mètre et 83 centimètres ");

const warnings = [];
beforeAll(() => {
  warnings.push(installInto(app, tarball).stderr);
});

describe("a project that installed the tarball", () => {
  test("gets two dependencies and the licences", () => {
    const installed = readdirSync(join(app, "node_modules")).filter((name) => !name.startsWith("."));
    expect(installed).toEqual(["cldr-measure", "decimal.js", "jaro-winkler"]);
    expect(readdirSync(join(app, "node_modules/cldr-measure"))).toEqual(
      expect.arrayContaining(["LICENSE", "LICENSE-UNICODE"]),
    );
  });

  test("is warned of no install script", () => expect(warnings[0]).not.toMatch(/script/i));

  test("imports it", () => expectHeight(evaluate(app, "module", `import { parse } from "cldr-measure"; ${HEIGHT}`)));

  test("requires it", () =>
    expectHeight(evaluate(app, "commonjs", `const { parse } = require("cldr-measure"); ${HEIGHT}`)));

  test("gets one Unit class and one UnitError from every entry point, however they are loaded", () => {
    const names = Object.keys(entries).map((entry) => `cldr-measure${entry.slice(1).replace("*", "de")}`);
    const program = `
      ${JSON.stringify(names)}.forEach(require);
      import("cldr-measure").then(({ Unit, UnitError, unit }) => console.log(
        require("cldr-measure/math").sqrt(unit(1, "hectare")) instanceof Unit,
        require("cldr-measure/extra").extraUnits.unit(1, "hand") instanceof Unit,
        require("cldr-measure/convert").UnitError === UnitError,
      ));`;
    expect(evaluate(app, "commonjs", program)).toBe("true true true\n");
  });

  test("sees a short line of source above an uncaught error", () => {
    const program = 'require("cldr-measure").unit(5, "kg")';
    const { stderr } = spawnSync(process.execPath, ["-e", program], { cwd: app, encoding: "utf8", env: userEnv });
    expect(stderr).toContain("did you mean kilogram?");
    expect(stderr.length).toBeLessThan(3000);
  });

  test("loads the parser and the matcher only when they are called", () => {
    const program = `
      const { bestMatch, parse, unit } = require("cldr-measure");
      const counts = [() => unit(1, "meter").format("en"), () => parse("1 m", "en"), () => bestMatch("m", "en")]
        .map((call) => (call(), Object.keys(require.cache).length));
      console.log(counts[0] < counts[1], counts[1] < counts[2]);`;
    expect(evaluate(app, "commonjs", program)).toBe("true true\n");
  });

  test("gets one set of locales", () => {
    const program = `
      const { default: de } = require("cldr-measure/locales/de");
      require("cldr-measure").addLocale({ ...de, tag: "fr" });
      import("cldr-measure").then(({ unit }) => console.log(unit(2, "day").format("fr")));`;
    expect(evaluate(app, "commonjs", program)).toBe("2 Tage\n");
  });

  test("gets from toDecimal the Decimal class of its own module system", () => {
    const check = 'console.log(toDecimal(unit("1/4")) instanceof Decimal, String(toDecimal(unit("1/4"))));';
    const names = { unit: "cldr-measure", toDecimal: "cldr-measure/math", Decimal: "decimal.js" };
    const program = (line) => Object.entries(names).map(line).join("") + check;
    expect([
      evaluate(
        app,
        "module",
        program(([name, from]) => `import { ${name} } from "${from}";`),
      ),
      evaluate(
        app,
        "commonjs",
        program(([name, from]) => `const { ${name} } = require("${from}");`),
      ),
    ]).toEqual(["true 0.25\n", "true 0.25\n"]);
  });

  test.each([
    ["nodenext", "nodenext"],
    ["bundler", "esnext"],
  ])("type-checks under %s", (moduleResolution, module) => {
    cpSync("test/types/consumer.ts", join(app, "consumer.ts"));
    const imports = ENTRIES.slice(0, -1).map((name) => `import "${name}";`);
    save(join(app, "entries.ts"), imports.join("\n"));
    const compilerOptions = { moduleResolution, module, target: "es2022", strict: true, noEmit: true, types: [] };
    save(join(app, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["consumer.ts", "entries.ts"] }));
    expect(tool(app, "tsc")).toBe("");
  });

  test("runs the command", () => {
    const command = (...args) => run(app, join(app, "node_modules/.bin/cldr-measure"), ...args);
    expect(command("1.81 meter", "--locale", "en-US", "--usage", "person-height")).toBe("5 feet, 11 inches\n");
    save(join(app, "items.csv"), "Weight (g)\n250\n");
    expect(command("--csv", "items.csv", "--column", "Weight (g)", "--to", "kg", "--locale", "en")).toBe(
      "Weight (g),Weight (kg)\n250,0.25\n",
    );
    expect(command("--version")).toBe(`${version}\n`);
  });
});

/** The text of a bundle made in the project. */
async function bundle(contents, options) {
  const stdin = { contents, resolveDir: app };
  return (await build({ stdin, bundle: true, write: false, logLevel: "silent", ...options })).outputFiles[0].text;
}

function bundledOutput(options) {
  return async (program) => {
    const file = join(scratch, options.format === "cjs" ? "bundled.cjs" : "bundled.mjs");
    save(file, await bundle(`import { addLocale, unit } from "cldr-measure"; ${program}`, options));
    return node(scratch, file);
  };
}

test.each([
  ["node", "esm"],
  ["node", "cjs"],
  ["browser", "esm"],
])("loadLocale works in a bundle for %s as %s", async (platform, format) => {
  const output = await bundledOutput({ platform, format })(`import { loadLocale } from "cldr-measure/load";
    loadLocale("fi-FI").then((tag) => console.log(tag, unit(3, "hour").format("fi-FI")));`);
  expect(output).toBe("fi 3 tuntia\n");
});

describe("a browser bundle", () => {
  const output = bundledOutput({ platform: "browser", format: "esm" });

  test("works with addLocale, falling back to the nearest ancestor that was added", async () => {
    const program = `import de from "cldr-measure/locales/de";
      addLocale(de);
      console.log(["de", "de-CH", "en-US"].map((locale) => unit(1234.5, "day").format(locale)).join("|"));`;
    expect(await output(program)).toBe("1.234,5 Tage|1.234,5 Tage|1,234.5 days\n");
  });

  test("says what to import for a locale that it lacks", async () => {
    const program = 'try { unit(1, "day").format("de"); } catch (error) { console.log(error.code, error.message); }';
    expect(await output(program)).toMatch(
      /^locale-not-loaded .*import 'cldr-measure\/locales\/de' and pass it to addLocale/,
    );
  });
});

test("a browser bundle holds only what it imports", async () => {
  const MARKS = {
    decimal: "DecimalError",
    records: "too-small",
    time: "can hold",
    extra: "Ramsden",
    codes: "UN/ECE",
    locales: "Kilowattstunden",
  };
  const found = async (program) => {
    const text = await bundle(program, { platform: "browser", format: "esm" });
    return Object.keys(MARKS).filter((part) => text.includes(MARKS[part]));
  };
  expect(await found('export * from "cldr-measure";')).toEqual([]);
  expect(await found('export { sum, range } from "cldr-measure/math";')).toEqual([]);
  expect(await found('export { sqrt } from "cldr-measure/math";')).toEqual(["decimal"]);
  for (const entry of ["records", "time", "extra", "codes"])
    expect(await found(`export * from "cldr-measure/${entry}";`)).toEqual([entry]);
});

test("publint has nothing to say", () => {
  expect(tool(".", "publint", "--strict", tarball)).toContain("All good");
});

test("the types are right in every mode", () => {
  const entrypoints = Object.keys(entries).map((entry) => entry.replace("*", "de"));
  expect(tool(".", "attw", tarball, "--entrypoints", ...entrypoints)).toContain("locales/de");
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
  expectHeight(evaluate(folder, "module", `import { parse } from "cldr-measure"; ${HEIGHT}`));
});
