import { remember } from "../../support/cache.js";

/** `unspaced` is a letter of a script that puts no space between words. A `mark` belongs to the character before it. */
export type Kind = "space" | "digit" | "cased" | "uncased" | "unspaced" | "mark" | "sign";

export interface Character {
  readonly kind: Kind;
  /** Without case and accents. It is empty for what a loosely written word may lack. */
  readonly fold: string;
}

/** Pairs of a letter and the one that people type for it: without its stroke, in another language's form, simplified. */
const SAME_LETTERS =
  "ıiμuςσđdłløoىيیيکكةه′'″\"׳'״\"⁄/" +
  "鐘钟鍾钟時时週周個个歲岁紀纪納纳釐厘裏里裡里碼码畝亩頃顷噸吨兩两侖仑崙仑脫脱湯汤盃杯攝摄華华開开爾尔溫温歐欧馬马茲兹節节氣气壓压標标準准" +
  "轉转陽阳質质徑径單单點点萬万億亿負负約约與与於于過过內内間间滿满國国電电熱热頓顿禮礼頭头從从";

const KINDS: readonly (readonly [Kind, RegExp])[] = [
  ["space", / /],
  ["digit", /\d/],
  ["mark", /\p{M}/u],
  ["cased", /\p{LC}/u],
  [
    "unspaced",
    /(?=\p{L})[\p{scx=Han}\p{scx=Kana}\p{sc=Hira}\p{sc=Hang}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}\p{sc=Yi}]/u,
  ],
  ["uncased", /\p{L}/u],
];

function classifyCharacter(character: string): Character {
  const bare = character
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u0655]|\u093c|\u09bc|[ .॰^ـ]/g, "")
    .normalize()
    .replace("ß", "ss");
  const index = bare.length === 1 ? SAME_LETTERS.indexOf(bare) : -1;
  return {
    kind: KINDS.find(([, pattern]) => pattern.test(character))?.[0] ?? "sign",
    fold: index % 2 === 0 ? SAME_LETTERS.charAt(index + 1) : bare,
  };
}

const known = new Map<number, Character>();

export function characterOf(codePoint: number): Character {
  return known.get(codePoint) ?? remember(known, codePoint, classifyCharacter(String.fromCodePoint(codePoint)), 8192);
}
