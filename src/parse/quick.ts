import { compare } from "../number/rational.js";
import { fromNumber } from "../number/read.js";
import { detached, oncePer, remember } from "../support/cache.js";
import type { Amount, Measure } from "../units/model.js";
import { expressionsAt } from "./grammar/expression.js";
import { dependsOnSize } from "./grammar/join.js";
import type { Context } from "./model/context.js";
import type { Reading } from "./model/readings.js";
import { amountsOf, chosen, type Readings } from "./read.js";
import { afterSpace } from "./tokens/text.js";

/*
 * The fast path is for plain digits and then a unit that the general path has read before: "-12.5 km". It remembers
 * what the words mean, never an amount.
 */
const CAPACITY = 64;

/** A number as a program writes it, short enough for a double to hold exactly. */
const PLAIN: Readonly<Record<string, RegExp>> = {
  ".": /^[+-]?\d{1,9}(\.\d{1,6})?(e[+-]?\d)?/,
  ",": /^[+-]?\d{1,9}(,\d{1,6})?(e[+-]?\d)?/,
};

/** Whether all after a number is a unit that would be the same after any other. */
function isSteady({ reader, found }: Readings<Reading>, numberEnd: number): boolean {
  const { text, context, strays } = reader;
  const isJustUnit = ({ numeral, name, end }: Reading): boolean => numeral.end === numberEnd && name?.end === end;
  // The 2 of "ft2" may be inches, but not that of "ft^2".
  const hasNumber = /(?<!\^-?)\d/.test(text.chars.slice(numberEnd));
  const names = expressionsAt(reader, afterSpace(text, numberEnd));
  return (
    !strays &&
    !hasNumber &&
    names.length > 0 &&
    found.every(isJustUnit) &&
    !names.some((name) => dependsOnSize(context, name))
  );
}

const unitsAfterNumbers = oncePer((_: Context) => new Map<string, Measure>());

export function typedAmount(typed: string, context: Context): Amount {
  const number = typeof typed === "string" ? PLAIN[context.numbers.decimal]?.exec(typed)?.[0] : undefined;
  const words = number ? typed.slice(number.length) : "";
  const known = unitsAfterNumbers(context).get(words);
  if (known) return { value: fromNumber(+(number as string).replace(",", ".")), measure: known };
  const readings = amountsOf(typed, context);
  // Without the reading's other fields, which a `Unit` would keep alive.
  const { value, measure, numeral } = chosen(readings);
  const isAsTyped = words && value.n && !compare(value, numeral.value);
  if (isAsTyped && isSteady(readings, typed.length - words.length))
    remember(unitsAfterNumbers(context), detached(words), measure, CAPACITY);
  return { value, measure };
}
