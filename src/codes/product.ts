import { prefixes } from "../../data/generated/conversions.js";
import { toBig } from "../number/rational.js";
import { checkLimit, MAX_DIGITS } from "../support/limits.js";
import { constantTerm, isConstant } from "../units/identifier.js";
import type { Term } from "../units/model.js";

/** A prefix as a number, for a unit that cannot carry it. */
export function prefixAsConstant(prefix: string, power: number): Term {
  const [base, exponent] = prefixes[prefix] as [number, number];
  return constantTerm({ n: base, d: 1 }, exponent * power);
}

/** A unit under a prefix. It goes on the first term that is free to take it: millimeter-ofhg, but poise-per-1000. */
export function withPrefix(terms: readonly Term[], prefix: string): readonly Term[] {
  if (!prefix) return terms;
  const carrier = terms.find((term) => term.power === 1 && !term.prefix && term.unit.takesPrefix);
  if (!carrier) return [...terms, prefixAsConstant(prefix, 1)];
  return terms.map((term) => (term === carrier ? { ...term, prefix } : term));
}

/** The product of the constants above the line (1) or below it (-1). The two are not reduced, so 24 hours stay 24. */
export function constantOf(terms: readonly Term[], side: 1 | -1): bigint {
  let product = 1n;
  for (const { unit, power } of terms.filter(isConstant)) {
    if (power * side < 0) continue;
    product *= toBig(unit.factor).n ** BigInt(power * side);
    checkLimit("the count of digits", String(product).length, MAX_DIGITS);
  }
  return product;
}

/** What UCUM calls a special unit: one that no factor describes, so that it has a meaning only by itself. */
export const isSpecial = ({ unit }: Term): boolean => unit.kind === "reading" || unit.kind === "scale";

export const isLoneSpecial = (terms: readonly Term[]): boolean =>
  terms.length === 1 && terms.every((term) => term.power === 1 && isSpecial(term));
