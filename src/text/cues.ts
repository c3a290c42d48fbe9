import { proseWords } from "../../data/generated/prose.js";
import type { ProseWords } from "../../data/shapes.js";
import type { Locale } from "../locale/store.js";
import type { Reader } from "../parse/reader.js";
import { oncePer } from "../support/cache.js";

/** How far a word such as "oven" reaches. */
const REACH = 80;
const WORD_START = "(?<!\\p{LC})";

/** What must stand before and after a list's word, by where the list is looked for. */
const FRAMES = {
  warmth: [WORD_START, ""],
  angles: [WORD_START, ""],
  money: [WORD_START, ""],
  changes: [WORD_START, ""],
  spinning: [WORD_START, ""],
  weights: [WORD_START, ""],
  addresses: [WORD_START, ""],
  speeds: [WORD_START, "[^\\d,.٬]{0,8}$"],
  strengths: [WORD_START, "[^\\d,.٬]{0,12}$"],
  changesBefore: [WORD_START, " ?(?:about |around |up to |~)?$"],
  levels: [WORD_START, " (?:about |around |just |only )?$"],
  times: [WORD_START, " $"],
  clocks: [WORD_START, " $"],
  counts: [WORD_START, " $"],
  vague: [WORD_START, " ?$"],
  labels: [WORD_START, "\\.? (?:\\d+\\p{L}(?:, | and ))*$"],
  hourMarks: ["\\d ?", " ?$"],
  links: ["\\d-? ", "\\.? $"],
  changesAfter: ["^ ?", "(?!\\p{LC})"],
  dayParts: ["^ ", "(?!\\p{L})"],
  measures: ["^ ", "(?!\\p{L})"],
  ordinals: ["", " ?$"],
  ranks: ["^", ""],
  packs: ["^\\d+ ?\\p{L}+\\.? ", "(?:e?[sn])?(?!\\p{L})"],
  currencies: ["^ (?:\\p{L}{2} |d')?", "(?!\\p{L}|\\.? ?\\d)"],
  counted: ["^ ", "(?!\\p{L})"],
  places: ["^ ", "(?!\\p{L})"],
  ovens: ["^/", "(?!\\p{L})"],
  sums: ["^", "$"],
  undotted: ["^", "$"],
} as const satisfies Record<Exclude<keyof ProseWords, "homographs">, readonly [string, string]>;

type List = keyof typeof FRAMES;

const cuesOf = oncePer(({ tag }: Locale): { homographs: ReadonlySet<string>; patterns: Record<string, RegExp> } => {
  const tables = [proseWords[tag.split("-")[0] as string], proseWords.en];
  const wordsIn = (list: keyof ProseWords): string[] => tables.flatMap((table) => table?.[list]?.match(/\S+/g) ?? []);
  const patterns = Object.entries(FRAMES).map(([list, [before, after]]) => {
    const words = wordsIn(list as List)
      .join("|")
      .replaceAll("_", " ");
    return [list, new RegExp(`${before}(?:${words || "(?!)"})${after}`, "iu")];
  });
  return { homographs: new Set(wordsIn("homographs")), patterns: Object.fromEntries(patterns) };
});

/** Whether some words have one of a list's, in the place where that list is looked for. */
export const holds = ({ context }: Reader, list: List, words: string): boolean =>
  (cuesOf(context.locale).patterns[list] as RegExp).test(words);
const upTo = ({ text }: Reader, at: number): string => text.chars.slice(Math.max(0, at - REACH), at);
const onFrom = ({ text }: Reader, at: number): string => text.chars.slice(at, at + REACH);

export function isHomograph({ context }: Reader, written: string): boolean {
  const { homographs } = cuesOf(context.locale);
  return homographs.has(written) || (written.length > 1 && homographs.has(written.toLowerCase()));
}

/** Whether a word in a list is in the same sentence as a span, within reach. */
export const isNear = (reader: Reader, list: List, start: number, end: number): boolean =>
  holds(reader, list, `${upTo(reader, start).replace(/.*[.!?] /, "")} ${onFrom(reader, end).replace(/[.!?] .*/, "")}`);

export const isAfter = (reader: Reader, list: List, start: number): boolean => holds(reader, list, upTo(reader, start));

export const isBefore = (reader: Reader, list: List, end: number): boolean => holds(reader, list, onFrom(reader, end));
