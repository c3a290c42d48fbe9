/** A code and a unit id, or two ids. */
export type Pair = readonly [key: string, id: string];

/** Neither a code nor an id has a space in it. */
export const packPairs = (rows: readonly Pair[]): string => rows.flat().join(" ");

export const unpackPairs = (packed: string): Pair[] =>
  [...packed.matchAll(/(\S+) (\S*)/g)].map(([, key = "", id = ""]) => [key, id]);

/** A code of UN/ECE. One that is only read has another code written for its id, or none. */
export interface CodeRow {
  readonly code: string;
  readonly id: string;
  readonly isWritten: boolean;
}

/** A long table of those. The parts of each field are joined by spaces. */
export type PackedCodes = readonly [pieces: string, gaps: string, ids: string];

const RADIX = 36;

/** Signs for the pieces of ids, commonest first. In this order they are about as frequent as in the code around them. */
const SIGNS = "etrniosa,l()c-ump=dfg.h0;1b2:y{}[]_3456789vwkxjqzABCDEFGHIJKLMNOPQRSTUVWXYZ>?/&+*$<";
/** The rarer pieces have one of these before their sign. */
const PAGES = ["", "|", "^", "~"];
const PAGED_SIGN = /[|^~]?./g;
const READ_ONLY = "!";

const signOf = (index: number): string => `${PAGES[Math.floor(index / SIGNS.length)]}${SIGNS[index % SIGNS.length]}`;

/**
 * Codes are numbers in base 36, and each is stored as its distance from the last, which is left out if it is 1. An id
 * is a sign for each of its pieces: a prefix, or a word and its hyphen.
 */
export function packCodes(rows: readonly CodeRow[], prefixes: readonly string[]): PackedCodes {
  const piece = new RegExp(`${prefixes.join("|")}|[^-]*-`, "g");
  const sorted = rows
    .map(({ code, id, isWritten }) => ({
      code: parseInt(code, RADIX),
      pieces: [...(`${id}-`.match(piece) ?? [])],
      mark: isWritten ? "" : READ_ONLY,
    }))
    .sort((a, b) => a.code - b.code);
  const counts = new Map<string, number>();
  for (const each of sorted.flatMap(({ pieces }) => pieces)) counts.set(each, (counts.get(each) ?? 0) + 1);
  const ranked = [...counts].sort(([, a], [, b]) => b - a).map(([each]) => each);
  if (ranked.length > SIGNS.length * PAGES.length) throw new RangeError("there are more pieces than signs");
  const gaps = sorted.map(({ code }, index) => code - (sorted[index - 1]?.code ?? 0));
  return [
    ranked.join(" "),
    gaps.map((gap) => (gap === 1 ? "" : gap)).join(" "),
    sorted.map(({ pieces, mark }) => mark + pieces.map((each) => signOf(ranked.indexOf(each))).join("")).join(" "),
  ];
}

export function unpackCodes(packed: PackedCodes): CodeRow[] {
  const [pieces = [], gaps = [], ids = []] = packed.map((field) => field.split(" "));
  const bySign = new Map(pieces.map((piece, index) => [signOf(index), piece]));
  let code = 0;
  return ids.map((signs, index) => {
    code += Number(gaps[index] || 1);
    return {
      code: code.toString(RADIX).toUpperCase(),
      id: signs.replace(PAGED_SIGN, (sign) => bySign.get(sign) ?? "").slice(0, -1),
      isWritten: !signs.startsWith(READ_ONLY),
    };
  });
}
