import { detached, oncePer, remember } from "../../support/cache.js";
import { gather } from "../../support/gather.js";
import type { Context } from "../model/context.js";
import { isSpent, type Reader, type Rule, readerOf } from "../model/reader.js";
import { type Name, nameOf } from "../model/readings.js";
import { idEnd, kindAt, normalizedText, type Text, wordEnd } from "../tokens/text.js";

/*
 * What a word can be depends only on the context, and on as many of the next words as some name goes on into. So a
 * rule is run on such a phrase by itself, and what it finds is kept for every text that has the phrase.
 */
const MAX_PHRASE = 48;
/** For all contexts together, so that their number does not matter. */
const CAPACITY = 10_000;
/** Where a word may be a currency too, its key starts with this, which no text has. */
const AMONG_MONEY = "\n";

interface Meaning {
  /** With ends that count from the phrase's start. There are none if the rule failed, which a text must be told. */
  readonly names: readonly Name[] | undefined;
  /** Whether more text could have changed them. */
  readonly isOpen: boolean;
}

/** The next place at which a phrase may be cut: the end of a word, or else just after the first letter of the next. */
function longerPhrase(text: Text, start: number, from: number): number {
  const kind = kindAt(text, from);
  const limit = Math.min(start + MAX_PHRASE + 1, text.length);
  if (kind === "cased" || kind === "uncased") {
    const end = wordEnd(text, from, limit);
    return (from === start && kindAt(text, end) !== "space" && idEnd(text, start)) || end;
  }
  let end = from;
  while (end < limit - 1 && (kindAt(text, end) === "space" || kindAt(text, end) === "sign")) end++;
  do end++;
  while (end < limit && kindAt(text, end) === "mark");
  return end;
}

/** The same rule, which runs once for each phrase. */
export function oncePerPhrase(rule: Rule<Name>): Rule<Name> {
  const newMemory = (): ((context: Context) => Map<string, Meaning>) => oncePer(() => new Map());
  let [memoryOf, size] = [newMemory(), 0];

  function learn(key: string, { context, strays }: Reader): Meaning {
    if (++size > CAPACITY) [memoryOf, size] = [newMemory(), 0];
    const reader = readerOf(normalizedText(key.replace(AMONG_MONEY, "")), context, undefined, strays);
    const names = rule(reader, 0);
    const meaning = { names: reader.failure || isSpent(reader) ? undefined : names, isOpen: reader.text.isExhausted };
    return remember(memoryOf(context), key, meaning, CAPACITY);
  }

  return (reader, start) => {
    const { text, context, strays } = reader;
    for (let end = start; !strays?.typos && end < text.length; ) {
      end = longerPhrase(text, start, end);
      if (end - start > MAX_PHRASE) break;
      const key = (strays ? AMONG_MONEY : "") + text.chars.slice(start, end);
      const { names, isOpen } = memoryOf(context).get(key) ?? learn(detached(key), reader);
      if (names && !(isOpen && end < text.length))
        return gather(names, (name) => nameOf(name.measure, start + name.end, name.marks, name));
    }
    return rule(reader, start);
  };
}
