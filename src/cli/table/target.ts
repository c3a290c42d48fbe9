/** The one unit that `--to` means for a column. */

import type { Unit } from "../../api/unit.js";
import { convertTyped } from "../../api/unit-parser.js";
import { ONE } from "../../number/rational.js";
import { chosenPair } from "../../parse/conversion.js";
import type { Context } from "../../parse/model/context.js";
import { amountsOf, chosen } from "../../parse/read.js";
import { type UnitError, unlessRefused } from "../../support/errors.js";
import { NONE } from "../../support/gather.js";
import { conversionOf, findConversion } from "../../units/conversion.js";
import type { Measure } from "../../units/model.js";
import { CommandError, type Flags } from "../arguments.js";
import type { Target } from "../named-units.js";
import { cellText } from "./cells.js";
import { type Column, type ColumnConversion, checkParts } from "./column.js";
import type { Table } from "./table.js";

/** How many cells are asked what the name of a target means. */
const VOTERS = 100;

/** What the target means for most of the first cells, so that no column has both ounces and fluid ounces. */
async function votedFor(target: Target, table: Table, context: Context): Promise<Measure> {
  const vote = (text: string): Measure | undefined => {
    const [amount, { measure }] = chosenPair(amountsOf(text, context), target);
    return findConversion(amount.measure, measure) && measure;
  };
  if (new Set(target.found.map(({ measure }) => measure.dimension)).size === 1) return chosen(target).measure;
  const votes: Measure[] = [];
  for await (const rows of table.ahead()) {
    const texts = rows.map((row) => cellText(row, table)).filter(Boolean);
    votes.push(...texts.slice(0, VOTERS).flatMap((text) => unlessRefused(() => vote(text)) ?? []));
    // A pipe whose cells agree is not kept waiting.
    if (votes.length >= VOTERS || (!table.isFile && new Set(votes).size === 1)) break;
  }
  const count = (measure: Measure): number => votes.filter((each) => each === measure).length;
  return votes.reduce((best, each) => (count(each) > count(best) ? each : best), chosen(target).measure);
}

function checkConverts(unit: Measure, measure: Measure, flags: Flags): void {
  try {
    conversionOf(unit, measure, { daysPerYear: flags["days-per-year"] });
  } catch (error) {
    if (flags.unit !== undefined || (error as UnitError).code !== "incompatible-units") throw error;
    throw new CommandError(`${(error as Error).message}; if the heading's unit is not the column's, give --unit`);
  }
}

export async function toTarget(
  target: Target,
  table: Table,
  { context }: Column,
  flags: Flags,
): Promise<ColumnConversion> {
  const { unit } = context;
  const measure = unit
    ? chosenPair({ ...target, found: [{ value: ONE, measure: unit, marks: NONE }] }, target)[1].measure
    : await votedFor(target, table, context);
  if (unit) checkConverts(unit, measure, flags);
  const last = measure.components?.at(-1);
  if (last) throw new CommandError(`one number cannot hold '${measure.id}'; give one unit, such as --to ${last.id}`);
  const only: Target = { ...target, found: [{ value: ONE, measure, marks: NONE }] };
  const options = flags["days-per-year"] === undefined ? undefined : { daysPerYear: flags["days-per-year"] };
  const convert = (text: string): Unit => {
    checkParts(text, context);
    return convertTyped(text, context, only, options);
  };
  return { measure, convert };
}
