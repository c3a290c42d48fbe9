/** Applies the corrections of data/speech/ to a locale's spell-out rules. */
import type { Correction, Rules } from "../../data/speech/model.js";

export type Rule = readonly [descriptor: string, body: string];
export type RuleSets = ReadonlyMap<string, readonly Rule[]>;

const isNumbered = ([descriptor]: Rule): boolean => !descriptor.includes("x");
const baseOf = ([descriptor]: Rule): number => Number.parseInt(descriptor, 10);

function withRules(old: readonly Rule[], rules: Rules): Rule[] {
  const given = Object.entries(rules);
  const bases = given.filter(isNumbered).map(baseOf);
  const isReplaced = (rule: Rule): boolean =>
    isNumbered(rule) ? baseOf(rule) >= Math.min(...bases) && baseOf(rule) <= Math.max(...bases) : rule[0] in rules;
  const all = [...old.filter((rule) => !isReplaced(rule)), ...given];
  return [...all.filter((rule) => !isNumbered(rule)), ...all.filter(isNumbered).sort((a, b) => baseOf(a) - baseOf(b))];
}

function withCorrection(before: RuleSets, correction: Correction, where: string): RuleSets {
  const { sets = [...before.keys()], like, words = {}, rules = {} } = correction;
  if (like && !before.has(like)) throw new Error(`there is no rule set '${like}' to copy in ${where}`);
  const rulesOf = (name: string): readonly Rule[] => before.get(like ?? name) ?? [];
  // A correction that CLDR has made needless must go.
  for (const word of Object.keys(words)) {
    if (!sets.flatMap(rulesOf).some(([, body]) => body.includes(word)))
      throw new Error(`no rule has '${word}' to correct in ${where}`);
  }
  const reword = ([descriptor, body]: Rule): Rule => [
    descriptor,
    Object.entries(words).reduce((text, [word, right]) => text.split(word).join(right), body),
  ];
  return new Map([...before, ...sets.map((name) => [name, withRules(rulesOf(name).map(reword), rules)] as const)]);
}

export function corrected(sets: RuleSets, corrections: readonly Correction[], where: string): RuleSets {
  return corrections.reduce((before, correction) => withCorrection(before, correction, where), sets);
}
