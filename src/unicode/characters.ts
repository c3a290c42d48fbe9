/** `unspaced` is a letter of a script that puts no space between words. A `mark` belongs to the character before it. */
export type Kind = "space" | "digit" | "cased" | "uncased" | "unspaced" | "mark" | "sign";

export interface Character {
  readonly character: string;
  readonly kind: Kind | undefined;
  /** Without case and accents. It is empty for what a loosely written word may lack. */
  readonly fold: string;
}

/** Replaces each character of a table by its value. */
export function replacer(table: ReadonlyMap<string, string>): (text: string) => string {
  const any = new RegExp(`[${[...table.keys()].join("").replace("]", "\\]")}]`, "g");
  return (text) => text.replace(any, (each) => table.get(each) as string);
}

const pairsOf = (pairs: string): [string, string][] =>
  (pairs.match(/../g) ?? []).map((pair) => [...pair] as [string, string]);

/** A letter and the one that people type for it: without its stroke, or in another language's form. */
const sameLetters = new Map(pairsOf("ıiμuςσđdłløoىيیيکكةه′'″\"׳'״\"⁄/"));
let asTyped = replacer(sameLetters);

/** A text without its case, accents, spaces and full stops. */
export const folded = (text: string): string =>
  asTyped(
    text
      .toLowerCase()
      .normalize("NFD")
      .replace(/[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u0655]|\u093c|\u09bc|[ .॰^ـ]/g, "")
      .normalize()
      .replaceAll("ß", "ss"),
  );

/** ASCII is settled first, since an engine is slow to compile a class of Unicode. */
function kindOf(character: string): Kind {
  if (character < "\x80")
    return character === " " ? "space" : /\d/.test(character) ? "digit" : /[a-z]/i.test(character) ? "cased" : "sign";
  if (/\p{LC}/u.test(character)) return "cased";
  if (/\p{M}/u.test(character)) return "mark";
  if (/\P{L}/u.test(character)) return "sign";
  const unspaced =
    /[\p{scx=Han}\p{scx=Kana}\p{sc=Hira}\p{sc=Hang}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}\p{sc=Yi}]/u;
  return unspaced.test(character) ? "unspaced" : "uncased";
}

const classified = (character: string): Character => ({ character, kind: kindOf(character), fold: folded(character) });

const PLANE = 0x10000;
const basic = new Array<Character | undefined>(PLANE);
const SECOND_HALF: Character = { character: "\udc00", kind: "mark", fold: "" };

/** Adds the pairs of a script, which come with the locales that use it, and so change no other's words. */
export function addSameLetters(pairs: string): void {
  for (const [letter, typed] of pairsOf(pairs)) {
    sameLetters.set(letter, typed);
    basic[letter.charCodeAt(0)] = undefined;
  }
  asTyped = replacer(sameLetters);
}

/** The index must be inside the string. */
export function characterAt(chars: string, at: number): Character {
  // An engine has many kinds of string, and is several times slower to find a method on one of them.
  const code = String.prototype.charCodeAt.call(chars, at);
  if (code >= 0xd800 && code < 0xe000) {
    const isSecondHalf = (chars.codePointAt(at - 1) as number) >= PLANE;
    return isSecondHalf ? SECOND_HALF : classified(String.fromCodePoint(chars.codePointAt(at) as number));
  }
  basic[code] ??= classified(String.fromCharCode(code));
  return basic[code];
}

/** Whether a word is one letter of a script that has capitals, or if `most` allows it, two. */
export function isLetters(word: string, most: 1 | 2): boolean {
  const last = word.length - 1;
  return last >= 0 && last < most && characterAt(word, 0).kind === "cased" && characterAt(word, last).kind === "cased";
}
