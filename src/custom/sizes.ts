import type { BasePowers } from "../../data/shapes.js";
import { add, multiply, ONE, type Rational, simplify, toNumber, ZERO } from "../number/rational.js";
import { fromNumber } from "../number/read.js";
import { checkWritable } from "../number/write.js";
import { quote, UnitError } from "../support/errors.js";
import { checkLimit, MAX_POWER } from "../support/limits.js";
import { builtIn, LAST_RANK } from "../units/built-in.js";
import { fromBase, toBase } from "../units/conversion.js";
import { reduceBase } from "../units/extent.js";
import { findTerm } from "../units/identifier.js";
import { measureOf } from "../units/measure.js";
import type { Measure, Registry, Scale, SimpleUnit } from "../units/model.js";
import { fault, within } from "./checks.js";
import type { Definition, NumberFunction, SizeDefinition } from "./entry.js";

function applied(name: string, change: NumberFunction, value: Rational): Rational {
  const result = change(toNumber(value));
  if (Number.isFinite(result)) return fromNumber(result);
  throw new UnitError(
    "out-of-range",
    `${toNumber(value)} is outside the scale of ${quote(name)}: its function gave ${quote(result)}`,
  );
}

/** Definitions that build on each other multiply their powers, and this is as far as they may go. */
const MAX_BASE_POWER = MAX_POWER * MAX_POWER;

/** One entry for each base unit on each side of "per", so that a chain of definitions does not double at each link. */
function compactBase(base: BasePowers): BasePowers {
  const [above, below] = [1, -1].map((side) => reduceBase(base.filter(([, power]) => power * side > 0)));
  const sides = [...(above ?? []), ...(below ?? [])];
  const compact = sides.some(([, power]) => Math.abs(power) > MAX_POWER) ? reduceBase(base) : sides;
  for (const [name, power] of compact) checkLimit(`the power of ${name}`, power, MAX_BASE_POWER);
  return base.length > MAX_POWER || compact !== sides ? compact : base;
}

type SizeFields = Pick<SimpleUnit, "kind" | "base" | "factor" | "offset" | "scale">;

function sizeFields(name: string, size: SizeDefinition, reference: Measure): SizeFields {
  if (size.kind === "base") return { kind: "multiple", base: [[size.quantity, 1]], factor: ONE };
  const base = compactBase(reference.base);
  const scaled = (into: (value: Rational) => Rational, back: (value: Rational) => Rational): Scale => ({
    toBase: (value) => toBase(into(value), reference),
    fromBase: (value) => back(fromBase(value, reference)),
  });
  if (size.kind === "functions") {
    return {
      kind: "scale",
      base,
      factor: ONE,
      scale: scaled(
        (value) => applied(name, size.to, value),
        (value) => applied(name, size.from, value),
      ),
    };
  }
  const linear = { ...size, scale: undefined };
  if (reference.scale)
    return {
      kind: "scale",
      base,
      factor: ONE,
      scale: scaled(
        (value) => toBase(value, linear),
        (value) => fromBase(value, linear),
      ),
    };
  const offset = simplify(add(multiply(size.offset, reference.factor), reference.offset ?? ZERO));
  const factor = simplify(multiply(size.factor, reference.factor));
  checkWritable(factor);
  if (offset.n || factor.n < 0) return { kind: "reading", base, factor, offset };
  return { kind: reference.kind === "difference" ? "difference" : "multiple", base, factor };
}

/** Everything about a unit but its size, which is all that the id reader needs. */
function placeholder(name: string, { prefixable }: Definition): SimpleUnit {
  // Until it is sized it may be a reading, so that an id may name its difference.
  const known = findTerm(builtIn, name, 1);
  const takesPrefix = prefixable ?? (known?.prefix === "" && known.unit.takesPrefix);
  return { name, kind: "reading", rank: known?.unit.rank ?? LAST_RANK, base: [[name, 1]], factor: ONE, takesPrefix };
}

/** Orders definitions so that each follows those that it refers to. It keeps its own stack, as chains may be long. */
function inOrder(references: ReadonlyMap<string, readonly string[]>): string[] {
  const done = new Set<string>();
  for (const root of references.keys()) {
    const path = [root];
    const onPath = new Set(path);
    while (path.length) {
      const name = path.at(-1) as string;
      const next = references.get(name)?.find((other) => references.has(other) && !done.has(other));
      if (next === undefined) {
        done.add(name);
        onPath.delete(path.pop() as string);
      } else if (onPath.has(next)) {
        const cycle = path.slice(path.indexOf(next));
        throw fault(
          `${quote(next)}: it is defined in a cycle, ${[...cycle.slice(0, 8), ...(cycle.length > 8 ? ["…"] : []), next].join(" → ")}`,
        );
      } else {
        path.push(next);
        onPath.add(next);
      }
    }
  }
  return [...done];
}

/** The built-in simple units with those of the entries, each sized down to base units. */
export function resolveSizes(entries: ReadonlyMap<string, Definition>): Map<string, SimpleUnit> {
  const units = new Map(builtIn.units);
  const sized = [...entries].flatMap(([name, entry]) => (entry.size ? [{ name, entry, size: entry.size }] : []));
  for (const { name, entry } of sized) units.set(name, placeholder(name, entry));
  // A cached measure would keep a placeholder's size, so each lookup starts afresh.
  const lookUp = (id = ""): Measure => measureOf({ units, measures: new Map() } satisfies Registry, id);
  const namesIn = (id: string | undefined): string[] => {
    const terms = id?.split("-and-").flatMap((part) => lookUp(part).terms) ?? [];
    return terms.map((term) => (term.unit.stepOf ?? term).unit.name);
  };
  const references = new Map(sized.map(({ name, size }) => [name, within(name, () => namesIn(size.of))]));
  for (const name of inOrder(references)) {
    const size = entries.get(name)?.size as SizeDefinition;
    const reference = within(name, () => lookUp(size.of));
    units.set(name, { ...(units.get(name) as SimpleUnit), ...sizeFields(name, size, reference) });
  }
  return units;
}
