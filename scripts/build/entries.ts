import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";

/** An entry point of the library. */
export interface Entry {
  /** Of its files in dist/node/. */
  readonly name: string;
  /** What `tsc` makes of its source. */
  readonly module: string;
}

/** Bundlers take `module` for both `import` and `require`. On Node, `import` gets a wrapper of what `require` gets. */
function conditionsOf({ name, module }: Entry): object {
  const stem = `./dist/node/${name}`;
  const types = { require: `${stem}.d.cts`, default: `${stem}.d.ts` };
  return { types, module, require: `${stem}.cjs`, node: `${stem}.js`, default: module };
}

/** The entry points that the `exports` of package.json name. */
export function readEntries(): Entry[] {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8")) as {
    exports: Record<string, { default?: string }>;
  };
  return Object.entries(exports).flatMap(([path, conditions]) => {
    // The others are the manifest, the locales and a framework's types.
    if (!conditions.default?.startsWith("./dist/")) return [];
    const entry = { name: path.slice(2) || "index", module: conditions.default };
    if (isDeepStrictEqual(conditions, conditionsOf(entry))) return entry;
    throw new Error(`In package.json, the export "${path}" must be ${JSON.stringify(conditionsOf(entry), null, 2)}`);
  });
}
