/** Asks of each amount whether its words may go and how a local would write it, and makes the edit. */

import { type Unit, unitOf } from "../api/unit.js";
import { unlessRefused } from "../support/errors.js";
import { asDifference } from "../units/measure.js";
import type { Amount } from "../units/model.js";
import { adjusted } from "./adjust.js";
import { amountsSaidBy } from "./amounts/sighting.js";
import type { Company } from "./keeping/company.js";
import type { Mention } from "./keeping/restatements.js";
import { senseOf } from "./keeping/temperatures.js";
import { type Reason, verdictOn } from "./keeping/verdict.js";
import type { Job } from "./options.js";
import { appending, replacing } from "./writing/joints.js";
import { slotOf } from "./writing/slot.js";
import { type FigureRequest, figuresFor, largestOf } from "./writing/targets.js";
import { usageShownBy } from "./writing/usage.js";
import { write } from "./writing/write.js";

/** One change to a text. */
export interface TextEdit {
  start: number;
  end: number;
  /** `slice(start, end)` of the text, and what takes its place. */
  text: string;
  replacement: string;
  /** One amount, the two ends of a range, or the items of a list or a size. The new ones are rounded as they are written. */
  oldAmounts: Unit[];
  newAmounts: Unit[];
  /** Why the old words stay, if they do. The replacement then has them, with the new amount in brackets. */
  kept?: Reason | "mode";
}

/** A mention that may change, with the amounts that it should say. */
interface Candidate extends Pick<FigureRequest, "amounts" | "isAdjusted"> {
  readonly mention: Mention;
}

function candidateOf(whole: string, mention: Mention, { adjust }: Job): Candidate | "refused" | undefined {
  const amounts = adjust && adjusted(whole, mention, adjust);
  if (amounts === "refused") return amounts;
  return amounts || !mention.isKnown
    ? { mention, amounts: amounts ?? amountsSaidBy(mention), isAdjusted: !!amounts }
    : undefined;
}

function editOf(
  whole: string,
  { mention, amounts, isAdjusted }: Candidate,
  largest: Amount,
  job: Job,
): TextEdit | undefined {
  const [verdict, sense] = [verdictOn(mention), senseOf(mention)];
  if (verdict === "left alone" || sense === "unclear") return undefined;
  const isChange = sense === "change";
  const usage = usageShownBy(mention);
  const request = { amounts, isAdjusted, largest, isChange, usage, keepsUnit: isAdjusted && mention.isRestated };
  const slot = slotOf(whole, mention, job.locales);
  const asMeant = ({ value, measure }: Amount): Unit =>
    unitOf({ value, measure: isChange ? asDifference(measure) : measure });
  // Rounding may carry an amount to where a second run would change it again.
  const isSettled = (all: readonly Amount[]): boolean => job.audience.accepts(largestOf(all), usage);
  for (const figures of figuresFor(mention, request, job.audience)) {
    const written = write(slot, figures, job);
    if (!written || !(isAdjusted || isChange || isSettled(written.amounts))) continue;
    const inPlace = verdict || job.appends ? undefined : written.inPlace;
    const splice = inPlace
      ? replacing(whole, slot, inPlace, written.amounts)
      : appending(whole, slot, written.inBrackets);
    // The bracket is there already.
    if (!inPlace && whole.startsWith(splice.replacement, splice.start)) return undefined;
    return {
      ...splice,
      text: whole.slice(splice.start, splice.end),
      oldAmounts: amountsSaidBy(mention).map(asMeant),
      newAmounts: written.amounts.map((amount) => unitOf(amount)),
      ...(!inPlace && { kept: verdict ?? (job.appends ? "mode" : "grammar") }),
    };
  }
  return undefined;
}

/** Those of a company that are in one unit go to one unit. A cook's measures each have their own. */
export function editsOf(whole: string, { mentions, isSize }: Company, job: Job): TextEdit[] {
  const answers = mentions.map((mention) => candidateOf(whole, mention, job));
  const candidates = answers.filter((each) => typeof each === "object");
  const isShared = isSize || job.context.domain !== "cooking";
  const largestBeside = ({ amounts }: Candidate): Amount => {
    const { measure } = largestOf(amounts);
    const all = isShared ? candidates.flatMap((each) => each.amounts) : amounts;
    return largestOf(all.filter((each) => each.measure === measure));
  };
  // "0 mpg" has no value in liters per 100 km, and stays as it is.
  const edits = candidates.map((each) => unlessRefused(() => editOf(whole, each, largestBeside(each), job)));
  const isBroken = isSize && (answers.includes("refused") || edits.includes(undefined));
  return isBroken ? [] : edits.filter((edit) => edit !== undefined);
}
