import { aliases, prefixes } from "../../data/generated/conversions.js";
import { multiply, type Rational, power as raise, toBig, toNumber } from "../number/rational.js";
import { fromText } from "../number/read.js";
import { quote, UnitError } from "../support/errors.js";
import { checkLimit, MAX_POWER } from "../support/limits.js";
import { CONSTANT_RANK, findSimpleUnit } from "./built-in.js";
import type { Registry, SimpleUnit, Term } from "./model.js";

/** The grammar is in UTS #35 Part 2, "Unit Identifiers". */
const POWER_WORDS = ["square", "cubic"];
const ALIAS = new RegExp(`(?<![^-])(${Object.keys(aliases).join("|")})(?![^-])`, "g");
export const MAX_NAME_WORDS = 6;

export const isConstant = ({ unit }: Term): boolean => unit.kind === "constant";
export const isMoney = ({ unit }: Term): boolean => unit.kind === "money";
export const termName = ({ prefix, unit }: Term): string => prefix + unit.name;
export const raiseTerms = (terms: readonly Term[], times: number): Term[] =>
  terms.map((term) => ({ ...term, power: term.power * times }));

export function prefixFactor(prefix: string): Rational {
  const [base, exponent] = prefixes[prefix] ?? [1, 1];
  return raise({ n: base, d: 1 }, exponent);
}

/** A positive integer as a term. From a million on, it is spelt with an exponent that is a multiple of three. */
export function constantTerm(factor: Rational, power: number): Term {
  const { n, d } = toBig(factor);
  const name = String(n / d).replace(/(000){2,}$/, (zeros) => `e${zeros.length}`);
  return { unit: { name, kind: "constant", rank: CONSTANT_RANK, base: [], factor }, prefix: "", power };
}

/** Each reading has a unit of difference, whose id is its own after this. */
export const DIFFERENCE = "delta-";

function differenceOf(registry: Registry, name: string): SimpleUnit | undefined {
  const stepOf = name.startsWith(DIFFERENCE) ? findTerm(registry, name.slice(DIFFERENCE.length), 1) : undefined;
  if (stepOf?.unit.kind !== "reading") return undefined;
  const { rank, base, factor } = stepOf.unit;
  return { name, kind: "difference", rank, base, factor: multiply(factor, prefixFactor(stepOf.prefix)), stepOf };
}

/** A unit's own name beats a prefix and a shorter name. */
export function findTerm(registry: Registry, name: string, power: number): Term | undefined {
  for (const prefix of ["", ...Object.keys(prefixes)]) {
    const unit = name.startsWith(prefix) && findSimpleUnit(registry, name.slice(prefix.length));
    if (unit && (!prefix || unit.takesPrefix)) return { unit, prefix, power };
  }
  const unit = differenceOf(registry, name);
  return unit && { unit, prefix: "", power };
}

/** Reads the id of one unit or product, which stands at `start` in the whole `id`. */
export function readTerms(registry: Registry, text: string, id = text, start = 0): Term[] {
  const words = text.replace(ALIAS, (alias) => aliases[alias] as string).split("-");
  const terms: Term[] = [];
  let side = 1;
  for (let at = 0; at < words.length; ) {
    if (words[at] === "per") [side, at] = [-1, at + 1];
    const word = words[at] ?? "";
    if (/^[1-9]\d*(e[1-9]\d*)?$/.test(word) && !terms.some((term) => isConstant(term) && term.power === side)) {
      if (word !== "1") terms.push(constantTerm(fromText(word), side));
      at++;
      continue;
    }
    const power = POWER_WORDS.includes(word)
      ? POWER_WORDS.indexOf(word) + 2
      : Number(/^pow([1-9]\d*)$/.exec(word)?.[1]);
    checkLimit("the power", power, MAX_POWER);
    if (power) at++;
    let term: Term | undefined;
    let end = Math.min(words.length, at + MAX_NAME_WORDS) + 1;
    while (!term && --end > at) term = findTerm(registry, words.slice(at, end).join("-"), side * (power || 1));
    if (!term) {
      const rest = words.slice(at).join("-");
      const where = rest === id ? "" : ` in ${quote(id)}`;
      throw new UnitError(
        "unknown-unit",
        `unknown unit at ${words[at] ? quote(words[at]) : "a missing name"}${where}`,
        {
          position: start + Math.max(0, text.length - rest.length),
        },
      );
    }
    terms.push(term);
    at = end;
  }
  return terms;
}

/** Merges repeats on each side of "per" and sorts as ICU does: by quantity, by name, then larger prefixes first. */
export function normalizeTerms(terms: readonly Term[]): Term[] {
  const merged = new Map<string, Term>();
  for (const term of terms) {
    const key = `${termName(term)} ${term.power > 0}`;
    const power = term.power + (merged.get(key)?.power ?? 0);
    checkLimit(`the power of ${termName(term)}`, power, MAX_POWER);
    merged.set(key, { ...term, power });
  }
  const size = (term: Term): number => toNumber(prefixFactor(term.prefix));
  return [...merged.values()].sort(
    (a, b) =>
      Math.sign(b.power) - Math.sign(a.power) ||
      a.unit.rank - b.unit.rank ||
      (a.unit.name === b.unit.name ? size(b) - size(a) : a.unit.name < b.unit.name ? -1 : 1),
  );
}

/** Writes normalized terms as an id that reads back as the same terms. */
export function writeTerms(terms: readonly Term[]): string {
  const write = (powerWord: (power: number, index: number) => string | undefined): string =>
    terms
      .flatMap((term, index) => [
        term.power < 0 && (terms[index - 1]?.power ?? 1) > 0 && "per",
        !isConstant(term) && powerWord(Math.abs(term.power), index),
        termName(term),
      ])
      .filter(Boolean)
      .join("-");
  const id = write((power) => (power > 3 ? `pow${power}` : POWER_WORDS[power - 2]));
  // Pound × foot would spell "pound-foot", an alias of the pound-force foot. Explicit powers keep the two apart.
  return id.search(ALIAS) < 0 ? id : write((power, index) => (index || power > 1 ? `pow${power}` : undefined));
}
