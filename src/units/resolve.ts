import { categoryDimensions } from "../../data/generated/long-ids.js";
import { remember } from "../cache.js";
import { quote, UnitError } from "../errors.js";
import { checkLimit, MAX_ID_LENGTH } from "../limits.js";
import { compare } from "../number/rational.js";
import { isConstant, readTerms } from "./identifier.js";
import { largestFirst, measureFromTerms } from "./measure.js";
import type { Measure, Registry } from "./model.js";

/** The meaning of any valid id. */
export function measureOf(registry: Registry, id: string): Measure {
  return registry.measures.get(id) ?? remember(registry.measures, id, resolve(registry, id));
}

function resolve(registry: Registry, id: unknown): Measure {
  if (typeof id !== "string") throw new UnitError("unknown-unit", `a unit id is a string, not ${quote(id)}`);
  checkLimit("the length of the unit id", id.length, MAX_ID_LENGTH);
  if (!id) return measureFromTerms(registry, []);
  let start = 0;
  const components = id
    .normalize()
    .replace(/[ _]/g, "-")
    .split("-and-")
    .map((text) => {
      const measure = readComponent(registry, text, id, start);
      start += `${text}-and-`.length;
      return measure;
    });
  const measure = components.length > 1 ? mixedMeasure(components) : (components[0] as Measure);
  checkLimit("the length of the unit id", measure.id.length, MAX_ID_LENGTH);
  return measure;
}

/** A long id, such as `length-meter`, is tried second, because "light" both is a category and begins `light-year`. */
function readComponent(registry: Registry, text: string, id: string, start: number): Measure {
  try {
    return measureFromTerms(registry, readTerms(registry, text, id, start));
  } catch (error) {
    for (const [category, dimensions] of Object.entries(categoryDimensions)) {
      if (!text.startsWith(`${category}-`)) continue;
      const skip = category.length + 1;
      const measure = measureFromTerms(registry, readTerms(registry, text.slice(skip), id, start + skip));
      if (dimensions.includes(measure.dimension)) return measure;
    }
    throw error;
  }
}

/** The first measure that keeps these from being single units of one dimension and of different sizes. */
function misfit(measures: readonly Measure[]): Measure | undefined {
  return measures.find(({ terms, components, dimension, factor, offset, scale }, index) => {
    const single = terms.length === 1 && !terms.some(isConstant) && !components && !offset && !scale;
    const repeated = measures.slice(0, index).some((other) => !compare(other.factor, factor));
    return !single || repeated || dimension !== measures[0]?.dimension;
  });
}

export const canMix = (measures: readonly Measure[]): boolean => !misfit(measures);

function mixedMeasure(given: readonly Measure[]): Measure {
  const odd = misfit(given);
  if (odd) {
    throw new UnitError(
      "incompatible-units",
      `a mixed unit needs single units of one quantity and different sizes; ${quote(odd.id)} does not fit`,
    );
  }
  const components = largestFirst(given);
  const { registry, terms } = components[0] as Measure;
  return measureFromTerms(registry, terms, components);
}
