/** `--csv`: copies a table, and adds a column with another's amounts in one unit. */
import { amountOf, type Unit } from "../../api/unit.js";
import { parserContext } from "../../api/unit-parser.js";
import { numberingOf } from "../../locale/numbering.js";
import { resolveLocale } from "../../locale/store.js";
import { type Output, refuse, send } from "../answers.js";
import type { Flags } from "../arguments.js";
import { jsonOf, parserOptionsOf, preferOf } from "../job.js";
import { readingLocale, targetNamed } from "../named-units.js";
import { type Bytes, encoded, isLegacy } from "./bytes.js";
import { cellReader } from "./cells.js";
import { type ColumnConversion, columnOf } from "./column.js";
import { type DecimalMarks, decimalMarks } from "./decimal-marks.js";
import { type NewHeading, newHeading } from "./heading.js";
import { plainNumber } from "./plain-number.js";
import { toPreferred } from "./preferred.js";
import { withCell } from "./ragged.js";
import { quoted, type Row } from "./rows.js";
import { asFile, openSource } from "./source.js";
import { openTable, type Table } from "./table.js";
import { toTarget } from "./target.js";

/** The form of the output. */
interface Writer {
  /** What comes before the first row. */
  readonly top: Bytes;
  row(row: Row, amount: Unit | undefined): Bytes;
  encode(bytes: Bytes): Buffer;
  /** What some rows show to be wrong with what is already written. */
  faultIn?(rows: readonly Row[]): string | undefined;
}

type NumberWriter = (amount: Unit) => string;

function numberWriter({ locale: locales, digits }: Flags): NumberWriter {
  const { locale, tag } = resolveLocale(locales);
  const { decimal } = numberingOf(locale, tag, "latn");
  return (amount) => plainNumber(amountOf(amount).value, decimal, digits === undefined ? undefined : Number(digits));
}

const jsonWriter = (write: NumberWriter): Writer => ({
  top: "",
  row: ({ line }, amount) => (amount ? `${jsonOf(amount, write(amount), line)}\n` : ""),
  encode: (text) => Buffer.from(text),
});

function tableWriter(write: NumberWriter, table: Table, heading: NewHeading): Writer {
  const { mark, above, row: header, separator, encoding } = table;
  const cell = (bytes: Bytes): Bytes => (bytes.includes(separator) || bytes.includes('"') ? quoted(bytes) : bytes);
  let { assumesUtf8 } = heading;
  return {
    top:
      mark + above.map(({ bytes, ending }) => bytes + ending).join("") + withCell(header, cell(heading.bytes), table),
    row: (row, amount) => withCell(row, amount ? cell(write(amount)) : "", table),
    encode: (bytes) => encoded(bytes, encoding),
    faultIn(rows) {
      const row = assumesUtf8 && rows.find(({ bytes }) => isLegacy(bytes));
      if (!row) return undefined;
      assumesUtf8 = false;
      return `line ${row.line}: the row is not UTF-8, but the new heading is; save the file as UTF-8`;
    },
  };
}

async function writeRows(
  table: Table,
  marks: DecimalMarks,
  { convert }: ColumnConversion,
  writer: Writer,
  output: Output,
): Promise<void> {
  const outcomeOf = cellReader(table, marks, convert);
  // The header waits for the first rows, so that nothing is written of a table that is broken there.
  let unsent = writer.top;
  for await (const rows of table.rows()) {
    for (const fault of [await marks.study(rows, table), writer.faultIn?.(rows)])
      if (fault) await refuse(output, fault);
    for (const row of rows) {
      const { amount, problem } = outcomeOf(row);
      if (problem) await refuse(output, `line ${row.line}: ${problem}`);
      unsent += writer.row(row, amount);
    }
    await send(output.results, writer.encode(unsent));
    unsent = "";
  }
  await send(output.results, writer.encode(unsent));
}

export async function convertTable(flags: Flags, output: Output): Promise<void> {
  const options = parserOptionsOf(flags);
  const { usage, territory } = flags;
  const preferences = { registry: options.registry, prefer: preferOf(flags, options), usage, territory };
  const target = flags.to === undefined ? undefined : targetNamed(flags.to, flags, options);
  const { decimal } = parserContext(readingLocale(flags), options).numbers;
  const write = numberWriter(flags);
  const opened = await openSource(flags.csv as string);
  // The largest amount picks the unit, and the heading that names it comes first.
  const source = target ? opened : await asFile(opened);
  try {
    const table = await openTable(source, flags, decimal);
    const column = columnOf(table, flags, options, target);
    const marks = decimalMarks(table, decimal, flags["from-locale"] !== undefined);
    const conversion = await (target
      ? toTarget(target, table, column, flags)
      : toPreferred(preferences, table, column, marks, flags));
    const writer = flags.json
      ? jsonWriter(write)
      : tableWriter(write, table, await newHeading(column.label, conversion.measure.id, table, flags, options));
    await writeRows(table, marks, conversion, writer, output);
  } finally {
    await source.close();
  }
}
