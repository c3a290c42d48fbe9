import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";

const OUTPUT = new URL("../../data/generated/", import.meta.url);

export const BANNER = "// Generated from Unicode CLDR by scripts/compile. See LICENSE-UNICODE.\n";

/** The last output comes back if this run fails, so that a slip in a table does not break the checkout. */
export function clearOutput(): void {
  const before = new URL("../generated-before/", OUTPUT);
  const remove = (folder: URL): void => rmSync(folder, { recursive: true, force: true });
  remove(before);
  if (existsSync(OUTPUT)) renameSync(OUTPUT, before);
  process.on("exit", (code) => {
    if (code === 0 || !existsSync(before)) return remove(before);
    remove(OUTPUT);
    renameSync(before, OUTPUT);
  });
  for (const folder of ["locales/parts/", "commonjs/parts/", "commonjs/tables/", "packs/"])
    mkdirSync(new URL(folder, OUTPUT), { recursive: true });
}

export function emitFile(path: string, text: string): void {
  writeFileSync(new URL(path, OUTPUT), text);
}

/** Constants by name. Their types may refer to `shapes`. */
export type Tables = Record<string, readonly [type: string, value: unknown]>;

/**
 * Node's build requires these as CommonJS, where it would otherwise hold its own copy. In the tarball that file lies beside
 * the ES module, and so costs little. The others are too long for that, or would be one more file to read at the start.
 */
export const TABLES_KEPT_APART: readonly string[] = ["codes", "matching", "prose"];

/** Writes a module of constants and its declarations. `preamble` goes into both. */
export function emitTables(name: string, tables: Tables, preamble = ""): void {
  const entries = Object.entries(tables);
  const values = entries.map(([key, [, value]]) => `export const ${key} = ${JSON.stringify(value)};\n`);
  const types = entries.map(([key, [type]]) => `export declare const ${key}: ${type};\n`);
  emitFile(`${name}.js`, BANNER + preamble + values.join(""));
  if (TABLES_KEPT_APART.includes(name)) {
    const assigned = entries.map(([key, [, value]]) => `exports.${key} = ${JSON.stringify(value)};\n`);
    emitFile(`commonjs/tables/${name}.js`, BANNER + assigned.join(""));
  }
  emitFile(`${name}.d.ts`, `${BANNER}import type * as shapes from "../shapes.js";\n${preamble}${types.join("")}`);
}
