import { systemIndexes, systemSets, unitsByCategory } from "../../data/generated/tables.js";
import { oncePer } from "../support/cache.js";
import { builtIn } from "./built-in.js";
import { isConstant, termName } from "./identifier.js";
import { measureOf } from "./measure.js";
import type { Measure, Registry, SimpleUnit, Term } from "./model.js";
import { quantityOf } from "./quantity.js";

/** The category of each unit that CLDR names, in the order of the locale data. */
export const namedUnits: ReadonlyMap<string, string> = new Map(
  Object.entries(unitsByCategory).flatMap(([category, ids]) => ids.split(" ").map((id) => [id, category] as const)),
);

const unitSystems = new Map(
  [...builtIn.units.keys()].map((name, index) => [
    name,
    systemSets[parseInt(systemIndexes.charAt(index), 36)]?.match(/\w+/g),
  ]),
);

export const listedUnits = oncePer((registry: Registry): readonly Measure[] =>
  [...new Set([...namedUnits.keys(), ...(registry.custom?.details.keys() ?? [])])].map((id) => measureOf(registry, id)),
);

/** A unit that CLDR does not name takes the category of its quantity's first named unit. */
export function categoryOf(measure: Measure): string | undefined {
  const own = namedUnits.get(measure.id);
  const quantity = quantityOf(measure);
  if (own || !quantity) return own;
  const fellow = listedUnits(measure.registry).find(
    (other) => namedUnits.has(other.id) && quantityOf(other) === quantity,
  );
  return fellow && namedUnits.get(fellow.id);
}

function termSystems({ custom }: Registry, term: Term): readonly string[] {
  const { name } = (term.unit.stepOf ?? term).unit;
  const stated = custom?.details.get(termName(term))?.systems ?? custom?.details.get(name)?.systems;
  return stated ?? unitSystems.get(name) ?? [];
}

function systemsByTerm({ registry, id, terms, components }: Measure): (readonly string[])[] {
  const stated = registry.custom?.details.get(id)?.systems;
  if (stated) return [stated];
  if (components) return components.flatMap(systemsByTerm);
  return terms.filter((term) => !isConstant(term)).map((term) => termSystems(registry, term));
}

/** Hours, bytes and the like are "adjacent" to the metric system: at home in it, though not part of it. */
function fits(systems: readonly string[], system: string): boolean {
  return systems.includes(system) || (system === "metric" && systems.includes("metric_adjacent"));
}

export const isInSystem = (measure: Measure, system: string): boolean =>
  systemsByTerm(measure).every((systems) => fits(systems, system));

/** Whether some term belongs to other systems only. One that belongs to none, such as a currency, is at home in all. */
export const isForeignTo = (measure: Measure, system: string): boolean =>
  systemsByTerm(measure).some((systems) => systems.length > 0 && !fits(systems, system));

/** The systems in which all of a unit's terms are at home. */
export function systemsOf(measure: Measure): string[] {
  const stated = new Set(systemsByTerm(measure).flat());
  return [...stated].filter((system) => system !== "prefixable" && isInSystem(measure, system));
}

export const systemNames = oncePer((registry: Registry): readonly string[] => {
  const stated = [...(registry.custom?.details.values() ?? [])].flatMap((details) =>
    Object.keys(details.counterparts ?? {}),
  );
  return [...new Set([...listedUnits(registry).flatMap(systemsOf), ...stated])].sort();
});

/** Whether people put prefixes on a unit. An id may have one on any of CLDR's units, as in `kilofoot`. */
export function isPrefixable({ name, takesPrefix }: SimpleUnit): boolean {
  return unitSystems.get(name)?.includes("prefixable") ?? takesPrefix === true;
}
