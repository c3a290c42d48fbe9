import { multiples } from "../../data/generated/matching.js";
import { fromText } from "../number/read.js";

import { readerFor } from "../parse/grammar/strays.js";
import { unitsAt } from "../parse/grammar/unit.js";
import type { Context } from "../parse/model/context.js";
import { isAsBadAs } from "../parse/model/criteria.js";
import { isSpent, type Reader, readerOf, type Task } from "../parse/model/reader.js";
import { type Name, nameOf } from "../parse/model/readings.js";
import { namesAt } from "../parse/names/names.js";
import { afterStop, tokenize } from "../parse/tokens/text.js";
import { unlessRefused } from "../support/errors.js";
import { gather, NONE } from "../support/gather.js";
import { constantTerm } from "../units/identifier.js";
import { productOf } from "../units/measure.js";
import { onlyDivides } from "../units/product.js";

function toTheEnd(reader: Reader): readonly Name[] {
  const found = unitsAt(reader, 0).filter(({ end }) => afterStop(reader.text, end) === reader.text.length);
  return isSpent(reader) ? NONE : found;
}

/** All that the parser makes of a whole text as a unit. Typos and currencies are slow to look for, and seldom needed. */
export function wholeUnits(chars: string, context: Context, task?: Task): readonly Name[] {
  const text = tokenize(chars);
  const asWritten = toTheEnd(readerOf(text, context, task));
  const isCompound = asWritten.some((name) => name.factors && !isAsBadAs(name, "rare"));
  if (isCompound) return asWritten;
  const reader = readerFor(text, context, task);
  return reader.strays ? toTheEnd(reader) : asWritten;
}

/** The names that all of a word is. */
function namesOf(word: string, context: Context): readonly Name[] {
  return namesAt(readerOf(tokenize(word), context), 0).filter(({ end }) => end === word.length);
}

const isSymbol = (word: string, context: Context): boolean =>
  namesOf(word, context).some((name) => !!name.entry?.symbol && !isAsBadAs(name, "guessed") && !name.entry.alone);

/** "mgkg-1" is two symbols, and the exponent is the second's. "mm-1" and "min-1" are one. */
function parted(run: string, context: Context): string {
  const isOne = namesOf(run, context).some((name) => name.exact && (name.entry?.symbol || run.length > 4));
  const cuts = isOne ? [] : [...run].map((_, at) => at).slice(1);
  // The longest first symbol: "mmh-1" is millimeters per hour.
  const cut = cuts.findLast((at) => [run.slice(0, at), run.slice(at)].every((half) => isSymbol(half, context)));
  return cut ? `${run.slice(0, cut)} ${run.slice(cut)}` : run;
}

const BEFORE_NEGATIVE_POWER = /\p{LC}{2,8}(?=\^?-[1-4](?!\d))/gu;
const AFTER_POWER = /(?<=\p{LC}\^?-?[1-4])(?=\p{LC}+\^?-[1-4])/gu;

/** With gaps between symbols that are run together: "umolm-2s-1". */
export const withGaps = (chars: string, context: Context): string =>
  chars.replace(AFTER_POWER, " ").replace(BEFORE_NEGATIVE_POWER, (run) => parted(run, context));

const POWER_OF_TEN = /^[x×*]? ?(?:10 ?(?:\^|\*|e)\+?|1e\+?)(\d\d?) ?|^[x×*]? ?1((?:,?000)+) ?/i;
/** Only these are so small that a blood count is in thousands or millions of them. */
const COUNTED_IN_MULTIPLES = /^([a-z]+?)[ _-]?(?=(?:\/|per)[ _-]?(?:[uμ]l|mm\^?3)$)/i;

/** A count's power of ten, and what is left of the text. */
function multipleOf(chars: string): [power: number, rest: string] | undefined {
  const [number, exponent, zeros] = POWER_OF_TEN.exec(chars) ?? [];
  if (number) return [Number(exponent ?? zeros?.replaceAll(",", "").length), chars.slice(number.length)];
  const [whole = "", word = ""] = COUNTED_IN_MULTIPLES.exec(chars) ?? [];
  const power = Object.keys(multiples).find((each) => multiples[each]?.includes(word.toLowerCase()));
  return power ? [Number(power), chars.slice(whole.length)] : undefined;
}

/** A laboratory's counts: "10^9/L", "x10E3/uL", "K/uL". It is undefined for a text that opens with no multiple. */
export function countsOf(chars: string, context: Context): readonly Name[] | undefined {
  const [power, rest = ""] = multipleOf(chars) ?? [];
  if (!power) return undefined;
  return gather(wholeUnits(rest, context), ({ measure, marks }) => {
    const terms = [constantTerm(fromText(`1e${power}`), 1), ...measure.terms];
    const count = onlyDivides(measure.terms) && unlessRefused(() => productOf(context.registry, terms));
    return count ? nameOf(count, chars.length, marks) : NONE;
  });
}
