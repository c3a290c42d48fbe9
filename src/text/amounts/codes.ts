import { designations } from "../../../data/generated/prose.js";
import type { Reader } from "../../parse/model/reader.js";
import { afterMatch, charAt, isMatch, isPlainSpace, kindAt, matchAt } from "../../parse/tokens/text.js";
import { isAfter, isBefore } from "../cues.js";

const DESIGNATION = new RegExp(designations.join("|"), "y");
/** Digits that are either one number in groups or two numbers. */
const TWO_GROUPS = /\d{1,3} (?=[1-9]\d\d(?!\d| \d))/y;
const MEMORY = /(?:128|256|512) ?[GMГМ]/y;
const AFTER_NAME = /\p{Lu}\p{L}*\.? $/u;

/** The end of digits that are a product's name or a count of packs, though the next number could be their last group. */
function modelEnd(reader: Reader, at: number): number | undefined {
  const { text, context } = reader;
  const next = afterMatch(TWO_GROUPS, text, at);
  if (!next || !isPlainSpace(text, next - 1)) return undefined;
  const isInName = kindAt(text, at - 1) === "cased" && !/[xX]/.test(charAt(text, at - 1));
  const isAfterName = AFTER_NAME.test(text.chars.slice(Math.max(0, at - 24), at));
  if ((isInName || isAfterName) && matchAt(MEMORY, text, next)) return next;
  if (context.numbers.group === "" || context.domain === "science") return undefined;
  if (isInName || isBefore(reader, "packs", next)) return next;
  // "Day 3 120 km" and "2 400g" may be either, so all of it is passed over.
  const isUnspaced = kindAt(text, next + 3) === "cased";
  return isAfterName || isUnspaced || context.domain === "cooking" || isAfter(reader, "labels", at)
    ? next + 3
    : undefined;
}

/** A code and its comma, as in the row "A1,12 oz". Three digits could be a group of the code's number. */
const CELL = String.raw`(?<=\p{L}-?)\d{1,12},(?=\d)(?!\d{3}(?![\d.]))`;
const CELL_END = new RegExp(CELL, "uy");
const AFTER_CELL = new RegExp(`(?<=${CELL})`, "uy");

const cellEnd = ({ text, context }: Reader, at: number): number | undefined =>
  context.numbers.decimal === "," ? undefined : afterMatch(CELL_END, text, at);

export const isAfterCell = ({ text, context }: Reader, at: number): boolean =>
  context.numbers.decimal !== "," && isMatch(AFTER_CELL, text, at);

/** The end of a code at a position that would be misread as an amount or its start: "316L", "B12 500 mcg", "iPhone 15 128GB". */
export function codeEnd(reader: Reader, at: number): number | undefined {
  return afterMatch(DESIGNATION, reader.text, at) ?? cellEnd(reader, at) ?? modelEnd(reader, at);
}
