/** dist/types/: one set of declarations, marked as CommonJS, which both module systems can import. */
import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import type { Entry } from "./entries.js";

export function buildTypes(entries: readonly Entry[]): void {
  writeFileSync("dist/types/package.json", '{ "type": "commonjs" }\n');
  rmSync("dist/types/src/cli", { recursive: true });
  const generated = readdirSync("data/generated").map((file) => `data/generated/${file}`);
  for (const file of ["data/shapes.d.ts", "data/generated/locales/en.d.ts", ...generated]) {
    if (file.endsWith(".d.ts")) cpSync(file, `dist/types/${file}`);
  }
  for (const { name, module } of entries) {
    const text = `export * from "${module.replace("./dist/", "../types/src/")}";\n`;
    for (const extension of ["d.ts", "d.cts"]) writeFileSync(`dist/node/${name}.${extension}`, text);
  }
}
