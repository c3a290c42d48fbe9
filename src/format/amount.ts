import { fromNumber } from "../number/read.js";
import { choose } from "../preferences/choice.js";
import { firstPartOf } from "../units/measure.js";
import type { Amount, Measure } from "../units/model.js";
import { clockParts } from "./clock.js";
import type { Formatter } from "./formatter.js";
import { mixedParts } from "./mixed.js";
import { writeNumber } from "./notation.js";
import type { Part } from "./parts.js";
import { select } from "./selection.js";
import type { Selection } from "./settings.js";
import { phraseOf } from "./wording.js";
import { writeNonFinite } from "./written-number.js";

/** NaN or an infinity, which only a plain number can be. */
export interface NonFinite {
  readonly value: number;
  readonly measure: Measure;
}

export type Formattable = Amount | NonFinite;

export const isExact = (amount: Formattable): amount is Amount => typeof amount.value !== "number";

export function selectionParts(selection: Selection, formatter: Formatter): Part[] {
  const { value, measure, settings } = selection;
  if (settings.clock) return clockParts(selection);
  if (measure.components) return mixedParts(selection, measure.components, formatter);
  return phraseOf(writeNumber(value, settings), formatter.wording(measure));
}

export const exactParts = (amount: Amount, formatter: Formatter): Part[] =>
  selectionParts(select(amount, formatter), formatter);

/** It has no parts to split into, and goes in the unit that the largest amounts do. */
export function nonFiniteMeasure({ measure }: NonFinite, formatter: Formatter): Measure {
  const choices = formatter.choices(measure);
  return firstPartOf(choices ? choose({ value: fromNumber(Number.MAX_VALUE), measure }, choices).measure : measure);
}

export function amountParts(amount: Formattable, formatter: Formatter): Part[] {
  if (isExact(amount)) return exactParts(amount, formatter);
  return phraseOf(
    writeNonFinite(amount.value, formatter.settings),
    formatter.wording(nonFiniteMeasure(amount, formatter)),
  );
}
