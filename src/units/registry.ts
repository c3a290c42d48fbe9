import { bases, unitGroups } from "../../data/generated/conversions.js";
import { ONE } from "../number/rational.js";
import { fromText } from "../number/read.js";
import { beaufort } from "./beaufort.js";
import type { Registry, SimpleUnit } from "./model.js";

/** The rank of units that sort after CLDR's. Currencies sort before them, as in "$ per gallon". */
export const LAST_RANK = 99;

/**
 * Groups are joined by ";". Each is its base, then its units, joined by spaces. A base is pairs of an index into
 * `bases` and a power plus 5. A unit is its name, then any factor, then ":" and any offset.
 */
function builtInUnits(): Map<string, SimpleUnit> {
  const units = new Map<string, SimpleUnit>();
  unitGroups.split(";").forEach((group, rank) => {
    const [pairs = "", ...entries] = group.split(" ");
    const base = [...pairs.matchAll(/(.)(.)/g)].map(
      ([, index, power]) => [bases[parseInt(index as string, 36)] as string, Number(power) - 5] as const,
    );
    for (const entry of entries) {
      const [name, factor, offset] = entry.split(/(?<=^[a-z-]+)(?=[\d.])|:/) as [string, string?, string?];
      units.set(name, {
        name,
        rank,
        base,
        factor: factor ? fromText(factor) : ONE,
        offset: offset ? fromText(offset) : undefined,
        scale: name === "beaufort" ? beaufort : undefined,
        takesPrefix: true,
      });
    }
  });
  return units;
}

export const builtIn: Registry = { units: builtInUnits(), measures: new Map() };

/** Finds a simple unit, including those that exist by rule: currencies, and a difference for each kind of reading. */
export function findSimpleUnit({ units }: Registry, name: string): SimpleUnit | undefined {
  const known = units.get(name);
  if (known) return known;
  if (/^curr-[a-z]{3}$/.test(name)) return { name, rank: -1, base: [[name, 1]], factor: ONE };
  const reading = name.startsWith("delta-") ? units.get(name.slice(6)) : undefined;
  return reading?.offset && { name, rank: reading.rank, base: reading.base, factor: reading.factor };
}
