import { powerOfTen, type Rational } from "../../number/rational.js";
import { memoised, type Rule } from "../reader.js";
import { isEdge } from "../tokens/text.js";
import { atomsIn } from "./atoms.js";

/** A word that multiplies a number, such as "million". */
export interface Multiplier {
  readonly size: Rational;
  readonly end: number;
  /** Whether it stands before the number, as in Swahili. */
  readonly leads: boolean;
  /** The word, if it is one letter and so could also be a unit. */
  readonly letter?: string | undefined;
  readonly isHan?: boolean;
}

/** The longest of the locale's compact words, and those of its spell-out rules. */
export const multipliersAt: Rule<Multiplier> = memoised((reader, at) => {
  const { text, context } = reader;
  // A short word must have its case, since "M" is a million and "m" is a meter.
  const matches = context.numbers.magnitudes
    .matchesAt(text, at)
    .filter(({ entry, end, exact }) => isEdge(text, end) && (exact || !/^(?=.*\p{Lu}|.$)\p{LC}{1,2}$/u.test(entry.key)))
    .sort((a, b) => b.end - a.end || +b.exact - +a.exact);
  const spelt = atomsIn(reader, at, "multiplier");
  if (!matches.length && !spelt.length) return [];
  const compact = [false, true].flatMap((leads) => matches.find(({ entry }) => entry.leads === leads) ?? []);
  return [
    ...spelt.map(({ entry, end }) => ({
      size: entry.value,
      end,
      leads: entry.leads,
      isHan: text.kinds[at] === "unspaced",
    })),
    ...compact
      .filter(({ entry, end }) => !spelt.some((atom) => atom.end === end && atom.entry.leads === entry.leads))
      .map(({ entry: { key, exponent, leads }, end }) => ({
        size: powerOfTen(exponent),
        end,
        leads,
        letter: /^\p{LC}\.?$/u.test(key) ? key : undefined,
        isHan: /^\p{sc=Han}/u.test(key),
      })),
  ];
});
