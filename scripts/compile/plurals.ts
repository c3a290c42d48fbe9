import type { PluralCategory, PluralRule } from "../../data/shapes.js";
import { reject, required, supplemental, type Table } from "./cldr.js";

const rules = supplemental<Table<Table>>("plurals", "plurals-type-cardinal");
const ranges = supplemental<Table<Table>>("pluralRanges", "plurals");
const CATEGORIES: readonly PluralCategory[] = ["other", "zero", "one", "two", "few", "many"];

/** Plural rules follow the tag, not the parent: Hindi in Latin script counts as Hindi does. */
function lookUp(table: Table<Table>, tag: string): Table | undefined {
  return table[tag] ?? (tag.includes("-") ? lookUp(table, tag.slice(0, tag.lastIndexOf("-"))) : undefined);
}

function compileRelation(relation: string): string {
  const match = /^([nivfte])(?: % (\d+))? (!?=) ([\d.,]+)$/.exec(relation) ?? reject(`'${relation}'`, "a plural rule");
  const [, operand, modulus, operator, list = ""] = match;
  const value = modulus ? `${operand}%${modulus}` : operand;
  const tests = list.split(",").map((item) => {
    const [low, high] = item.split("..");
    // A range holds integers only, and n is the one operand that may have a fraction.
    return high ? `${value}>=${low}&&${value}<=${high}${operand === "n" ? "&&!t" : ""}` : `${value}===${low}`;
  });
  return `${operator === "=" ? "" : "!"}(${tests.join("||")})`;
}

/** The operands of a sample such as `1.50` or `1.1c6`. */
function operands(sample: string): Parameters<PluralRule> {
  const [decimal = "", exponent = "0"] = sample.split("c");
  const [whole = "", digits = ""] = decimal.split(".");
  const e = Number(exponent);
  const integer = whole + digits.slice(0, e).padEnd(e, "0");
  const fraction = digits.slice(e);
  return [
    Number(`${integer}.${fraction}`),
    Number(integer),
    fraction.length,
    Number(fraction),
    Number(fraction.replace(/0+$/, "")),
    e,
  ];
}

export interface Plurals {
  plurals: PluralCategory[];
  /** The source of a `PluralRule`. */
  plural: string;
  pluralRanges: Table<PluralCategory>;
}

/** Compiles a locale's rules, and checks the result against CLDR's samples. */
export function compilePlurals(tag: string): Plurals {
  const source = Object.entries(lookUp(rules, tag) ?? required(rules, "und", "plurals")).map(([key, text]) => {
    const category =
      CATEGORIES.find((name) => key === `pluralRule-count-${name}`) ?? reject(`the key '${key}'`, `plurals of ${tag}`);
    const [condition = "", ...samples] = text.split("@");
    return { category, condition: condition.trim(), samples: samples.join(" ").match(/\d[\d.c]*/g) ?? [] };
  });
  // ICU tries the categories in alphabetical order. It shows where rules overlap, under a negative exponent.
  const branches = source
    .filter(({ condition }) => condition)
    .sort((a, b) => a.category.localeCompare(b.category, "en"))
    .map(({ category, condition }) => {
      const test = condition.split(" or ").map((clause) => clause.split(" and ").map(compileRelation).join("&&"));
      return `${test.join("||")}?"${category}":`;
    });
  const plural = `(n,i,v,f,t,e)=>${branches.join("")}"other"`;
  const rule: PluralRule = new Function(`return ${plural}`)();
  for (const { category, samples } of source) {
    for (const sample of samples)
      if (rule(...operands(sample)) !== category) reject(`the sample ${sample}`, `plurals of ${tag}`);
  }
  const pluralRanges = Object.entries(lookUp(ranges, tag) ?? {})
    .filter(([, category]) => category !== "other")
    .map(([key, category]) => [key.replace(/^pluralRange-start-(\w+)-end/, "$1"), category]);
  return {
    plurals: CATEGORIES.filter((name) => source.some(({ category }) => category === name)),
    plural,
    pluralRanges: Object.fromEntries(pluralRanges),
  };
}
