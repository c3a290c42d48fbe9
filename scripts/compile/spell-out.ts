import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { ruleSetAliases } from "../../data/cldr-gaps.js";
import { packRuleSets, type RuleSource } from "../../src/locale/rule-sets.js";
import { readJson, reject, required, type Table } from "./cldr.js";

type Sets = Table<[descriptor: string, body: string][]>;

const FOLDER = join(dirname(createRequire(import.meta.url).resolve("cldr-rbnf/package.json")), "rbnf");
const files = new Set(readdirSync(FOLDER));

const PUBLIC = /^%spellout-(?:(numbering|cardinal)|cardinal-(.+))$/;
const REFERENCE = /%%?[\w-]+/g;
const DESCRIPTOR = /^(\d+(\/\d+)?|-x|x[.,]x|0\.x)$/;
/** Text, and what `SUBSTITUTION` in src/locale/spell.ts reads, with at most one optional part. */
const PIECES = "(?:[^←→=$[\\]|;:\\n]|([←→=])[\\w#-]*\\N\\N?|\\$\\((?:\\w+{[^{}]*})+\\))*";
const BODY = new RegExp(
  `^${PIECES.replaceAll("N", "1")}(?:\\[${PIECES.replaceAll("N", "2")}\\]${PIECES.replaceAll("N", "3")})?$`,
);

/** Ours for a public set: "feminine-dative" for "%spellout-cardinal-feminine-dative". */
export const publicName = (name: string): string | undefined => PUBLIC.exec(name)?.slice(1).find(Boolean);

/** A locale's cardinal rule sets, packed. It is undefined where it has its parent's. */
export function compileSpellOut(tag: string): string | undefined {
  if (tag === "und") return "";
  const sets = files.has(`${tag}.json`)
    ? readJson<{ rbnf: { rbnf: { SpelloutRules?: Sets } } }>(`cldr-rbnf/rbnf/${tag}.json`).rbnf.rbnf.SpelloutRules
    : undefined;
  if (!sets) return undefined;
  const needed = new Set(Object.keys(sets).filter(publicName));
  for (const name of needed) {
    for (const [, body] of required(sets, name, `${tag} rbnf`))
      for (const other of body.match(REFERENCE) ?? []) needed.add(other);
  }
  const nameOf = (name: string): string => publicName(name) ?? String([...needed].indexOf(name));
  const compileRule = ([given, text]: [string, string], set: string): [string, string] => {
    const descriptor = given.replace(/(?<=\d),/g, "");
    const body = text
      .replace(/^'|;$|\u00ad/g, "")
      .replace(/([←=])[#0][#,.0]*\1/g, "$1#$1")
      .replace(REFERENCE, nameOf)
      .replace(/\$\(cardinal,(.*?)\)\$/g, "$($1)");
    const isUnderstood =
      DESCRIPTOR.test(descriptor) && BODY.test(body) && (descriptor.includes("x") || !body.includes("→→→"));
    return isUnderstood ? [descriptor, body] : reject(`the rule '${given}: ${text}' of ${set}`, `${tag} rbnf`);
  };
  // Amounts are finite, so the rules for infinity and NaN are left out.
  const compileSet = (name: string): RuleSource => [
    nameOf(name),
    required(sets, name, tag)
      .filter(([descriptor]) => !["Inf", "NaN"].includes(descriptor))
      .map((rule) => compileRule(rule, name)),
  ];
  const aliases = Object.entries(ruleSetAliases[tag.split("-")[0] as string] ?? {}).map(([alias, name]): RuleSource => {
    required(sets, `%spellout-cardinal-${name}`, `${tag} rbnf`);
    return [alias, [["0", `=${name}=`]]];
  });
  return packRuleSets([...[...needed].map(compileSet), ...aliases]);
}
