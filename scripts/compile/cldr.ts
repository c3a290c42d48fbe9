import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const { resolve } = createRequire(import.meta.url);

export type Table<Value = string> = Record<string, Value>;

export function readText(path: string): string {
  return readFileSync(resolve(path), "utf8");
}

export function readJson<Shape>(path: string): Shape {
  return JSON.parse(readText(path));
}

export function supplemental<Shape>(file: string, key: string): Shape {
  return required(
    readJson<{ supplemental: Table<Shape> }>(`cldr-core/supplemental/${file}.json`).supplemental,
    key,
    file,
  );
}

export function localeFile<Shape>(kind: "units" | "numbers", tag: string): Shape {
  const { main } = readJson<{ main: Table<Table<Shape>> }>(`cldr-${kind}-full/main/${tag}/${kind}.json`);
  return required(required(main, tag, kind), kind, tag);
}

/** Stops the build. New CLDR data must be understood before it ships, never skipped. */
export function reject(what: string, where: string): never {
  throw new Error(`CLDR data not understood: ${what} in ${where}`);
}

export function required<Value>(table: Readonly<Table<Value>>, key: string, where: string): Value {
  return table[key] ?? reject(`no '${key}'`, where);
}

export function checkKeys(record: object, known: readonly string[], where: string): void {
  for (const key of Object.keys(record)) if (!known.includes(key)) reject(`the key '${key}'`, where);
}

export function cldrVersion(): string {
  const packages = ["cldr-core", "cldr-units-full", "cldr-numbers-full", "cldr-misc-full", "cldr-rbnf"];
  const versions = new Set(packages.map((name) => readJson<{ version: string }>(`${name}/package.json`).version));
  return versions.size === 1 ? [...versions].join() : reject("different versions", packages.join(", "));
}
