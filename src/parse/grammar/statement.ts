import { toNumber } from "../../number/rational.js";
import { quote } from "../../support/errors.js";
import { gather } from "../../support/gather.js";
import { findConversion } from "../../units/conversion.js";
import { isContent, MASS, VOLUME } from "../../units/dimensions.js";
import { isInSystem } from "../../units/named.js";
import { bestByEnd, bothMarks, compareMarks, hasMark, type Marks, withMark } from "../choice/criteria.js";
import { fail, memoised, type Reader, type Rule } from "../reader.js";
import { afterGap, afterSign, afterSpace, afterStop, isEdge } from "../tokens/text.js";
import { afterWord, wordAt } from "../words.js";
import { agree } from "./agreement.js";
import { packsAt } from "./packs.js";
import type { Reading } from "./reading.js";

const MAX_STATEMENTS = 4;
const MAX_HEDGES = 3;

/** Past any words or signs for "about". Hebrew joins its own with a hyphen, which is no minus. */
function afterHedges(reader: Reader, at: number): number[] {
  const { text } = reader;
  const starts = [at];
  for (let start = at; starts.length <= MAX_HEDGES && text.kinds[start] !== "digit"; starts.push(start)) {
    const word = wordAt(reader, start, "hedges");
    const hyphen = word && text.kinds[word.end - 1] === "uncased" && text.chars[word.end] === "-";
    if (hyphen) return [word.end + 1];
    const next =
      afterSign(text, start, "~≈≃℮") ??
      (word && (afterSign(text, afterStop(text, word.end), ":") ?? afterGap(text, word.end)));
    if (!next) break;
    start = next;
  }
  return starts;
}

/** The end of such a word after the amount, or of the sign for an estimated content, which is also typed as "e". */
function afterLastHedge(reader: Reader, at: number): number | undefined {
  const { text } = reader;
  if (reader.leeway.prose) return undefined;
  const start = afterGap(text, at);
  const isSign = text.chars[start] === "℮" || (text.chars[start] === "e" && start > at && isEdge(text, start + 1));
  return isSign ? start + 1 : wordAt(reader, at, "hedges")?.end;
}

/** An amount or a range with any hedges, which change nothing. */
const hedgedAt: Rule<Reading> = memoised((reader, at) =>
  gather(
    gather(afterHedges(reader, at), (start) => (reader.leeway.ranges?.spans ?? packsAt)(reader, start)),
    (reading) => {
      const end = reading.end < reader.text.chars.length && afterLastHedge(reader, reading.end);
      return end ? [reading, { ...reading, end }] : reading;
    },
  ),
);

/** The ways in which one amount has been said so far. */
interface Chain {
  readonly statements: readonly Reading[];
  readonly end: number;
  readonly marks: Marks;
  /** Whether a bracket is still to be closed. */
  readonly inBrackets: boolean;
}

const isMetric = ({ measure }: Reading): boolean => isInSystem(measure, "metric");

/** "1 cup/120 g" is a cook's measure and its weight, where "250 mg/5 mL" is a rate. */
function isWeighedMeasure(left: Reading, right: Reading, { context }: Reader): boolean {
  const [volume, mass] = left.measure.dimension === VOLUME ? [left, right] : [right, left];
  if (volume.measure.dimension !== VOLUME || mass.measure.dimension !== MASS) return false;
  const inBase = ({ value, measure }: Reading): number => toNumber(value) * toNumber(measure.factor);
  const density = inBase(mass) / inBase(volume) / 1000;
  return density > 0.08 && density < 2.5 && (context.domain === "cooking" || (volume === left && !isMetric(volume)));
}

const isBestOf = (reading: Reading, all: readonly Reading[]): boolean =>
  !all.some((other) => other.end === reading.end && other.name && compareMarks(other, reading) < 0);

/** The marks for saying an amount again, if the second does that. */
function restates(reader: Reader, chain: Chain, next: Reading, mayDiffer: boolean): Marks | undefined {
  const [first] = chain.statements as [Reading];
  const alike = chain.statements.find(({ measure }) => findConversion(measure, next.measure));
  if (!alike) {
    // The bracket of "25 c (5.9 L)" shows that it is cups.
    if (first.measure.offset && next.measure.dimension === VOLUME) return undefined;
    const isMeasure = isWeighedMeasure(first, next, reader);
    reader.weighed ||= isContent(first.measure.dimension) && isContent(next.measure.dimension);
    // "8 oz (236 mL)" is fluid ounces, but "4 oz (½ cup)" of butter is not.
    const flaw = (isMetric(first) || isMetric(next)) && "unrelated";
    return mayDiffer && (chain.inBrackets || isMeasure) ? withMark([], flaw) : undefined;
  }
  reader.weighed = true;
  if (agree(alike, next)) return [];
  if (chain.inBrackets && mayDiffer) {
    const message = `the amounts in ${quote(reader.text.chars)} disagree; give only the one that is right`;
    fail(reader, { code: "ambiguous", message, position: first.end });
  }
  return undefined;
}

const hasMoreParts = (end: number, readings: readonly Reading[]): boolean =>
  readings.some((each) => each.end > end && !!each.measure.components && !hasMark(each, "rare"));

function restated(reader: Reader, chain: Chain, firsts: readonly Reading[]): Chain[] {
  const { text } = reader;
  const from = afterStop(text, chain.end);
  const closing = afterSpace(text, from);
  if (chain.inBrackets && text.chars[closing] === ")") return [{ ...chain, end: closing + 1, inBrackets: false }];
  if (chain.statements.length === MAX_STATEMENTS) return [];
  // What can be a further part is one, though not the femtoliters of "540 mL 19 fl oz".
  if (chain.statements.length === 1 && hasMoreParts(chain.end, firsts)) return [];
  const opened = chain.inBrackets ? undefined : afterSign(text, from, "(");
  const sign =
    opened ??
    afterSign(text, from, "/,;=|") ??
    (text.chars.startsWith(" - ", from) && !reader.leeway.ranges ? from + 3 : closing);
  const start = afterWord(reader, sign, "or") ?? sign;
  const [first] = chain.statements as [Reading];
  const inside = { ...chain, inBrackets: chain.inBrackets || !!opened };
  const others = hedgedAt(reader, start).filter(
    ({ name, numeral }) => name && (inside.inBrackets || !numeral.isArticle),
  );
  return gather(others, (next) => {
    // "94 °C 30" is not "94 °" and "C 30".
    if (hasMark(next, "misplaced") && !hasMark(first, "misplaced")) return [];
    // One name has one meaning in a text, or "180C/160C" would be a metric cup beside an American one.
    if (first.name?.entry && first.name.entry.key === next.name?.entry?.key && first.name.measure !== next.name.measure)
      return [];
    // In a sentence, a like amount beside another is the next item of a list.
    if (reader.leeway.prose && !inside.inBrackets && (next.measure === first.measure || first.numeral.spelt)) return [];
    // So is one after a comma that has more parts: 6'2", 5 feet 6 inches.
    if (reader.leeway.prose && text.chars[from] === "," && hasMoreParts(next.end, others)) return [];
    // Another quantity is believed only of the likeliest readings, or "12 oz (500 g)" would be fluid ounces.
    const mayDiffer = isBestOf(first, firsts) && isBestOf(next, others);
    // On a pack, the second amount may be that of one item: "12 x 12 fl oz (355 mL)".
    const isOfOne = !!first.each && !agree(first, next) && agree(first.each, next);
    const marks = isOfOne ? [] : restates(reader, inside, next, mayDiffer);
    if (!marks) return [];
    return {
      ...inside,
      statements: isOfOne ? chain.statements : [...chain.statements, next],
      end: next.end,
      marks: withMark(bothMarks(bothMarks(chain.marks, next.marks), marks), "restated"),
    };
  });
}

/** Each statement is a reading of the whole, so that the hints may pick any. Without them the first wins. */
function readingsOf({ statements, end, marks }: Chain): Reading[] {
  let later = marks;
  return statements.map((statement) => {
    const reading = { ...statement, end, marks: later, statements };
    later = withMark(later, "restated");
    return reading;
  });
}

/** An amount with all that belongs to it: "about 12 oz (340 g)", "450g/1lb". This is the rule for a whole text. */
export const statementsAt: Rule<Reading> = memoised((reader, at) => {
  const firsts = hedgedAt(reader, at);
  const found = [...firsts];
  let chains: Chain[] = firsts
    .filter(({ name, end }) => name && end < reader.text.chars.length)
    .map((first) => ({ statements: [first], end: first.end, marks: first.marks, inBrackets: false }));
  // Each statement takes a round, and so does each closing bracket.
  for (let round = 0; chains.length && round < 2 * MAX_STATEMENTS; round++) {
    chains = bestByEnd(
      gather(chains, (chain) => restated(reader, chain, firsts)),
      4,
    );
    reader.steps += chains.length;
    for (const chain of chains.filter(({ inBrackets }) => !inBrackets)) {
      const end = afterLastHedge(reader, chain.end);
      found.push(...readingsOf(chain), ...(end ? readingsOf({ ...chain, end }) : []));
    }
  }
  return found;
});
