import { quote, UnitError } from "../errors.js";
import { checkLimit, MAX_TEXT_LENGTH } from "../limits.js";

/** Text in the one form that the parser reads, and the way back to where each character was typed. */
interface Source {
  readonly text: string;
  readonly positions: readonly number[];
}

/** What Unicode's compatibility forms leave apart, or would fold the wrong way. */
const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/\p{Cf}|\p{VS}/gu, ""],
  [/\s/g, " "],
  [/[−‐‑‒﹣－➖]/g, "-"],
  [/[—―]/g, "–"],
  [/[º˚]/g, "°"],
  [/[’‘`´ʼ]/g, "'"],
  [/[”“„″]/g, '"'],
  [/[·⋅∙•×]/g, "*"],
  [/[∕⁄]/g, "/"],
  [/[〜]/g, "~"],
  [/٪/g, "%"],
  [/؉/g, "‰"],
  [/⹁/g, ","],
];
const SUPERSCRIPTS = "[⁺⁻⁰¹²³⁴-⁹]+";
/** A run of superscripts, a pair of apostrophes, or a character with its marks. */
const CLUSTER = new RegExp(`${SUPERSCRIPTS}[⁄/]?(?=[₀-₉])|${SUPERSCRIPTS}|['’′]{2}|[^][\\p{M}ﾞﾟ]*`, "gu");
const PLAIN = /^[!-&(-_a-~]+( [!-&(-_a-~]+)*$/;

/** Each script's digits are a run of ten that starts at zero, and such runs may touch. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

const replaceLookAlikes = (text: string): string =>
  LOOK_ALIKES.reduce((result, [from, to]) => result.replace(from, to), text);

function fold(cluster: string): string {
  // Primes stay apart from quotes: in many locales they are minutes and seconds of arc, and quotes are feet and inches.
  if (cluster === "″" || cluster === "′′") return "″";
  if (/^['’′]{2}/.test(cluster)) return '"';
  const folded = replaceLookAlikes(replaceLookAlikes(cluster).normalize("NFKC")).replace(/(?!\d)\p{Nd}/gu, digitValue);
  // The space keeps "1½" from becoming eleven halves.
  if (/^\d+\//.test(folded)) return ` ${folded}`;
  return /^[⁺⁻⁰¹²³⁴-⁹]/.test(cluster) ? `^${folded}` : folded;
}

function sourceOf(typed: string): Source {
  let text = "";
  const positions: number[] = [];
  let last = " ";
  for (const { 0: cluster, index } of typed.matchAll(CLUSTER)) {
    for (const character of (PLAIN.test(cluster) ? cluster : fold(cluster)).split("")) {
      if (character === " " && last === " ") continue;
      text += character;
      positions.push(index);
      last = character;
    }
  }
  return { text: text.trimEnd(), positions };
}

/** Reads typed text in the parser's own form, and gives errors their positions in what was typed. */
export function readTyped<Result>(typed: unknown, read: (text: string) => Result): Result {
  if (typeof typed !== "string") throw new UnitError("syntax", `expected text, not ${quote(typed)}`);
  checkLimit("the length of the text", typed.length, MAX_TEXT_LENGTH);
  const { text, positions } = sourceOf(typed);
  if (!text) throw new UnitError("syntax", "the text is empty", { position: 0 });
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof UnitError) || error.position === undefined) throw error;
    throw Object.assign(error, { position: error.position < text.length ? positions[error.position] : typed.length });
  }
}

/** A name as it is written, look-alikes aside. */
export const exactKey = (name: string): string => (PLAIN.test(name) ? name : sourceOf(name).text);

/** Lower case of the same length, so that an index into it is one into the text. "İ" would become two characters. */
export const lowerCase = (text: string): string => text.replaceAll("İ", "i").toLowerCase();

/** Letters that people type without their stroke, or in another language's form. */
const LETTERS: Readonly<Record<string, string>> = {
  ı: "i",
  ß: "ss",
  μ: "u",
  ς: "σ",
  đ: "d",
  ł: "l",
  ø: "o",
  ى: "ي",
  ی: "ي",
  ک: "ك",
  ة: "ه",
  "′": "'",
  "″": '"',
  "׳": "'",
  "״": '"',
};
const LETTER = new RegExp(`[${Object.keys(LETTERS).join("")}]`, "g");

/** An exact key without its case, accents, spaces, full stops and inner hyphens. "ft 3" stays apart from "ft3". */
export function looseKey(key: string): string {
  return key
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u0655]|\u093c|\u09bc|[.॰^ـ]| (?!\d)|(?<=.)-(?=\p{L})/gu, "")
    .replace(LETTER, (letter) => LETTERS[letter] as string);
}

/** What follows a loosely written start of the text; undefined if it starts otherwise. */
export function afterLoose(text: string, key: string): string | undefined {
  if (!key) return text;
  for (let end = 1; end <= Math.min(text.length, 3 * key.length + 2); end++) {
    if (looseKey(text.slice(0, end)) === key && !/\p{M}/u.test(text[end] ?? "")) return text.slice(end);
  }
  return undefined;
}

/** What precedes a loosely written end of the text; undefined if it ends otherwise. */
export function beforeLoose(text: string, key: string): string | undefined {
  if (!key) return text;
  for (let start = text.length - 1; start >= Math.max(0, text.length - 3 * key.length - 2); start--) {
    if (looseKey(text.slice(start)) === key) return text.slice(0, start);
  }
  return undefined;
}

/** Scripts that put no space between words. */
const UNSPACED =
  /[\p{sc=Han}\p{scx=Kana}\p{sc=Hira}\p{sc=Hang}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}]/u;

export const isUnspacedAt = (text: string, at: number): boolean =>
  UNSPACED.test(text.slice(Math.max(0, at - 1), at + 1));

/** Whether a word may end and another begin at an index. */
export function isWordEdge(text: string, at: number): boolean {
  return at === 0 || !/^[\p{L}\p{M}]{2}$/u.test(text.slice(at - 1, at + 1)) || isUnspacedAt(text, at);
}
