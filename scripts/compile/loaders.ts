/** The locale modules in both module systems, and the tables through which they are loaded. */
import { BANNER, emitFile } from "./emit.js";

const SHAPES = 'import type { LocaleData } from "../shapes.js";\n';

/**
 * Writes a locale as an ES module and as CommonJS. npm packs files of one name side by side, so the second copy adds
 * little to the tarball. `fields` may refer to `parent`.
 */
export function emitLocale(tag: string, parentTag: string | undefined, fields: string): void {
  const imported = parentTag ? `import parent from "./${parentTag}.js";\n` : "";
  const required = parentTag ? `const parent = require("./${parentTag}.js").default;\n` : "";
  const marker = 'Object.defineProperty(exports, "__esModule", { value: true });\n';
  emitFile(`locales/${tag}.js`, `${BANNER}${imported}export default ${fields};\n`);
  emitFile(`commonjs/${tag}.js`, `${BANNER}${marker}${required}exports.default = ${fields};\n`);
}

/** Each path is spelt out, so that bundlers and file tracers follow it, though it is loaded only when asked for. */
export function emitLoaders(tags: readonly string[]): void {
  // A function for each first letter, since an engine compiles the whole of one when it is first called.
  const byLetter = [...new Set(tags.map((tag) => tag.charAt(0)))].map((letter) => {
    const cases = tags
      .filter((tag) => tag.startsWith(letter))
      .map((tag) => `case"${tag}":return require("./${tag}.js");\n`);
    return `${letter}(tag) {\nswitch (tag) {\n${cases.join("")}}\n},\n`;
  });
  emitFile("commonjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  emitFile(
    "commonjs/index.js",
    `${BANNER}const byLetter = {\n${byLetter.join("")}};\nexports.requireLocale = (tag) => byLetter[tag[0]]?.(tag)?.default;\n`,
  );
  emitFile(
    "commonjs/index.d.ts",
    `${BANNER}${SHAPES.replace("../", "../../")}export declare function requireLocale(tag: string): LocaleData | undefined;\n`,
  );

  // A server has every locale at hand, and its bundle should not hold them twice.
  for (const [name, list] of Object.entries({ loaders: tags, "no-loaders": [] })) {
    const loaders = list.map((tag) => `"${tag}":()=>import("./locales/${tag}.js"),\n`);
    emitFile(`${name}.js`, `${BANNER}export const loaders = {\n${loaders.join("")}};\n`);
    emitFile(
      `${name}.d.ts`,
      `${BANNER}${SHAPES}export declare const loaders: Readonly<Record<string, () => Promise<{ default: LocaleData }>>>;\n`,
    );
  }
}
