import { characterOf, type Kind } from "./characters.js";
import { type Normalized, normalize } from "./normalize.js";

/** A text as the rules see it. A position is an index into `chars`; a token is a run of one kind. */
export interface Text extends Normalized {
  readonly typed: string;
  readonly kinds: readonly Kind[];
  readonly folds: readonly string[];
}

export const isLetter = (kind: Kind | undefined): boolean =>
  kind === "cased" || kind === "uncased" || kind === "unspaced" || kind === "mark";

function classify(chars: string): Pick<Text, "kinds" | "folds"> {
  const kinds: Kind[] = [];
  const folds: string[] = [];
  for (let at = 0; at < chars.length; at++) {
    const codePoint = chars.codePointAt(at) as number;
    const { kind, fold } = characterOf(codePoint);
    const before = chars[at - 1];
    // A gap before a digit counts, so that "ft 3" stays apart from "ft3"; a hyphen inside a word does not.
    if (kind === "digit" && (before === " " || before === ".")) folds[at - 1] = before;
    else if (before === "-" && isLetter(kind) && at > 1 && kinds[at - 2] !== "digit") folds[at - 1] = "";
    kinds.push(kind);
    folds.push(fold);
    if (codePoint > 0xffff) {
      kinds.push("mark");
      folds.push("");
      at++;
    }
  }
  return { kinds, folds };
}

export function tokenize(typed: string): Text {
  const { chars, origins } = normalize(typed);
  const { kinds, folds } = classify(chars);
  return { typed, chars, origins, kinds, folds };
}

/** An exact key without its case, accents, spaces, full stops and inner hyphens. */
export const looseKey = (key: string): string => classify(key).folds.join("");

/** The index into what was typed at which a position's character starts. */
export function typedIndex({ typed, chars, origins }: Text, at: number): number {
  return at < chars.length ? (origins?.starts[at] ?? at) : typed.length;
}

/** Whether a gap was typed with the space bar. One that does not break was put there to group digits. */
export const isPlainSpace = (text: Text, at: number): boolean => text.typed[typedIndex(text, at)] === " ";

/** Whether a word may end and another begin at a position. */
export function isEdge({ kinds }: Text, at: number): boolean {
  const kind = kinds[at];
  if (kind !== "cased" && kind !== "uncased") return kind !== "mark";
  let before = at - 1;
  while (kinds[before] === "mark") before--;
  return kinds[before] !== kind;
}

/** The end of the run of letters at a position. */
export function wordEnd({ kinds }: Text, at: number): number {
  let end = at;
  while (isLetter(kinds[end])) end++;
  return end;
}

export const afterSpace = ({ chars }: Text, at: number): number => (chars[at] === " " ? at + 1 : at);

/** Past an abbreviation's full stop. Before a digit it is a decimal point, unless a letter is before it: "gr.250". */
export const afterStop = ({ chars, kinds }: Text, at: number): number =>
  (chars[at] === "." && (kinds[at + 1] !== "digit" || isLetter(kinds[at - 1])) && chars[at + 1] !== ".") ||
  chars[at] === "॰"
    ? at + 1
    : at;

/** Past what may stand between a word and whatever follows it. */
export const afterGap = (text: Text, at: number): number => afterSpace(text, afterStop(text, at));

/** Past a hyphen or a gap, as between the words of one number or name. */
export const afterJoint = (text: Text, at: number): number => (text.chars[at] === "-" ? at + 1 : afterGap(text, at));

/** Past one of some signs, with any space on either side of it. */
export function afterSign(text: Text, at: number, signs: string): number | undefined {
  const start = afterSpace(text, at);
  return start < text.chars.length && signs.includes(text.chars.charAt(start))
    ? afterSpace(text, start + 1)
    : undefined;
}

/** Runs a sticky pattern at a position. */
export function matchAt(pattern: RegExp, { chars }: Text, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(chars);
}
