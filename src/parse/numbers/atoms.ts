import type { AtomRole } from "../../../data/shapes.js";
import type { Word } from "../../locale/word-tables.js";
import { concat, gather, NONE } from "../../support/gather.js";
import { isLetters } from "../../unicode/characters.js";
import { entriesAt } from "../lexicon/words.js";
import { memoised, type Reader, type Rule } from "../model/reader.js";
import { afterMatch, isEdge, kindAt, type Text } from "../tokens/text.js";
import type { Match } from "../tokens/trie.js";

type Atom = Match<Word<AtomRole>>;

const LONE_WORD = /(?<=^\P{L}*\d[^\p{L}\d]*)\p{LC}+/uy;

/** Where one word after digits ends a typed text, it is the unit: "3 quarters". */
function isLoneUnit({ text, task }: Reader, at: number): boolean {
  return !task.prose && afterMatch(LONE_WORD, text, at) === text.length;
}

/** After digits, a name beats the fraction that it starts with: Polish "1 ćwierćkwarta" is a cup. */
const opensName = (reader: Reader, at: number, end: number): boolean =>
  !isEdge(reader.text, end) &&
  kindAt(reader.text, at - 2) === "digit" &&
  entriesAt(reader, at).some((name) => name.end > end);

function isWrittenAsMagnitude(text: Text, at: number, key: string, exact: boolean): boolean {
  // "5m" may be millions, but "5 m" is meters.
  if (key === "m" && kindAt(text, at - 1) !== "digit") return false;
  // A short word must have its case, since "M" is a million and "m" is a meter.
  return exact || !(isLetters(key, 1) || (isLetters(key, 2) && key !== key.toLowerCase()));
}

/** The pieces of numbers at a position, longest first. Many languages write a number as one word, so they need not end one. */
export const atomsAt: Rule<Atom> = memoised((reader, at) => {
  const { text, context } = reader;
  const counts = ({ entry, end, exact }: Atom): boolean => {
    if (entry.role === "magnitude") return isEdge(text, end) && isWrittenAsMagnitude(text, at, entry.key, exact);
    return !isLoneUnit(reader, at) && !(entry.role === "fraction" && opensName(reader, at, end));
  };
  const matches = kindAt(text, at) === "digit" ? NONE : context.atoms.matchesAt(text, at);
  return matches.length ? matches.filter(counts).reverse() : matches;
});

export const atomsIn = (reader: Reader, at: number, role: AtomRole): readonly Atom[] =>
  gather(atomsAt(reader, at), (atom) => (atom.entry.role === role ? atom : NONE));

/** The words that multiply: those of the spell-out rules, and the longest compact one on each side of a number. */
export function multipliersAt(reader: Reader, at: number): readonly Atom[] {
  const spelt = atomsIn(reader, at, "multiplier");
  const compact = atomsIn(reader, at, "magnitude");
  const isBest = ({ entry: { leads }, end, exact }: Atom, index: number): boolean =>
    !spelt.some((other) => other.entry.leads === leads && other.end === end) &&
    !compact.some(
      (other, place) => other.entry.leads === leads && (other.end - end || +other.exact - +exact || place - index) > 0,
    );
  return compact.length ? concat(spelt, compact.filter(isBest)) : spelt;
}

/** A compact word of one letter, which could also be a unit. */
export const letterOf = ({ key, role }: Word): string | undefined =>
  role === "magnitude" && isLetters(key.replace(/\.$/, ""), 1) ? key : undefined;
