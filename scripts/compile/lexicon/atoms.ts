/** The words of numbers, from CLDR's spell-out rules and compact patterns, and from a language's file. */
import type { AtomRole, NameTable, Spellings, WordTable } from "../../../data/shapes.js";
import type { SpellRule } from "../../../src/locale/rule-sets.js";
import { type Speller, SUBSTITUTION, spellWhole } from "../../../src/locale/spell.js";
import { packWords, type UnpackedWord } from "../../../src/locale/word-tables.js";
import { invert, narrow, powerOfTen, type Rational } from "../../../src/number/rational.js";
import { fromText } from "../../../src/number/read.js";
import { exactKey } from "../../../src/unicode/normalize.js";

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

function addLargeRule(add: Add, speller: Speller, name: string, { base, divisor, body }: SpellRule): void {
  const { words, leads } = ruleWords(body);
  add("and", /\[(.*?)\]/.exec(body)?.[1]?.replace(SUBSTITUTION, ""));
  if (body.includes("=")) return void add("and", words[0]);
  const isCounted = body.includes("←");
  // A remainder of zero may still be written, as the "s" of "deux cents" is.
  const endings = targetsOf(body, name).flatMap(([sign, set]) =>
    sign === "→" && !body.includes("[") && set !== name ? (spellWhole(speller, set, 0n) ?? []) : [],
  );
  for (const word of words.flatMap((each) => [each, ...endings.map((ending) => each + ending)])) {
    add(isCounted ? "multiplier" : "round", word, whole(isCounted ? divisor : base - (base % divisor)), leads);
  }
}

/** Irish has its word for a thousand in the set that counts thousands, as the last word of each number. */
function addCounted(add: Add, speller: Speller, name: string, size: bigint): void {
  for (let n = 1n; n < 100n; n++) {
    const text = spellWhole(speller, name, n) ?? "";
    const last = text.lastIndexOf(" ");
    if (n < 10n || n > 19n) add("multiplier", text.slice(last + 1), whole(size));
    add("round", text, whole(n * size));
    if (n > 19n) add("small", text.slice(0, last), whole(n));
  }
}

function addRules(add: Add, speller: Speller): void {
  const { sets } = speller;
  const names = [...sets.keys()].filter((name) => !/^\d/.test(name));
  // The sets that large numbers are made of, which grow as they are gone through.
  const roles = new Map<string, AtomRole>(names.map((name) => [name, "small"]));
  for (const [name, role] of roles) {
    const { rules = [], special = {} } = sets.get(name) ?? {};
    for (let n = role === "tail" ? 1n : 0n; n < 100n; n++) add(role, spellWhole(speller, name, n), whole(n));
    for (const rule of rules) {
      const isLarge = rule.base >= 100n;
      if (isLarge) addLargeRule(add, speller, name, rule);
      for (const [sign, set] of targetsOf(rule.body, name)) {
        if (isLarge && sign === "←" && !ruleWords(rule.body).words[0]?.trim())
          addCounted(add, speller, set, rule.divisor);
        else if (!roles.has(set) && (isLarge || sign === "="))
          roles.set(set, sign === "←" ? "small" : sign === "→" ? "tail" : role);
      }
    }
    for (const [descriptor, body] of Object.entries(special)) {
      const shares = targetsOf(body, name).flatMap(([sign, set]) =>
        descriptor !== "-x" && sign === "→" && set !== name ? (sets.get(set)?.rules ?? []) : [],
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

/**
 * Leaves out what the parser reads all the same: a ten and then a unit, as in "twenty-one", and a word that follows a
 * larger one and is a small number, with or without "and". Where last digits are clipped, those two differ.
 */
function withoutDerivable(atoms: readonly UnpackedWord[], { and: ands = [], clipped }: Spellings): UnpackedWord[] {
  const keysOf = (value: number, ...roles: string[]): string[] =>
    atoms.flatMap((atom) =>
      roles.includes(atom.role) && atom.value?.d === 1 && atom.value.n === value ? atom.key : [],
    );
  const words = [...ands, ...atoms.flatMap(({ role, key }) => (role === "and" ? key : []))];
  const joints = ["", " ", "-", ...words.map((word) => ` ${word} `)];
  return atoms.filter(({ key, role, value }) => {
    const n = value?.d === 1 && (role === "small" || role === "tail") ? Number(value.n) : 0;
    const isSmall = (small: string): boolean => joints.some((joint) => (joint + small).trim() === key);
    if (role === "tail" && !clipped && keysOf(n, "small").some(isSmall)) return false;
    if (n < 21 || n > 99 || n % 10 === 0) return true;
    const units = keysOf(n % 10, "small");
    const isSum = (ten: string): boolean => joints.some((joint) => units.some((unit) => ten + joint + unit === key));
    return !keysOf(n - (n % 10), "small", role).some(isSum);
  });
}

/** The pieces of a locale's numbers, taken from its spell-out rules and its spellings. */
export function compileAtoms(spellers: readonly Speller[], spellings: Spellings): WordTable {
  const atoms: UnpackedWord[] = [];
  const seen = new Set<string>();
  const add: Add = (role, word = "", value, leads = false) => {
    const key = exactKey(word).replace(/^[-, ]+|[-, ]+$/g, "");
    // A multiplier has the first size that it is met with, since one of the Kyrgyz rules gives it another.
    const id = role === "multiplier" ? `${key} ${leads}` : `${role} ${key} ${value?.n}/${value?.d}`;
    if (key && !seen.has(id)) atoms.push({ key, role, value, leads });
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
  for (const speller of spellers) addRules(add, speller);
  const { numerals, fractions, counts, shifts, articles = [], point = [], over = [] } = spellings;
  addTable(numerals, ({ n, d }) => (d === 1 && n >= 100 ? "round" : "small"));
  addTable(fractions, () => "fraction", invert);
  addTable(counts, () => "count");
  addTable(shifts, () => "shift");
  for (const word of articles) add("article", word);
  for (const word of point) add("point", word);
  for (const pattern of over) add("over", pattern.replace(/\{.\}/g, ""), undefined, pattern.startsWith("{1}"));
  return packWords(withoutDerivable(atoms, spellings));
}

/** The words that multiply a number. The first size that a word is met with is its own. */
export function compileMagnitudes(compact: readonly string[], { magnitudes = {} }: Spellings): WordTable {
  const words: UnpackedWord[] = [];
  const add = (word: string, exponent: number, leads = false): void => {
    const key = exactKey(word).replace(/^-/, "");
    if (key && !words.some((other) => other.key === key && other.leads === leads))
      words.push({ key, role: "magnitude", value: powerOfTen(exponent), leads });
  };
  for (const [exponent, list] of Object.entries(magnitudes)) for (const word of list) add(word, +exponent);
  for (const [index, row] of compact.flatMap((rows) => [...rows.split(";").entries()])) {
    for (const form of row.split("|")) {
      const [, before = "", zeros = "", after = ""] = /^(.*?)-?(0+)(.*)$/.exec(form) ?? [];
      add(before || after, index + 4 - zeros.length, !!before);
    }
  }
  add("k", 3);
  return packWords(words);
}
