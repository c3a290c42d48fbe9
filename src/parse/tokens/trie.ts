import { cached } from "../../support/cache.js";
import { concat, gather, NONE } from "../../support/gather.js";
import { MAX_ID_LENGTH } from "../../support/limits.js";
import { afterAccents, afterMatch, charAt, foldAt, looseKey, type Text } from "./text.js";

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

/** Whether an entry is needless after an earlier one with its exact key. */
export type Repeats<Entry> = (entry: Entry, earlier: Entry) => boolean;

const SHORT_WORD = 5;
/** Inside a name it is passed over: "cuillère(s) à soupe". The text may be a phrase that is cut short in it. */
const PLURAL_MARK = /\(e?[sn]?(?:\)? ?$|\)(?= ))/y;

/** One letter with an accent is another ("Å"). A gap makes two words of a short one ("m s") and of "newton s". */
function isLooseEnough(key: string, written: string): boolean {
  const letter = key.length < 4 && /^(\/?\p{LC})\.?$/u.exec(key)?.[1];
  if (letter) return written.replace(" ", "").toLowerCase() === letter.toLowerCase() || written === "u";
  const isSplit = /[-_]/.test(written) || (written.includes(" ") && /\p{LC} \p{LC}/u.test(written));
  return !isSplit || /[ .-]./.test(key) || (key.length > SHORT_WORD && !/[ _-].$/.test(written));
}

/** Those of some entries with one loose key that a stretch of text is close enough to. */
function matchesOf<Entry extends Keyed>(
  entries: readonly Entry[],
  text: Text,
  start: number,
  end: number,
): readonly Match<Entry>[] {
  const written = text.chars.slice(start, end);
  return gather(entries, (entry): Match<Entry> | readonly never[] => {
    const { key } = entry;
    const exact = key === written || (key.length > end - start && text.chars.startsWith(key, start));
    if (exact) return { entry, end: start + key.length, exact };
    return charAt(text, start) !== "." && isLooseEnough(key, written) ? { entry, end, exact } : NONE;
  });
}

/** The keys that have some letters at their start. It is split by their next letter when a text first gets to it. */
interface Branch<Entry> {
  readonly keys: string[];
  readonly depth: number;
  /** Those whose key ends here. */
  readonly entries: readonly Entry[] | undefined;
  next: Map<number, Branch<Entry>> | undefined;
}

/** Finds the entries whose words start at a position, however loosely they are written. */
export class Trie<Entry extends Keyed> {
  /** By loose key. */
  readonly entries = new Map<string, Entry[]>();
  readonly #root: Branch<Entry>;

  constructor(entries: readonly Entry[], repeats?: Repeats<Entry>) {
    for (const entry of entries) {
      const loose = looseKey(entry.key);
      const earlier = this.entries.get(loose);
      if (!earlier) this.entries.set(loose, [entry]);
      else if (!earlier.some((each) => each.key === entry.key && repeats?.(entry, each))) earlier.push(entry);
    }
    this.entries.delete("");
    this.#root = this.#branch([...this.entries.keys()], "");
  }

  #follow(from: Branch<Entry>, letters: string): Branch<Entry> | undefined {
    let branch: Branch<Entry> | undefined = from;
    for (let index = 0; branch && index < letters.length; index++) {
      branch.next ??= this.#split(branch);
      branch = branch.next.get(letters.charCodeAt(index));
    }
    return branch;
  }

  #split({ keys, depth }: Branch<Entry>): Map<number, Branch<Entry>> {
    const next = new Map<number, Branch<Entry>>();
    for (const key of keys.filter(({ length }) => length > depth)) {
      const make = (): Branch<Entry> => this.#branch([], key.slice(0, depth + 1));
      cached(next, key.charCodeAt(depth), make, Infinity).keys.push(key);
    }
    return next;
  }

  #branch(keys: string[], start: string): Branch<Entry> {
    return { keys, depth: start.length, entries: this.entries.get(start), next: undefined };
  }

  /** Shortest first. The caller decides whether a match has to end at the edge of a word. */
  matchesAt(text: Text, start: number): readonly Match<Entry>[] {
    const { length } = text;
    // Of what has no fold, only a full stop may open a key.
    if (start < length && !foldAt(text, start) && charAt(text, start) !== ".") return NONE;
    let matches: readonly Match<Entry>[] = NONE;
    let branch: Branch<Entry> | undefined = this.#root;
    for (let at = start; at - start < MAX_ID_LENGTH; ) {
      if (charAt(text, at) === "(") at = afterMatch(PLURAL_MARK, text, at) ?? at;
      text.isExhausted ||= at >= length;
      if (at >= length) break;
      const fold = foldAt(text, at++);
      branch = this.#follow(branch, fold);
      if (!branch) break;
      if (!fold || !branch.entries) continue;
      at = afterAccents(text, at);
      matches = concat(matches, matchesOf(branch.entries, text, start, at));
    }
    return matches;
  }
}
