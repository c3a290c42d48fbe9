import { usageWords } from "../../data/cldr-gaps.js";
import { habits } from "../../data/habits/index.js";
import { baseUnits } from "./conversions.js";
import { BANNER, emitFile } from "./emit.js";
import { allValues } from "./grammar.js";
import { cldrUsages } from "./preferences.js";

const union = (values: Iterable<string>): string => [...new Set(values)].map((value) => `"${value}"`).join(" | ");

/** With the full words for those that CLDR clips. */
function usagesOf(quantity: string): string[] {
  const names = ["default", ...(cldrUsages[quantity] ?? []), ...Object.keys(habits[quantity]?.usages ?? {})];
  return [...names, ...Object.keys(usageWords).filter((word) => names.includes(usageWords[word] as string))];
}

/** The values of options that the data decides, as types for editors to offer. */
export function emitOptionValues(): void {
  const members = Object.keys(baseUnits()).map((quantity) => `  "${quantity}": ${union(usagesOf(quantity))};\n`);
  emitFile(
    "option-values.d.ts",
    `${BANNER}export interface QuantityUsages {\n${members.join("")}}\n` +
      "export type KnownUsage = QuantityUsages[keyof QuantityUsages];\n" +
      `export type KnownCase = ${union(allValues("grammaticalCase"))};\n`,
  );
}
