import { bases, unitGroups } from "../../data/generated/conversions.js";
import { ONE } from "../number/rational.js";
import { fromText } from "../number/read.js";
import { beaufort } from "./beaufort.js";
import type { Registry, SimpleUnit } from "./model.js";
import { unpackGroups } from "./packing.js";

/** Around CLDR's units, which rank from zero: constants come first in an id, then currencies, and custom units last. */
export const CONSTANT_RANK = -2;
const MONEY_RANK = -1;
export const LAST_RANK = 99;

function builtInUnits(): Map<string, SimpleUnit> {
  const all = new Map<string, SimpleUnit>();
  unpackGroups(unitGroups, bases).forEach(({ base, units }, rank) => {
    for (const { name, factor, offset } of units) {
      const scale = name === "beaufort" ? beaufort : undefined;
      all.set(name, {
        name,
        kind: scale ? "scale" : offset ? "reading" : "multiple",
        rank,
        base,
        factor: factor ? fromText(factor) : ONE,
        offset: offset ? fromText(offset) : undefined,
        scale,
        takesPrefix: true,
      });
    }
  });
  return all;
}

export const builtIn: Registry = { units: builtInUnits(), measures: new Map() };

/** Finds a simple unit. Currencies exist by rule. */
export function findSimpleUnit({ units }: Registry, name: string): SimpleUnit | undefined {
  const isMoney = /^curr-[a-z]{3}$/.test(name);
  return (
    units.get(name) ?? (isMoney ? { name, kind: "money", rank: MONEY_RANK, base: [[name, 1]], factor: ONE } : undefined)
  );
}
