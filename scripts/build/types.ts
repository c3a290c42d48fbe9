/** dist/types/: one set of declarations, marked as CommonJS, which both module systems can import. */
import { cpSync, writeFileSync } from "node:fs";
import { keepReached } from "./declarations.js";
import type { Entry } from "./entries.js";

/** The declarations in data/ that public types refer to. */
const SHARED = ["shapes", "generated/locale", "generated/option-values", "generated/unit-ids"];

export function buildTypes(entries: readonly Entry[]): void {
  writeFileSync("dist/types/package.json", '{ "type": "commonjs" }\n');
  for (const file of SHARED) cpSync(`data/${file}.d.ts`, `dist/types/data/${file}.d.ts`);
  for (const { name, module } of entries) {
    const text = `export * from "${module.replace("./dist/", "../types/src/")}";\n`;
    for (const extension of ["d.ts", "d.cts"]) writeFileSync(`dist/node/${name}.${extension}`, text);
  }
  const roots = entries.map(({ module }) => module.replace("./dist/", "dist/types/src/").replace(/js$/, "d.ts"));
  // The `imports` of package.json name this one.
  keepReached("dist/types/src", [...roots, "dist/types/src/locale/host.d.ts"]);
}
