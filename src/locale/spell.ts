import type { PluralRule } from "../../data/shapes.js";
import type { RuleSet, SpellRule } from "./rule-sets.js";

/** What it takes to spell a locale's numbers. */
export interface Speller {
  /**
   * The cardinal rule sets, by name: "numbering", "cardinal", "feminine-dative". Those that only serve others have
   * numbers for names. It is empty for a language that CLDR cannot spell.
   */
  readonly sets: ReadonlyMap<string, RuleSet>;
  readonly plural: PluralRule;
}

/** `←set←`, `→set→` and `=set=`, where no set is the rule's own and "#" is digits; or a word in each plural category. */
export const SUBSTITUTION = /([←→=])([^←→=]*)\1(\1?)|\$\((.*?)\)/g;
const OPTIONAL = /\[(.*?)\]/;

/** Spells what a substitution stands for in a set. `extra` is whether its sign is written a third time. */
type Filler = (sign: string, set: string, extra: boolean) => string | undefined;

/** A rule's text. It is undefined if some part has to be in digits. */
export function fillRule(speller: Speller, body: string, own: string, count: bigint, fill: Filler): string | undefined {
  let isSpelt = true;
  const text = body.replace(SUBSTITUTION, (_, sign, set, extra, forms?: string) => {
    const formOf = (category: string): string | undefined => new RegExp(`${category}{(.*?)}`).exec(forms ?? "")?.[1];
    const n = Number(count);
    const words = forms
      ? (formOf(speller.plural(n, n, 0, 0, 0, 0)) ?? formOf("other"))
      : fill(sign, set || own, !!extra);
    isSpelt &&= words !== undefined;
    return words ?? "";
  });
  return isSpelt ? text : undefined;
}

export const withOptional = (body: string, isKept: boolean): string => body.replace(OPTIONAL, isKept ? "$1" : "");

function ruleFor({ rules }: RuleSet, value: bigint): SpellRule | undefined {
  const index = rules.findLastIndex(({ base }) => base <= value);
  const rule = rules[index];
  // A rule such as "101: ciento →→" is not for the round numbers after it.
  const isPassed = rule?.body.includes("→") && value % rule.divisor === 0n && rule.base % rule.divisor !== 0n;
  return isPassed ? rules[index - 1] : rule;
}

/** A whole number that is not negative, by one of the rule sets. */
export function spellWhole(speller: Speller, name: string, value: bigint): string | undefined {
  const set = speller.sets.get(name);
  const rule = set && ruleFor(set, value);
  if (!rule) return undefined;
  const [quotient, remainder] = [value / rule.divisor, value % rule.divisor];
  return fillRule(speller, withOptional(rule.body, remainder > 0n), name, quotient, (sign, other) =>
    spellWhole(speller, other, sign === "←" ? quotient : sign === "→" ? remainder : value),
  );
}
