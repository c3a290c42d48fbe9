import { compare, negate, type Rational } from "../number/rational.js";
import type { Context } from "../parse/model/context.js";
import { compareMarks } from "../parse/model/criteria.js";
import { readerOf } from "../parse/model/reader.js";
import { numeralsAt, signAt, withSign } from "../parse/numbers/numerals.js";
import { checkedText, errorOf } from "../parse/read.js";
import { afterGap, afterSign, afterSpace, afterStop } from "../parse/tokens/text.js";
import { Trie } from "../parse/tokens/trie.js";
import { exactKey } from "../unicode/normalize.js";

/**
 * A text that is one number, with at most one of some labels before or after it, such as "%" or "$". In accounts,
 * brackets around a sum make it negative.
 */
export function readNumber(
  typed: string,
  context: Context,
  labels: readonly string[],
  isMoney: boolean,
): Rational | undefined {
  const text = checkedText(typed);
  const reader = readerOf(text, context);
  const dictionary = new Trie(labels.map((label) => ({ key: exactKey(label) })));
  const afterLabel = (at: number): number[] => dictionary.matchesAt(text, at).map(({ end }) => end);
  const opened = isMoney ? afterSign(text, 0, "(") : undefined;
  const start = opened ?? 0;
  const sign = signAt(reader, start);
  const labelled = afterLabel(sign?.next ?? start)
    .flatMap((end) => numeralsAt(reader, afterGap(text, end)))
    .flatMap((numeral) => (!sign ? numeral : numeral.signed ? [] : withSign(numeral, sign)));
  const bare = numeralsAt(reader, start);
  const ends = (at: number): boolean =>
    (opened ? afterSign(text, afterStop(text, at), ")") : afterStop(text, at)) === text.length;
  const closes = (at: number): boolean => afterLabel(afterSpace(text, at)).some(ends);
  const [first, second] = [
    ...[...labelled, ...bare].filter(({ end }) => ends(end)),
    // Some locales close the bracket before the currency: "(5,00) €".
    ...bare.filter(
      ({ end }) =>
        closes(afterStop(text, end)) || (opened && afterLabel(afterSign(text, end, ")") ?? 0).includes(text.length)),
    ),
  ]
    .filter(({ pair, fields, cold, signed }) => !pair && !fields && !cold && !(opened && signed))
    .sort(compareMarks);
  if (!first && reader.failure) throw errorOf(text, reader.failure);
  if (!first || (second && !compareMarks(first, second) && compare(second.value, first.value))) return undefined;
  return opened ? negate(first.value) : first.value;
}
