import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { pages } from "../support/manual.js";
import { install, packed, save } from "../support/package.js";

const { scratch, tarball } = packed();
const installed = join(scratch, "node_modules/cldr-measure");

beforeAll(() => {
  save(join(scratch, "package.json"), "{}");
  install(scratch, tarball);
});

/** An inline link or picture, a link's definition, or an attribute of HTML. */
const TARGET = /(?<=\]\(|^\[[^\]]+\]: |\b(?:src|href)=")[^\s)"]+/gm;
const CODE = /^```.*?^```|`[^`\n]*`/gms;

/** The files that a page links to, from the root of the package. */
const linksOf = (page) =>
  (readFileSync(join(installed, page), "utf8").replace(CODE, "").match(TARGET) ?? [])
    .filter((target) => !/^(\w+:|#)/.test(target))
    .map((target) => join(dirname(page), target.replace(/#.*/, "")));

test("the links that are checked include pages and pictures", () => {
  expect(pages.flatMap(linksOf)).toEqual(
    expect.arrayContaining(["LICENSE", "docs/locales.md", "docs/images/kitchen.png"].map((path) => join(path))),
  );
});

test.each(pages)("%s is installed, with all that it links to", (page) => {
  expect(linksOf(page).filter((path) => !existsSync(join(installed, path)))).toEqual([]);
});
