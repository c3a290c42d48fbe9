import { CommandError, type Flags } from "../arguments.js";
import type { Encoding } from "../lines.js";
import { BYTE_ORDER_MARK, type Bytes, openBytes } from "./bytes.js";
import {
  cutsOf,
  duplicateColumn,
  findHeader,
  HEAD_ROWS,
  type Header,
  type HeaderMatch,
  hasNumbers,
  missingColumn,
  separatorsFor,
} from "./header.js";
import { hasRunOn, lineEndsIn, type Row, rowsFrom, unclosedQuote, wholeLines } from "./rows.js";
import type { Pull, Source } from "./source.js";

/** A file whose header has been found. */
export interface Table extends Header {
  readonly encoding: Encoding;
  readonly isFile: boolean;
  /** The byte-order mark, or nothing. */
  readonly mark: Bytes;
  /** The index of the column to convert. */
  readonly column: number;
  /** The rows under the header, some at a time. */
  rows(): AsyncGenerator<Row[]>;
  /** A look at rows that `rows` has yet to give: all those of a file, and of a pipe as many as may be held. */
  ahead(): AsyncGenerator<Row[]>;
}

const MAX_HEAD_BYTES = 1 << 20;
const MAX_HELD_BYTES = 1 << 21;
/** About what a row costs beside its bytes. */
const ROW_OVERHEAD = 200;

/** Reads no further than it takes to be sure of the header, so that a slow pipe is answered as it goes. */
async function readHead(
  more: Pull<Bytes>,
  flags: Flags,
  decimal: string,
): Promise<[HeaderMatch, mark: Bytes, head: Bytes]> {
  const name = flags.column as string;
  let read = "";
  for (;;) {
    const chunk = await more();
    read += chunk ?? "";
    const isLast = chunk === undefined || read.length > MAX_HEAD_BYTES;
    if (!isLast && !lineEndsIn(chunk)) continue;
    const mark = read.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    const head = read.slice(mark.length);
    const lines = chunk === undefined ? head : head.slice(0, wholeLines(head));
    if (isLast && head && !lines) throw new CommandError("the file has no line end in its first megabyte");
    const cuts = cutsOf(lines, separatorsFor(lines, flags.separator, decimal));
    const match = findHeader(cuts, name);
    if (!isLast && !(match && hasNumbers(match)) && cuts.every(({ rows }) => rows.length < HEAD_ROWS)) continue;
    if (!match) throw missingColumn(cuts, name);
    if (match.columns.length > 1) throw duplicateColumn(match, name);
    return [match, mark, head];
  }
}

export async function openTable(source: Source, flags: Flags, decimal: string): Promise<Table> {
  const { encoding, more } = await openBytes(source.read());
  const [match, mark, head] = await readHead(more, flags, decimal);
  const { row, above, separator, columns } = match;
  const top = [...above, row];
  const runOn = top.find(hasRunOn);
  if (runOn) throw unclosedQuote(runOn.line);
  const start = top.reduce((sum, { bytes, ending }) => sum + bytes.length + ending.length, 0);
  const pull = rowsFrom({ bytes: head.slice(start), line: row.line + lineEndsIn(row.bytes) + 1 }, more, separator);
  const held: Row[][] = [];
  return {
    ...match,
    encoding,
    isFile: source.isFile,
    mark,
    column: columns[0] as number,
    async *rows() {
      for (let rows = held.shift() ?? (await pull()); rows; rows = held.shift() ?? (await pull())) yield rows;
    },
    async *ahead() {
      if (source.isFile) return yield* (await openTable(source, flags, decimal)).rows();
      for (let index = 0, size = 0; size < MAX_HELD_BYTES; index++) {
        const rows = held[index] ?? (await pull());
        if (!rows) return;
        held[index] = rows;
        size = rows.reduce((sum, { bytes }) => sum + bytes.length + ROW_OVERHEAD, size);
        yield rows;
      }
    },
  };
}
