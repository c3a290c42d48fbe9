import * as dataSets from "../../data/data-sets.js";
import { checkIds } from "./catalogue.js";
import { emitTables } from "./emit.js";
import type { Languages } from "./languages.js";

/** The tables of src/match/. A heading's words are few, so those of all languages are in one. */
export async function emitMatching(languages: Languages): Promise<void> {
  await checkIds([...dataSets.singularThings, ...dataSets.pluralThings], "data/data-sets.ts");
  const typeOf = (table: unknown): string =>
    Array.isArray(table) ? "readonly string[]" : "Readonly<Record<string, readonly string[]>>";
  const headings = [...languages].flatMap(([tag, { headings }]) => (headings ? [[tag, headings]] : []));
  emitTables("matching", {
    ...Object.fromEntries(Object.entries(dataSets).map(([name, table]) => [name, [typeOf(table), table]])),
    headingWords: ["Readonly<Record<string, shapes.HeadingWords>>", Object.fromEntries(headings)],
  });
}
