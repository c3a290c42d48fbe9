import { gather, NONE } from "../../support/gather.js";
import type { Reader, Rule } from "../model/reader.js";
import type { Affix } from "../model/vocabulary.js";
import type { Dictionary } from "../tokens/dictionary.js";
import { afterJoint, afterLoose } from "../tokens/text.js";
import type { Listed } from "./listed.js";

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
  const before = gather(affixes.matchesAt(text, at), ({ entry: affix, end: affixEnd, exact }) => {
    const start = afterJoint(text, affixEnd);
    return gather(affix.follows ? NONE : innerAt(reader, start), (inner) => {
      const end = afterLoose(text, inner.end, affix.rest);
      return end ? { affix, inner, end, exact, apart: start > affixEnd } : NONE;
    });
  });
  const after = gather(innerAt(reader, at), (inner) => {
    const start = afterJoint(text, inner.end);
    return gather(affixes.matchesAt(text, start), ({ entry: affix, end, exact }) =>
      affix.follows ? { affix, inner, end, exact, apart: start > inner.end } : NONE,
    );
  });
  return [...before, ...after];
}
