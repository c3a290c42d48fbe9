import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { allLocales } from "../../scripts/checks/locales.js";
import { install, node, packed, save } from "../support/package.js";

const { scratch, tarball } = packed();
const installed = join(scratch, "node_modules/cldr-measure");

beforeAll(() => {
  save(join(scratch, "package.json"), "{}");
  install(scratch, tarball);
});

test("each copy of a locale is within gzip's reach of the one before it", () => {
  // The window of 32,768 bytes, less zlib's look-ahead and a header, in whole blocks of tar.
  const reach = 31_744;
  const folder = join(installed, "data/generated/commonjs");
  const files = readdirSync(folder, { recursive: true }).filter((file) => file !== "index.js");
  expect(files.filter((file) => statSync(join(folder, file)).size > reach)).toEqual([]);
});

test("the module of a plain page writes every locale as a server does, those in parts too", () => {
  const outputOf = (from, load) =>
    node(
      scratch,
      "--input-type=module",
      "-e",
      `import { spellOut, unit } from "${from}"; import { loadLocale } from "${load}";
      for (const tag of ${JSON.stringify(allLocales)}) {
        console.log(await loadLocale(tag), unit(5, "kilometer").format(tag), unit(5, "year").format(tag));
      }
      console.log(spellOut(unit(21, "hour"), "ru"));`,
    );
  const page = pathToFileURL(join(installed, "dist/browser/cldr-measure.js"));
  const output = outputOf(page, page);
  expect(output).toContain("ru 5 километров 5 лет\n");
  expect(output).toContain("двадцать один час\n");
  expect(output).toBe(outputOf("cldr-measure", "cldr-measure/load"));
});
