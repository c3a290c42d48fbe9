import { ucumAtoms, ucumPrefixes } from "../../data/generated/codes.js";
import { readTerms } from "../units/identifier.js";
import type { Term } from "../units/model.js";
import { type Pair, unpackPairs } from "./packing.js";
import { registry } from "./registry.js";

export const SYSTEM = "UCUM";

/** A UCUM symbol that is looked up whole. */
export interface Atom {
  readonly code: string;
  readonly terms: readonly Term[];
  /** Only a metric atom takes a prefix. */
  readonly isMetric: boolean;
  readonly isWritten: boolean;
}

export interface Symbols {
  readonly atoms: ReadonlyMap<string, Atom>;
  /** A prefix's symbol, and its name in an id. */
  readonly prefixes: readonly Pair[];
}

let unpacked: Symbols | undefined;

export const termsOf = (id: string): Term[] => (id ? readTerms(registry, id) : []);

export function ucumSymbols(): Symbols {
  unpacked ??= {
    atoms: new Map(
      ucumAtoms.flatMap(({ isMetric, isWritten, rows }) =>
        unpackPairs(rows).map(([code, id]) => [code, { code, terms: termsOf(id), isMetric, isWritten }]),
      ),
    ),
    prefixes: unpackPairs(ucumPrefixes),
  };
  return unpacked;
}
