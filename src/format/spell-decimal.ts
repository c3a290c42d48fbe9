import { englishSpellOut } from "../../data/generated/tables.js";
import { unpackRuleSets } from "../locale/rule-sets.js";
import { fillRule, type Speller, spellWhole, withOptional } from "../locale/spell.js";
import type { Locale } from "../locale/store.js";
import { cached } from "../support/cache.js";

const spellers = new Map<Locale, Speller>();

function unpackSpeller(locale: Locale): Speller {
  return { sets: unpackRuleSets(locale.spellOut ?? englishSpellOut), plural: locale.plural };
}

export const spellerOf = (locale: Locale): Speller => cached(spellers, locale, unpackSpeller, 32);

/** A number as it is shown, in ASCII digits. */
export interface Decimal {
  readonly negative: boolean;
  readonly whole: string;
  readonly fraction: string;
  /** The locale's decimal separator, which Spanish names: "coma" or "punto". */
  readonly point: string;
  /** Whether a few decimals are said as one number: "virgule vingt-cinq". */
  readonly asNumber?: boolean | undefined;
}

const allSpelt = (words: readonly (string | undefined)[], gap: string): string | undefined =>
  words.includes(undefined) ? undefined : words.join(gap);

const MOST_DECIMALS_AS_NUMBER = 3;

/** Decimals as they are said: each by itself, or any zeros and then one number. */
const piecesOf = ({ fraction, asNumber }: Decimal): string[] =>
  asNumber && fraction.length <= MOST_DECIMALS_AS_NUMBER ? (fraction.match(/0|\d+/g) ?? []) : [...fraction];

/** So many tenths or hundredths, by a set that has a rule for each. */
function spellShare(speller: Speller, name: string, fraction: string): string | undefined {
  const denominator = 10n ** BigInt(fraction.length);
  const rule = speller.sets.get(name)?.rules.find(({ base }) => base === denominator);
  const numerator = BigInt(fraction);
  return (
    rule &&
    fillRule(speller, rule.body, name, numerator, (_, set, withZeros) => {
      const zeros = withZeros ? fraction.length - String(numerator).length : 0;
      return allSpelt(
        [...Array<bigint>(zeros).fill(0n), numerator].map((each) => spellWhole(speller, set, each)),
        " ",
      );
    })
  );
}

/** A number by one of a locale's rule sets. It is undefined where the rules would write digits. */
export function spellDecimal(speller: Speller, name: string, decimal: Decimal): string | undefined {
  const { negative, whole, fraction, point } = decimal;
  const set = speller.sets.get(name);
  if (!set) return undefined;
  const integer = BigInt(whole);
  if (!negative && !fraction) return spellWhole(speller, name, integer);
  const { special, rules } = set;
  const forFraction = (!integer && special["0.x"]) || special[`x${point}x`] || special["x.x"];
  // A set with no rule of its own for the case hands the number on, or leaves it to the plain set.
  const body =
    (negative ? special["-x"] : forFraction) ?? (/^=[^=]*=$/.test(rules[0]?.body ?? "") ? rules[0]?.body : undefined);
  if (body === undefined) return name === "numbering" ? undefined : spellDecimal(speller, "numbering", decimal);
  return fillRule(speller, withOptional(body, integer > 0n), name, integer, (sign, other, unspaced) => {
    if (sign === "=") return spellDecimal(speller, other, decimal);
    if (negative) return spellDecimal(speller, other, { ...decimal, negative: false });
    if (sign === "←") return spellWhole(speller, other, integer);
    if (other !== name) return spellShare(speller, other, fraction);
    return allSpelt(
      piecesOf(decimal).map((digits) => spellWhole(speller, name, BigInt(digits))),
      unspaced ? "" : " ",
    );
  });
}
