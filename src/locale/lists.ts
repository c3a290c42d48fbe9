import type { ListType, LocaleFields, Width } from "../../data/shapes.js";

/** CLDR's patterns for one kind of list: for two items, and for the start, the middle and the end of more. */
export interface ListPatterns {
  readonly two: string;
  readonly start: string;
  readonly middle: string;
  readonly end: string;
}

export const LIST_TYPES: readonly ListType[] = ["conjunction", "disjunction", "unit"];
const STYLES: readonly Width[] = ["long", "short", "narrow"];

/** Each type in each style, joined by ";", with its patterns joined by "|". "{0}" first and "{1}" last are left out. */
export function packLists(patternsOf: (type: ListType, style: Width) => ListPatterns): string {
  const pack = ({ two, start, middle, end }: ListPatterns): string =>
    [two, start, middle, end].map((pattern) => pattern.replace(/^\{0\}(.*)\{1\}$/, "$1")).join("|");
  return LIST_TYPES.flatMap((type) => STYLES.map((style) => pack(patternsOf(type, style)))).join(";");
}

export function listPatterns({ lists }: Pick<LocaleFields, "lists">, type: ListType, style: Width): ListPatterns {
  const packed = lists.split(";")[LIST_TYPES.indexOf(type) * STYLES.length + STYLES.indexOf(style)] as string;
  const [two = "", start = "", middle = "", end = ""] = packed
    .split("|")
    .map((text) => (text.includes("{0}") ? text : `{0}${text}{1}`));
  return { two, start, middle, end };
}
