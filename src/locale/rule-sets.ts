/** One of CLDR's spell-out rules. UTS #35 Part 3, "Rule-Based Number Formatting". */
export interface SpellRule {
  /** The least number that it is for. */
  readonly base: bigint;
  /** What `←` divides by, and `→` takes the remainder of. */
  readonly divisor: bigint;
  readonly body: string;
}

export interface RuleSet {
  /** By rising base. */
  readonly rules: readonly SpellRule[];
  /** The bodies for negative numbers and fractions, by CLDR's descriptors: "-x", "x.x", "x,x", "0.x". */
  readonly special: Readonly<Record<string, string>>;
}

/** A set's name, then its rules as a descriptor and a body. */
export type RuleSource = readonly [name: string, rules: readonly (readonly [descriptor: string, body: string])[]];

/** Sets are joined by new lines and rules by ";". A descriptor is left out if it is one more than the last. */
export function packRuleSets(sets: readonly RuleSource[]): string {
  const pack = ([name, rules]: RuleSource): string[] => [
    name,
    ...rules.map(([descriptor, body], index) => {
      const isNext = descriptor === String(Number(rules[index - 1]?.[0]) + 1);
      return isNext ? body : `${descriptor.replace(/0{3,}$/, (zeros) => `e${zeros.length}`)}:${body}`;
    }),
  ];
  return sets.map((set) => pack(set).join(";")).join("\n");
}

const integerOf = (text: string): bigint => BigInt(text.replace(/e(\d+)/, (_, zeros) => "0".repeat(zeros)));

function unpackRules(texts: readonly string[]): RuleSet {
  const rules: SpellRule[] = [];
  const special: Record<string, string> = {};
  for (const text of texts) {
    const [body = "", descriptor] = text.split(":").reverse();
    if (descriptor?.includes("x")) {
      special[descriptor] = body;
      continue;
    }
    const [base = (rules.at(-1)?.base ?? 0n) + 1n, radix = 10n] = descriptor?.split("/").map(integerOf) ?? [];
    let divisor = 1n;
    while (divisor * radix <= base) divisor *= radix;
    rules.push({ base, divisor, body });
  }
  return { rules, special };
}

export function unpackRuleSets(packed: string): Map<string, RuleSet> {
  const sets = packed ? packed.split("\n").map((line) => line.split(";")) : [];
  return new Map(sets.map(([name = "", ...texts]) => [name, unpackRules(texts)]));
}
