import * as lists from "../../data/prose.js";
import type { PackedProse, ProseWords } from "../../data/shapes.js";
import { checkIds } from "./catalogue.js";
import { emitTables } from "./emit.js";

const patternOf = (word: string): string => word.replace(/[\\^$.+?()[\]{}|]/g, "\\$&").replaceAll("*", "\\p{L}*");

export function packProse(prose: ProseWords = {}): PackedProse {
  const packed = Object.entries(prose).map(([list, words]) => [
    list,
    list === "homographs" ? words.join(" ") : words.map(patternOf).join("|"),
  ]);
  return Object.fromEntries(packed);
}

/** A module of its own, which only `cldr-measure/text` imports. Some wordy units are extra ones, so those go unchecked. */
export async function emitProse(english: ProseWords | undefined): Promise<void> {
  const { designations, wordyUnits, ...checked } = lists;
  await checkIds(Object.values(checked).flat(), "data/prose.ts");
  emitTables("prose", {
    ...Object.fromEntries(Object.entries(lists).map(([name, list]) => [name, ["readonly string[]", list]])),
    englishProse: ["shapes.PackedProse", packProse(english)],
  });
}
