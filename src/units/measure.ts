import { cached, oncePer } from "../support/cache.js";
import { checkLimit, MAX_ID_LENGTH } from "../support/limits.js";
import { extentOf, isPlain, misfit } from "./extent.js";
import { DIFFERENCE, normalizeTerms, termName, writeTerms } from "./identifier.js";
import type { Measure, Registry, Term } from "./model.js";
import { readId } from "./read-id.js";

let serial = 0;

/** Inside a compound there is no offset, so `delta-celsius` would only be a second spelling of `celsius`. */
const withoutDelta = (term: Term): Term => (term.unit.stepOf ? { ...term.unit.stepOf, power: term.power } : term);

const canonicalTerms = (given: readonly Term[]): readonly Term[] =>
  isPlain(given) ? given : normalizeTerms(given.map(withoutDelta));

export function measureFromTerms(registry: Registry, given: readonly Term[], components?: readonly Measure[]): Measure {
  const canonical = canonicalTerms(given);
  const written = components?.map((component) => component.id).join("-and-") ?? writeTerms(canonical);
  checkLimit("the length of the unit id", written.length, MAX_ID_LENGTH);
  // Written out, not spread, so that all measures have one shape and the hot paths stay fast.
  const { id, kind, terms, base, dimension, factor, offset, scale } = extentOf(canonical, written);
  return {
    registry,
    id,
    kind,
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
  return registry.measures.get(id) ?? cached(registry.measures, id, (own) => resolve(registry, own));
}

/** A reading's unit of difference, such as `delta-celsius`; any other measure as it is. */
export const asDifference = (measure: Measure): Measure =>
  measure.offset ? measureOf(measure.registry, DIFFERENCE + measure.id) : measure;

/** The reading whose step a measure is, as Celsius for `delta-celsius`. A custom difference has none. */
export function readingOf({ registry, kind, terms }: Measure): Measure | undefined {
  const reading = kind === "difference" ? terms[0]?.unit.stepOf : undefined;
  return reading && productOf(registry, [reading]);
}

const productsIn = /* @__PURE__ */ oncePer((_: Registry) => new Map<string, Measure>());

/** The registry's own, cached measure for some terms. */
export function productOf(registry: Registry, terms: readonly Term[]): Measure {
  const key = terms.map((term) => `${termName(term)} ${term.power}`).join();
  return cached(productsIn(registry), key, () => measureOf(registry, writeTerms(canonicalTerms(terms))));
}

/** The largest component of a mixed unit, which its value counts, and the smallest. Any other unit is both itself. */
export const firstPartOf = (measure: Measure): Measure => measure.components?.[0] ?? measure;
export const lastPartOf = (measure: Measure): Measure => measure.components?.at(-1) ?? measure;

export const canMix = (measures: readonly Measure[]): boolean =>
  !misfit(measures) && !measures.some(({ components }) => components);
