import { quote, UnitError } from "../support/errors.js";
import { checkLimit, MAX_TEXT_LENGTH } from "../support/limits.js";
import { isAsBadAs, type Marked } from "./choice/criteria.js";
import { type Candidate, decide } from "./choice/decide.js";
import type { Context } from "./context.js";
import { failureOf } from "./failure.js";
import type { Reading } from "./grammar/reading.js";
import { statementsAt } from "./grammar/statement.js";
import { type Failure, isSpent, type Leeway, type Reader, type Rule, readerOf } from "./reader.js";
import { afterStop, type Text, tokenize, typedIndex } from "./tokens/text.js";

/** All that a whole text may mean, and the attempt that found it. */
export interface Readings<Each> {
  readonly reader: Reader;
  readonly found: readonly Each[];
}

export function checkedText(typed: unknown): Text {
  if (typeof typed !== "string") throw new UnitError("syntax", `expected text, not ${quote(typed)}`);
  checkLimit("the length of the text", typed.length, MAX_TEXT_LENGTH);
  const text = tokenize(typed);
  if (!text.chars) throw new UnitError("syntax", "the text is empty", { position: 0 });
  return text;
}

/** A failure with its position in what was typed. */
export const located = (text: Text, failure: Failure): Failure =>
  failure.position === undefined ? failure : { ...failure, position: typedIndex(text, failure.position) };

export function toError({ code, message, position, candidates, suggestions }: Failure): UnitError {
  const details = position === undefined ? {} : { position };
  return new UnitError(
    code,
    message,
    candidates ? { ...details, candidates } : suggestions ? { ...details, suggestions: [...suggestions] } : details,
  );
}

export const errorOf = (text: Text, failure: Failure): UnitError => toError(located(text, failure));

/** A price has a slash or the sign of a currency, or else words for both the currency and the divisor. */
const MAY_BE_PRICE = /[/\p{Sc}]|[A-Z]{3} | .* |\p{L}.*\d.*\p{L}|\d ?\p{Lo}{3}/u;
const MAX_PRICE_LENGTH = 80;

/** Reads a whole text by a rule. Words among digits, currencies and typos are tried only if it has no good reading without them. */
export function readWhole<Each extends Marked & { readonly end: number }>(
  text: Text,
  context: Context,
  rule: Rule<Each>,
  leeway: Leeway = {},
): Readings<Each> {
  let steps = 0;
  const attempt = (more: Leeway): Readings<Each> => {
    const reader = readerOf(text, context, more);
    reader.steps = steps;
    const found = rule(reader, 0).filter(({ end }) => afterStop(text, end) === text.chars.length);
    if (isSpent(reader))
      throw new UnitError("limit-exceeded", `${quote(text.chars)} has too many units and numbers to be one amount`);
    steps = found.length ? 0 : reader.steps;
    return { reader, found };
  };
  const hasDigits = text.kinds.includes("digit");
  let result = attempt({ ...leeway, words: !hasDigits });
  if (result.found.every((each) => isAsBadAs(each, "miscased"))) {
    const money = text.chars.length < MAX_PRICE_LENGTH && MAY_BE_PRICE.test(text.chars);
    // Where one word is all that follows the digits, it is the unit.
    const words = !hasDigits || !/^[^\p{L}]*\p{LC}*$/u.test(text.chars);
    if (money || (hasDigits && words)) result = attempt({ ...leeway, words, money });
  }
  return result.found.length || !context.fuzzy ? result : attempt({ ...result.reader.leeway, typos: true });
}

export function orThrow<Each>({ reader, found }: Readings<Each>, explain: (reader: Reader) => Failure): Readings<Each> {
  if (!found.length) throw errorOf(reader.text, explain(reader));
  return { reader, found };
}

/** There may be none, and `failureOf` then says why. */
export const tryAmounts = (typed: unknown, context: Context): Readings<Reading> =>
  readWhole(checkedText(typed), context, statementsAt);

export const amountsOf = (typed: unknown, context: Context): Readings<Reading> =>
  orThrow(tryAmounts(typed, context), failureOf);

/** The one best reading that the hints allow. */
export function chosen<Each extends Candidate>({ reader, found }: Readings<Each>): Each {
  const result = decide(reader.text.chars, found, reader.context);
  if ("code" in result) throw errorOf(reader.text, result);
  return result;
}
