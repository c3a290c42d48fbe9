import { gather, NONE } from "../../support/gather.js";
import { bothMarks } from "../model/criteria.js";
import type { Reader, Rule } from "../model/reader.js";
import type { Affix } from "../model/vocabulary.js";
import type { Dictionary } from "../tokens/dictionary.js";
import { afterJoint, afterLoose } from "../tokens/text.js";
import { isLongName, type Listed } from "./listed.js";
import { affixesAt, type Mistyped } from "./typos.js";

/** A name with an affix around it. */
export interface Affixed {
  readonly affix: Affix;
  readonly inner: Listed;
  readonly end: number;
  readonly exact: boolean;
  /** Whether a space, a stop or a hyphen stands between them. */
  readonly apart: boolean;
}

/** The names at a position that have one of some affixes. */
export function affixedAt(
  reader: Reader,
  at: number,
  affixes: Dictionary<Affix>,
  innerAt: Rule<Listed>,
): readonly Affixed[] {
  const { text } = reader;
  const around = (match: Mistyped<Affix>, inner: Listed, end: number, apart: boolean): Affixed | readonly never[] => {
    const { entry: affix, exact, marks } = match;
    // "cubic" is no "cubi" of cups.
    if (marks && !apart && !isLongName(inner)) return NONE;
    return { affix, inner: marks ? { ...inner, marks: bothMarks(inner.marks, marks) } : inner, end, exact, apart };
  };
  const before = gather(affixesAt(reader, at, affixes), (match) => {
    const start = afterJoint(text, match.end);
    return gather(match.entry.follows ? NONE : innerAt(reader, start), (inner) => {
      const end = afterLoose(text, inner.end, match.entry.rest);
      return end ? around(match, inner, end, start > match.end) : NONE;
    });
  });
  const after = gather(innerAt(reader, at), (inner) => {
    const start = afterJoint(text, inner.end);
    return gather(affixesAt(reader, start, affixes), (match) =>
      match.entry.follows ? around(match, inner, match.end, start > inner.end) : NONE,
    );
  });
  return [...before, ...after];
}
