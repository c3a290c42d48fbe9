/** dist/node/: a few chunks of CommonJS, and an ES module for each entry point that passes their exports on. */
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build, type Metafile, type OutputFile, transformSync } from "esbuild";
import { TABLES_KEPT_APART } from "../compile/emit.js";
import { bundleCsvParse, csvParseNotice } from "./csv-parse.js";
import type { Entry } from "./entries.js";
import { importsOfParser, requireParserLate } from "./late-parser.js";

const FOLDER = "dist/node";
const OPTIONS = {
  platform: "node",
  target: "node20.19",
  minifyWhitespace: true,
  // Node prints the line that threw above an uncaught error.
  lineLimit: 600,
  // V8 builds a literal's Unicode classes while it parses the file, whether or not the pattern is ever used.
  supported: { "regexp-unicode-property-escapes": false },
} as const;

/** Those literals become calls of `RegExp`, which would build the pattern anew each time. With the flag "u" alone, it has no state. */
const KEPT_PATTERNS = `const keptPatterns=new Map;function Pattern(source,flags){if(flags!=="u")return new RegExp(source,flags);
if(!keptPatterns.has(source))keptPatterns.set(source,new RegExp(source,flags));return keptPatterns.get(source)}`;

/** esbuild exports through getters, which would slow every call from one chunk to another. */
const PLAIN_EXPORTS = "module.exports={...module.exports};";

/** `import` would have Node scan all of the command for exports first. */
const COMMAND = `#!/usr/bin/env node
import { createRequire } from "node:module";
createRequire(import.meta.url)("./cli.cjs");
`;

/** decimal.js has one class for `import` and another for `require`, and callers must get their own. */
const ADAPTERS: Readonly<Record<string, (from: string) => string>> = {
  toDecimal: (from) => `import { Decimal } from "decimal.js";
import { toDecimal as toRequiredDecimal } from "${from}";
export function toDecimal(amount, options) {
  const { s, e, d } = toRequiredDecimal(amount, options);
  return Object.assign(new Decimal(0), { s, e, d });
}
`,
};

function wrapper(from: string, names: readonly string[]): string {
  const plain = names.filter((name) => !Object.hasOwn(ADAPTERS, name));
  const adapted = Object.entries(ADAPTERS).flatMap(([name, adapt]) => (names.includes(name) ? adapt(from) : []));
  return `export { ${plain.join(", ")} } from "${from}";\n${adapted.join("")}`;
}

/** The entry points and the command as ES modules, which share one copy of the classes and of the loaded locales. */
async function splitIntoChunks(entries: readonly Entry[]): Promise<{ outputFiles: OutputFile[]; metafile: Metafile }> {
  return build({
    ...OPTIONS,
    entryPoints: [
      ...entries.map(({ name, module }) => ({ in: module, out: name })),
      { in: "dist/cli/main.js", out: "cli" },
    ],
    // One more entry point, which is not written, keeps the parser out of the chunks of the classes that use it.
    stdin: { contents: importsOfParser(), resolveDir: "." },
    ignoreAnnotations: true,
    outdir: FOLDER,
    outExtension: { ".js": ".cjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    packages: "external",
    // The command finds package.json through `createRequire`, which takes a path too.
    define: { "import.meta.url": "__filename" },
    write: false,
    metafile: true,
    plugins: [
      bundleCsvParse,
      {
        name: "keep-locales-apart",
        setup: ({ onResolve }) =>
          onResolve({ filter: /\/generated\/commonjs\/index\.js$/ }, ({ path }) => ({ path, external: true })),
      },
      {
        name: "keep-tables-apart",
        setup: ({ onResolve }) =>
          onResolve({ filter: new RegExp(`/generated/(${TABLES_KEPT_APART.join("|")})\\.js$`) }, ({ path }) => ({
            path: `../../data/generated/commonjs/tables/${basename(path)}`,
            external: true,
          })),
      },
    ],
  });
}

export async function buildForNode(entries: readonly Entry[]): Promise<void> {
  const { outputFiles, metafile } = await splitIntoChunks(entries);
  mkdirSync(FOLDER);
  // esbuild splits only ES modules, so the chunks become CommonJS afterwards.
  for (const { path, text } of outputFiles.filter((file) => basename(file.path) !== "stdin.cjs")) {
    const isCommand = basename(path) === "cli.cjs";
    await build({
      ...OPTIONS,
      // The library's functions keep their names, for its users' stack traces. The command prints none.
      minifyIdentifiers: isCommand,
      minifySyntax: isCommand,
      stdin: { contents: text },
      outfile: path,
      bundle: true,
      format: "cjs",
      define: { RegExp: "Pattern" },
      banner: { js: `"use strict";${text.includes("new RegExp") ? KEPT_PATTERNS : ""}` },
      footer: { js: basename(path).startsWith("chunk-") ? PLAIN_EXPORTS : isCommand ? csvParseNotice() : "" },
      plugins: [requireParserLate(`${FOLDER}/${basename(path)}`, metafile)],
    });
    // With no format, esbuild shortens only the names inside functions.
    writeFileSync(path, transformSync(readFileSync(path, "utf8"), { ...OPTIONS, minify: true }).code);
  }
  for (const { name } of entries) {
    const names = metafile.outputs[`${FOLDER}/${name}.cjs`]?.exports ?? [];
    // Node finds a CommonJS module's names in a statement of this form, which minifying removes.
    appendFileSync(`${FOLDER}/${name}.cjs`, `0 && ( module.exports = { ${names} } );\n`);
    writeFileSync(`${FOLDER}/${name}.js`, wrapper(`./${name}.cjs`, names));
  }
  writeFileSync(`${FOLDER}/cli.js`, COMMAND, { mode: 0o755 });
}
