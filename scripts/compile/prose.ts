import {
  designations,
  englishOnlyUnits,
  heightUnits,
  idiomaticUnits,
  proseWords,
  shoutedUnits,
  wordyUnits,
} from "../../data/prose.js";
import { checkIds } from "./catalogue.js";
import { emitTables } from "./emit.js";

/** A module of its own, which only `cldr-measure/text` imports. Some wordy units are extra ones, so those go unchecked. */
export async function emitProse(): Promise<void> {
  await checkIds([...idiomaticUnits, ...shoutedUnits, ...heightUnits, ...englishOnlyUnits], "data/prose.ts");
  emitTables("prose", {
    designations: ["readonly string[]", designations],
    proseWords: ["Readonly<Record<string, shapes.ProseWords>>", proseWords],
    wordyUnits: ["readonly string[]", wordyUnits],
    idiomaticUnits: ["readonly string[]", idiomaticUnits],
    shoutedUnits: ["readonly string[]", shoutedUnits],
    heightUnits: ["readonly string[]", heightUnits],
    englishOnlyUnits: ["readonly string[]", englishOnlyUnits],
  });
}
