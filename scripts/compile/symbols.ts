import * as symbols from "../../data/symbols.js";
import { variantUnits } from "../../data/variant-units.js";
import { checkIds } from "./catalogue.js";
import { supplemental, type Table } from "./cldr.js";
import { cldrUnits } from "./conversions.js";
import type { Tables } from "./emit.js";
import { isPersonUnit } from "./names.js";

/** In the form that `currenciesOf` in src/parse/lexicon/currencies.ts reads. */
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

export async function compileSymbols(): Promise<Tables> {
  const { plain, prefixable, subunits, variants, kitchens, rareUnits } = symbols;
  const simple = Object.keys(prefixable).filter((id) => !id.includes("-"));
  const cooks = Object.values(kitchens).flatMap((table) => Object.entries(table).flat());
  const parts = Object.entries(subunits).flatMap(([id, [subunit]]) => [id, subunit]);
  await checkIds(
    [
      ...simple,
      ...Object.keys(plain),
      ...cooks,
      ...parts,
      ...rareUnits,
      ...symbols.halvedUnits,
      ...symbols.notInRecipes,
    ],
    "data/symbols.ts",
  );
  const borrowed = Object.entries(variantUnits).map(([id, { namesOf }]) => [id, namesOf]);
  for (const id of Object.keys(cldrUnits).filter(isPersonUnit)) borrowed.push([id, id.replace("-person", "")]);
  return {
    prefixable: ["shapes.PrefixableSymbols", prefixable],
    plain: ["Readonly<Record<string, string>>", plain],
    subunits: ["Readonly<Record<string, readonly [unit: string, digits?: number]>>", subunits],
    halvedUnits: ["readonly string[]", symbols.halvedUnits],
    notInRecipes: ["readonly string[]", symbols.notInRecipes],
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
