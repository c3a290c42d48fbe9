import { cached } from "../support/cache.js";
import { quote } from "../support/errors.js";
import { isConstant, termName } from "../units/identifier.js";
import { noCode } from "./errors.js";
import { constantOf, isLoneSpecial } from "./product.js";
import { measureToWrite } from "./registry.js";
import { SYSTEM } from "./ucum-atoms.js";
import { byAtom, type Factor, isTerm, spell, type UcumProduct } from "./ucum-spelling.js";

function writeFactor({ symbol, power }: Factor): string[] {
  const times = Math.abs(power);
  // An annotation takes no exponent.
  return times === 1 || symbol.startsWith("{") ? Array(times).fill(symbol) : [symbol + times];
}

/** A long run of zeros is a power of ten: `10*3`, `24.10*6`, but `12000`. */
function writeNumber(whole: bigint): string[] {
  const [, head = String(whole), zeros = ""] = /^(1(?=000+$)|\d*[1-9](?=0{6}))(0+)$/.exec(String(whole)) ?? [];
  return [...(head === "1" ? [] : [head]), ...(zeros ? [`10*${zeros.length}`] : [])];
}

/** What stands above the line (1) or below it (-1). The number is joined to the last unit below: `mL/kg/(8.h)`. */
function writeSide(parts: UcumProduct, side: 1 | -1): string[] {
  const units = parts.flatMap((part) => (isTerm(part) || part.power * side < 0 ? [] : writeFactor(part)));
  const number = writeNumber(constantOf(parts.filter(isTerm), side));
  if (side > 0 || !number.length || !units.length) return [...number, ...units];
  return [...units.slice(0, -1), `(${[...number, units.at(-1)].join(".")})`];
}

function write(id: string): string {
  const { id: canonical, terms } = measureToWrite(id, SYSTEM);
  // CLDR takes the plain spelling, milligram-per-deciliter, to mean this one.
  if (canonical === "milligram-ofglucose-per-deciliter") return "mg/dL";
  const standsAlone = isLoneSpecial(terms);
  const parts = standsAlone ? terms.flatMap(byAtom) : spell(terms);
  const missing = parts.filter(isTerm).find((term) => !isConstant(term));
  if (missing) throw noCode(id, SYSTEM, `no code stands for its ${quote(termName(missing))}`);
  if (standsAlone && parts.length > 1) throw noCode(id, SYSTEM, "its code takes no such prefix");
  const [above, below] = [writeSide(parts, 1), writeSide(parts, -1)];
  // Readers disagree on how far a leading slash reaches.
  const start = above.join(".") || (below.length === 1 ? "" : "1");
  return [start, ...below].join("/");
}

const known = new Map<string, string>();

/**
 * The case-sensitive UCUM code for a unit id.
 *
 * @example
 * toUcum("millimeter-ofhg"); // "mm[Hg]"
 * toUcum("furlong"); // "660.[ft_i]"
 */
export function toUcum(id: string): string {
  return cached(known, id, write);
}
