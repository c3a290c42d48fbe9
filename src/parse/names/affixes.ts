import type { Reader } from "../reader.js";
import { afterLoose, Dictionary, type Keyed } from "../tokens/dictionary.js";
import { exactKey } from "../tokens/normalize.js";
import { afterJoint, looseKey } from "../tokens/text.js";
import type { Found } from "./entry.js";

/** Words before a name, after it or both, with what they do to it. `key` is the first of them. */
export interface Affix<Meaning> extends Keyed {
  /** The loose key of the words after the name, if there are words before it too. */
  readonly rest: string;
  readonly meaning: Meaning;
  /** Whether the pattern has a space, a stop or a hyphen beside the name. */
  readonly apart: boolean;
}

export interface Affixes<Meaning> {
  readonly before: Dictionary<Affix<Meaning>>;
  readonly after: Dictionary<Affix<Meaning>>;
}

/** A name with an affix around it. */
export interface Affixed<Meaning> {
  readonly affix: Affix<Meaning>;
  readonly inner: Found;
  readonly end: number;
  readonly exact: boolean;
  /** Whether a space, a stop or a hyphen stands between them. */
  readonly apart: boolean;
}

/** In a pattern, `{0}` marks the name. */
export function affixesOf<Meaning>(patterns: readonly (readonly [string, Meaning])[]): Affixes<Meaning> {
  const affixes: Affixes<Meaning> = { before: new Dictionary(), after: new Dictionary() };
  for (const [pattern, meaning] of patterns) {
    const [before = "", after = ""] = pattern.split("{0}").map((words) => exactKey(words).replace(/^-|-$/g, ""));
    const apart = /[\s.-]\{0\}|\{0\}[\s.-]/.test(pattern);
    if (before) affixes.before.add({ key: before, rest: looseKey(after), meaning, apart });
    else if (!after.startsWith("^")) affixes.after.add({ key: after, rest: "", meaning, apart });
  }
  return affixes;
}

/** The names at a position that have one of some affixes. */
export function affixedAt<Meaning>(
  reader: Reader,
  at: number,
  { before, after }: Affixes<Meaning>,
  innerAt: (reader: Reader, at: number) => readonly Found[],
): Affixed<Meaning>[] {
  const found: Affixed<Meaning>[] = [];
  for (const { entry: affix, end: affixEnd, exact } of before.matchesAt(reader.text, at)) {
    const start = afterJoint(reader.text, affixEnd);
    for (const inner of innerAt(reader, start)) {
      const end = afterLoose(reader.text, inner.end, affix.rest);
      if (end) found.push({ affix, inner, end, exact, apart: start > affixEnd });
    }
  }
  for (const inner of after.entries.size ? innerAt(reader, at) : []) {
    const start = afterJoint(reader.text, inner.end);
    for (const { entry: affix, end, exact } of after.matchesAt(reader.text, start)) {
      found.push({ affix, inner, end, exact, apart: start > inner.end });
    }
  }
  return found;
}
