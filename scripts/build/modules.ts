/** The modules that bundlers take. An editor shows the comments of the declarations, so these need none. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { transformSync } from "esbuild";
import { checkFields, shortFields } from "./fields.js";
import { filesIn } from "./files.js";

/** Strips comments, but for those that bundlers act on, and shortens the names of inner fields. */
export function shrinkModules(): string[] {
  for (const path of filesIn("data/generated", ".js")) checkFields(readFileSync(path, "utf8"), "data", path);
  const paths = filesIn("dist", ".js");
  const sources = paths.map((path) => transformSync(readFileSync(path, "utf8"), { charset: "utf8" }).code);
  const options = shortFields(sources.join(""));
  for (const [index, path] of paths.entries()) {
    const { code } = transformSync(sources[index] as string, { charset: "utf8", minifySyntax: true, ...options });
    checkFields(code, "code", path);
    writeFileSync(path, code);
  }
  return paths;
}

/**
 * npm packs files by extension and then by name, whatever their folder. As `dist/modules/parse.names.typos.mjs` a module
 * lies beside those of its folder, and not among the locales, so it compresses better. Modules that package.json names stay.
 */
export function groupModules(paths: readonly string[]): void {
  const manifest = readFileSync("package.json", "utf8");
  const inner = new Set(paths.filter((path) => !manifest.includes(`"./${path}"`)));
  const placeOf = (path: string): string =>
    inner.has(path) ? `dist/modules/${path.slice("dist/".length, -".js".length).replaceAll("/", ".")}.mjs` : path;
  mkdirSync("dist/modules");
  for (const path of paths) {
    const code = readFileSync(path, "utf8").replace(/(?<=(?:from|import) ")\.[^"]+/g, (target) => {
      const moved = posix.relative(posix.dirname(placeOf(path)), placeOf(posix.join(posix.dirname(path), target)));
      return moved.startsWith("../") ? moved : `./${moved}`;
    });
    rmSync(path);
    writeFileSync(placeOf(path), code);
  }
}
