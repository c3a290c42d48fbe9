/**
 * One piece of formatted text. The types are those of `Intl.NumberFormat`.
 *
 * @example
 * new UnitFormat("en").formatToParts(unit(5, "meter")); // integer "5", literal " ", unit "meters"
 */
export interface UnitFormatPart {
  type:
    | "approximatelySign"
    | "compact"
    | "currency"
    | "decimal"
    | "exponentInteger"
    | "exponentMinusSign"
    | "exponentSeparator"
    | "fraction"
    | "group"
    | "infinity"
    | "integer"
    | "literal"
    | "minusSign"
    | "nan"
    | "plusSign"
    | "unit";
  value: string;
}

/** A piece of a formatted range, and the end that it belongs to. */
export interface UnitRangeFormatPart extends UnitFormatPart {
  source: "startRange" | "endRange" | "shared";
}

export type Part = UnitFormatPart;

/** Parts with slots for a number and, in some, for its sign. */
export type Template = readonly (Part | "number" | "sign")[];

export const literal = (value: string): Part => ({ type: "literal", value });
export const textOf = (parts: readonly Part[]): string => parts.reduce((text, part) => text + part.value, "");

/** Text as a part of one type. Spaces and direction marks at its edges are literals, as in `Intl`. */
export function partsOf(type: Part["type"], text: string): Part[] {
  const [, before = "", value = "", after = ""] = /^([\s\p{Bidi_C}]*)(.*?)([\s\p{Bidi_C}]*)$/su.exec(text) ?? [];
  return [literal(before), { type, value }, literal(after)].filter((part) => part.value);
}

export function templateOf(type: Part["type"], pattern: string): Template {
  return pattern.split(/(\{0\})/).flatMap((text): Template => (text === "{0}" ? ["number"] : partsOf(type, text)));
}

export function fill(template: Template, number: readonly Part[], sign: readonly Part[] = []): Part[] {
  return template.flatMap((slot) => (slot === "number" ? number : slot === "sign" ? sign : slot));
}

/** Copies of the parts, with neighbouring literals joined. */
export function tidy<Piece extends Part & { source?: string }>(parts: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  for (const part of parts) {
    const last = result.at(-1);
    if (last?.type === "literal" && part.type === "literal" && last.source === part.source) last.value += part.value;
    else if (part.value) result.push({ ...part });
  }
  return result;
}

/** Replaces `{0}` and `{1}`, in one pass so that the words put in are never read as a pattern. */
export function substitute(pattern: string, ...words: readonly string[]): string {
  return pattern.replace(/\{([01])\}/g, (_, index) => words[index] as string);
}
