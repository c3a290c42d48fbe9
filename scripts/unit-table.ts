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

These are the ${units().length} units that CLDR names. Prefixes, powers, products and quotients of them are
[ids](converting.md#unit-ids) too.

${table(["Quantity", "Units"], named)}

Of no quantity: ${unclassed.join(", ")}.

## Usages

Every quantity also has the usage \`default\`.

${table(["Quantity", "Usages"], withUsages)}

## Extra units

These are in [\`extraUnits\`](custom-units.md#extra-units).

${table(["Id", "Name", "Quantity"], extras)}`);
