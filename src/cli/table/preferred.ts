/** The one unit that `--usage` and `--prefer` pick for a column. */
import { amountOf, type Unit, unitOf } from "../../api/unit.js";
import { seriesFormat, type UnitFormatOptions } from "../../index.js";
import { abs, compare, type Rational } from "../../number/rational.js";
import { typedAmount } from "../../parse/quick.js";
import { unlessRefused } from "../../support/errors.js";
import { valueIn } from "../../units/amount.js";
import { findConversion } from "../../units/conversion.js";
import { measureOf } from "../../units/measure.js";
import { CommandError, type Flags } from "../arguments.js";
import { cellReader } from "./cells.js";
import { type Column, type ColumnConversion, checkParts } from "./column.js";
import type { DecimalMarks } from "./decimal-marks.js";
import type { Table } from "./table.js";

/** Past this many, a cell of yet another quantity is a stray. */
const MAX_QUANTITIES = 64;

/** All that a series needs to know of the amounts of one quantity. */
interface Tally {
  readonly first: Unit;
  largest: Unit;
  count: number;
}

function count(tallies: Tally[], unit: Unit): void {
  const { measure } = amountOf(unit);
  const tally = tallies.find(({ first }) => findConversion(measure, amountOf(first).measure));
  if (!tally) {
    if (tallies.length < MAX_QUANTITIES) tallies.push({ first: unit, largest: unit, count: 1 });
    return;
  }
  const sizeOf = (each: Unit): Rational => abs(valueIn(amountOf(each), amountOf(tally.first).measure));
  // Zero has no reciprocal.
  if (unlessRefused(() => compare(sizeOf(unit), sizeOf(tally.largest)) > 0)) tally.largest = unit;
  tally.count++;
}

/** Reads all of the table, for the largest amount of the column's quantity. */
export async function toPreferred(
  preferences: UnitFormatOptions,
  table: Table,
  { context }: Column,
  marks: DecimalMarks,
  flags: Flags,
): Promise<ColumnConversion> {
  const { unit, registry } = context;
  const read = (text: string): Unit => {
    checkParts(text, context);
    return unitOf(typedAmount(text, context));
  };
  const outcomeOf = cellReader(table, marks, read);
  const tallies: Tally[] = [];
  let firstProblem: string | undefined;
  for await (const rows of table.ahead()) {
    await marks.study(rows, table);
    for (const row of rows) {
      const { amount, problem } = outcomeOf(row);
      if (amount) count(tallies, amount);
      if (problem) firstProblem ??= `line ${row.line}: ${problem}`;
    }
  }
  const [tally] = tallies
    .filter(({ first }) => !unit || findConversion(amountOf(first).measure, unit))
    .sort((left, right) => right.count - left.count);
  if (!tally && !unit)
    throw new CommandError(`the column has no amount to pick a unit by; ${firstProblem ?? "give --unit"}`);
  const amounts = tally ? [tally.first, tally.largest] : [];
  const measure = measureOf(registry, seriesFormat(amounts, flags.locale, { ...preferences, unit: unit?.id }).unit);
  return { measure, convert: (text) => read(text).to(measure.id) };
}
