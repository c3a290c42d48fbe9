import { quote, UnitError } from "../errors.js";
import { negate } from "../number/rational.js";
import { fromText } from "../number/read.js";
import { joinParts } from "../units/input.js";
import { measureOf } from "../units/measure.js";
import type { Context } from "./context.js";
import { readName } from "./names.js";
import { takeSign } from "./numeral.js";
import * as RANK from "./ranks.js";
import type { Candidate } from "./single.js";

const FIELDS = ["hour", "minute", "second"];

/** "1:30" and "0:30:30", hours first. A name after it ("4:30 min") or the `unit` option may say that it starts at minutes. */
export function readClock(text: string, context: Context): Candidate[] | undefined {
  const [, before = "", clock, name] = /^(\D*)(\d+(?::\d+)+(?:[.,٫]\d+)?) ?(\D*)$/.exec(text) ?? [];
  const { rest, negative } = takeSign(before.trim(), context.numbers);
  if (!clock || rest) return undefined;
  const fields = clock.replace(/[,٫]/, ".").split(":");
  if (fields.length > FIELDS.length || fields.slice(1).some((field) => !/^[0-5]\d(\.|$)/.test(field))) {
    const message = `${quote(clock)} is not a duration: minutes and seconds are two digits, up to 59`;
    throw new UnitError("invalid-number", message, { position: before.length });
  }
  const unnamed = fields.length === 2 && context.unit?.id === "minute-and-second" ? "minute" : "hour";
  const first = name ? readName(name, context).find(({ measure }) => FIELDS.includes(measure.id))?.measure.id : unnamed;
  const ids = first ? FIELDS.slice(FIELDS.indexOf(first)) : [];
  if (ids.length < fields.length) return undefined;
  const parts = fields.map((field, index) => ({
    value: fromText(field),
    measure: measureOf(context.registry, ids[index] as string),
  }));
  const { value, measure } = joinParts(parts);
  return [{ value: negative ? negate(value) : value, measure, rank: RANK.own }];
}
