import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { blocksOf } from "./manual.js";

export const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** Every entry point that has code, with one locale for all. The last is package.json. */
export const ENTRIES = Object.entries(manifest.exports).flatMap(([entry, target]) =>
  target.default === "./types/empty.cjs" ? [] : `cldr-measure${entry.slice(1).replace("*", "de")}`,
);

/** What a user's shell would have, without what npm and Vitest set for this run. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_ENV|NODE_PATH|VITEST|npm_(?!config_(registry|cache)))/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: "1",
  NO_COLOR: "1",
};

/** The output of a command that must succeed. */
export function outputs(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8", env: userEnv });
  expect(status, stdout + stderr).toBe(0);
  return { stdout, stderr };
}

export const run = (...args) => outputs(...args).stdout;
export const node = (cwd, ...args) => run(cwd, process.execPath, ...args);

export const install = (folder, ...args) =>
  outputs(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...args);

export function save(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** A folder outside the checkout, which holds the tarball for as long as the file's tests run. */
export function packed() {
  const scratch = mkdtempSync(join(tmpdir(), "cldr-measure-"));
  beforeAll(() => void run(".", "npm", "pack", "--ignore-scripts", "--pack-destination", scratch));
  afterAll(() => rmSync(scratch, { recursive: true }));
  return { scratch, tarball: join(scratch, `cldr-measure-${manifest.version}.tgz`) };
}

/** The files of the Integrations page, by the name on their first line. */
export const recipes = Object.fromEntries(
  ["js", "jsx", "html"]
    .flatMap((language) => blocksOf("docs/integrations.md", language))
    .map((text) => [/^\S+ (\S+)/.exec(text)[1], text]),
);

/** What a recipe says that it shows, in comments at the ends of its lines. */
export const claimsOf = (name) => recipes[name].match(/(?<=; \/\/ ).+/g);

export const linesOf = (output) =>
  output
    .trimEnd()
    .split("\n")
    .map((line) => line.replace(/\s/g, " "));
