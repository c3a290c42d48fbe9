/** The tables through which the locale modules are loaded. */
import { BANNER, emitFile } from "./emit.js";
import type { LocaleModule } from "./locale-modules.js";
import { packLocales } from "./locale-packs.js";

const SHAPES = 'import type { LocaleData } from "../shapes.js";\n';

/** Each path is spelt out, so that bundlers and file tracers follow it, though it is loaded only when asked for. */
function emitRequires(tags: readonly string[]): void {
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
}

/**
 * Gives the path to import. A pack only lists the modules of its locales, so a bundler moves out of it one that the app
 * also imports. It is named for its first locale, and one locale alone needs no list.
 */
function emitPack(tags: readonly string[]): string {
  if (tags.length === 1) return `./locales/${tags[0]}.js`;
  const names = tags.map((tag) => `$${tag.replaceAll("-", "")}`);
  const imports = tags.map((tag, index) => `import ${names[index]} from "../locales/${tag}.js";\n`);
  // As `.js`, npm would pack it between the copies of its first locale.
  const path = `./packs/${tags[0]}.mjs`;
  emitFile(path, `${BANNER}${imports.join("")}export default [${names}];\n`);
  return path;
}

/** The tags that lead to a pack: "de-AT" needs no mention where "de" leads to the same one. */
function keysOf(tags: readonly string[]): string[] {
  return tags.filter((tag) => !tag.includes("-") || !tags.includes(tag.slice(0, tag.lastIndexOf("-"))));
}

function emitImports(locales: readonly LocaleModule[]): void {
  const packs = packLocales(locales).map((pack) => pack.map(({ tag }) => tag));
  // English itself is built in, so its tag is free to lead to the pack with most of its territories.
  const englishIn = (tags: readonly string[]): number => tags.filter((tag) => tag.startsWith("en-")).length;
  const english = packs.reduce((most, tags) => (englishIn(tags) > englishIn(most) ? tags : most));
  const cases = packs.map((tags) => {
    const labels = keysOf(tags === english ? ["en", ...tags] : tags).map((tag) => `case"${tag}":`);
    return `${labels.join("")}return import("${emitPack(tags)}");\n`;
  });
  // A server has every locale at hand, and its bundle should not hold them twice.
  for (const [name, body] of Object.entries({ loaders: `switch (tag) {\n${cases.join("")}}\n`, "no-loaders": "" })) {
    emitFile(`${name}.js`, `${BANNER}export function importPack(tag) {\n${body}}\n`);
    emitFile(
      `${name}.d.ts`,
      `${BANNER}${SHAPES}export declare function importPack(tag: string): Promise<{ default: LocaleData | LocaleData[] }> | undefined;\n`,
    );
  }
}

export function emitLoaders(locales: readonly LocaleModule[]): void {
  emitRequires(locales.map(({ tag }) => tag));
  emitImports(locales);
}
