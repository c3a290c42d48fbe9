import { englishProse } from "../../data/generated/prose.js";
import type { ProseWords } from "../../data/shapes.js";
import type { Reader } from "../parse/model/reader.js";
import type { Vocabulary } from "../parse/model/vocabulary.js";
import { cached, oncePer } from "../support/cache.js";

type List = keyof ProseWords;

/** How far a word such as "oven" reaches. */
const REACH = 80;
const WORD_START = "(?<!\\p{LC})";
const WORD_END = "(?!\\p{L})";

/** Where a list's word is looked for: as a pattern of the words of that list, and of any other. */
type Frame = (words: string, wordsIn: (list: List) => string) => string;

const nearby: Frame = (words) => WORD_START + words;
const whole: Frame = (words) => `^${words}$`;
const before =
  (gap: string, lead = WORD_START): Frame =>
  (words) =>
    `(?<=${lead}${words}${gap})`;
const after =
  (gap: string, tail = WORD_END): Frame =>
  (words) =>
    gap + words + tail;

const FRAMES = {
  warmth: nearby,
  angles: nearby,
  money: nearby,
  changes: nearby,
  spinning: nearby,
  weights: nearby,
  addresses: before(`.{0,${REACH}}`),
  speeds: before("[^\\d,.٬]{0,8}"),
  strengths: before("[^\\d,.٬]{0,12}"),
  changesBefore: (words, wordsIn) => `(?<=${WORD_START}${words} ?(?:${wordsIn("changeHedges")} ?)?)`,
  levels: (words, wordsIn) => `(?<=${WORD_START}${words} (?:${wordsIn("levelHedges")} )?)`,
  times: before(" "),
  clocks: before(" "),
  counts: before(" "),
  vague: before(" ?"),
  labels: before("\\.? (?:\\d{1,3}\\p{L}(?:, | and )){0,16}"),
  hourMarks: before(" ?", "\\d ?"),
  links: before("\\.? ", "\\d-? "),
  ordinals: before(" ?", ""),
  changesAfter: (words, wordsIn) =>
    ` ?(?!${wordsIn("notChanges")})(?:${words}|${wordsIn("lastChanges")}(?! ))(?!\\p{LC})`,
  dayParts: after(" "),
  measures: after(" "),
  counted: after(" "),
  places: after(" "),
  ovens: after("/"),
  ranks: after("", ""),
  packs: after("\\d+ ?\\p{L}+\\.? ", `(?:e?[sn])?${WORD_END}`),
  currencies: after(" (?:\\p{L}{2} |d')?", "(?!\\p{L}|\\.? ?\\d)"),
  sums: whole,
  undotted: whole,
} as const satisfies Partial<Record<List, Frame>>;

type Cue = keyof typeof FRAMES;

/** English counts in every language. Patterns are slow to compile, so each waits until it is needed. */
const cuesOf = oncePer(({ locale: { prose = {} } }: Pick<Vocabulary, "locale">) => {
  const wordsIn = (list: List): string =>
    `(?:${[prose[list], englishProse[list]].filter(Boolean).join("|") || "(?!)"})`;
  const patterns = new Map<Cue, RegExp | null>();
  const compile = (cue: Cue): RegExp | null =>
    !prose[cue] && !englishProse[cue]
      ? null
      : new RegExp(FRAMES[cue](wordsIn(cue), wordsIn), FRAMES[cue] === nearby ? "iu" : "iuy");
  return {
    homographs: new Set(`${prose.homographs ?? ""} ${englishProse.homographs}`.trim().split(" ")),
    patternOf: (cue: Cue): RegExp | null => cached(patterns, cue, compile),
  };
});

function holdsAt({ context }: Reader, cue: Cue, chars: string, at: number): boolean {
  const pattern = cuesOf(context.vocabulary).patternOf(cue);
  if (pattern) pattern.lastIndex = at;
  return !!pattern?.test(chars);
}

export const isListedIn = (reader: Reader, cue: Cue, word: string): boolean => holdsAt(reader, cue, word, 0);

export function isHomograph({ context }: Reader, written: string): boolean {
  const { homographs } = cuesOf(context.vocabulary);
  return homographs.has(written) || (written.length > 1 && homographs.has(written.toLowerCase()));
}

/** Whether a word in a list is in the same sentence as a span, within reach. */
export function isNear(reader: Reader, cue: Cue, start: number, end: number): boolean {
  const { chars } = reader.text;
  const upTo = chars.slice(Math.max(0, start - REACH), start).replace(/^.*[.!?] /, "");
  return holdsAt(reader, cue, `${upTo} ${chars.slice(end, end + REACH).replace(/[.!?] .*/, "")}`, 0);
}

/** Whether a position is just after a word in a list, or just before one. */
export const isAfter = (reader: Reader, cue: Cue, at: number): boolean => holdsAt(reader, cue, reader.text.chars, at);
export const isBefore = isAfter;
