import type { BasePowers } from "../../data/shapes.js";
import { compare, multiply, ONE, power as raise } from "../number/rational.js";
import { isConstant, prefixFactor } from "./identifier.js";
import type { Extent, Term } from "./model.js";

/** The net power of each base unit. A part is a pure number, so that 50% of a length is a length. */
export function reduceBase(base: BasePowers): BasePowers {
  const powers = new Map<string, number>();
  for (const [name, power] of base) powers.set(name, power + (powers.get(name) ?? 0));
  return [...powers].filter(([name, power]) => power && name !== "part");
}

export const dimensionOf = (base: BasePowers): string => [...reduceBase(base)].sort().join();
export const raiseBase = (base: BasePowers, times: number): BasePowers =>
  base.map(([name, power]) => [name, power * times]);

export function isPlain(terms: readonly Term[]): boolean {
  return terms.length === 1 && terms[0]?.power === 1 && !terms[0].prefix;
}

export const hasDivisor = ({ terms }: Pick<Extent, "terms">): boolean => terms.some(({ power }) => power < 0);

export const isQuotient = (product: Pick<Extent, "terms">): boolean =>
  hasDivisor(product) && product.terms.some(({ power }) => power > 0);

export const isDifference = ({ kind }: Extent): boolean => kind === "difference";

export function extentOf(terms: readonly Term[], id: string): Extent {
  const plain = isPlain(terms) ? terms[0]?.unit : undefined;
  // A prefix makes a reading's steps smaller and leaves its zero where it was. A scale takes none.
  const lone = terms.length === 1 && terms[0]?.power === 1 && !terms[0].unit.scale ? terms[0].unit : plain;
  // A scale has no factor to multiply by, so inside a compound it is a dimension of its own.
  const base = terms.flatMap(({ unit, power }) =>
    raiseBase(unit.scale && !plain ? [[unit.name, 1]] : unit.base, power),
  );
  const factor = terms.reduce(
    (product, { unit, prefix, power }) => multiply(product, raise(multiply(unit.factor, prefixFactor(prefix)), power)),
    ONE,
  );
  const kind = lone?.kind ?? "multiple";
  return { id, kind, terms, base, dimension: dimensionOf(base), factor, offset: lone?.offset, scale: plain?.scale };
}

export const largestFirst = <Each extends Extent>(extents: readonly Each[]): Each[] =>
  [...extents].sort((a, b) => compare(b.factor, a.factor));

/** The first that keeps these from being single units of one dimension and of different sizes, as a mixed unit's are. */
export function misfit(extents: readonly Extent[]): Extent | undefined {
  return extents.find(({ terms, dimension, factor, offset, scale }, index) => {
    const single = terms.length === 1 && !terms.some(isConstant) && !offset && !scale;
    const repeated = extents.slice(0, index).some((other) => !compare(other.factor, factor));
    return !single || repeated || dimension !== extents[0]?.dimension;
  });
}
