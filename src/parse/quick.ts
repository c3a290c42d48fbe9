import { remember } from "../cache.js";
import { compare } from "../number/rational.js";
import type { Amount, Measure } from "../units/model.js";
import type { Context } from "./context.js";
import { readAmount } from "./read.js";

const MAX_QUICK_DIGITS = 15;

/** Words with no number in them, other than a power, mean the same after any number. */
const WITHOUT_NUMBER = /^(?![²³])(?:\P{N}|(?<=\p{L})[²³]){0,40}$/u;

/**
 * Reads one amount. The fast path is for plain digits followed by words that the general path has read before:
 * "12.5 km".
 */
export function amountReader(context: Context): (typed: string) => Amount {
  const known = new Map<string, Measure>();
  const point = context.numbers.decimal.charCodeAt(0);
  const general = (typed: string): Amount => readAmount(typed, context);
  return (typed) => {
    if (typeof typed !== "string") return general(typed);
    let [n, d, at] = [0, 0, 0];
    for (; at <= MAX_QUICK_DIGITS; at++) {
      const code = typed.charCodeAt(at);
      if (code >= 48 && code <= 57) {
        n = n * 10 + code - 48;
        d *= 10;
      } else if (code === point && !d && at) d = 1;
      else break;
    }
    if (!at || at > MAX_QUICK_DIGITS || d === 1) return general(typed);
    const value = { n, d: d || 1 };
    const words = typed.slice(at);
    const measure = known.get(words);
    if (measure) return { value, measure };
    const amount = general(typed);
    if (n && !compare(amount.value, value) && WITHOUT_NUMBER.test(words) && !amount.measure.components)
      remember(known, words, amount.measure, 256);
    return amount;
  };
}
