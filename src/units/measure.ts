import { remember } from "../cache.js";
import { checkLimit, MAX_ID_LENGTH } from "../limits.js";
import { extentOf, isPlain, misfit } from "./extent.js";
import { normalizeTerms, writeTerms } from "./identifier.js";
import type { Measure, Registry, Term } from "./model.js";
import { readId } from "./read-id.js";
import { findSimpleUnit } from "./registry.js";

let serial = 0;

/** Inside a compound there is no offset, so "delta-" would only be a second spelling. */
function withoutDelta(registry: Registry, term: Term): Term {
  const { name } = term.unit;
  return { ...term, unit: (name.startsWith("delta-") && findSimpleUnit(registry, name.slice(6))) || term.unit };
}

export function measureFromTerms(registry: Registry, given: readonly Term[], components?: readonly Measure[]): Measure {
  const canonical = isPlain(given) ? given : normalizeTerms(given.map((term) => withoutDelta(registry, term)));
  const written = components?.map((component) => component.id).join("-and-") ?? writeTerms(canonical);
  checkLimit("the length of the unit id", written.length, MAX_ID_LENGTH);
  // Written out, not spread, so that all measures have one shape and the hot paths stay fast.
  const { id, terms, base, dimension, factor, offset, scale } = extentOf(canonical, written);
  return {
    registry,
    id,
    terms,
    base,
    dimension,
    factor,
    offset,
    scale,
    components,
    serial: serial++,
    conversions: new Map(),
  };
}

function resolve(registry: Registry, id: string): Measure {
  const components = readId(registry, id).map(({ terms }) => measureFromTerms(registry, terms));
  const first = components[0] as Measure;
  return components.length > 1 ? measureFromTerms(registry, first.terms, components) : first;
}

/** The meaning of any valid id. */
export function measureOf(registry: Registry, id: string): Measure {
  return registry.measures.get(id) ?? remember(registry.measures, id, resolve(registry, id));
}

/** A reading's unit of difference, such as `delta-celsius`; any other measure as it is. */
export const asDifference = (measure: Measure): Measure =>
  measure.offset ? measureOf(measure.registry, `delta-${measure.id}`) : measure;

/** The reading that a difference is between. */
export const readingOf = ({ registry, id }: Measure): Measure => measureOf(registry, id.replace("delta-", ""));

/** The registry's own, cached measure for some terms. */
export const productOf = (registry: Registry, terms: readonly Term[]): Measure =>
  measureOf(registry, measureFromTerms(registry, terms).id);

export const canMix = (measures: readonly Measure[]): boolean =>
  !misfit(measures) && !measures.some(({ components }) => components);
