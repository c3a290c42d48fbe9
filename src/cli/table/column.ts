/** What the heading and `--unit` say of the column. */
import type { Unit } from "../../api/unit.js";
import { parserContext, type UnitParserOptions } from "../../api/unit-parser.js";
import { parseHeading } from "../../index.js";
import type { Context } from "../../parse/model/context.js";
import { quote, UnitError } from "../../support/errors.js";
import { findConversion } from "../../units/conversion.js";
import { measureOf } from "../../units/measure.js";
import type { Measure } from "../../units/model.js";
import { quantityOf } from "../../units/quantity.js";
import type { Flags } from "../arguments.js";
import { bareUnit, readingLocale, type Target } from "../named-units.js";
import { decodedText } from "./bytes.js";
import type { Table } from "./table.js";

export interface Column {
  /** The heading without its unit. */
  readonly label: string;
  /** What the cells are read against. Its `unit` is that of a bare number. */
  readonly context: Context;
}

/** The unit of the new column, and how a cell gets there. */
export interface ColumnConversion {
  readonly measure: Measure;
  convert(text: string): Unit;
}

/** A target narrows the heading as it does a cell: to milliliters, "Size (oz)" is in fluid ounces. */
export function columnOf(table: Table, flags: Flags, options: UnitParserOptions, target: Target | undefined): Column {
  const locale = readingLocale(flags);
  const heading = decodedText(table.row.cells[table.column] as string)
    .replace(/\s+/g, " ")
    .trim();
  const { registry } = parserContext(locale, options);
  const targets = target?.found.map(({ measure }) => measure) ?? [];
  const readings = [options.only, ...(options.only ? [] : targets.map(quantityOf))].flatMap(
    (only) => parseHeading(heading, locale, { ...options, only }) ?? [],
  );
  const parsed =
    readings.find(({ unit }) => targets.some((each) => findConversion(measureOf(registry, unit), each))) ?? readings[0];
  const unit = bareUnit(flags, options, target) ?? parsed?.unit;
  return { label: parsed?.label ?? heading, context: parserContext(locale, { ...options, unit }) };
}

/** Under "Height (ft in)", 5.10 may be 5 feet 10 inches. */
export function checkParts(text: string, { unit }: Context): void {
  if (unit?.components && /^\d+[.,]\d+$/.test(text))
    throw new UnitError("ambiguous", `${quote(text)} may be one part of '${unit.id}' or two; write its units`);
}
