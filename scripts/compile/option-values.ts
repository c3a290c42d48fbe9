import { BANNER, emitFile } from "./emit.js";
import { allValues } from "./grammar.js";
import { usageNames } from "./preferences.js";

const union = (values: Iterable<string>): string => [...values].map((value) => `"${value}"`).join(" | ");

/** The values of options that CLDR's data decides, as types for editors to offer. */
export function emitOptionValues(): void {
  emitFile(
    "option-values.d.ts",
    `${BANNER}export type KnownUsage = ${union(usageNames)};\n` +
      `export type KnownCase = ${union(allValues("grammaticalCase"))};\n`,
  );
}
