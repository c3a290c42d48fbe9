import { prefixable } from "../../../data/generated/tables.js";
import { COUNT, LENGTH, MASS, PER_MASS, TEMPERATURE, TIME, VOLUME } from "../../units/dimensions.js";
import { isConstant } from "../../units/identifier.js";
import { measureOf } from "../../units/measure.js";
import type { Measure, Term } from "../../units/model.js";
import { onlyDivides } from "../../units/product.js";
import { quantityOf } from "../../units/quantity.js";
import type { Context } from "../model/context.js";
import { hasMark, isAsBadAs } from "../model/criteria.js";
import type { Reader } from "../model/reader.js";
import type { Name } from "../model/readings.js";
import { isWord } from "../names/listed.js";
import { afterMatch, kindAt, type Text } from "../tokens/text.js";
import { isMetric } from "./agreement.js";

/** Two factors with no operator between them. */
export type Neighbours = readonly [Name, Name];

const SLASH_AND_NUMBER = / ?\/ ?\d/y;
const TIMES = ["minute", "hour", "day"];
const takesPrefixes = ({ unit }: Term): boolean => Object.hasOwn(prefixable, unit.name);

/** An international symbol, or the locale's own for such a unit, written just so. */
export const isStandard = ({ entry, exact, terms }: Name): boolean =>
  !!exact && !!entry?.symbol && terms.every((term) => takesPrefixes(term) || TIMES.includes(term.unit.name));

/** "kg in lb" and "gr celsius" are no products, and "500 g-1 kg" is a range. */
function arePlausible([left, right]: Neighbours): boolean {
  const opposite = (left.terms[0] as Term).power * (right.terms[0] as Term).power < 0;
  const alike = left.measure.dimension === right.measure.dimension;
  const inNumerator = (right.terms[0] as Term).power > 0;
  if (alike) return opposite && !inNumerator && left.measure.id !== right.measure.id;
  return !!right.exponent || !!left.exponent || !(left.measure.offset || right.measure.offset);
}

/** In "kg N ha⁻¹" and "µmol C", the letter says what is weighed. */
const namesElement = ([left, right]: Neighbours): boolean =>
  [MASS, PER_MASS, COUNT].includes(left.measure.dimension) && !right.exponent && /^[NCS]$/.test(right.entry?.key ?? "");

/**
 * That names stand side by side does not make them a product: "8 ounce cup". It takes symbols, an exponent, a
 * denominator, a quantity that has a name, or a metric unit times a time or a distance, as in "pascal seconds".
 */
export function isProduct(pairs: readonly Neighbours[], measure: Measure, { text, context, task }: Reader): boolean {
  if (pairs.some(namesElement)) return false;
  if (context.domain === "science" && !task.prose) return true;
  const isRate = measure.terms.some(({ power }) => power < 0);
  return pairs.every((pair) => {
    const [left, right] = pair;
    // The "p a" of "145p a litre" is not "p.a.".
    if (hasMark(left, "miscased") && onlyDivides(left.terms)) return false;
    // The "fl" of "fl oz" is no femtoliter.
    if (hasMark(left, "rare") && hasMark(left, "assembled") && !isStandard(right)) return false;
    // In the news, "5m kg" is five million.
    if (left.entry?.key === "m" && kindAt(text, left.end - 2) === "digit" && !isRate) return false;
    const isAbbreviated = pair.some(({ entry }) => (entry?.key.length ?? 3) < 3);
    const isSpan = [TIME, LENGTH].includes(right.measure.dimension);
    const isHabitual = isSpan && left.terms.every(takesPrefixes) && left.measure.dimension !== TIME;
    if (!arePlausible(pair) && !(isRate && pair.every(isStandard))) return false;
    if (pair.every(isStandard) || (task.prose ? right.exponent : pair.some(({ exponent }) => exponent))) return true;
    const isUneven = isAbbreviated && pair.some(({ entry }) => entry && isWord(entry));
    // "5 amp hours" and "5 kilowatts heure" are products in a sentence too.
    const isStored = right.measure.id === "hour" && isHabitual && !isAbbreviated && !!quantityOf(measure);
    if ((task.prose && !isStored) || (isUneven && !isRate)) return false;
    // Among words, a letter or two in the wrong case are more likely prose than a unit.
    if (pair.some(({ entry, exact }) => entry && !exact && entry.key.length < 3)) return false;
    const isCustom = [left, right].every(({ measure }) => measure.registry.custom?.details.has(measure.id));
    return (
      isRate ||
      isCustom ||
      (isHabitual && !isAbbreviated) ||
      ((isSpan || measure.terms.every(takesPrefixes)) && !!quantityOf(measure))
    );
  });
}

export const isBeforeAmount = (text: Text, end: number): boolean => !!afterMatch(SLASH_AND_NUMBER, text, end);

/** The "W" of "220V/500W" is no week. */
const isSurely = (dimensions: readonly Measure["dimension"][], name: Name): boolean =>
  dimensions.includes(name.measure.dimension) && !isAsBadAs(name, "miscased");

/** A rating such as "5V/2A", though a voltage does drop by "5 V/100 m". */
const isRating = (first: Name, second: Name): boolean =>
  !isSurely([LENGTH, TIME], second) && [first, second].some(({ measure }) => measure.id === "volt");

/** "40g/2oz" says an amount twice, though it disagrees. */
export const isOtherSystem = (left: Measure, right: Measure): boolean =>
  left.dimension === right.dimension &&
  [MASS, VOLUME, LENGTH, TEMPERATURE].includes(left.dimension) &&
  isMetric(left) !== isMetric(right);

/** In any meaning of the names, or "40g/2oz" would be grams in two fluid ounces. */
function mayRestate(first: Name, second: Name, { names, registry }: Context): boolean {
  const meanings = ({ entry }: Name): Measure[] => names.get(entry?.key ?? "").map(({ id }) => measureOf(registry, id));
  return meanings(first).some((left) => meanings(second).some((right) => isOtherSystem(left, right)));
}

/**
 * "180C/160C" and "120 mmHg/80 mmHg" are two values, where "30 g/250 g" and "16 h/24 h" are shares. "8 oz/16 oz/32 oz"
 * is a list, where "10 mg/5 mL/8 h" is a rate.
 */
export function isSeveralValues(measure: Measure, factors: readonly Name[], { text, context }: Reader): boolean {
  const [first, second, third] = factors;
  if (!first || !second || context.domain === "science") return false;
  if (third) {
    const isOverTime = factors.findIndex((factor) => isSurely([TIME], factor) && factor.entry?.key !== "m") > 0;
    return isBeforeAmount(text, first.end) && isBeforeAmount(text, second.end) && !isOverTime;
  }
  if (
    isBeforeAmount(text, first.end) &&
    (isRating(first, second) || (!context.asksFor(measure) && mayRestate(first, second, context)))
  )
    return true;
  if (!measure.terms.some(isConstant)) return false;
  if (first.measure.id !== second.measure.id && (!first.entry || first.entry.key !== second.entry?.key)) return false;
  return !isSurely([MASS, VOLUME, LENGTH, TIME], first) || first.entry?.table === "cooking";
}
