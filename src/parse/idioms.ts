import { abs, add, isInteger, negate } from "../number/rational.js";
import { measureOf } from "../units/measure.js";
import type { Context } from "./context.js";
import { type Candidate, readSingle } from "./single.js";
import { isWordEdge, lowerCase } from "./text.js";

/** The readings of what is left of a text without one of some words. There are none if it lacks them. */
function readWithout(text: string, words: readonly string[], context: Context): Candidate[] {
  const lower = lowerCase(text);
  return words.flatMap((word) => {
    const start = lower.indexOf(word);
    const end = start + word.length;
    if (start < 0 || !isWordEdge(text, start) || !isWordEdge(text, end)) return [];
    return readSingle(`${text.slice(0, start).trim()} ${text.slice(end).trim()}`.trim(), context);
  });
}

/** "10 below zero", "零下5度". These degrees are a temperature, never an angle. */
export function readBelowZero(text: string, context: Context): Candidate[] {
  return readWithout(text, context.vocabulary.belowZero, {
    ...context,
    unit: measureOf(context.registry, context.temperature),
  }).flatMap((each) => (each.measure.offset ? { ...each, value: negate(abs(each.value)) } : []));
}

/** "2 and a half cups", "2 heures et demie". After a magnitude word it would be unclear what is halved. */
export function readWithHalf(text: string, context: Context): Candidate[] {
  return readWithout(text, context.vocabulary.half, context).flatMap((each) =>
    each.value.n > 0 && isInteger(each.value) && !each.magnitude
      ? { ...each, value: add(each.value, { n: 1, d: 2 }) }
      : [],
  );
}

/** Spanish "1'80 m" and Persian "۲/۵ متر" have a decimal point of their own. Before three digits, an apostrophe groups. */
export function readOtherPoint(text: string, context: Context): Candidate[] {
  const [, whole, mark = "", rest] = /^(-?\d+)(?!'\d{3})(\D)(\d+ ?[\p{L}%°].*)/u.exec(text) ?? [];
  return context.vocabulary.points.includes(mark) ? readSingle(whole + context.numbers.decimal + rest, context) : [];
}
