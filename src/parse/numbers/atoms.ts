import type { NameTable } from "../../../data/shapes.js";
import type { SpellRule } from "../../locale/rule-sets.js";
import { ruleSetsOf, SUBSTITUTION, spellWhole } from "../../locale/spell.js";
import type { Locale } from "../../locale/store.js";
import { invert, narrow, ONE, type Rational } from "../../number/rational.js";
import { fromText } from "../../number/read.js";
import { oncePer } from "../../support/cache.js";
import { memoised, type Reader, type Rule } from "../reader.js";
import { spellingsOf } from "../spellings.js";
import { Dictionary, type Keyed, type Match } from "../tokens/dictionary.js";
import { exactKey } from "../tokens/normalize.js";

/**
 * - `small` is a whole number below a hundred, and `tail` one that can only follow a larger word: the "零五" of 两百零五.
 * - `round` is a word such as "doscientos", which nothing counts, and `multiplier` one that may be counted.
 * - `fraction` is a denominator, `over` stands between two numbers that make one, and `shift` adds to the next.
 */
export type AtomRole =
  | "small"
  | "tail"
  | "round"
  | "multiplier"
  | "count"
  | "fraction"
  | "over"
  | "shift"
  | "article"
  | "and"
  | "point"
  | "minus";

/** The least piece of a number in words. */
export interface Atom extends Keyed {
  readonly role: AtomRole;
  readonly value: Rational;
  /** Whether it stands before what counts it, or for `over`, whether the denominator is first. */
  readonly leads: boolean;
}

type Add = (role: AtomRole, word: string | undefined, value?: Rational, leads?: boolean) => void;

const whole = (n: bigint): Rational => narrow({ n, d: 1n });

/** The words of a rule outside its optional part, in each plural form, and whether they come before the count. */
function ruleWords(body: string): { words: string[]; leads: boolean } {
  const main = body.replace(/\[.*?\]/, "");
  const forms = [...main.matchAll(/{(.*?)}/g)].map(([, form]) => form);
  const words = (forms.length ? forms : [""]).map((form) =>
    main.replace(SUBSTITUTION, (_, sign) => (sign ? "" : (form as string))),
  );
  return { words, leads: /^[^←]*\p{L}[^←]*←/u.test(main) };
}

/** Each substitution of a rule, as its sign and its set. */
const targetsOf = (body: string, own: string): [string, string][] =>
  [...body.matchAll(SUBSTITUTION)].flatMap(([, sign, set]) => (sign ? [[sign, set || own]] : []));

function addLargeRule(add: Add, locale: Locale, name: string, { base, divisor, body }: SpellRule): void {
  const { words, leads } = ruleWords(body);
  add("and", /\[(.*?)\]/.exec(body)?.[1]?.replace(SUBSTITUTION, ""));
  if (body.includes("=")) return void add("and", words[0]);
  const isCounted = body.includes("←");
  // A remainder of zero may still be written, as the "s" of "deux cents" is.
  const endings = targetsOf(body, name).flatMap(([sign, set]) =>
    sign === "→" && !body.includes("[") && set !== name ? (spellWhole(locale, set, 0n) ?? []) : [],
  );
  for (const word of words.flatMap((each) => [each, ...endings.map((ending) => each + ending)])) {
    add(isCounted ? "multiplier" : "round", word, whole(isCounted ? divisor : base - (base % divisor)), leads);
  }
}

/** Irish has its word for a thousand in the set that counts thousands, as the last word of each number. */
function addCounted(add: Add, locale: Locale, name: string, size: bigint): void {
  for (let n = 1n; n < 100n; n++) {
    const text = spellWhole(locale, name, n) ?? "";
    const last = text.lastIndexOf(" ");
    if (n < 10n || n > 19n) add("multiplier", text.slice(last + 1), whole(size));
    add("round", text, whole(n * size));
    if (n > 19n) add("small", text.slice(0, last), whole(n));
  }
}

function addRules(add: Add, locale: Locale): void {
  const sets = ruleSetsOf(locale);
  const names = [...sets.keys()].filter((name) => !/^\d/.test(name));
  // The sets that large numbers are made of, which grow as they are gone through.
  const roles = new Map<string, AtomRole>(names.map((name) => [name, "small"]));
  for (const [name, role] of roles) {
    const { rules = [], special = {} } = sets.get(name) ?? {};
    for (let n = role === "tail" ? 1n : 0n; n < 100n; n++) add(role, spellWhole(locale, name, n), whole(n));
    for (const rule of rules) {
      const isLarge = rule.base >= 100n;
      if (isLarge) addLargeRule(add, locale, name, rule);
      for (const [sign, set] of targetsOf(rule.body, name)) {
        if (isLarge && sign === "←" && !ruleWords(rule.body).words[0]?.trim())
          addCounted(add, locale, set, rule.divisor);
        else if (!roles.has(set) && (isLarge || sign === "="))
          roles.set(set, sign === "←" ? "small" : sign === "→" ? "tail" : role);
      }
    }
    for (const [descriptor, body] of Object.entries(special)) {
      const shares = targetsOf(body, name).flatMap(([sign, set]) =>
        sign === "→" && set !== name ? (sets.get(set)?.rules ?? []) : [],
      );
      const denominators = shares.flatMap(({ base, body: share }) => {
        const { words, leads } = ruleWords(share);
        return words.filter((word) => word.trim()).map((word) => add("fraction", word, invert(whole(base)), leads));
      });
      const role = descriptor === "-x" ? "minus" : denominators.length ? "and" : "point";
      for (const word of ruleWords(body.replace(/[[\]]/g, "")).words) add(role, word);
    }
  }
}

/** The pieces of a locale's numbers, taken from its spell-out rules and its spellings. */
export const atomsOf = oncePer((locale: Locale): Dictionary<Atom> => {
  const atoms = new Dictionary<Atom>();
  const seen = new Set<string>();
  const add: Add = (role, word = "", value = ONE, leads = false) => {
    // A multiplier has the first size that it is met with, since one of the Kyrgyz rules gives it another.
    const id = role === "multiplier" ? `${word.trim()} ${leads}` : `${role} ${word} ${value.n}/${value.d}`;
    if (!seen.has(id)) atoms.add({ key: exactKey(word).replace(/^[-, ]+|[-, ]+$/g, ""), role, value, leads });
    seen.add(id);
  };
  const addTable = (
    table: NameTable = {},
    roleOf: (value: Rational) => AtomRole,
    change = (value: Rational): Rational => value,
  ): void => {
    for (const [text, words] of Object.entries(table)) {
      const value = change(fromText(text));
      for (const word of words) add(roleOf(value), word, value);
    }
  };
  addRules(add, locale);
  const { numerals, fractions, counts, shifts, articles = [], point = [], over = [] } = spellingsOf(locale);
  addTable(numerals, ({ n, d }) => (d === 1 && n >= 100 ? "round" : "small"));
  addTable(fractions, () => "fraction", invert);
  addTable(counts, () => "count");
  addTable(shifts, () => "shift");
  for (const word of articles) add("article", word);
  for (const word of point) add("point", word);
  for (const pattern of over) add("over", pattern.replace(/\{.\}/g, ""), ONE, pattern.startsWith("{1}"));
  return atoms;
});

/** Longest first. They need not end with a word, since many languages write a number as one. */
export const atomsAt: Rule<Match<Atom>> = memoised(({ text, context }, at) =>
  atomsOf(context.locale).matchesAt(text, at).reverse(),
);

/** Those in some role, if the attempt reads numbers in words. */
export function atomsIn(reader: Reader, at: number, role: AtomRole): Match<Atom>[] {
  return reader.leeway.words ? atomsAt(reader, at).filter(({ entry }) => entry.role === role) : [];
}
