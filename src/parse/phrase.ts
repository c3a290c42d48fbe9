import { UnitError } from "../errors.js";
import { MAX_ID_LENGTH, MAX_PARTS } from "../limits.js";
import { isConstant } from "../units/identifier.js";
import { canMix, measureOf } from "../units/measure.js";
import type { Context, Reading } from "./context.js";
import { readExpression } from "./expression.js";
import { best, readName } from "./names.js";
import * as RANK from "./ranks.js";
import { isWordEdge } from "./text.js";

function readId(text: string, { registry }: Context): Reading[] {
  if (!/^\p{L}[\p{L}\d]*([-_][\p{L}\d]+)+$/u.test(text)) return [];
  try {
    const measure = measureOf(registry, text);
    // "million-gallon" is an id too, but here its first word belongs to the number.
    return measure.terms.some((term) => isConstant(term) && term.power > 0) ? [] : [{ measure, rank: RANK.id }];
  } catch (error) {
    if (error instanceof UnitError && error.code !== "limit-exceeded") return [];
    throw error;
  }
}

/** Turkish "saatte" is "per hour" beside another unit, but alone it is "in an hour". */
const onlyDivides = ({ measure }: Reading): boolean => measure.terms.every(({ power }) => power < 0);

/** The units that the words of an amount may mean: one name, an id or an expression. */
export function readPhrase(text: string, context: Context): Reading[] {
  if (text.length > MAX_ID_LENGTH) return [];
  const names = readName(text, context);
  // One word that is a name as it stands is nothing else.
  if (names[0] && names[0].rank < RANK.expression && /^\p{LC}+$/u.test(text) && !names.some(onlyDivides)) return names;
  const readings = [...names, ...readId(text, context), ...readExpression(text, context)];
  return best(readings.map((each) => (onlyDivides(each) ? { ...each, rank: each.rank + RANK.typo } : each)));
}

/** The length of the joining word at an index, with the spaces around it; 0 if there is none. */
export function joinerAt(text: string, at: number, words: readonly string[]): number {
  const start = text[at] === " " ? at + 1 : at;
  const lower = text.slice(start, start + 24).toLowerCase();
  // A one-letter "and" is written on to the next word in Arabic and Hebrew.
  const ends = (word: string): boolean =>
    isWordEdge(text, start + word.length) || (start > at && /^\P{LC}$/u.test(word));
  const word = words.find((each) => lower.startsWith(each) && isWordEdge(text, start) && ends(each));
  return word ? start + word.length + +(text[start + word.length] === " ") - at : 0;
}

/** A unit's name with no number. It may also be a mixed one: "feet and inches", "ft in". */
export function readUnit(text: string, context: Context, parts = MAX_PARTS): Reading[] {
  const readings = readPhrase(text, context);
  if (text.length > MAX_ID_LENGTH || readings.length || parts === 1) return readings;
  for (let at = 1; at < text.length; at++) {
    const length = joinerAt(text, at, context.vocabulary.and) || +(text[at] === " ");
    const heads = length ? readName(text.slice(0, at), context) : [];
    if (!heads.length) continue;
    const pairs = readUnit(text.slice(at + length), context, parts - 1).flatMap((tail) =>
      heads.map((head) => [head, tail] as const),
    );
    return best(
      pairs
        .filter(([head, tail]) => canMix([head.measure, ...(tail.measure.components ?? [tail.measure])]))
        .map(([head, tail]) => ({
          measure: measureOf(context.registry, `${head.measure.id}-and-${tail.measure.id}`),
          rank: head.rank + tail.rank,
        })),
    );
  }
  return [];
}
