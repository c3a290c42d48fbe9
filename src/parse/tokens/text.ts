import { NONE } from "../../support/gather.js";
import { type Character, characterAt, type Kind } from "../../unicode/characters.js";
import { type Edit, normalize } from "../../unicode/normalize.js";

/** A text in the one form that the rules read. A position is an index into `chars`. */
export interface Text {
  readonly typed: string;
  readonly chars: string;
  readonly length: number;
  /** For each position, after two for those before the start. */
  readonly characters: readonly Character[];
  readonly edits: readonly Edit[];
  /** Every lookup that runs into the end must set this, or `oncePerPhrase` would keep what more text could change. */
  isExhausted: boolean;
}

/** Outside a text are line breaks, which no text has. */
const OUTSIDE: Character = { character: "\n", kind: undefined, fold: "" };

/** For what is normalized already. */
export function normalizedText(chars: string, typed = chars, edits: readonly Edit[] = NONE): Text {
  const { length } = chars;
  const characters = new Array<Character>(length + 2);
  for (let at = -2; at < length; at++) characters[at + 2] = at < 0 ? OUTSIDE : characterAt(chars, at);
  return { typed, chars, length, characters, edits, isExhausted: false };
}

export function tokenize(typed: string): Text {
  const { chars, edits } = normalize(typed);
  return normalizedText(chars, typed, edits);
}

/** A token is a run of one kind. */
export const kindAt = (text: Text, at: number): Kind | undefined => text.characters[at + 2]?.kind;

export const charAt = (text: Text, at: number): string => (text.characters[at + 2] ?? OUTSIDE).character;

export const isLetter = (kind: Kind | undefined): boolean =>
  kind === "cased" || kind === "uncased" || kind === "unspaced" || kind === "mark";

/** A gap before a digit counts, so that "ft 3" stays apart from "ft3"; a hyphen or an underscore inside a word does not. */
export function foldAt(text: Text, at: number): string {
  const { character, fold } = text.characters[at + 2] as Character;
  if (fold === "-" || fold === "_")
    return at && kindAt(text, at - 1) !== "digit" && isLetter(kindAt(text, at + 1)) ? "" : fold;
  return (character === " " || character === ".") && kindAt(text, at + 1) === "digit" ? character : fold;
}

/** Without case, accents, spaces, full stops and inner hyphens. */
export function foldedSlice(text: Text, start: number, end: number): string {
  let slice = "";
  for (let at = start; at < end; at++) slice += foldAt(text, at);
  return slice;
}

export const looseKey = (key: string): string => foldedSlice(normalizedText(key), 0, key.length);

/** Where the character at a position was typed. */
export function typedSpan({ edits }: Text, at: number): [start: number, end: number] {
  let [low, high] = [0, edits.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((edits[middle] as Edit).at > at) high = middle;
    else low = middle + 1;
  }
  const { at: from = 0, length = 0, typedStart = 0, typedEnd = 0 } = (low && edits[low - 1]) || {};
  const beyond = at - from - length;
  return beyond < 0 ? [typedStart, typedEnd] : [typedEnd + beyond, typedEnd + beyond + 1];
}

/** The index into what was typed at which a position's character starts. */
export const typedIndex = (text: Text, at: number): number =>
  at < text.length ? typedSpan(text, at)[0] : text.typed.length;

/** Whether a gap was typed with the space bar. One that does not break was put there to group digits. */
export const isPlainSpace = (text: Text, at: number): boolean => text.typed[typedIndex(text, at)] === " ";

/** Whether a word may end and another begin at a position. */
export function isEdge(text: Text, at: number): boolean {
  const kind = kindAt(text, at);
  if (kind !== "cased" && kind !== "uncased") return kind !== "mark";
  let before = at - 1;
  while (kindAt(text, before) === "mark") before--;
  return kindAt(text, before) !== kind;
}

/** The end of the run of letters at a position, or a limit. */
export function wordEnd(text: Text, at: number, limit = text.length): number {
  let end = at;
  while (isLetter(kindAt(text, end)) && end < limit) end++;
  return end;
}

export const afterSpace = (text: Text, at: number): number => (charAt(text, at) === " " ? at + 1 : at);

/** Past an abbreviation's full stop. Before a digit it is a decimal point, unless a letter is before it: "gr.250". */
export function afterStop(text: Text, at: number): number {
  const character = charAt(text, at);
  if (character !== ".") return character === "॰" ? at + 1 : at;
  const isPoint = kindAt(text, at + 1) === "digit" && !isLetter(kindAt(text, at - 1));
  return isPoint || charAt(text, at + 1) === "." ? at : at + 1;
}

/** Past what may stand between a word and whatever follows it. */
export const afterGap = (text: Text, at: number): number => afterSpace(text, afterStop(text, at));

/** An underscore joins words as a hyphen does. */
export const afterHyphen = (text: Text, at: number): number => ("-_".includes(charAt(text, at)) ? at + 1 : at);

export const afterHyphenOrSpace = (text: Text, at: number): number => (" -_".includes(charAt(text, at)) ? at + 1 : at);

/** Past a hyphen or a gap, as between the words of one number or name. */
export const afterJoint = (text: Text, at: number): number => Math.max(afterHyphen(text, at), afterGap(text, at));

/** Past one of some signs, with any space on either side of it. */
export function afterSign(text: Text, at: number, signs: string): number | undefined {
  const start = afterSpace(text, at);
  return signs.includes(charAt(text, start)) ? afterSpace(text, start + 1) : undefined;
}

/** Runs a sticky pattern at a position. */
export function matchAt(pattern: RegExp, { chars }: Text, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(chars);
}

/** The same, for only the end of the match. */
export function afterMatch(pattern: RegExp, { chars }: Text, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(chars) ? pattern.lastIndex : undefined;
}

/** The same, for only whether it matches. A match that looks behind may end at 0. */
export const isMatch = (pattern: RegExp, text: Text, at: number): boolean =>
  afterMatch(pattern, text, at) !== undefined;

/** The end of a loose key at a position, if it is there. An empty key is everywhere. */
export function afterLoose(text: Text, start: number, loose: string): number | undefined {
  let at = start;
  for (let depth = 0; depth < loose.length; at++) {
    if (at >= text.length) {
      text.isExhausted = true;
      return undefined;
    }
    const fold = foldAt(text, at);
    if (loose.startsWith(fold, depth)) depth += fold.length;
    else if (fold !== " ") return undefined;
  }
  return loose ? afterAccents(text, at) : at;
}

/** Past the marks that a loosely written word may lack. */
export function afterAccents(text: Text, at: number): number {
  let end = at;
  while (kindAt(text, end) === "mark" && !foldAt(text, end)) end++;
  return end;
}

const ID = /[a-z][a-z\d]{0,40}(?:[-_][a-z\d]{1,40}){1,60}/iy;

/** The end of words that hyphens or underscores join, as those of a unit id are. */
export function idEnd(text: Text, at: number): number | undefined {
  const end = afterMatch(ID, text, at);
  return end && isEdge(text, end) ? end : undefined;
}
