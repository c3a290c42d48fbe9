import { idHints, prefixes } from "../../data/generated/conversions.js";
import { editDistance } from "../support/edit-distance.js";
import type { Registry } from "./model.js";

/** The id that one word is a symbol of, or differs from by a slip, with or without a prefix. */
function wordMeant({ units }: Registry, word: string): string {
  const hinted = Object.keys(idHints).find((id) => idHints[id]?.split(" ").includes(word));
  const prefix = Object.keys(prefixes).find((each) => word.startsWith(each) && word.length > each.length + 2) ?? "";
  const stem = [...word.slice(prefix.length)];
  const within = (edits: number): string | undefined =>
    [...units.keys()].find(
      (name) => Math.abs(name.length - stem.length) <= edits && editDistance(stem, [...name]) <= edits,
    );
  const near =
    stem.length < 4 || word === "square"
      ? undefined
      : (within(0) ?? within(1) ?? (stem.length > 5 ? within(2) : undefined));
  return hinted ?? (near ? prefix + near : word);
}

/** What a wrong id may have meant: "kg", "metres", "km/h". It may be wrong too. */
export function guessId(registry: Registry, id: string): string {
  const words = id
    .toLowerCase()
    .replaceAll("/", "-per-")
    .split(/[ _-]+/, 8);
  return words.map((word) => wordMeant(registry, word)).join("-");
}
