import { compare, divide, lowestTerms, multiply, ONE, type Rational, power as raise } from "../number/rational.js";
import { UnitError } from "../support/errors.js";
import { checkLimit, MAX_DIGITS, MAX_EXPONENT, MAX_POWER } from "../support/limits.js";
import { describe, fromBase, toBase } from "./conversion.js";
import { dimensionOf } from "./extent.js";
import { findTerm, prefixFactor, raiseTerms, termName } from "./identifier.js";
import { asDifference, measureFromTerms, measureOf, productOf } from "./measure.js";
import type { Amount, Measure, Registry, Term } from "./model.js";
import { baseMeasure, baseTerms } from "./quantity.js";
import { temperatureError } from "./sum.js";

export const termSize = ({ unit, prefix }: Term): Rational => multiply(unit.factor, prefixFactor(prefix));
const dimension = ({ unit }: Term): string => dimensionOf(unit.base);
export const onlyDivides = (terms: readonly Term[]): boolean => terms.every(({ power }) => power < 0);

/** The amount in a unit that is a plain multiple of its base. */
export function proportional(amount: Amount): Amount {
  const { value, measure } = amount;
  if (measure.offset) {
    throw temperatureError(
      `a '${measure.id}' reading cannot be a factor; convert it to '${baseMeasure(measure).id}', or use 'delta-${measure.id}' for a difference`,
    );
  }
  if (!measure.scale) return amount;
  const base = baseMeasure(measure);
  return { value: fromBase(toBase(value, measure), base), measure: base };
}

function means(registry: Registry, term: Term): boolean {
  if (!dimension(term)) return true;
  const found = findTerm(registry, termName(term), 1);
  return !!found && dimension(found) === dimension(term) && !compare(termSize(found), termSize(term));
}

/** Merges each term into a like one. Constants and portions, such as percent, go into the value. */
function cancel(value: Rational, left: readonly Term[], right: readonly Term[]): [Rational, Term[]] {
  const terms = left.filter(dimension);
  let result = value;
  for (const term of [...left.filter((each) => !dimension(each)), ...right]) {
    const alike = terms.filter((each) => each.power && dimension(each) === dimension(term));
    const opposite = alike.filter((each) => each.power * term.power < 0);
    const same = (each: Term): boolean => termName(each) === termName(term);
    const partner = opposite.find(same) ?? alike.find(same) ?? opposite[0] ?? alike[0];
    if (partner) terms[terms.indexOf(partner)] = { ...partner, power: partner.power + term.power };
    if (partner || !dimension(term))
      result = multiply(result, raise(divide(termSize(term), partner ? termSize(partner) : ONE), term.power));
    else terms.push(term);
  }
  return [result, terms.filter((term) => term.power)];
}

/** An amount whose id means, in its registry, what its terms do. */
function assemble(value: Rational, terms: readonly Term[], registries: readonly Registry[]): Amount {
  const home = registries.find((registry) => terms.every((term) => means(registry, term)));
  const built = measureFromTerms(home ?? (registries[0] as Registry), terms);
  if (home && built.dimension) return { value, measure: asDifference(measureOf(home, built.id)) };
  for (const registry of registries) {
    const base = baseTerms(registry, built.base);
    if (!base) continue;
    const measure = productOf(registry, base);
    return { value: divide(multiply(value, built.factor), measure.factor), measure };
  }
  throw new UnitError("incompatible-units", `no one registry defines all the units of ${describe(built)}`);
}

export function scaleBy({ value, measure }: Amount, factor: Rational): Amount {
  return {
    value: measure.scale ? fromBase(multiply(toBase(value, measure), factor), measure) : multiply(value, factor),
    measure,
  };
}

const isPortion = ({ terms }: Measure): boolean => !terms.some(dimension);

/** Multiplies (`sign` 1) or divides (−1). Like units cancel into the left side's. */
export function product(left: Amount, right: Amount, sign: 1 | -1): Amount {
  const scalar = ({ value, measure }: Amount): Rational => raise(multiply(value, measure.factor), sign);
  if (!right.measure.id) return scaleBy(left, scalar(right));
  if (!left.measure.id && sign > 0) return scaleBy(right, left.value);
  const [a, b] = [proportional(left), proportional(right)];
  if (isPortion(b.measure) && !isPortion(a.measure)) return scaleBy(left, scalar(b));
  if (sign > 0 && isPortion(a.measure)) return scaleBy(right, scalar(a));
  const [value, terms] = cancel(
    multiply(a.value, raise(b.value, sign)),
    a.measure.terms,
    raiseTerms(b.measure.terms, sign),
  );
  const registries = [a.measure.registry, b.measure.registry];
  return assemble(value, terms, a.measure.registry.custom ? registries : registries.reverse());
}

export function raiseAmount(amount: Amount, exponent: number): Amount {
  if (exponent === 1) return amount;
  const { value, measure } = proportional(amount);
  const { n, d } = lowestTerms(value);
  if (measure.id) checkLimit("the power", exponent, MAX_POWER);
  // Refused before it is computed: each factor other than 0 and ±1 adds at least its own bits.
  const bits = Math.max((n < 0 ? -n : n).toString(2).length, d.toString(2).length) - 1;
  checkLimit(
    "the count of digits",
    Math.floor(Math.abs(exponent) * bits * Math.log10(2)),
    2 * (MAX_DIGITS + MAX_EXPONENT),
  );
  const [result, terms] = cancel(raise({ n, d }, exponent), raiseTerms(measure.terms, exponent), []);
  if (measure.dimension || !terms.length) return assemble(result, terms, [measure.registry]);
  // A ratio of like units, such as mg/kg, keeps its units.
  return { value: result, measure: productOf(measure.registry, terms) };
}
