import {
  designations,
  idiomaticUnits,
  proseWords,
  readerUnits,
  shoutedUnits,
  twinUnits,
  wordyUnits,
  worldwideUnits,
} from "../../data/prose.js";
import { checkIds } from "./catalogue.js";
import { emitTables } from "./emit.js";

/** A module of its own, which only `cldr-measure/text` imports. Some wordy units are extra ones, so those go unchecked. */
export async function emitProse(): Promise<void> {
  const ladders = Object.values(readerUnits).flatMap((table) =>
    Object.values(table).flatMap((ladder) => ladder.split(" ")),
  );
  const ids = [
    ...ladders.map((rung) => rung.replace(/:.*/, "")),
    ...twinUnits.flat(),
    ...idiomaticUnits,
    ...shoutedUnits,
    ...worldwideUnits,
  ];
  await checkIds(ids, "data/prose.ts");
  emitTables("prose", {
    designations: ["readonly string[]", designations],
    proseWords: ["Readonly<Record<string, shapes.ProseWords>>", proseWords],
    wordyUnits: ["readonly string[]", wordyUnits],
    idiomaticUnits: ["readonly string[]", idiomaticUnits],
    shoutedUnits: ["readonly string[]", shoutedUnits],
    worldwideUnits: ["readonly string[]", worldwideUnits],
    readerUnits: ["shapes.ReaderUnits", readerUnits],
    twinUnits: ["readonly (readonly [metric: string, customary: string])[]", twinUnits],
  });
}
