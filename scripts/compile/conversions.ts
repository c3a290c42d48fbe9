import { beaufortSpeeds } from "../../data/cldr-gaps.js";
import { idHints } from "../../data/id-hints.js";
import { quantityOrder } from "../../data/quantity-order.js";
import type { BasePowers } from "../../data/shapes.js";
import { variantUnits } from "../../data/variant-units.js";
import { packGroups, type UnitGroup } from "../../src/units/packing.js";
import { checkKeys, reject, required, supplemental, type Table } from "./cldr.js";
import { emitTables } from "./emit.js";
import { evaluate, shortestText } from "./factors.js";

interface ConvertUnit {
  _baseUnit: string;
  _factor?: string;
  _offset?: string;
  _special?: string;
  _systems: string[];
}

export const cldrUnits = supplemental<Table<ConvertUnit>>("units", "convertUnits");
const variants = Object.entries(variantUnits).map(([id, { namesOf, factor }]): [string, ConvertUnit] => [
  id,
  { _baseUnit: required(cldrUnits, namesOf, "convertUnits")._baseUnit, _factor: factor, _systems: ["metric_adjacent"] },
]);
export const convertUnits: Table<ConvertUnit> = { ...cldrUnits, ...Object.fromEntries(variants) };
export const unitPrefixes = supplemental<Table<{ _symbol: string; _power10?: string; _power2?: string }>>(
  "units",
  "unitPrefixes",
);
export const allAliases = supplemental<{ alias: { alias: Table<{ _replacement: string }> } }>(
  "unitsMetadata",
  "metadata",
).alias.alias;
const unitQuantities = supplemental<Table<{ _quantity: string; _status?: string }>>("units", "unitQuantities");
const constants = supplemental<Table<{ _value: string }>>("units", "unitConstants");

function basePowers(id: string): BasePowers {
  const powers: [string, number][] = [];
  let [side, power] = [1, 1];
  for (const word of id.split("-")) {
    if (word === "per") side = -1;
    else if (word === "square") power = 2;
    else if (word === "cubic") power = 3;
    else if (/^pow\d+$/.test(word)) power = Number(word.slice(3));
    else if (unitQuantities[word]?._status !== "simple") reject(`the base unit '${word}'`, id);
    else {
      powers.push([word, side * power]);
      power = 1;
    }
  }
  return powers;
}

export function baseUnits(): Table {
  return Object.fromEntries(Object.entries(unitQuantities).map(([id, { _quantity }]) => [_quantity, id]));
}

function unitEntry(name: string, unit: ConvertUnit): UnitGroup["units"][number] {
  checkKeys(unit, ["_baseUnit", "_factor", "_offset", "_special", "_systems", "_description"], name);
  if (unit._special && unit._special !== "beaufort") reject(`the special conversion '${unit._special}'`, name);
  if (!/^[a-z-]+$/.test(name)) reject(`the unit name '${name}'`, "units.json");
  const [factor, offset] = [unit._factor, unit._offset].map((each) => each && shortestText(evaluate(each, constants)));
  return { name, factor, offset };
}

/** CLDR lists the kilogram as simple; here it is a prefixed gram, like the milligram. */
function isPrefixed(name: string): boolean {
  return Object.keys(unitPrefixes).some(
    (prefix) => name.startsWith(prefix) && name.slice(prefix.length) in convertUnits,
  );
}

function unitGroups(namedIds: readonly string[]): { bases: string[]; packed: string } {
  const groups = new Map(
    quantityOrder.map((quantity) => [quantity, { base: [] as BasePowers, units: [] as UnitGroup["units"][number][] }]),
  );
  for (const [name, unit] of Object.entries(convertUnits)) {
    const quantity = required(unitQuantities, unit._baseUnit, "unitQuantities")._quantity;
    const group =
      groups.get(quantity) ?? reject(`the quantity '${quantity}'`, "data/quantity-order.ts, which lacks it");
    group.base = basePowers(unit._baseUnit);
    if (!isPrefixed(name)) group.units.push(unitEntry(name, unit));
  }
  // A unit with a name and no conversion, such as `generic`, is a dimension of its own.
  const unconvertible = namedIds.filter((id) => !id.includes("-") && !(id in convertUnits) && !isPrefixed(id));
  for (const id of unconvertible) groups.set(id, { base: [[id, 1]], units: [{ name: id }] });
  const bases = [...new Set([...groups.values()].flatMap(({ base }) => base.map(([name]) => name)))];
  return { bases, packed: packGroups([...groups.values()], bases) };
}

export function emitConversions(namedIds: readonly string[], usages: ReadonlySet<string>): void {
  const prefixes = Object.entries(unitPrefixes).map(([name, prefix]) => {
    checkKeys(prefix, ["_symbol", "_power10", "_power2"], name);
    return [name, prefix._power10 ? [10, Number(prefix._power10)] : [2, Number(prefix._power2)]];
  });
  // The JSON mixes the aliases of usages into those of units. Longest first, as the reader takes the first match.
  const aliases = Object.entries(allAliases)
    .map(([alias, { _replacement }]) => [alias, _replacement] as const)
    .filter(([, replacement]) => !usages.has(replacement))
    .sort(([a], [b]) => b.length - a.length);
  const { bases, packed } = unitGroups(namedIds);
  emitTables("conversions", {
    bases: ["readonly string[]", bases],
    unitGroups: ["string", packed],
    prefixes: ["Readonly<Record<string, readonly [base: number, exponent: number]>>", Object.fromEntries(prefixes)],
    aliases: ["Readonly<Record<string, string>>", Object.fromEntries(aliases)],
    idHints: ["Readonly<Record<string, string>>", idHints],
    beaufortTenths: ["readonly number[]", beaufortSpeeds.map((speed) => Math.round(speed * 10))],
  });
}
