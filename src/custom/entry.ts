import { type Rational, ZERO } from "../number/rational.js";
import { fromValue } from "../number/read.js";
import { quote } from "../support/errors.js";
import type { UnitDetails } from "../units/model.js";
import { checkedEntries, checkedFields, checkedId, checkedList, checkedString, fault } from "./checks.js";
import { readNames } from "./names.js";

const FIELDS = [
  "equals",
  "offset",
  "base",
  "via",
  "to",
  "from",
  "prefixes",
  "aliases",
  "systems",
  "counterparts",
  "names",
] as const;

export type NumberFunction = (value: number) => number;

export type SizeDefinition =
  | { readonly kind: "multiple"; readonly of: string; readonly factor: Rational; readonly offset: Rational }
  | { readonly kind: "functions"; readonly of: string; readonly to: NumberFunction; readonly from: NumberFunction }
  | { readonly kind: "base"; readonly of?: undefined; readonly quantity: string };

/** A checked definition. A known unit that keeps its size has none. */
export interface Definition extends UnitDetails {
  readonly size?: SizeDefinition | undefined;
}

type Fields = Partial<Record<(typeof FIELDS)[number], unknown>>;

function readMultiple({ equals, offset }: Fields): SizeDefinition {
  const [given, of, ...extra] = checkedList("equals", equals);
  if (typeof of !== "string" || extra.length)
    throw fault("equals must be a factor and a unit id, such as [8, 'tablespoon']");
  const factor = fromValue(given);
  if (!factor.n) throw fault("the factor is zero");
  if (factor.n < 0 && offset === undefined)
    throw fault("the factor is negative, which only a scale with an offset may be");
  return { kind: "multiple", of, factor, offset: offset === undefined ? ZERO : fromValue(offset) };
}

function readSize(fields: Fields): SizeDefinition | undefined {
  const { equals, offset, base, via, to, from } = fields;
  const ways = [equals, base, via ?? to ?? from].filter((way) => way !== undefined);
  if (ways.length > 1) throw fault("give its size by one of equals, base and via");
  if (equals !== undefined) return readMultiple(fields);
  if (offset !== undefined) throw fault("offset needs equals");
  if (base !== undefined) return { kind: "base", quantity: checkedId("base", base) };
  if (!ways.length) return undefined;
  if (typeof to !== "function" || typeof from !== "function") throw fault("via needs the two functions to and from");
  return { kind: "functions", of: checkedString("via", via), to: to as NumberFunction, from: from as NumberFunction };
}

/** Checks a definition and lays its fields over those that the id has already. */
export function readDefinition(definition: unknown, inherited: Definition = {}): Definition {
  const fields = checkedFields("a definition", definition, FIELDS);
  const { prefixes = inherited.prefixable, aliases, systems, counterparts = {}, names } = fields;
  if (prefixes !== undefined && typeof prefixes !== "boolean")
    throw fault(`prefixes must be true or false, not ${quote(prefixes)}`);
  const size = readSize(fields) ?? inherited.size;
  const stated = checkedEntries("counterparts", counterparts).map(([system, id]) => [
    system,
    checkedString(`counterparts.${system}`, id),
  ]);
  return {
    size,
    prefixable: prefixes,
    aliases:
      aliases === undefined
        ? inherited.aliases
        : checkedList("aliases", aliases).map((alias) => checkedString("an alias", alias)),
    systems:
      systems === undefined
        ? inherited.systems
        : checkedList("systems", systems).map((system) => checkedString("a system", system)),
    counterparts: { ...inherited.counterparts, ...Object.fromEntries(stated) },
    names: names === undefined ? inherited.names : readNames(names, inherited.names),
  };
}
