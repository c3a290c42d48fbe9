import type { Width } from "../../../data/shapes.js";
import { wordsOf } from "../../locale/unpack.js";
import { concat, gather, NONE } from "../../support/gather.js";
import { isLetters } from "../../unicode/characters.js";
import { exactKey } from "../../unicode/normalize.js";
import type { Names } from "../../units/model.js";
import { isAsBadAs, type Marks, marksOf, withMark } from "../model/criteria.js";
import type { NameEntry } from "../model/vocabulary.js";
import { looseKey } from "../tokens/text.js";

export type Details = Partial<NameEntry> & Pick<NameEntry, "id" | "marks">;

export const SCALES = ["celsius", "fahrenheit", "kelvin"];

const NARROW = marksOf("listed", "narrow");

/** Whether a name is a word or a sign for "degree", which may stand beside the name of a scale. */
export function isDegree({ id, key, marks }: NameEntry): boolean {
  return (
    (id === "degree" || id === "generic") && !isAsBadAs({ marks }, "narrow") && !isLetters(key.replace(/\.$/, ""), 1)
  );
}

/** The entries of a name in which `{0}` may mark the number. One with words on both sides of that is a frame too. */
export function patternEntries(pattern: string, details: Details): readonly NameEntry[] {
  const { id, marks, count, table = "units", territories, symbol, alone, leads = false, implied } = details;
  const name = wordsOf(pattern).replace(/^-/, "");
  const at = pattern.indexOf("{0}");
  const trails = at === 0 && /^\d/.test(name);
  const entryOf = (words: string, rest?: string): NameEntry => {
    return {
      key: exactKey(words),
      name,
      id,
      marks,
      count,
      table,
      territories,
      symbol,
      alone,
      leads,
      trails,
      implied,
      rest,
    };
  };
  const rest = at > 0 && looseKey(exactKey(pattern.slice(at + "{0}".length)));
  return rest ? [entryOf(name), entryOf(pattern.slice(0, at), rest)] : [entryOf(name)];
}

/** The entries of one unit's names in one width, as CLDR or a definition has them. */
export function unitEntries(
  id: string,
  names: Names,
  width: Width,
  base: Marks,
  leads?: boolean,
): readonly NameEntry[] {
  const marks = width === "narrow" ? NARROW : base;
  const symbol = width === "short";
  const seen = new Set<string>();
  const counted = gather(Object.entries(names.patterns), ([key, pattern]) => {
    const implied = pattern.includes("{0}") ? -1 : ["zero", "one", "two"].indexOf(key.replace(/.*-/, ""));
    if (implied >= 0) return patternEntries(pattern, { id, marks, symbol, implied });
    return !seen.has(pattern) && seen.add(pattern) ? patternEntries(pattern, { id, marks, symbol, leads }) : [];
  });
  // After a slash stands one more short name; any other pattern divides the unit beside it.
  const slashed = /^\{0\}\s?\/(.+)/.exec(names.per ?? "")?.[1];
  // People do not mean a week by the "/w" of "lm/w", but it is what ICU writes.
  const table = slashed ? "science" : "units";
  return concat(
    counted,
    patternEntries(names.displayName, { id, marks: withMark(marks, "informal") }),
    slashed ? patternEntries(slashed, { id, marks: withMark(NARROW, "informal") }) : NONE,
    names.per && !id.includes("per-") ? patternEntries(names.per, { id: `per-${id}`, marks, table }) : NONE,
  );
}
