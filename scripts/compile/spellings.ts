import { readdirSync } from "node:fs";
import type { Spellings } from "../../data/shapes.js";
import { plain, prefixable, subunits, variants } from "../../data/symbols.js";
import { checkIds } from "./catalogue.js";
import type { Tables } from "./emit.js";

const FOLDER = new URL("../../data/spellings/", import.meta.url);

/** By locale tag. A locale without a table has its parent's. */
export type SpellingTables = ReadonlyMap<string, Spellings>;

export async function readSpellings(tags: readonly string[]): Promise<Map<string, Spellings>> {
  const tables = new Map<string, Spellings>();
  for (const file of readdirSync(FOLDER).filter((name) => name.endsWith(".ts"))) {
    const [tag, where] = [file.slice(0, -".ts".length), `data/spellings/${file}`];
    if (!tags.includes(tag)) throw new Error(`${where} is named for no CLDR locale`);
    const spellings: Spellings = (await import(new URL(file, FOLDER).href)).default;
    await checkIds(Object.keys(spellings.units ?? {}), where);
    const unplaced = [...(spellings.square ?? []), ...(spellings.cubic ?? [])].find(
      (pattern) => !pattern.includes("{0}"),
    );
    if (unplaced) throw new Error(`'${unplaced}' in ${where} needs {0} where the unit goes`);
    tables.set(tag, spellings);
  }
  return tables;
}

export async function compileSymbols(spellings: SpellingTables): Promise<Tables> {
  const simple = Object.keys(prefixable).filter((id) => !id.includes("-"));
  const pairs = Object.values(variants).flatMap((table) => Object.entries(table).flat());
  const parts = Object.entries(subunits).flatMap(([id, [subunit]]) => [id, subunit]);
  await checkIds([...simple, ...Object.keys(plain), ...pairs, ...parts], "data/symbols.ts");
  return {
    englishSpellings: ["shapes.Spellings", spellings.get("en")],
    prefixable: ["shapes.PrefixableSymbols", prefixable],
    plain: ["Readonly<Record<string, string>>", plain],
    subunits: ["Readonly<Record<string, readonly [unit: string, digits?: number]>>", subunits],
    variants: ["Readonly<Record<string, Readonly<Record<string, string>>>>", variants],
  };
}
