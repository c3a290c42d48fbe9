import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { ruleSetAliases } from "../../data/cldr-gaps.js";
import type { Counting } from "../../data/shapes.js";
import { speech } from "../../data/speech/index.js";
import { packRuleSets, type RuleSource } from "../../src/locale/rule-sets.js";
import { SUBSTITUTION } from "../../src/locale/spell.js";
import { readJson, reject, required, type Table } from "./cldr.js";
import { corrected, type Rule, type RuleSets } from "./rule-corrections.js";

const FOLDER = join(dirname(createRequire(import.meta.url).resolve("cldr-rbnf/package.json")), "rbnf");
const files = new Set(readdirSync(FOLDER));

const PUBLIC = /^%spellout-(?:(numbering|cardinal)|cardinal-(.+))$/;
const DESCRIPTOR = /^(\d+(\/\d+)?|-x|x[.,]x|0\.x)$/;
/** Text, and what `SUBSTITUTION` in src/locale/spell.ts reads, with at most one optional part. */
const PIECES = "(?:[^←→=$[\\]|;:\\n]|([←→=])[\\w#-]*\\N\\N?|\\$\\((?:\\w+{[^{}]*})+\\))*";
const BODY = new RegExp(
  `^${PIECES.replaceAll("N", "1")}(?:\\[${PIECES.replaceAll("N", "2")}\\]${PIECES.replaceAll("N", "3")})?$`,
);
/** With a locale's cases, the parts of the names that `spellOut` asks for. */
const ASKED_FOR = ["numbering", "cardinal", "digitwise", "common", "masculine", "feminine", "neuter"];

/** "feminine-dative" for "%spellout-cardinal-feminine-dative". Any other set's name starts with one "%". */
const shortName = (name: string): string => PUBLIC.exec(name)?.slice(1).find(Boolean) ?? name.replace("%%", "%");
const isPublic = (name: string): boolean => !name.startsWith("%");

function readRule([descriptor, text]: Rule): Rule {
  const body = text
    .replace(/^'|;$|\u00ad/g, "")
    .replace(/([←=])[#0][#,.0]*\1/g, "$1#$1")
    .replace(/%%?[\w-]+/g, shortName)
    .replace(/\$\(cardinal,(.*?)\)\$/g, "$($1)");
  return [descriptor.replace(/(?<=\d),/g, ""), body];
}

function readSets(tag: string): RuleSets | undefined {
  if (!files.has(`${tag}.json`)) return undefined;
  type File = { rbnf: { rbnf: { SpelloutRules?: Table<Rule[]> } } };
  const given = readJson<File>(`cldr-rbnf/rbnf/${tag}.json`).rbnf.rbnf.SpelloutRules;
  if (!given) return undefined;
  const sets = new Map<string, Rule[]>();
  for (const [name, rules] of Object.entries(given).filter(([key]) => key.startsWith("%"))) {
    // Amounts are finite, so the rules for infinity and NaN are left out.
    sets.set(shortName(name), rules.filter(([descriptor]) => !["Inf", "NaN"].includes(descriptor)).map(readRule));
  }
  for (const [alias, name] of Object.entries(ruleSetAliases[tag.split("-")[0] as string] ?? {}))
    sets.set(alias, [["0", `=${name}=`]]);
  return sets;
}

/** Some sets and all that they use. Those that are not public get numbers for names. */
function packed(sets: RuleSets, names: readonly string[], where: string): string {
  const table = Object.fromEntries(sets);
  const needed = new Set(names);
  const referencesIn = (body: string): string[] =>
    [...body.matchAll(SUBSTITUTION)].flatMap(([, , set]) => (set && set !== "#" ? set : []));
  for (const name of needed) {
    for (const [, body] of required(table, name, where)) for (const other of referencesIn(body)) needed.add(other);
  }
  const nameOf = (name: string): string => (isPublic(name) ? name : String([...needed].indexOf(name)));
  const compileRule = ([descriptor, text]: Rule, set: string): Rule => {
    const body = text.replace(/%[\w-]+/g, nameOf);
    const isUnderstood =
      DESCRIPTOR.test(descriptor) && BODY.test(body) && (descriptor.includes("x") || !body.includes("→→→"));
    return isUnderstood ? [descriptor, body] : reject(`the rule '${descriptor}: ${text}' of ${set}`, where);
  };
  const compileSet = (name: string): RuleSource => [
    nameOf(name),
    required(table, name, where).map((rule) => compileRule(rule, name)),
  ];
  return packRuleSets([...needed].map(compileSet));
}

/** Packed rule sets, and how a locale uses them. */
export interface SpellOut {
  /** Every cardinal set, as CLDR has it. The parser knows the words of these too. */
  readonly cldrRules: string;
  /** The sets that `spellOut` can ask for, corrected. */
  readonly spellOut: string;
  readonly counting?: Counting | undefined;
}

/** It is undefined where a locale has its parent's rules. */
export function compileSpellOut(tag: string, cases: readonly string[], parent?: Counting): SpellOut | undefined {
  if (tag === "und") return { cldrRules: "", spellOut: "" };
  const sets = readSets(tag);
  const own = speech[tag];
  if (own && !sets) throw new Error(`data/speech/ has '${tag}', which has no spell-out rules of its own`);
  if (!sets) return undefined;
  const { corrections = [], ...stated } = own ?? {};
  const counting = Object.keys(stated).length ? stated : parent;
  const ours = corrected(sets, corrections, `data/speech/ for ${tag}`);
  const agreeing = [...ours.keys()].filter((name) =>
    name.split("-").every((part) => ASKED_FOR.includes(part) || cases.includes(part)),
  );
  const named = [counting?.usualSet ?? [], Object.keys(counting?.unitSets ?? {})].flat();
  return {
    cldrRules: packed(sets, [...sets.keys()].filter(isPublic), `${tag} rbnf`),
    spellOut: packed(ours, [...agreeing, ...named], `${tag} rbnf`),
    counting,
  };
}
