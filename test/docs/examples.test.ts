import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Unit } from "cldr-measure";
import { ComplexUnit } from "cldr-measure/math";
import { afterAll, expect, test } from "vitest";
import { codeOf } from "../support/errors.js";
import { blocksOf, pages } from "../support/manual.js";
import { typeCheck } from "../support/tsc.js";

// Inside the checkout, so that the examples can import the package by its name.
const folder = mkdtempSync(resolve("test/docs/.examples-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** A result as the manual writes it. */
function shown(value) {
  if (value instanceof Unit || value instanceof ComplexUnit) return value.toString();
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return `[${value.map(shown).join(", ")}]`;
  if (typeof value === "string") return JSON.stringify(value.replace(/\s/g, " ").replaceAll("\u2060", ""));
  if (typeof value !== "object") return typeof value === "bigint" ? `${value}n` : String(value);
  return `{ ${Object.entries(value)
    .map(([key, each]) => `${key}: ${shown(each)}`)
    .join(", ")} }`;
}

/** A page's blocks are one program. A line `expression; // result` is a claim. */
const CLAIM = /^(\S.*?); \/\/ (.+)$/gm;
const programs = pages.map((page) => [page, blocksOf(page, "ts").join("")]).filter(([, program]) => program);

function save(page, suffix, program) {
  const path = join(folder, page.replace(/\W/g, "-") + suffix);
  writeFileSync(path, program);
  return path;
}

test.each(programs)("the examples of %s give what they say", async (page, program) => {
  const checked = program.replace(CLAIM, (_, expression, claim) =>
    claim.startsWith("throws ")
      ? `claims.push([${JSON.stringify(expression)}, () => ${expression}]);`
      : `claims.push([${JSON.stringify(expression)}, ${expression}]);`,
  );
  const { claims } = await import(save(page, ".run.ts", `export const claims = [];\n${checked}`));
  const lines = claims.map(
    ([expression, result]) =>
      `${expression}; // ${typeof result === "function" ? `throws ${codeOf(result)}` : shown(result)}`,
  );
  expect(lines).toEqual(program.match(CLAIM));
});

test("the examples type-check against the built package", () => {
  const files = programs.map(([page, program]) => save(page, ".ts", program));
  expect(typeCheck(...files)).toEqual(["", 0]);
});

const commands = pages.flatMap((page) =>
  blocksOf(page, "console").flatMap((block) =>
    [...block.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)].map((row) => row.slice(1)),
  ),
);

test.each(commands)("$ %s", (command, output) => {
  const bin = join(folder, "bin");
  mkdirSync(bin, { recursive: true });
  writeFileSync(join(bin, "cldr-measure"), `#!/bin/sh\nexec "${process.execPath}" dist/node/cli.js "$@"\n`, {
    mode: 0o755,
  });
  const env = { PATH: `${bin}:${process.env.PATH}` };
  expect(spawnSync("sh", ["-c", command], { encoding: "utf8", env }).stdout).toBe(output);
});
