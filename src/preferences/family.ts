/** With no usage, an amount's own unit says what it is for. */

import { homeSystems } from "../../data/generated/tables.js";
import type { Family, Ladder, PackedRung } from "../../data/shapes.js";
import { compare, ONE, type Rational } from "../number/rational.js";
import { fromNumber } from "../number/read.js";
import { valueIn } from "../units/amount.js";
import { hasDivisor } from "../units/extent.js";
import { isConstant, isMoney, raiseTerms } from "../units/identifier.js";
import { measureOf, productOf } from "../units/measure.js";
import type { Measure, Term } from "../units/model.js";
import { isForeignTo } from "../units/named.js";
import type { Choice } from "./choice.js";
import { gap, statedCounterpart, twinOf } from "./counterpart.js";
import { families } from "./tables.js";

/** A unit ten thousand times off its twin has none: Americans use milligrams and light years too. */
const TOO_FAR = Math.log(10_000);

const rungIn = ([, units]: Ladder, { id }: Measure): PackedRung | undefined => units.find(([unit]) => unit === id);

export const familyOf = (measure: Measure): Family | undefined =>
  families.find(({ ladders }) => ladders.some((ladder) => rungIn(ladder, measure)));

const isUsedIn = ([codes]: Ladder, territories: readonly string[]): boolean =>
  territories.some((code) => codes.includes(code)) !== codes.startsWith("!");

const systemsIn = (territories: readonly string[]): readonly string[] =>
  homeSystems[territories.at(-1) as string] ?? ["metric"];

const staying = (measure: Measure): Choice[] => [{ measure, least: ONE, isHome: true }];
const smaller = (a: Rational, b: Rational): Rational => (compare(a, b) < 0 ? a : b);
const larger = (a: Rational, b: Rational): Rational => (compare(a, b) < 0 ? b : a);

/** The least amount that a measure keeps in a family, and the first that it does not, in some other measure. */
function keptBy(measure: Measure, { ladders }: Family, target: Measure): [from: Rational, below: Rational] {
  const [, , from = 1, below = 1000] = ladders.map((each) => rungIn(each, measure)).find(Boolean) ?? [];
  const inTarget = (value: number): Rational => valueIn({ value: fromNumber(value), measure }, target);
  return [inTarget(from), inTarget(below)];
}

/**
 * An amount lands on its unit's twin, if both would keep an amount of its size: 160 cm is 63 inches, and 1.6 m is
 * 5.25 feet. Otherwise it goes to the first rung that it is large enough for.
 */
function alongLadder(source: Measure, family: Family, territories: readonly string[]): Choice[] {
  const used = family.ladders.filter((ladder) => isUsedIn(ladder, territories));
  const [, units, small] = used.find((ladder) => rungIn(ladder, source)) ?? (used[0] as Ladder);
  const rungs = [...units, ...(small ? [[small] as const] : [])].map(([id, from = 1]) => ({
    measure: measureOf(source.registry, id),
    least: fromNumber(from),
  }));
  const measures = rungs.slice(0, units.length).map(({ measure }) => measure);
  const twin = twinOf(source, measures) as Measure;
  if (rungs.length === 1) return staying(twin);
  if (gap(source, twin) > TOO_FAR) return staying(source);
  const at = measures.indexOf(twin);
  return rungs.map(({ measure, least }, index): Choice => {
    // What is too small for the ladder does not cross to it.
    if (index > at || (index === units.length - 1 && twin.id !== source.id))
      return { measure, least, isHome: index === at };
    const [twinFrom, twinBelow] = keptBy(twin, family, measure);
    const [ownFrom, ownBelow] = keptBy(source, family, measure);
    return index < at
      ? { measure, least: larger(least, smaller(twinBelow, ownBelow)) }
      : { measure, least: smaller(least, larger(twinFrom, ownFrom)), isHome: true };
  });
}

/** The family that takes in a foreign unit which none lists. */
function generalFamily(measure: Measure, territories: readonly string[]): Family | undefined {
  const isAtHome = systemsIn(territories).some((system) => !isForeignTo(measure, system));
  if (isAtHome || measure.terms.length !== 1 || measure.scale) return undefined;
  const fits = ([unit]: PackedRung): boolean => measureOf(measure.registry, unit).dimension === measure.dimension;
  return families.find(({ general, ladders }) => general && ladders[0]?.[1].some(fits));
}

function inFamily(measure: Measure, territories: readonly string[]): Choice[] {
  const family = familyOf(measure) ?? generalFamily(measure, territories);
  return family ? alongLadder(measure, family, territories) : staying(measure);
}

/** Gallons per acre are liters per hectare. Metric terms cross only in a price, which then goes by the single unit. */
function withTermsCrossed(measure: Measure, territories: readonly string[]): Measure {
  const { registry, terms } = measure;
  const isPrice = terms.some(isMoney);
  const cross = (term: Term): readonly Term[] => {
    const single = productOf(registry, [{ ...term, power: Math.abs(term.power) }]);
    const twin = inFamily(single, territories).find(({ isHome }) => isHome)?.measure as Measure;
    if (twin.id === single.id || !(isPrice || isForeignTo(single, "metric"))) return [term];
    const id = statedCounterpart(single, systemsIn(territories)[0] as string) ?? twin.id;
    return raiseTerms(measureOf(registry, id).terms, Math.sign(term.power));
  };
  const crossed = terms.flatMap((term) => (isConstant(term) ? [term] : cross(term)));
  if (crossed.every((term) => terms.includes(term))) return measure;
  return productOf(registry, isPrice ? crossed.filter((term) => !isConstant(term)) : crossed);
}

/** The units that a territory's readers have for amounts of a measure. `territories` is it and its leader. */
export function familyChoices(measure: Measure, territories: readonly string[]): Choice[] {
  const isCompound = measure.terms.length > 1 || hasDivisor(measure);
  return inFamily(isCompound && !familyOf(measure) ? withTermsCrossed(measure, territories) : measure, territories);
}
