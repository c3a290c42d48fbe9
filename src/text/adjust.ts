/** What the caller's `adjust` makes of an amount. */

import { amountOf, Unit, unitOf } from "../api/unit.js";
import { unlessRefused } from "../support/errors.js";
import { invalidOption } from "../support/options.js";
import { equalAmounts, moveTo } from "../units/amount.js";
import { conversionOf, findConversion } from "../units/conversion.js";
import type { Amount } from "../units/model.js";
import { amountsSaidBy, firstOf } from "./amounts/sighting.js";
import type { FoundAmount } from "./find.js";
import type { Mention } from "./keeping/restatements.js";

/** It is called for each end of a range and each item of a list, with the span of the whole. */
export type Adjust = (found: Omit<FoundAmount, "to">) => Unit | false | undefined;

/** The amounts that a mention should say. It is undefined if they are its own. */
export function adjusted(whole: string, mention: Mention, adjust: Adjust): readonly Amount[] | "refused" | undefined {
  const [start, end] = [mention.startOf(firstOf(mention)), mention.endOf(mention.reading.end)];
  const found = amountsSaidBy(mention);
  const units = unlessRefused(() => found.map((each) => unitOf(each)));
  const answers: unknown[] = units?.map((amount) => adjust({ start, end, text: whole.slice(start, end), amount })) ?? [
    false,
  ];
  if (answers.includes(false)) return "refused";
  const amounts = found.map((own, index): Amount => {
    const answer = answers[index];
    if (answer instanceof Unit) return moveTo(own.measure.registry, amountOf(answer));
    if (answer === undefined) return own;
    throw invalidOption("the result of adjust", "a Unit, false or undefined", answer);
  });
  const [{ measure }] = amounts as [Amount];
  // The ends of a range must still be of one quantity.
  for (const each of amounts) conversionOf(each.measure, measure);
  // "1 cup (120 g)" has its grams already.
  if (measure !== mention.reading.measure && mention.others.some((other) => findConversion(other, measure)))
    return undefined;
  const isOwn = (own: Amount, index: number): boolean =>
    amounts[index]?.measure === own.measure && equalAmounts(amounts[index], own);
  return found.every(isOwn) ? undefined : amounts;
}
