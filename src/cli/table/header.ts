/** Finds the header, and with it the separator, by the heading that is asked for. */
import { quote } from "../../support/errors.js";
import { CommandError } from "../arguments.js";
import { type Bytes, decodedText, isLegacy } from "./bytes.js";
import { cutRows, hasRunOn, isBlankCell, type Rest, type Row, unclosedQuote } from "./rows.js";

/** How far down the header may be. */
export const HEAD_ROWS = 100;
const MAX_LISTED = 50;

/** The start of a file as one separator cuts it. */
interface Cut {
  readonly separator: string;
  readonly rows: readonly Row[];
  readonly rest: Rest;
}

/** A row that may be the header. */
export interface Header {
  readonly separator: string;
  readonly row: Row;
  readonly above: readonly Row[];
  /** The rows under it that hold anything, as far as the head of the file goes. */
  readonly below: readonly Row[];
}

export interface HeaderMatch extends Header {
  /** The indexes of the headings that match. */
  readonly columns: readonly number[];
}

/** Where a comma is text, as in "Weight, g;Name", these are the separators. */
const RIVALS_OF_COMMA = ["\t", ";"];

/** A heading without what its reader would not notice. */
export const loosely = (heading: string): string =>
  heading
    .normalize("NFKC")
    .toUpperCase()
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, "");

export const headingsOf = ({ cells }: Row): string[] => cells.map(decodedText);

const filledCells = ({ cells }: Row): number => cells.filter((cell) => !isBlankCell(cell)).length;

/** The separators to try. Any of them cuts a file of one column, so the first is that of the locale's spreadsheets. */
export function separatorsFor(head: Bytes, given: string | undefined, decimal: string): string[] {
  const stated = given === "tab" ? "\t" : (given ?? /^"?sep=([\t !#-~])"?[,;\t]*[\r\n]/i.exec(head)?.[1]);
  if (stated) return [stated];
  return decimal === "," ? [";", ",", "\t", "|"] : [",", ";", "\t", "|"];
}

export const cutsOf = (head: Bytes, separators: readonly string[]): Cut[] =>
  separators.map((separator) => ({
    separator,
    ...cutRows({ bytes: head, line: 1 }, head.length, separator, HEAD_ROWS),
  }));

function headersOf(cuts: readonly Cut[]): Header[] {
  const all = cuts.flatMap(({ separator, rows }) => {
    const filled = rows.filter(filledCells);
    return filled.map((row, at) => ({
      separator,
      row,
      above: rows.slice(0, rows.indexOf(row)),
      below: filled.slice(at + 1),
    }));
  });
  const isRival = ({ separator, row, below }: Header): boolean =>
    RIVALS_OF_COMMA.includes(separator) &&
    row.cells.length > 1 &&
    !row.cells.some((cell) => cell.includes('"')) &&
    below.length > 0 &&
    below.slice(0, 3).every(({ cells }) => cells.length === row.cells.length);
  const taken = all.filter(isRival).map(({ row }) => row.line);
  return all
    .filter(({ separator, row }) => separator !== "," || !taken.includes(row.line))
    .sort((left, right) => left.row.line - right.row.line);
}

function columnsNamed(name: string, row: Row): number[] {
  const headings = headingsOf(row);
  const where = (matches: (heading: string) => boolean): number[] =>
    headings.flatMap((heading, index) => (matches(heading) ? index : []));
  const exact = where((heading) => heading === name);
  const wanted = loosely(name);
  return exact.length ? exact : where((heading) => loosely(heading) === wanted);
}

/** Whether a number stands under the heading, above some line. */
export function hasNumbers({ below, columns: [column = 0] }: HeaderMatch, before = Infinity): boolean {
  return below.some(({ line, cells }) => line < before && /\d/.test(cells[column] ?? ""));
}

/** A title may have the heading's words too. It stands alone in its row, or has no numbers under it. */
export function findHeader(cuts: readonly Cut[], name: string): HeaderMatch | undefined {
  const all = headersOf(cuts)
    .map((header) => ({ ...header, columns: columnsNamed(name, header.row) }))
    .filter(({ columns }) => columns.length);
  const wide = all.filter(({ row }) => filledCells(row) > 1);
  const matches = wide.length ? wide : all;
  const nextLine = (match: HeaderMatch): number | undefined =>
    matches.find(({ row }) => row.line > match.row.line)?.row.line;
  return matches.find((match) => hasNumbers(match, nextLine(match))) ?? matches[0];
}

function listed(row: Row): string {
  const headings = headingsOf(row).filter((heading) => heading.trim());
  const shown = headings.slice(0, MAX_LISTED).map((heading) => quote(heading.replace(/\s+/g, " ")));
  return `line ${row.line} has ${shown.join(", ")}${headings.length > MAX_LISTED ? " and more" : ""}`;
}

export const duplicateColumn = ({ row, columns }: HeaderMatch, name: string): CommandError =>
  new CommandError(`${columns.length} columns are headed ${quote(name)}, so rename one; ${listed(row)}`);

/** Lists the headings of what looks most like a header: the first row that is as full as the one under it. */
export function missingColumn(cuts: readonly Cut[], name: string): CommandError {
  const headers = headersOf(cuts);
  const isFull = ({ row, below: [next] }: Header): boolean =>
    filledCells(row) >= Math.max(2, next ? filledCells(next) : 0);
  const { row, separator } = headers.find(isFull) ?? headers[0] ?? {};
  const { rows = [], rest } = cuts.find((cut) => cut.separator === separator) ?? cuts[0] ?? {};
  const hidden = rows.find(hasRunOn) ?? (!row && rest?.bytes ? rest : undefined);
  if (hidden && hidden.line <= (row?.line ?? Infinity)) return unclosedQuote(hidden.line);
  if (!row) return new CommandError("the file is empty");
  if (row.bytes.includes("\0")) return new CommandError("the file is not text; save it as CSV in UTF-8");
  const fix = isLegacy(row.bytes) ? ". The file is not UTF-8; if those look wrong, save it as UTF-8" : "";
  return new CommandError(`no column is headed ${quote(name)}; ${listed(row)}${fix}`);
}
