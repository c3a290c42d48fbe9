/** What the cells of the column say. */
import { quote, UnitError } from "../../support/errors.js";
import { decodedText, isLegacy } from "./bytes.js";
import type { DecimalMarks } from "./decimal-marks.js";
import { misfitsOf } from "./ragged.js";
import type { Row } from "./rows.js";
import type { Table } from "./table.js";

/** A cell's amount, or why it has none. A blank cell has neither. */
export interface Outcome<Read> {
  readonly amount?: Read;
  readonly problem?: string;
}

/** The column's cell, without the apostrophe by which a spreadsheet keeps a number as text: '5 is not five feet. */
export const cellText = ({ cells }: Row, { column }: Table): string =>
  decodedText(cells[column] ?? "")
    .trim()
    .replace(/^'(?=[-+.,\d])/, "");

/** As ledgers write them: "(300)", "300-". */
const NEGATIVE = /^\([\d.,]+\)$|^[\d.,]+-$/;

/** The parser's message may name only a word of the cell, as of "#DIV/0!". */
function reasonFor(text: string, { message }: UnitError): string {
  if (NEGATIVE.test(text)) return `${quote(text)} may be negative; if it is, put a minus sign before the number`;
  return message.includes(quote(text)) ? message : `${quote(text)}: ${message}`;
}

function adviceOn({ code, candidates }: UnitError, bytes: string): string {
  if (isLegacy(bytes)) return "; the cell is not UTF-8, so save the file as UTF-8";
  if (code === "missing-unit" && !NEGATIVE.test(bytes)) return "; give --unit, or put one in the heading";
  return code === "ambiguous" && /^\d/.test(candidates?.[0] ?? "") ? "; give the file's --from-locale" : "";
}

export function cellReader<Read>(
  table: Table,
  marks: DecimalMarks,
  read: (text: string) => Read,
): (row: Row) => Outcome<Read> {
  const misfit = misfitsOf(table);
  return (row) => {
    const text = cellText(row, table);
    const problem = misfit(row) ?? marks.doubtAbout(text, row.line);
    if (problem) return { problem };
    try {
      return text ? { amount: read(text) } : {};
    } catch (error) {
      if (!(error instanceof UnitError)) throw error;
      return { problem: reasonFor(text, error) + adviceOn(error, row.cells[table.column] ?? "") };
    }
  };
}
