/** Looks for a language's words around a place in a text. */
import { englishProse, proseLists } from "../../data/generated/prose.js";
import type { ProseWords } from "../../data/language.js";
import type { Role } from "../../data/shapes.js";
import { wordsAt } from "../parse/lexicon/words.js";
import type { Reader } from "../parse/model/reader.js";
import type { Vocabulary } from "../parse/model/vocabulary.js";
import { isEdge } from "../parse/tokens/text.js";
import { cached, oncePer } from "../support/cache.js";
import { plainForm } from "../unicode/normalize.js";

type List = keyof ProseWords;

/** How far a word such as "oven" reaches: over a whole sentence, which a rewriting makes longer or shorter. */
const REACH = 200;
const ADDRESS_REACH = 80;
const LONGEST_WORD = 16;
/** A stop ends a sentence before a space, or before a letter of a script that has none. */
const EARLIER_SENTENCES = /^.*[.!?](?: (?![a-z])|(?=[\u3000-\u9fff]))/;
const LATER_SENTENCES = /[.!?](?: (?![a-z])|[\u3000-\u9fff]).*/;
const WORD_START = "(?<!\\p{LC})";
const WORD_END = "(?!\\p{L})";

/** Where a list's word is looked for: as a pattern of the words of that list, and of any other. */
type Frame = (words: string, wordsIn: (list: List) => string) => string;

const nearby: Frame = (words) => WORD_START + words;
const wordNearby: Frame = (words) => `${WORD_START}${words}(?!\\p{LC})`;
/** The cups of "2 cups" are a unit, and say nothing of another amount. */
const uncounted: Frame = (words, wordsIn) => `(?<!\\p{N}[ -])${wordNearby(words, wordsIn)}`;
/** "Warmer" shows a change anywhere in its clause, though only just after a temperature does it make that one. */
const withComparatives: Frame = (words, wordsIn) => `${WORD_START}(?:${words}|${wordsIn("changesAfter")}(?!\\p{LC}))`;
const whole: Frame = (words) => `^${words}$`;
const before =
  (gap: string, lead = WORD_START): Frame =>
  (words) =>
    `(?<=${lead}${words}${gap})`;
const hedged =
  (hedges: List): Frame =>
  (words, wordsIn) =>
    `(?<=${WORD_START}${words} ?(?:${wordsIn(hedges)} ?)?)`;
const after =
  (gap: string, tail = WORD_END): Frame =>
  (words) =>
    gap + words + tail;

const FRAMES = {
  warmth: nearby,
  angles: nearby,
  money: nearby,
  changes: withComparatives,
  differences: nearby,
  spinning: nearby,
  weights: nearby,
  ovens: nearby,
  rains: nearby,
  sports: wordNearby,
  plays: wordNearby,
  products: wordNearby,
  engines: wordNearby,
  metals: wordNearby,
  liquids: uncounted,
  statures: wordNearby,
  addresses: before(`.{0,${ADDRESS_REACH}}`),
  speeds: before("[^\\d,.٬]{0,8}"),
  strengths: before("[^\\d,.٬]{0,12}"),
  changesBefore: hedged("changeHedges"),
  maybeChanges: hedged("changeHedges"),
  levels: hedged("levelHedges"),
  countLinks: before(" "),
  dates: before(" ?"),
  times: before(" "),
  clocks: before(" "),
  counts: before(" "),
  vague: before(" ?"),
  races: before(" "),
  determiners: before(" "),
  labels: before("\\.? (?:\\d{1,3}\\p{L}(?:, | and )){0,16}"),
  hourMarks: before(" ?", "\\d ?"),
  links: (words, wordsIn) => `(?<=(?<!\\^)\\d(?:'?s)?-? ?${words}\\.? ?(?:${wordsIn("changeHedges")} ?)?)`,
  contrasts: before(" (?:\\p{L}+ ){0,2}"),
  sides: before(" ", "\\d "),
  ordinals: before(" ?", ""),
  changesAfter: (words, wordsIn) =>
    ` ?(?!${wordsIn("notChanges")})(?:${words}|${wordsIn("lastChanges")}(?! ))(?!\\p{LC})`,
  dayParts: after(" "),
  measures: after(" ?", "(?!\\p{LC})"),
  counted: after(" "),
  places: after(" "),
  ovenSettings: after("/"),
  ranks: after("", ""),
  lookalikes: after("", ""),
  particles: after("", ""),
  packs: after("\\d+ ?\\p{L}+\\.? ", `(?:e?[sn])?${WORD_END}`),
  currencies: after(" (?:\\p{L}{2} |d')?", "(?!\\p{L}|\\.? ?\\d)"),
  sums: whole,
  undotted: whole,
  trusted: whole,
} as const satisfies Partial<Record<List, Frame>>;

export type Cue = keyof typeof FRAMES;

/** English counts in every language, except for these, whose words would mislead there. */
const OWN_ONLY: readonly List[] = ["angles", "weights", "dates", "sports", "statures", "determiners"];

function unpacked(packed: string, list: List): string[] {
  const words = packed.split(";")[proseLists.indexOf(list)];
  return words ? words.split("|") : [];
}

const patternOf = (word: string): string =>
  plainForm(word)
    .replace(/[\\^$.+?()[\]{}|]/g, "\\$&")
    .replaceAll("*", "\\p{L}{0,24}");

/** Patterns are slow to compile, so each waits until it is needed. */
const cuesOf = oncePer(({ locale: { prose } }: Pick<Vocabulary, "locale">) => {
  const lists = new Map<List, readonly string[]>();
  const ownWords = (list: List): readonly string[] => cached(lists, list, () => unpacked(prose ?? englishProse, list));
  const allWords = (list: List): string[] => [
    ...new Set([...ownWords(list), ...(OWN_ONLY.includes(list) ? [] : unpacked(englishProse, list))]),
  ];
  const wordsIn = (list: List): string => `(?:${allWords(list).map(patternOf).join("|") || "(?!)"})`;
  const patterns = new Map<Cue, RegExp | null>();
  const compile = (cue: Cue): RegExp | null => {
    const frame: Frame = FRAMES[cue];
    const flags = [nearby, wordNearby, uncounted, withComparatives].includes(frame) ? "iu" : "iuy";
    return allWords(cue).length ? new RegExp(frame(wordsIn(cue), wordsIn), flags) : null;
  };
  return {
    ownWords,
    homographs: new Set(
      allWords("homographs")
        .filter((word) => !ownWords("trusted").includes(word))
        .map(plainForm),
    ),
    patternOf: (cue: Cue): RegExp | null => cached(patterns, cue, compile),
  };
});

function holdsAt({ context }: Reader, cue: Cue, chars: string, at: number): boolean {
  const pattern = cuesOf(context.vocabulary).patternOf(cue);
  if (pattern) pattern.lastIndex = at;
  return !!pattern?.test(chars);
}

/** A list as the language's own file has it. */
export const listedWords = ({ context }: Reader, list: List): readonly string[] =>
  cuesOf(context.vocabulary).ownWords(list);

export const isEnglish = ({ context }: Reader): boolean => context.locale.prose === undefined;

export const isListedIn = (reader: Reader, cue: Cue, word: string): boolean => holdsAt(reader, cue, word, 0);

export function isHomograph({ context }: Reader, written: string): boolean {
  const { homographs } = cuesOf(context.vocabulary);
  return homographs.has(written) || (written.length > 1 && homographs.has(written.toLowerCase()));
}

/** Whether a word in a list is in the same sentence as a span, within some reach before it and after it. */
export function isNear(reader: Reader, cue: Cue, start: number, end: number, back = REACH, ahead = back): boolean {
  const { chars } = reader.text;
  const upTo = chars.slice(Math.max(0, start - back), start).replace(EARLIER_SENTENCES, "");
  return holdsAt(reader, cue, `${upTo} ${chars.slice(end, end + ahead).replace(LATER_SENTENCES, "")}`, 0);
}

/** The same, but after the span only as far as its clause goes. */
export function isInClause(reader: Reader, cue: Cue, start: number, end: number, reach = REACH): boolean {
  const comma = reader.text.chars.slice(end, end + reach).search(/[,;٬،]/);
  return isNear(reader, cue, start, end, reach, comma < 0 ? reach : comma);
}

/** Whether a position is just after a word in a list, or just before one. */
export const isAfter = (reader: Reader, cue: Cue, at: number): boolean => holdsAt(reader, cue, reader.text.chars, at);
export const isBefore = isAfter;

/** Whether a position is just after one of the grammar's words. */
export function isAfterRole(reader: Reader, roles: readonly Role[], at: number): boolean {
  const endsThere = ({ entry, end }: ReturnType<typeof wordsAt>[number]): boolean =>
    roles.includes(entry.role) && end >= at - 2 && end <= at;
  for (let start = Math.max(0, at - LONGEST_WORD); start < at; start++)
    if (isEdge(reader.text, start) && wordsAt(reader, start).some(endsThere)) return true;
  return false;
}
