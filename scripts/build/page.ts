/** dist/browser/: every entry point in one module, with the locales beside it, for a page with no bundler. */
import { cpSync } from "node:fs";
import { build } from "esbuild";
import type { Entry } from "./entries.js";

export async function buildForPage(entries: readonly Entry[]): Promise<void> {
  await build({
    stdin: { contents: entries.map(({ module }) => `export * from "${module}";`).join("\n"), resolveDir: "." },
    outfile: "dist/browser/cldr-measure.js",
    bundle: true,
    format: "esm",
    platform: "browser",
    target: "es2022",
    minify: true,
    // A page reads every module as UTF-8.
    charset: "utf8",
    banner: { js: "/*! cldr-measure, with data from Unicode CLDR. MIT AND Unicode-3.0 */" },
    plugins: [
      {
        name: "keep-locales-apart",
        setup: ({ onResolve }) =>
          onResolve({ filter: /^\.\/locales\// }, ({ path, kind }) =>
            kind === "dynamic-import" ? { path, external: true } : undefined,
          ),
      },
    ],
  });
  cpSync("data/generated/locales", "dist/browser/locales", {
    recursive: true,
    filter: (path) => !path.endsWith(".d.ts"),
  });
}
