import { quote } from "../errors.js";
import { type Rational, ZERO } from "../number/rational.js";
import { fromValue } from "../number/read.js";
import type { UnitDetails } from "../units/model.js";
import { entriesOf, fault, fieldsOf, listOf, textOf, wordsOf } from "./checks.js";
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

export type Size =
  | { readonly kind: "multiple"; readonly of: string; readonly factor: Rational; readonly offset: Rational }
  | { readonly kind: "functions"; readonly of: string; readonly to: NumberFunction; readonly from: NumberFunction }
  | { readonly kind: "base"; readonly of?: undefined; readonly quantity: string };

/** A checked definition. A known unit that keeps its size has none. */
export interface Entry extends UnitDetails {
  readonly size?: Size | undefined;
}

type Fields = Partial<Record<(typeof FIELDS)[number], unknown>>;

function readMultiple({ equals, offset }: Fields): Size {
  const [given, of, ...extra] = listOf("equals", equals);
  if (typeof of !== "string" || extra.length)
    throw fault("equals must be a factor and a unit id, such as [8, 'tablespoon']");
  const factor = fromValue(given);
  if (!factor.n) throw fault("the factor is zero");
  if (factor.n < 0 && offset === undefined)
    throw fault("the factor is negative, which only a scale with an offset may be");
  return { kind: "multiple", of, factor, offset: offset === undefined ? ZERO : fromValue(offset) };
}

function readSize(fields: Fields): Size | undefined {
  const { equals, offset, base, via, to, from } = fields;
  const ways = [equals, base, via ?? to ?? from].filter((way) => way !== undefined);
  if (ways.length > 1) throw fault("give its size by one of equals, base and via");
  if (equals !== undefined) return readMultiple(fields);
  if (offset !== undefined) throw fault("offset needs equals");
  if (base !== undefined) return { kind: "base", quantity: wordsOf("base", base) };
  if (!ways.length) return undefined;
  if (typeof to !== "function" || typeof from !== "function") throw fault("via needs the two functions to and from");
  return { kind: "functions", of: textOf("via", via), to: to as NumberFunction, from: from as NumberFunction };
}

/** Checks a definition and lays its fields over those that the id has already. */
export function readEntry(definition: unknown, inherited: Entry = {}): Entry {
  const fields = fieldsOf("a definition", definition, FIELDS);
  const { prefixes = inherited.prefixable, aliases, systems, counterparts = {}, names } = fields;
  if (prefixes !== undefined && typeof prefixes !== "boolean")
    throw fault(`prefixes must be true or false, not ${quote(prefixes)}`);
  const size = readSize(fields) ?? inherited.size;
  const stated = entriesOf("counterparts", counterparts).map(([system, id]) => [
    system,
    textOf(`counterparts.${system}`, id),
  ]);
  return {
    size,
    prefixable: prefixes,
    aliases:
      aliases === undefined ? inherited.aliases : listOf("aliases", aliases).map((alias) => textOf("an alias", alias)),
    systems:
      systems === undefined
        ? inherited.systems
        : listOf("systems", systems).map((system) => textOf("a system", system)),
    counterparts: { ...inherited.counterparts, ...Object.fromEntries(stated) },
    names: names === undefined ? inherited.names : readNames(names, inherited.names),
  };
}
