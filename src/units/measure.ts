import type { BasePowers } from "../../data/shapes.js";
import { compare, multiply, ONE, power as raise } from "../number/rational.js";
import { normalizeTerms, prefixFactor, writeTerms } from "./identifier.js";
import type { Measure, Registry, Term } from "./model.js";
import { findSimpleUnit } from "./registry.js";

let serial = 0;

/** The net power of each base unit. A part is a pure number, so that 50% of a length is a length. */
export function reduceBase(base: BasePowers): BasePowers {
  const powers = new Map<string, number>();
  for (const [name, power] of base) powers.set(name, power + (powers.get(name) ?? 0));
  return [...powers].filter(([name, power]) => power && name !== "part");
}

export const dimensionOf = (base: BasePowers): string => [...reduceBase(base)].sort().join();
export const raiseBase = (base: BasePowers, times: number): BasePowers =>
  base.map(([name, power]) => [name, power * times]);
export const isDifference = (measure: Measure): boolean => measure.id.startsWith("delta-");

export const largestFirst = (measures: readonly Measure[]): Measure[] =>
  [...measures].sort((a, b) => compare(b.factor, a.factor));

export function isPlain(terms: readonly Term[]): boolean {
  return terms.length === 1 && terms[0]?.power === 1 && !terms[0].prefix;
}

/** Inside a compound there is no offset, so "delta-" would only be a second spelling. */
function withoutDelta(registry: Registry, term: Term): Term {
  const { name } = term.unit;
  return { ...term, unit: (name.startsWith("delta-") && findSimpleUnit(registry, name.slice(6))) || term.unit };
}

export function measureFromTerms(registry: Registry, given: readonly Term[], components?: readonly Measure[]): Measure {
  const plain = isPlain(given) ? given[0]?.unit : undefined;
  const terms = plain ? given : normalizeTerms(given.map((term) => withoutDelta(registry, term)));
  // A scale has no factor to multiply by, so inside a compound it is a dimension of its own.
  const base = terms.flatMap(({ unit, power }) =>
    raiseBase(unit.scale && !plain ? [[unit.name, 1]] : unit.base, power),
  );
  return {
    registry,
    id: components?.map((component) => component.id).join("-and-") ?? writeTerms(terms),
    terms,
    base,
    dimension: dimensionOf(base),
    factor: terms.reduce(
      (product, { unit, prefix, power }) =>
        multiply(product, raise(multiply(unit.factor, prefixFactor(prefix)), power)),
      ONE,
    ),
    offset: plain?.offset,
    scale: plain?.scale,
    components,
    serial: serial++,
    conversions: new Map(),
  };
}
