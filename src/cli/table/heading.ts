/** The heading of the new column. */
import { parseHeading, seriesFormat, type UnitDisplay, type UnitParserOptions } from "../../index.js";
import type { Flags } from "../arguments.js";
import { type Bytes, inUtf8, inWindows1252, isAscii, isLegacy } from "./bytes.js";
import { headingsOf, loosely } from "./header.js";
import type { Row } from "./rows.js";
import type { Table } from "./table.js";

/** A spreadsheet would take it for a formula. */
const FORMULA = /^[=+\-@＝＋－＠]/;

/** Headings that name a unit, best first. They read back as that unit, so that the new column can be converted too. */
function headingsFor(
  label: string,
  unit: string,
  table: Table,
  flags: Flags,
  { registry }: UnitParserOptions,
): string[] {
  const { locale, territory, display = "short" } = flags;
  const symbolIn = (language: string | undefined, width: string): string =>
    seriesFormat([], language, { registry, unit, among: [unit], unitDisplay: width as UnitDisplay }).symbol;
  const names = [symbolIn(locale, display), symbolIn(locale, "long"), symbolIn("en", "short"), unit];
  const taken = new Set(headingsOf(table.row).map(loosely));
  const headingWith = (name: string): string => {
    const text = FORMULA.test(label) ? `'${label}` : label;
    let heading = `${text} (${name})`;
    for (let count = 2; taken.has(loosely(heading)); count++) heading = `${text} ${count} (${name})`;
    return heading.trim();
  };
  const readsBack = (heading: string): boolean => parseHeading(heading, locale, { registry, territory })?.unit === unit;
  const headings = names.map(headingWith).filter(readsBack);
  // A label may be one that no unit reads back from.
  const fallbacks = names.filter((name) => name === unit || readsBack(`x (${name})`)).map(headingWith);
  return [...headings, ...fallbacks];
}

/** Whether the first row that is not ASCII is in a code page. A pipe is not kept waiting for one. */
async function isInCodePage(table: Table): Promise<boolean> {
  if (table.mark || table.encoding !== "utf-8") return false;
  const telling = (rows: readonly Row[]): Row | undefined => rows.find(({ bytes }) => !isAscii(bytes));
  let row = telling([table.row, ...table.above]);
  for await (const rows of row ? [] : table.ahead()) {
    row = telling(rows);
    if (row || !table.isFile) break;
  }
  return !!row && isLegacy(row.bytes);
}

export interface NewHeading {
  readonly bytes: Bytes;
  /** Whether it would be garbled if a row of a pipe turned out to be in a code page. */
  readonly assumesUtf8: boolean;
}

export async function newHeading(
  label: string,
  unit: string,
  table: Table,
  flags: Flags,
  options: UnitParserOptions,
): Promise<NewHeading> {
  const headings = headingsFor(label, unit, table, flags, options);
  const best = headings[0] as string;
  if (isAscii(best) || !(await isInCodePage(table)))
    return { bytes: inUtf8(best), assumesUtf8: !isAscii(best) && isAscii(table.row.bytes) };
  // Only a heading that matched as Windows-1252 shows which code page it is. They all have ASCII.
  const isKnown = isLegacy(table.row.cells[table.column] as Bytes);
  const written = headings.map((heading) => (isKnown || isAscii(heading) ? inWindows1252(heading) : undefined));
  return { bytes: written.find(Boolean) ?? inUtf8(best), assumesUtf8: false };
}
