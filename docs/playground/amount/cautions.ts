import { UnitParser } from "cldr-measure";
import type { Reading } from "./model.js";

/** The parser knows each language's bounds, and names the one for which it refuses a text. */
const BOUND = /^'(?<words>.+?)' makes .* a limit/;
const LONGEST_BOUND = 30;

const CHANGES = {
  sure: "Read as a change of temperature.",
  possible: "This may be a change of temperature. It is shown as a reading.",
};

/** The parser stops at a word that it does not know, so it is asked at each word. */
function boundsIn(words: string, locale: string): string[] {
  const parser = new UnitParser(locale);
  return [...new Intl.Segmenter(locale, { granularity: "word" }).segment(words)].flatMap(({ index }) => {
    const result = parser.safeParse(`1 kg ${words.slice(index, index + LONGEST_BOUND)}`);
    return (!result.ok && BOUND.exec(result.error.message)?.groups?.words) || [];
  });
}

/** What the words around an amount may do to its meaning, which the readers' cards do not show. */
export function cautionsOf({ setting }: Reading, locale: string): string[] {
  const [bound] = setting?.aside.flatMap((words) => boundsIn(words, locale)) ?? [];
  return [
    ...(bound ? [`“\u2068${bound}\u2069” may make this a limit.`] : []),
    ...(setting?.change ? [CHANGES[setting.change]] : []),
  ];
}
