import { readdirSync } from "node:fs";
import type { Spellings } from "../../data/shapes.js";
import * as symbols from "../../data/symbols.js";
import { variantUnits } from "../../data/variant-units.js";
import { checkIds } from "./catalogue.js";
import { supplemental, type Table } from "./cldr.js";
import { cldrUnits } from "./conversions.js";
import type { Tables } from "./emit.js";
import { isPersonUnit } from "./names.js";

const FOLDER = new URL("../../data/spellings/", import.meta.url);

/** By locale tag. A locale without a table has its parent's. */
export type SpellingTables = ReadonlyMap<string, Spellings>;

export async function readSpellings(tags: readonly string[]): Promise<Map<string, Spellings>> {
  const tables = new Map<string, Spellings>();
  for (const file of readdirSync(FOLDER).filter((name) => name.endsWith(".ts"))) {
    const [tag, where] = [file.slice(0, -".ts".length), `data/spellings/${file}`];
    if (!tags.includes(tag)) throw new Error(`${where} is named for no CLDR locale`);
    const spellings: Spellings = (await import(new URL(file, FOLDER).href)).default;
    const { units, everyday, cooking, science, hinted, territories = {} } = spellings;
    const meanings = [units, everyday, cooking, science, hinted, ...Object.values(territories)].flatMap((table) =>
      Object.keys(table ?? {}),
    );
    await checkIds(
      meanings.map((meaning) => meaning.replace(/^\d[\d./]* /, "")),
      where,
    );
    const unplaced = [...(spellings.square ?? []), ...(spellings.cubic ?? [])].find(
      (pattern) => !pattern.includes("{0}"),
    );
    if (unplaced) throw new Error(`'${unplaced}' in ${where} needs {0} where the unit goes`);
    tables.set(tag, spellings);
  }
  return tables;
}

/** In the form that `currenciesOf` in src/parse/names/currencies.ts reads. */
function currencies(): string {
  type Periods = Table<{ _to?: string; _tender?: string }>[];
  const users = new Map<string, string[]>();
  for (const [territory, periods] of Object.entries(
    supplemental<{ region: Table<Periods> }>("currencyData", "currencyData").region,
  )) {
    const codes = periods.flatMap(Object.entries).flatMap(([code, { _to, _tender }]) => (_to || _tender ? [] : code));
    codes.forEach((code, index) => {
      const isBorrowed = !index && !codes.some((each) => each.startsWith(territory));
      users.set(code, [...(users.get(code) ?? []), ...(isBorrowed ? [territory] : [])]);
    });
  }
  return [...users]
    .map((row) => row.flat().join(" "))
    .sort()
    .join(" ");
}

export async function compileSymbols(spellings: SpellingTables): Promise<Tables> {
  const { plain, prefixable, subunits, variants, kitchens, rareUnits } = symbols;
  const simple = Object.keys(prefixable).filter((id) => !id.includes("-"));
  const cooks = Object.values(kitchens).flatMap((table) => Object.entries(table).flat());
  const parts = Object.entries(subunits).flatMap(([id, [subunit]]) => [id, subunit]);
  await checkIds([...simple, ...Object.keys(plain), ...cooks, ...parts, ...rareUnits], "data/symbols.ts");
  const borrowed = Object.entries(variantUnits).map(([id, { namesOf }]) => [id, namesOf]);
  for (const id of Object.keys(cldrUnits).filter(isPersonUnit)) borrowed.push([id, id.replace("-person", "")]);
  return {
    englishSpellings: ["shapes.Spellings", spellings.get("en")],
    prefixable: ["shapes.PrefixableSymbols", prefixable],
    plain: ["Readonly<Record<string, string>>", plain],
    subunits: ["Readonly<Record<string, readonly [unit: string, digits?: number]>>", subunits],
    falseSymbols: ["string", symbols.falseSymbols],
    rareUnits: ["string", rareUnits.join(" ")],
    variants: ["readonly Readonly<Partial<Record<shapes.Variant, string>>>[]", variants],
    imperialTerritories: ["string", symbols.imperialTerritories.join(" ")],
    kitchens: ["Readonly<Record<string, Readonly<Record<string, string>>>>", kitchens],
    borrowedNames: ["Readonly<Record<string, string>>", Object.fromEntries(borrowed)],
    currencies: ["string", currencies()],
    wellKnownCurrencies: ["string", symbols.wellKnownCurrencies.join(" ")],
  };
}
