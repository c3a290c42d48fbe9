/** dist/browser/: every entry point in one module, with the locales beside it, for a page with no bundler. */
import { cpSync } from "node:fs";
import { build, type Plugin } from "esbuild";
import type { Entry } from "./entries.js";

/** With no build there are no files to save, so each locale is its own pack. esbuild would follow a path in a template. */
const SINGLE_LOCALES = 'export const importPack = (tag) => import("./locales/".concat(tag, ".js"));';

const fetchSingleLocales: Plugin = {
  name: "fetch-single-locales",
  setup: ({ onLoad }) => onLoad({ filter: /generated[\\/]loaders\.js$/ }, () => ({ contents: SINGLE_LOCALES })),
};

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
    plugins: [fetchSingleLocales],
  });
  cpSync("data/generated/locales", "dist/browser/locales", {
    recursive: true,
    filter: (path) => !path.endsWith(".d.ts"),
  });
}
