/** Cuts bytes into rows with csv-parse, and keeps each row's own bytes. */
import { CsvError, type Options, parse } from "csv-parse/sync";
import { CommandError } from "../arguments.js";
import type { Bytes } from "./bytes.js";
import type { Pull } from "./source.js";

export interface Row {
  /** The line of the file on which it starts. */
  readonly line: number;
  /** All of it but its ending. */
  readonly bytes: Bytes;
  readonly ending: Bytes;
  readonly cells: readonly Bytes[];
}

/** What is not yet cut into rows, and the line on which it starts. */
export interface Rest {
  readonly bytes: Bytes;
  readonly line: number;
}

const MAX_ROW_MEGABYTES = 4;
const MAX_ROW_BYTES = MAX_ROW_MEGABYTES << 20;

/** An unfinished row longer than this is tried again only once it has doubled, which keeps time linear. */
const LONG_ROW_BYTES = 1 << 16;

const ENDINGS = ["\r\n", "\n", "\r"];

/** Lenient quotes let 5'10" stand in a cell that is not quoted. */
const dialect = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: ENDINGS,
  relax_quotes: true,
  relax_column_count: true,
  encoding: "latin1",
});

export const quoted = (cell: Bytes): Bytes => `"${cell.replaceAll('"', '""')}"`;

export const isBlankCell = (cell: Bytes): boolean => !/[^ \t]/.test(cell);

export const lineEndsIn = (bytes: Bytes): number => bytes.match(/\r\n?|\n/g)?.length ?? 0;

/** The length of the lines that have surely ended. A last CR may be half of a CRLF. */
export const wholeLines = (bytes: Bytes): number =>
  Math.max(bytes.lastIndexOf("\n"), bytes.slice(0, -1).lastIndexOf("\r")) + 1;

/** The rows in the first `length` bytes, but no more than `limit`. One whose quote is still open stays in the rest. */
export function cutRows(from: Rest, length: number, separator: string, limit = -1): { rows: Row[]; rest: Rest } {
  const rows: Row[] = [];
  let [start, line] = [0, from.line];
  const keep = (cells: string[], { bytes: end }: { bytes: number }): undefined => {
    const whole = from.bytes.slice(start, end);
    const ending = ENDINGS.find((each) => whole.endsWith(each)) ?? "";
    const bytes = whole.slice(0, whole.length - ending.length);
    rows.push({ line, bytes, ending, cells });
    line += lineEndsIn(bytes) + 1;
    start = end;
  };
  try {
    parse(Buffer.from(from.bytes.slice(0, length), "latin1"), { ...dialect(separator), to: limit, on_record: keep });
  } catch (error) {
    if (!(error instanceof CsvError && error.code === "CSV_QUOTE_NOT_CLOSED")) throw error;
  }
  return { rows, rest: { bytes: from.bytes.slice(start), line } };
}

/** The index in a row's bytes after some of its cells. */
export function afterCells({ bytes }: Row, count: number, separator: string): number {
  const ends: number[] = [];
  parse(Buffer.from(bytes, "latin1"), { ...dialect(separator), cast: (_, context) => ends.push(context.bytes) });
  return ends[count - 1] as number;
}

export const unclosedQuote = (line: number): CommandError =>
  new CommandError(
    `line ${line}: a cell starts with a quote that is not closed; close it, and double any quote inside`,
  );

/** A stray quote runs on to the next one, lines later. Lenient quotes would make one cell of all the rows between. */
export const hasRunOn = ({ bytes, cells }: Row): boolean =>
  cells.some((cell) => cell.startsWith('"') && lineEndsIn(cell) > 0 && !bytes.includes(quoted(cell)));

const tooLong = (line: number): CommandError =>
  new CommandError(`line ${line}: the row is over ${MAX_ROW_MEGABYTES} MB long; look for a quote that is not closed`);

/** The rows of what has been read and of all that follows, as many at a time as have arrived. */
export function rowsFrom(start: Rest, more: Pull<Bytes>, separator: string): Pull<Row[]> {
  let [unread, isEnd, retryAt] = [start, false, 0];
  return async () => {
    for (;;) {
      const { bytes, line } = unread;
      if (isEnd || bytes.length >= retryAt) {
        const { rows, rest } = cutRows(unread, isEnd ? bytes.length : wholeLines(bytes), separator);
        const runOn = rows.find(hasRunOn);
        if (runOn) throw unclosedQuote(runOn.line);
        unread = rest;
        retryAt = 0;
        if (rows.length) return rows;
        if (isEnd && bytes) throw unclosedQuote(line);
        if (isEnd) return undefined;
        if (bytes.length > MAX_ROW_BYTES) throw tooLong(line);
        if (bytes.length > LONG_ROW_BYTES) retryAt = Math.min(2 * bytes.length, MAX_ROW_BYTES + 1);
      }
      const chunk = await more();
      isEnd = chunk === undefined;
      unread = { bytes: bytes + (chunk ?? ""), line };
    }
  };
}
