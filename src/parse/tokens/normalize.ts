import { remember } from "../../support/cache.js";

/** Text in the one form that the parser reads, and the way back to where each character was typed. */
export interface Normalized {
  readonly chars: string;
  /** For each character, where its source starts and ends. Undefined if nothing changed. */
  readonly origins?: { readonly starts: readonly number[]; readonly ends: readonly number[] } | undefined;
}

/** What Unicode's compatibility forms leave apart or fold the wrong way, with CLDR's `lenient-scope-*` characters. */
const LOOK_ALIKES: readonly (readonly [from: string, to: string])[] = [
  ["−‐‑‒﹣－➖₋", "-"],
  ["﬩➕", "+"],
  ["—―", "–"],
  ["º˚", "°"],
  ["’‘`´ʼ՚᾽᾿ߴ", "'"],
  ["”“„", '"'],
  ["·⋅∙•", "*"],
  ["✕✖", "×"],
  ["∕", "/"],
  ["⊙", "☉"],
  ["〜∼", "~"],
  ["٪", "%"],
  ["؉", "‰"],
  ["⹁", ","],
  // Between digits the ideographic comma may group, but it also lists, so it is never a decimal point.
  ["、", "٬"],
  ["。", "."],
  ["[【", "("],
  ["]】", ")"],
];
const lookAlikes = new Map(LOOK_ALIKES.flatMap(([from, to]) => [...from].map((each) => [each, to] as const)));

const SUPERSCRIPTS = "[⁺⁻]?[⁰¹²³⁴-⁹]+";
/** A superscript numerator, an exponent, a pair of apostrophes, or a character with its marks. */
const CLUSTER = new RegExp(`${SUPERSCRIPTS}[⁄/]?(?=[₀-₉])|${SUPERSCRIPTS}|['’′]{2}|.[\\p{M}ﾞﾟ]*`, "gsu");
/** Anything but the commonest characters that stay as they are, and single spaces between them. */
const UNUSUAL = /[^ -Z^_a-~À-ÖØ-öø-ıΑ-ωЁ-џ°ء-ي一-鿿가-힣ぁ-ゖァ-ヺー]|''|^ | {2}/;

/** Each script's digits are a run of ten that starts at zero, and such runs may touch. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

const replaceLookAlikes = (text: string): string => text.replace(/./gs, (each) => lookAlikes.get(each) ?? each);

function normalizeCluster(cluster: string): string {
  // Primes stay apart from quotes: in many locales they are minutes and seconds of arc, and quotes are feet and inches.
  if (cluster === "″" || cluster === "′′") return "″";
  if (/^['’′]{2}/.test(cluster)) return '"';
  const plain = replaceLookAlikes(replaceLookAlikes(cluster).normalize("NFKC"))
    .replace(/\p{Cf}|\p{VS}/gu, "")
    .replace(/\s/g, " ")
    .replace(/(?!\d)\p{Nd}/gu, digitValue);
  // The space keeps "1½" from becoming eleven halves.
  if (/^\d+[⁄/]/.test(plain)) return ` ${plain.replace("/", "⁄")}`;
  return /[⁰¹²³⁴-⁹]/.test(cluster) ? `^${plain}` : plain;
}

const clusters = new Map<string, string>();

/**
 * Dropping an invisible character between digits would make another number. And Persian keeps the parts of a word
 * apart with a non-joiner, for which people also type a space.
 */
function leavesGap(before = "", invisible: string, after: string): boolean {
  return /^\d\d/.test(before + after) || (invisible === "\u200c" && /^\p{L}/u.test(after));
}

/** British journals write "12·5" for 12.5. It becomes the Arabic point, which is never a group separator. */
const isRaisedPoint = (typed: string, at: number): boolean =>
  /^\d·(?!10[\^⁺⁻⁰¹²³⁴-⁹−–-])\d/.test(typed.slice(Math.max(0, at - 1), at + 4));

export function normalize(typed: string): Normalized {
  if (!UNUSUAL.test(typed)) return { chars: typed.trimEnd(), origins: undefined };
  const chars: string[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  let dropped = "";
  for (const { 0: cluster, index } of typed.matchAll(CLUSTER)) {
    const usual = clusters.get(cluster) ?? remember(clusters, cluster, normalizeCluster(cluster), 4096);
    const plain = cluster === "·" && isRaisedPoint(typed, index) ? "٫" : usual;
    const gap = dropped && leavesGap(chars.at(-1), dropped, plain) ? " " : "";
    dropped = plain ? "" : cluster;
    for (const character of (gap + plain).split("")) {
      if (character === " " && (chars.at(-1) ?? " ") === " ") continue;
      chars.push(character);
      starts.push(index);
      ends.push(index + cluster.length);
    }
  }
  return { chars: chars.join("").trimEnd(), origins: { starts, ends } };
}

/** A word as it is written, look-alikes aside. */
export const exactKey = (word: string): string => normalize(word).chars;
