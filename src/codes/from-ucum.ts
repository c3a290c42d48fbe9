import { TEN } from "../number/rational.js";
import { cached } from "../support/cache.js";
import { checkLimit, MAX_EXPONENT, MAX_POWER } from "../support/limits.js";
import { constantTerm, isConstant, raiseTerms } from "../units/identifier.js";
import { measureFromTerms } from "../units/measure.js";
import type { Term } from "../units/model.js";
import { checkCode, noUnit, unlisted } from "./errors.js";
import { constantOf, isLoneSpecial, withPrefix } from "./product.js";
import { registry } from "./registry.js";
import { SYSTEM, ucumSymbols } from "./ucum-atoms.js";
import { type Component, componentsOf } from "./ucum-grammar.js";

/** An atom beats a prefix and a shorter atom. */
function findSymbol(symbol: string): readonly Term[] | undefined {
  const { atoms, prefixes } = ucumSymbols();
  for (const [start, prefix] of [["", ""], ...prefixes]) {
    const atom = symbol.startsWith(start) ? atoms.get(symbol.slice(start.length)) : undefined;
    if (atom && (!prefix || atom.isMetric)) return withPrefix(atom.terms, prefix);
  }
  return symbol.startsWith("{") ? [] : undefined;
}

function termsOfComponent({ text, power, position }: Component, code: string): Term[] {
  if (/^\d+$/.test(text)) return [constantTerm({ n: BigInt(text), d: 1n }, power)];
  if (text === "10*" || text === "10^") {
    checkLimit("the exponent", power, MAX_EXPONENT);
    return [constantTerm(TEN, power)];
  }
  const terms = findSymbol(text);
  if (!terms) throw noUnit(code, SYSTEM, unlisted(text), position);
  checkLimit("the power", power, MAX_POWER);
  return power ? raiseTerms(terms, power) : [];
}

function read(code: string): string {
  const terms = componentsOf(code).flatMap((component) => termsOfComponent(component, code));
  const units = terms.filter((term) => !isConstant(term));
  const constants = ([1, -1] as const).flatMap((side) => {
    const n = constantOf(terms, side);
    return n > 1 ? constantTerm({ n, d: 1n }, side) : [];
  });
  // In an id, a constant would turn the reading into a difference, and lose its zero.
  if (constants.length && isLoneSpecial(units)) throw noUnit(code, SYSTEM, "no unit id is a multiple of a reading");
  return measureFromTerms(registry, [...constants, ...units]).id;
}

const known = new Map<string, string>();

/**
 * The unit id for a case-sensitive UCUM code. It may be one of `extraUnits`, and is "" for a pure number.
 *
 * @example
 * fromUcum("[lb_av]"); // "pound"
 * fromUcum("mg/(24.h)"); // "milligram-per-24-hour"
 */
export function fromUcum(code: string): string {
  checkCode(code, SYSTEM);
  return cached(known, code, read);
}
