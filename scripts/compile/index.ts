/** Compiles the pinned CLDR packages and the tables in data/ into data/generated/. */
import { checkIds, emitCatalogue, emitEverydayUnits, emitUnitIds } from "./catalogue.js";
import { cldrVersion, readText } from "./cldr.js";
import { emitConversions } from "./conversions.js";
import { clearOutput, emitFile } from "./emit.js";
import { emitLocales, tags } from "./locales.js";
import { readCategories } from "./names.js";
import { emitPreferences, preferredIds, usageNames } from "./preferences.js";
import { emitSymbols, readSpellings } from "./spellings.js";

const version = cldrVersion();
const categories = readCategories();
const namedIds = [...categories.keys()];

clearOutput();
emitFile("../../LICENSE-UNICODE", readText("cldr-core/LICENSE"));
emitConversions(namedIds, usageNames);
await emitCatalogue(categories);
await checkIds(preferredIds(), "unitPreferenceData");
emitPreferences();
await emitUnitIds([...namedIds, ...preferredIds()]);
await emitEverydayUnits();
const spellings = await readSpellings(tags);
await emitSymbols(spellings);
// The parser carries the English ones itself.
spellings.delete("en");
emitLocales(categories, spellings);
console.error(`Compiled CLDR ${version}.`);
