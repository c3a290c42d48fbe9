/* Whether names that stand side by side are a product. */

import { prefixable } from "../../../data/generated/tables.js";
import { COUNT, LENGTH, MASS, PER_MASS, TIME } from "../../units/dimensions.js";
import { hasDivisor } from "../../units/extent.js";
import type { Measure, Term } from "../../units/model.js";
import { onlyDivides } from "../../units/product.js";
import { quantityOf } from "../../units/quantity.js";
import { hasMark } from "../model/criteria.js";
import type { Reader } from "../model/reader.js";
import type { Name } from "../model/readings.js";
import { isWord } from "../names/listed.js";
import { kindAt, type Text } from "../tokens/text.js";

/** Two factors with no operator between them. */
export type Neighbours = readonly [Name, Name];

const TIMES = ["minute", "hour", "day"];
const takesPrefixes = ({ unit }: Term): boolean => Object.hasOwn(prefixable, unit.name);

const isSpan = ({ measure }: Name): boolean => [TIME, LENGTH].includes(measure.dimension);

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

/** The "p a" of "145p a litre" is not "p.a.". */
const opensWithSlip = ([left]: Neighbours): boolean => hasMark(left, "miscased") && onlyDivides(left.terms);

/** The "fl" of "fl oz" is no femtoliter. */
const opensWithRarePrefix = ([left, right]: Neighbours): boolean =>
  hasMark(left, "rare") && hasMark(left, "assembled") && !isStandard(right);

/** In the news, "5m kg" is five million. */
const opensWithMillions = ([{ entry, end }]: Neighbours, text: Text): boolean =>
  entry?.key === "m" && kindAt(text, end - 2) === "digit";

const isTerse = ({ entry }: Name): boolean => !!entry && entry.key.length < 3;

/** A metric unit times a time or a distance, in full: "pascal seconds". */
const isHabitual = ([left, right]: Neighbours): boolean =>
  isSpan(right) && left.terms.every(takesPrefixes) && left.measure.dimension !== TIME && ![left, right].some(isTerse);

/** What it takes of names that are not both symbols, and have no exponent. */
function areWordsOfProduct(pair: Neighbours, measure: Measure, { task }: Reader): boolean {
  const [, right] = pair;
  // In a sentence, only "5 amp hours" and the like are.
  if (task.prose && !(right.measure.id === "hour" && isHabitual(pair) && quantityOf(measure))) return false;
  // Among words, a letter or two in the wrong case are more likely prose than a unit.
  if (pair.some((name) => isTerse(name) && !name.exact)) return false;
  if (hasDivisor(measure)) return true;
  // One word and one abbreviation.
  if (pair.some(isTerse) && pair.some(({ entry }) => entry && isWord(entry))) return false;
  const isCustom = pair.every((name) => name.measure.registry.custom?.details.has(name.measure.id));
  const isNamed = (isSpan(right) || measure.terms.every(takesPrefixes)) && !!quantityOf(measure);
  return isCustom || isHabitual(pair) || isNamed;
}

/**
 * That names stand side by side does not make them a product: "8 ounce cup". It takes symbols, an exponent, a
 * denominator, a quantity that has a name, or a habit.
 */
export function isProduct(pairs: readonly Neighbours[], measure: Measure, reader: Reader): boolean {
  const { text, context, task } = reader;
  if (pairs.some(namesElement)) return false;
  if (context.domain === "science" && !task.prose) return true;
  return pairs.every((pair) => {
    const [areSymbols, isRate] = [pair.every(isStandard), hasDivisor(measure)];
    if (opensWithSlip(pair) || opensWithRarePrefix(pair) || (opensWithMillions(pair, text) && !isRate)) return false;
    if (!arePlausible(pair) && !(isRate && areSymbols)) return false;
    const hasExponent = pair[1].exponent || (!task.prose && pair[0].exponent);
    return areSymbols || hasExponent || areWordsOfProduct(pair, measure, reader);
  });
}
