import { looseKey, type Text } from "./text.js";

/** Anything that is looked up by a word. */
export interface Keyed {
  /** An exact key. */
  readonly key: string;
}

export interface Match<Entry> {
  readonly entry: Entry;
  readonly end: number;
  /** Whether the text has the entry's own case, accents and spacing. */
  readonly exact: boolean;
}

const SHORT_WORD = 5;

/** One letter with an accent is another ("Å"). A gap makes two words of a short one ("m s") and of "newton s". */
function isLooseEnough(key: string, written: string, split: boolean): boolean {
  const letter = /^(\/?\p{LC})\.?$/u.exec(key)?.[1];
  if (letter) return written.replace(" ", "").toLowerCase() === letter.toLowerCase() || written === "u";
  return (
    !(split || written.includes("-")) || /[ .-]./.test(key) || (key.length > SHORT_WORD && !/[ -].$/.test(written))
  );
}

/**
 * Finds the entries whose words start at a position, however loosely they are written. The sorted keys serve as a
 * trie, and take a fraction of the time to build.
 */
export class Dictionary<Entry extends Keyed> {
  /** By loose key. */
  readonly entries = new Map<string, Entry[]>();
  #sorted: string[] | undefined;

  constructor(entries: readonly Entry[] = []) {
    for (const entry of entries) this.add(entry);
  }

  /** Adds an entry, unless it has no letters to be found by or one with its loose key `covers` it. */
  add(entry: Entry, covers?: (other: Entry) => boolean): void {
    const loose = looseKey(entry.key);
    const others = this.entries.get(loose);
    if (!others) loose && this.entries.set(loose, [entry]);
    else if (!covers || !others.some(covers)) others.push(entry);
    this.#sorted = undefined;
  }

  get #keys(): readonly string[] {
    this.#sorted ??= [...this.entries.keys()].sort();
    return this.#sorted;
  }

  /** The entries whose loose keys begin with one. */
  startingWith(start: string): Entry[] {
    const keys = this.#keys;
    let [low, high] = [0, keys.length];
    for (let depth = 0; depth < start.length; depth++) {
      low = firstFrom(keys, low, high, depth, start.charCodeAt(depth));
      high = firstFrom(keys, low, high, depth, start.charCodeAt(depth) + 1);
    }
    return keys.slice(low, high).flatMap((key) => this.entries.get(key) as Entry[]);
  }

  /** Shortest first. The caller decides whether a match has to end at the edge of a word. */
  matchesAt({ chars, kinds, folds }: Text, start: number): Match<Entry>[] {
    const keys = this.#keys;
    const matches: Match<Entry>[] = [];
    let [low, high, depth] = [0, folds[start] || chars[start] === "." ? keys.length : 0, 0];
    let split = false;
    for (let at = start; low < high && at < chars.length; ) {
      split ||= chars[at] === " " && kinds[at - 1] === "cased" && kinds[at + 1] === "cased";
      const fold = folds[at++] as string;
      for (let index = 0; index < fold.length; index++, depth++) {
        low = firstFrom(keys, low, high, depth, fold.charCodeAt(index));
        high = firstFrom(keys, low, high, depth, fold.charCodeAt(index) + 1);
      }
      if (!fold || low === high || keys[low]?.length !== depth) continue;
      while (kinds[at] === "mark" && !folds[at]) at++;
      for (const entry of this.entries.get(keys[low] as string) as Entry[]) {
        const exact = chars.startsWith(entry.key, start) && start + entry.key.length >= at;
        if (exact) matches.push({ entry, end: start + entry.key.length, exact });
        else if (folds[start] && isLooseEnough(entry.key, chars.slice(start, at), split))
          matches.push({ entry, end: at, exact });
      }
    }
    return matches;
  }
}

/** Of keys that agree up to `depth`, the first whose next character is at least `code`. */
function firstFrom(keys: readonly string[], from: number, to: number, depth: number, code: number): number {
  let [low, high] = [from, to];
  while (low < high) {
    const middle = (low + high) >> 1;
    const key = keys[middle] as string;
    if (depth < key.length && key.charCodeAt(depth) >= code) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The end of a loose key at a position, if it is there. An empty key is everywhere. */
export function afterLoose({ folds, kinds }: Text, start: number, loose: string): number | undefined {
  let [at, depth] = [start, 0];
  while (depth < loose.length) {
    const fold = folds[at++];
    if (fold === undefined || (!loose.startsWith(fold, depth) && fold !== " ")) return undefined;
    if (loose.startsWith(fold, depth)) depth += fold.length;
  }
  while (loose && kinds[at] === "mark" && !folds[at]) at++;
  return at;
}
