/** Builds dist/: a module for each source file, for bundlers, and dist/node/, which Node loads faster. */
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";

const { exports: entries } = JSON.parse(readFileSync("package.json", "utf8")) as {
  exports: Record<string, { node?: string; default?: string }>;
};
const compiler = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [compiler, "--project", "src"], { stdio: "inherit" });

const libraries = Object.values(entries).flatMap(({ node, default: module }) =>
  node && module && existsSync(module) ? { in: module, out: node.replace(/^\.\/dist\/node\/|\.js$/g, "") } : [],
);

await build({
  entryPoints: [...libraries, { in: "dist/cli/main.js", out: "cli" }],
  outdir: "dist/node",
  bundle: true,
  // The entry points share one copy of the classes and of the loaded locales.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  minifyWhitespace: true,
  // V8 builds a literal's Unicode classes while it parses the file, whether or not the pattern is ever used.
  supported: { "regexp-unicode-property-escapes": false },
  external: ["decimal.js"],
  plugins: [
    {
      // It is CommonJS, and the first such import costs Node several milliseconds.
      name: "inline-jaro-winkler-with-its-licence",
      setup: ({ onLoad }) =>
        onLoad({ filter: /jaro-winkler.index\.js$/ }, ({ path }) => ({
          contents: `/*! jaro-winkler\n${readFileSync(join(dirname(path), "LICENSE"), "utf8")}*/\n${readFileSync(path, "utf8")}`,
        })),
    },
    {
      name: "keep-locales-apart",
      setup: ({ onResolve }) =>
        onResolve({ filter: /\/loaders\.js$/ }, () => ({ path: "../../data/generated/loaders.js", external: true })),
    },
  ],
});
rmSync("dist/cli", { recursive: true });
