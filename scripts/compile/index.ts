/** Compiles the pinned CLDR packages and the tables in data/ into data/generated/. */
import { variantUnits } from "../../data/variant-units.js";
import { checkIds, compileCatalogue, emitUnitIds } from "./catalogue.js";
import { cldrVersion, readText } from "./cldr.js";
import { emitCodes } from "./codes.js";
import { emitConversions } from "./conversions.js";
import { clearOutput, emitFile, emitTables } from "./emit.js";
import { compileHabits } from "./habits.js";
import { proseListsOf, readLanguages } from "./languages.js";
import { compileLocaleIndex, emitLocales, tags } from "./locales.js";
import { emitMatching } from "./matching.js";
import { readCategories } from "./names.js";
import { emitOptionValues } from "./option-values.js";
import { compilePreferences, preferredIds, usageNames } from "./preferences.js";
import { emitProse } from "./prose.js";
import { compileSymbols } from "./symbols.js";

const version = cldrVersion();
const categories = readCategories();
const namedIds = [...categories.keys()];

clearOutput();
emitFile("../../LICENSE-UNICODE", readText("cldr-core/LICENSE"));
emitConversions(namedIds, usageNames);
const catalogue = await compileCatalogue(categories);
await checkIds(preferredIds(), "unitPreferenceData");
const languages = await readLanguages(tags);
const symbols = await compileSymbols();
const english = emitLocales(categories, languages);
// In one module the tables stay side by side in a bundle, where gzip finds the names that they share.
emitTables(
  "tables",
  {
    ...english,
    ...symbols,
    ...catalogue,
    ...compilePreferences(),
    ...(await compileHabits(namedIds)),
    ...compileLocaleIndex(),
  },
  'export { default as english } from "./locales/en.js";\n',
);
emitOptionValues();
await emitMatching(languages);
await emitProse(languages.get("en")?.prose ?? {}, proseListsOf(languages));
await emitUnitIds([...namedIds, ...preferredIds(), ...Object.keys(variantUnits)]);
await emitCodes();
console.error(`Compiled CLDR ${version}.`);
