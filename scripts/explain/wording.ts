import { readFileSync } from "node:fs";
import { unitOf } from "../../src/api/unit.js";
import type { Rational } from "../../src/number/rational.js";
import { CRITERIA, type Marked } from "../../src/parse/model/criteria.js";
import type { Candidate } from "../../src/parse/model/readings.js";
import { builtIn } from "../../src/units/built-in.js";
import { measureOf } from "../../src/units/measure.js";

export const markNames = ({ marks }: Marked): string[] => marks.map((index) => CRITERIA[index] as string);

export const withMarks = (label: string, marked: Marked): string =>
  marked.marks.length ? `${label}  [${markNames(marked).join(", ")}]` : label;

export const shownValue = (value: Rational): string => String(unitOf({ value, measure: measureOf(builtIn, "") }));

export const shownAmount = ({ value, measure, to }: Candidate): string =>
  [{ value, measure }, ...(to ? [to] : [])].map((amount) => String(unitOf(amount))).join(" to ");

/** What some marks mean, gravest first, from the comments of the criteria. */
export function legend(marked: readonly Marked[]): string[] {
  const source = readFileSync(new URL("../../src/parse/model/criteria.ts", import.meta.url), "utf8");
  const used = marked.flatMap(markNames);
  return [...source.matchAll(/\/\*\* (.*) \*\/\n +"(\w+)",/g)].flatMap(([, meaning, name]) =>
    used.includes(name as string) ? `${name}: ${meaning}` : [],
  );
}
