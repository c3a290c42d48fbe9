import { ucumStandIns } from "../../data/generated/codes.js";
import { isPlain } from "../units/extent.js";
import { isConstant, termName } from "../units/identifier.js";
import type { Term } from "../units/model.js";
import { unpackPairs } from "./packing.js";
import { isSpecial, prefixAsConstant, withPrefix } from "./product.js";
import { type Atom, termsOf, ucumSymbols } from "./ucum-atoms.js";

/** A UCUM symbol, with any prefix, and its power. */
export interface Factor {
  readonly symbol: string;
  readonly power: number;
}

/** A product on its way to UCUM. What is still a term at the end is a constant, or has no counterpart. */
export type UcumProduct = readonly (Factor | Term)[];

export const isTerm = (part: Factor | Term): part is Term => "unit" in part;

interface Tables {
  /** The atoms that are one unit, by its name. */
  readonly simple: ReadonlyMap<string, Atom>;
  /** The others, such as `[psi]` and `[sin_i]`, longest first. */
  readonly phrases: readonly Atom[];
  readonly standIns: ReadonlyMap<string, string>;
}

let unpacked: Tables | undefined;

function tables(): Tables {
  if (unpacked) return unpacked;
  const written = [...ucumSymbols().atoms.values()].filter(({ isWritten }) => isWritten);
  unpacked = {
    simple: new Map(
      written.filter(({ terms }) => isPlain(terms)).map((atom) => [atom.terms.map(termName).join(), atom]),
    ),
    phrases: written.filter(({ terms }) => !isPlain(terms)).sort((a, b) => b.terms.length - a.terms.length),
    standIns: new Map(unpackPairs(ucumStandIns)),
  };
  return unpacked;
}

/** If a product has all of a phrase's terms on the given side, the phrase takes the place of the last. */
function withPhrase(parts: UcumProduct, { code, terms }: Atom, side: number): UcumProduct {
  const places = terms.map((term) =>
    parts.findIndex((part) => isTerm(part) && termName(part) === termName(term) && part.power === term.power * side),
  );
  if (places.includes(-1)) return parts;
  return parts.flatMap((part, index) => {
    if (index === places.at(-1)) return { symbol: code, power: side };
    return places.includes(index) ? [] : part;
  });
}

/** One unit by its own atom. A prefix that the atom cannot take, or that UCUM lacks, becomes a number. */
export function byAtom(term: Term): UcumProduct {
  const { unit, prefix, power } = term;
  const atom = tables().simple.get(unit.name);
  if (!atom) return [term];
  if (!prefix) return [{ symbol: atom.code, power }];
  const symbol = atom.isMetric && ucumSymbols().prefixes.find(([, name]) => name === prefix)?.[0];
  if (symbol) return [{ symbol: symbol + atom.code, power }];
  return [{ symbol: atom.code, power }, prefixAsConstant(prefix, power)];
}

function spellPart(part: Factor | Term): UcumProduct {
  if (!isTerm(part) || isConstant(part)) return [part];
  const { unit, prefix } = part.unit.stepOf ?? part;
  const standIn = tables().standIns.get(unit.name);
  if (standIn === undefined) return isSpecial(part) ? [part] : byAtom(part);
  return spell(withPrefix(termsOf(standIn), prefix)).map((each) => ({ ...each, power: each.power * part.power }));
}

/** A product in UCUM's symbols, as far as it has them. A reading is taken as its step. */
export function spell(terms: readonly Term[]): UcumProduct {
  let parts: UcumProduct = terms;
  for (const phrase of tables().phrases) parts = withPhrase(withPhrase(parts, phrase, 1), phrase, -1);
  return parts.flatMap(spellPart);
}
