import type { UsageTable } from "../../data/shapes.js";
import { quote, unlessRefused } from "../support/errors.js";
import { checkLimit, MAX_ID_LENGTH } from "../support/limits.js";
import { exactKey } from "../unicode/normalize.js";
import { builtIn } from "../units/built-in.js";
import { conversionOf } from "../units/conversion.js";
import { findTerm, MAX_NAME_WORDS } from "../units/identifier.js";
import { measureOf } from "../units/measure.js";
import type { Registry } from "../units/model.js";
import { quantityNames } from "../units/quantity.js";
import { checkedEntries, checkedId, fault, within } from "./checks.js";
import { type Definition, readDefinition } from "./entry.js";
import { filePreferences } from "./preferences.js";
import { resolveSizes } from "./sizes.js";

const GRAMMAR = /(^|-)(per|and|square|cubic|pow\d+)(-|$)|^delta-/;

/** The id under which a definition is kept: a known one in its canonical form, or else a new name. */
function definedId(given: string, hasSize: boolean, parent: Registry): string {
  const name = checkedId("an id", given);
  checkLimit("the length of the unit id", name.length, MAX_ID_LENGTH);
  const known = unlessRefused(() => measureOf(parent, name));
  if (!hasSize) return known?.id ?? name;
  if (known && findTerm(parent, known.id, 1) && !GRAMMAR.test(known.id)) return known.id;
  if (GRAMMAR.test(name)) throw fault("an id with per, and, delta or a power in it takes its size from its parts");
  if (known) throw fault(`it is already the product ${quote(known.id)}, which takes its size from its parts`);
  if (name.split("-").length > MAX_NAME_WORDS) throw fault(`an id has at most ${MAX_NAME_WORDS} words`);
  return name;
}

function mergeDefinitions(parent: Registry, definitions: unknown): Map<string, Definition> {
  const entries = new Map<string, Definition>(parent.custom?.details);
  const given = new Map<string, string>();
  for (const [id, definition] of checkedEntries("the definitions", definitions)) {
    within(id, () => {
      const key = definedId(id, !!readDefinition(definition).size, parent);
      if (given.has(key)) throw fault(`it is also defined as ${quote(given.get(key))}`);
      given.set(key, id);
      entries.set(key, readDefinition(definition, entries.get(key)));
    });
  }
  return entries;
}

function newQuantities(entries: ReadonlyMap<string, Definition>): Map<string, string> {
  const quantities = new Map<string, string>();
  for (const [id, { size }] of entries) {
    if (size?.kind !== "base") continue;
    const taken =
      quantities.has(size.quantity) ||
      quantityNames(builtIn).includes(size.quantity) ||
      unlessRefused(() => measureOf(builtIn, size.quantity));
    if (taken)
      throw fault(
        `${quote(id)}: ${quote(size.quantity)} is already a quantity or a unit; use equals to define a unit of it`,
      );
    quantities.set(size.quantity, id);
  }
  return quantities;
}

function checkAliases(entries: ReadonlyMap<string, Definition>): void {
  const owners = new Map([...entries.keys()].map((id) => [exactKey(id), id]));
  for (const [id, { aliases = [] }] of entries) {
    for (const alias of aliases) {
      const owner = owners.get(exactKey(alias)) ?? id;
      if (owner !== id) throw fault(`${quote(id)}: the alias ${quote(alias)} is also claimed by ${quote(owner)}`);
      owners.set(exactKey(alias), id);
    }
  }
}

/** A registry with the parent's definitions and these. Every size is worked out anew, so that a change reaches what depends on it. */
export function extendRegistry(parent: Registry, definitions: unknown, usages: unknown): Registry {
  const entries = mergeDefinitions(parent, definitions);
  checkAliases(entries);
  const details = new Map<string, Definition>();
  const preferences = new Map<string, UsageTable>(parent.custom?.preferences);
  const custom = { details, quantities: newQuantities(entries), preferences };
  const registry: Registry = { units: resolveSizes(entries), measures: new Map(), custom };
  for (const [id, entry] of entries) {
    within(id, () => {
      const measure = unlessRefused(() => measureOf(registry, id));
      if (!measure) throw fault("it is not a known unit, so it needs equals, base or via");
      if (entry.size && measure.id !== id) throw fault(`its id reads as ${quote(measure.id)}`);
      for (const counterpart of Object.values(entry.counterparts ?? {}))
        conversionOf(measure, measureOf(registry, counterpart));
      details.set(measure.id, entry);
    });
  }
  filePreferences(registry, usages, preferences);
  return registry;
}
