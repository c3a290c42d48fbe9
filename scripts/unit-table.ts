/** Prints docs/units.md. */
import { extraUnits } from "../src/extra.js";
import { displayName, quantities, unitInfo, units, usages } from "../src/index.js";

const codes = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(", ");

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

const named = quantities().flatMap((quantity) => {
  const ids = units({ quantity });
  return ids.length ? [[quantity, codes(ids)]] : [];
});
const withUsages = quantities().flatMap((quantity) => {
  const own = usages(quantity).filter((usage) => usage !== "default");
  return own.length ? [[quantity, codes(own)]] : [];
});
const extras = extraUnits
  .units()
  .filter((id) => !units().includes(id))
  .map((id) => [codes([id]), extraUnits.displayName(id, "en"), extraUnits.unitInfo(id).quantity ?? ""]);
const unclassed = units()
  .filter((id) => !unitInfo(id).quantity)
  .map((id) => `\`${id}\` (${displayName(id, "en")})`);

console.log(`# Units and usages

<!-- Written by \`npm run unit-table\`. -->

Use this page to look up the id of a unit, or the name of a quantity or a usage. A _quantity_ is what a unit measures, and
is what you pass to the parser's \`only\`. If a unit is neither here nor among the [extra units](#extra-units), you can
[define it](custom-units.md).

These are the ${units().length} units that CLDR names. You can [build other ids](converting.md#unit-ids) from them
with prefixes, powers, products and quotients, such as \`kilonewton\` or \`gram-per-cubic-centimeter\`.

${table(["Quantity", "Units"], named)}

Without a quantity: ${unclassed.join(", ")}.

## Usages

A [usage](preferences.md#say-what-is-measured) says what an amount is for, so that the reader gets the right unit for it.
Every quantity also has the usage \`default\`.

${table(["Quantity", "Usages"], withUsages)}

## Extra units

CLDR lacks these. To use one, go through the registry [\`extraUnits\`](custom-units.md#extra-units).

${table(["Id", "Name", "Quantity"], extras)}`);
