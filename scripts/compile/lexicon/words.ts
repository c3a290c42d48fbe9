/** The words of the grammar, from a language's file and from CLDR's patterns for quotients, products and lists. */
import type { Role, Spellings } from "../../../data/shapes.js";
import type { UnpackedWord } from "../../../src/locale/word-tables.js";
import { exactKey } from "../../../src/unicode/normalize.js";

const SPELT_ROLES = [
  ...["per", "and", "plus", "to", "or", "from", "between", "until", "each", "hedges", "bounds", "fills", "belowZero"],
  ...["half", "minus", "of", "endings", "american", "imperial", "metric", "articles", "ordinary"],
] as Exclude<Role, "times" | "perAfter">[];

export interface Patterns {
  readonly per: readonly string[];
  readonly times: readonly string[];
  /** Those that join the parts of a mixed unit. */
  readonly lists: readonly string[];
}

export const covers = (word: UnpackedWord, other: UnpackedWord): boolean =>
  word.key === other.key && word.role === other.role && (word.leads || !other.leads);

export function grammarWords(spellings: Spellings, { per, times, lists }: Patterns): UnpackedWord[] {
  const words: UnpackedWord[] = [];
  const add = (role: Role, text = "", leads = false): void => {
    const word = { key: exactKey(text).replace(/^[,،] ?|^-|-$/g, ""), role, leads };
    if (!/^[*/]?$/.test(word.key) && !words.some((other) => covers(other, word))) words.push(word);
  };
  for (const role of SPELT_ROLES) for (const word of spellings[role] ?? []) add(role, word);
  for (const word of spellings.between ?? []) add("from", word);
  for (const pattern of per) {
    const [before = "", after = ""] = pattern.split("{1}");
    add("per", before.replace(/.*\{0\}/, ""), /\p{L}\p{M}*$/u.test(before));
    add("perAfter", after.replace(/\{0\}.*/, ""));
    // What stands on the far side of the numerator adds nothing: Esperanto "po 5 metroj je sekundo".
    add("hedges", /^(.*)\{0\}/.exec(before)?.[1] ?? /\{0\}(.*)/.exec(after)?.[1]);
  }
  for (const pattern of times) add("times", pattern.replace(/\{[01]\}/g, ""));
  for (const word of lists.flatMap((pattern) => pattern.split(/\{[01]\}/))) add("and", word);
  return words;
}
