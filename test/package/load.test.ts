import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { allLocales } from "../../scripts/checks/locales.js";
import { isCommon } from "../../scripts/compile/audience.js";
import { install, node, packed, save } from "../support/package.js";
import { bundlers, filesFor, totalSize } from "../support/split-build.js";

const { scratch, tarball } = packed();
const tags = allLocales.filter((tag) => tag !== "en");

const FORMATS = `import { addLocale, UnitFormat, unit } from "cldr-measure";
  globalThis.show = (tag) => unit(3, "hour").format(tag);
  globalThis.source = (tag) => new UnitFormat(tag).resolvedOptions().dataLocale;`;
const LOADS = `${FORMATS} import { loadLocale } from "cldr-measure/load"; globalThis.load = loadLocale;`;
const listing = (list) =>
  `${FORMATS} const locales = { ${list.map((tag) => `"${tag}": () => import("cldr-measure/locales/${tag}")`)} };
  globalThis.load = async (tag) => addLocale((await locales[tag]()).default);`;

const APPS = {
  "formats.js": FORMATS,
  "loads.js": LOADS,
  "lists-all.js": listing(tags),
  "lists-three.js": listing(["de", "fr", "ja"]),
  "imports-german.js": `${LOADS} import de from "cldr-measure/locales/de"; addLocale(de);`,
};

/** By tag, for the locales that share a pack. */
const packs = new Map();

beforeAll(() => {
  save(join(scratch, "package.json"), '{ "type": "module" }');
  install(scratch, tarball);
  for (const [name, text] of Object.entries(APPS)) save(join(scratch, name), text);
  const folder = join(scratch, "node_modules/cldr-measure/data/generated/packs");
  for (const file of readdirSync(folder)) {
    for (const tag of readFileSync(join(folder, file), "utf8").match(/(?<=locales\/)[\w-]+/g)) packs.set(tag, file);
  }
});

const localesIn = (files) =>
  files.flatMap(({ sources }) => sources.flatMap((source) => /locales\/([\w-]+)\.js$/.exec(source)?.[1] ?? [])).sort();

describe.each(Object.entries(bundlers))("an app built by %s", (name, bundle) => {
  const built = {};
  beforeAll(async () => {
    for (const app of Object.keys(APPS)) built[app] = await bundle(scratch, app);
  });

  const atStart = (app) => filesFor(built[app], app);
  const download = (app, path) => totalSize(filesFor(built[app], path).filter((file) => !atStart(app).includes(file)));
  const alone = (tag) => download("lists-all.js", `locales/${tag}.js`);
  const inPack = (tag) => download("loads.js", packs.has(tag) ? `packs/${packs.get(tag)}` : `locales/${tag}.js`);
  const worst = (list, measure) => list.map((tag) => [measure(tag), tag]).sort(([a], [b]) => b - a)[0];

  test("grows by less than 8 KB and has fewer than 150 files with loadLocale", () => {
    const growth = totalSize(atStart("loads.js")) - totalSize(atStart("formats.js"));
    console.log(`${name}: loadLocale adds ${growth} bytes, in a build of ${built["loads.js"].length} files`);
    expect(growth).toBeLessThan(8_000);
    expect(built["loads.js"].length).toBeLessThan(150);
  });

  test("fetches for a common locale at most twice what that locale alone takes, and 17 KB for any", () => {
    const [ratio, common] = worst(tags.filter(isCommon), (tag) => inPack(tag) / alone(tag));
    const [size, largest] = worst(tags, inPack);
    console.log(`${name}: ${common} takes ${ratio.toFixed(2)} times its own size, and ${largest} ${size} bytes`);
    expect(ratio, common).toBeLessThanOrEqual(2);
    expect(size, largest).toBeLessThan(17_000);
  });

  test("starts with a locale that it imports, and without the rest of its pack", () => {
    expect(packs.get("de-CH")).toBe(packs.get("de"));
    expect(localesIn(atStart("imports-german.js"))).toEqual(["de", "en", "und"]);
  });

  test("holds only the locales of its own lazy list", () => {
    expect(localesIn(atStart("lists-three.js"))).toEqual(["en"]);
    expect(localesIn(built["lists-three.js"])).toEqual(["de", "en", "fr", "ja", "und"]);
  });
});

test("the languages of the web are common, in each of their large territories", () => {
  const wide =
    `ar-EG bn de-AT de-CH en-AU en-CA en-GB en-IE en-IN en-NZ en-PH en-ZA es-419 es-MX es-US fa fil fr-CA he hi
    id ja ko lb mt nb nl-BE om pl pt-PT ru sr-Latn sw th tr uk vi zh zh-Hant zh-Hant-HK`.split(/\s+/);
  expect(wide.filter((tag) => !isCommon(tag))).toEqual([]);
  expect(["en-Shaw", "fr-WF", "kw"].filter(isCommon)).toEqual([]);
});

describe.each(["loads.js", "imports-german.js"])("the chunks of %s", (app) => {
  const outputOf = (entry, program) => node(scratch, "--input-type=module", "-e", `import "./${entry}"; ${program}`);
  beforeAll(async () => {
    for (const { name, code } of await bundlers.esbuild(scratch, app)) save(join(scratch, name), code);
  });

  test("give every locale as a server has it", () => {
    const asked = [...allLocales, "de-DE", "pt-BR", "zh-TW", "es-JP", "en-US", "sr-ME", "tlh"];
    const program = `for (const tag of ${JSON.stringify(asked)}) console.log(await load(tag), show(tag), source(tag));`;
    const output = outputOf(`out/${app}`, program);
    expect(output).toContain("zh-Hant 3 小時 zh-Hant\n");
    expect(output).toBe(outputOf(app, program));
  });

  test("add the locale that was asked for, and no other of its pack", () => {
    expect(outputOf(`out/${app}`, 'console.log(await load("de-AT"), source("de-CH"));')).toBe("de-AT de\n");
  });
});
