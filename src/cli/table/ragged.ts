/** Rows that have more or fewer cells than the header. */
import type { Bytes } from "./bytes.js";
import { afterCells, isBlankCell, type Row } from "./rows.js";
import type { Table } from "./table.js";

/** Whether the cell and the next may be the halves of a number such as 1,5, where the next has no heading. */
function maySplitNumber({ cells }: Row, { separator, column, row: header }: Table): boolean {
  if (separator !== "," || !isBlankCell(header.cells[column + 1] ?? "")) return false;
  return /\d$/.test(cells[column] ?? "") && /^\d/.test(cells[column + 1] ?? "");
}

/** Another separator that would cut a row of one cell to fit, as where two files were joined. */
function straySeparator({ bytes, cells }: Row, width: number): string | undefined {
  if (cells.length > 1 || width === 1 || cells[0] !== bytes) return undefined;
  return [",", ";", "\t"].find((separator) => bytes.split(separator).length === width);
}

const named = (separator: string): string => (separator === "\t" ? "a tab" : `'${separator}'`);

/** Gives why a row's cells may not stand under their headings. */
export function misfitsOf(table: Table): (row: Row) => string | undefined {
  const { separator, row: header, below, column } = table;
  const width = header.cells.length;
  const hasSpareEnd = ({ cells }: Row): boolean => cells.length > width && cells.slice(width).every(isBlankCell);
  // Some programs end every row but the header with a separator. In one row alone, it means that cells have moved.
  const usual = below.length > 1 && below.every(hasSpareEnd) ? below[0]?.cells.length : undefined;
  const fix = `put quotes around a cell that holds ${named(separator)}`;
  return (row) => {
    const { cells } = row;
    if (cells.length > width && !(cells.length === usual && hasSpareEnd(row)) && !cells.every(isBlankCell))
      return `the row has ${cells.length} cells and the header ${width}; ${fix}`;
    if (maySplitNumber(row, table))
      return `'${cells[column]},${cells[column + 1]}' may be one number; ${fix}, or give the next column a heading`;
    const stray = straySeparator(row, width);
    return stray && `the row has ${named(stray)} between its cells and the header ${named(separator)}; use one`;
  };
}

/** A row with a new cell after the header's last, so that it and no other stands under the new heading. */
export function withCell(row: Row, cell: Bytes, { separator, row: header }: Table): Bytes {
  const { bytes, ending, cells } = row;
  const width = header.cells.length;
  if (!bytes) return ending;
  if (cells.length <= width) return bytes + separator.repeat(width - cells.length + 1) + cell + ending;
  const at = afterCells(row, width, separator);
  return bytes.slice(0, at) + separator + cell + bytes.slice(at) + ending;
}
