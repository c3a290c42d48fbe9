/** Compiles the pinned CLDR packages and the tables in data/ into data/generated/. */
import { variantUnits } from "../../data/variant-units.js";
import { checkIds, compileCatalogue, emitUnitIds } from "./catalogue.js";
import { cldrVersion, readText } from "./cldr.js";
import { emitConversions } from "./conversions.js";
import { clearOutput, emitFile, emitTables } from "./emit.js";
import { compileHabits } from "./habits.js";
import { compileLocaleIndex, emitLocales, tags } from "./locales.js";
import { readCategories } from "./names.js";
import { emitOptionValues } from "./option-values.js";
import { compilePreferences, preferredIds, usageNames } from "./preferences.js";
import { emitProse } from "./prose.js";
import { compileSymbols, readSpellings } from "./spellings.js";

const version = cldrVersion();
const categories = readCategories();
const namedIds = [...categories.keys()];

clearOutput();
emitFile("../../LICENSE-UNICODE", readText("cldr-core/LICENSE"));
emitConversions(namedIds, usageNames);
const catalogue = await compileCatalogue(categories);
await checkIds(preferredIds(), "unitPreferenceData");
const spellings = await readSpellings(tags);
const symbols = await compileSymbols(spellings);
// The parser carries the English ones itself.
spellings.delete("en");
emitLocales(categories, spellings);
// In one module the tables stay side by side in a bundle, where gzip finds the names that they share.
emitTables(
  "tables",
  {
    ...symbols,
    ...catalogue,
    ...compilePreferences(),
    ...(await compileHabits(namedIds)),
    ...compileLocaleIndex(),
  },
  'export { default as english } from "./locales/en.js";\n',
);
emitOptionValues();
await emitProse();
await emitUnitIds([...namedIds, ...preferredIds(), ...Object.keys(variantUnits)]);
console.error(`Compiled CLDR ${version}.`);
