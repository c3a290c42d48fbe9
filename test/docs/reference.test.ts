import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { Unit, UnitFormat, UnitParser } from "cldr-measure";
import { expect, test } from "vitest";
import { HELP } from "../../src/cli/arguments.js";
import { pages, textOf } from "../support/manual.js";

const missingFrom = (page, names) => names.filter((name) => !new RegExp(`[\`. ]${name}[\`( ]`).test(textOf(page)));

test("the API reference has every export, type and method", async () => {
  const entries = [
    "",
    "/convert",
    "/load",
    "/extra",
    "/records",
    "/codes",
    "/element",
    "/time",
    "/math",
    "/text",
    "/messages",
    "/messageformat",
  ];
  const modules = await Promise.all(entries.map((entry) => import(`cldr-measure${entry}`)));
  const types = ["src/index.ts", "src/records/index.ts", "src/time/index.ts"].flatMap((file) =>
    textOf(file).match(/(?<=type (\{[^}]*)?)\b[A-Z]\w+/g),
  );
  const methods = [Unit, UnitFormat, UnitParser].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype));
  expect(missingFrom("docs/api.md", [...modules.flatMap(Object.keys), ...types, ...new Set(methods)])).toEqual([
    "constructor",
  ]);
});

test("every error code and every flag is documented", () => {
  expect(missingFrom("docs/errors.md", textOf("src/support/errors.ts").match(/(?<=\| ")[a-z-]+/g))).toEqual([]);
  expect(missingFrom("docs/command.md", HELP.match(/--[a-z-]+/g))).toEqual([]);
});

test("the table of units is what `npm run unit-table` writes", () => {
  const written = execFileSync(process.execPath, ["--import", "tsx", "scripts/unit-table.ts"], { encoding: "utf8" });
  expect(textOf("docs/units.md")).toBe(written);
});

test("links lead to files and headings that exist", () => {
  const anchorsOf = (page) =>
    textOf(page)
      .match(/(?<=^#+ ).*/gm)
      .map((title) => title.toLowerCase().replace(/[.,]/g, "").replaceAll(" ", "-"));
  const broken = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https:)([^)#]+)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = join(dirname(page), file);
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
