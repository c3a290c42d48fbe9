import { toNumber } from "../../number/rational.js";
import { quote } from "../../support/errors.js";
import { concat, gather, NONE } from "../../support/gather.js";
import { findConversion } from "../../units/conversion.js";
import { MASS, VOLUME } from "../../units/dimensions.js";
import { afterWord, wordAt } from "../lexicon/words.js";
import { bestByEnd, bothMarks, compareMarks, hasMark, type Marks, withMark } from "../model/criteria.js";
import { fail, memoised, type Reader, type Rule } from "../model/reader.js";
import { amended, type Reading } from "../model/readings.js";
import { afterGap, afterSign, afterSpace, afterStop, charAt, isEdge, kindAt } from "../tokens/text.js";
import { agree, isMetric } from "./agreement.js";
import { packsAt } from "./packs.js";
import { sequelAt } from "./sequel.js";
import { isOtherSystem } from "./several-values.js";

const MAX_STATEMENTS = 4;
const MAX_HEDGES = 3;

/** Past any words or signs for "about". Hebrew joins its own with a hyphen, which is no minus. */
function afterHedges(reader: Reader, at: number): number[] {
  const { text } = reader;
  const starts = [at];
  for (let start = at; starts.length <= MAX_HEDGES && kindAt(text, start) !== "digit"; starts.push(start)) {
    const word = wordAt(reader, start, "hedges");
    const hyphen = word && kindAt(text, word.end - 1) === "uncased" && charAt(text, word.end) === "-";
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
  if (reader.task.prose || at >= text.length) return undefined;
  const start = afterGap(text, at);
  const isSign = charAt(text, start) === "℮" || (charAt(text, start) === "e" && start > at && isEdge(text, start + 1));
  return isSign ? start + 1 : wordAt(reader, at, "hedges")?.end;
}

/** An amount or a range with any hedges, which change nothing. */
const hedgedAt: Rule<Reading> = memoised((reader, at) => {
  const spansAt = reader.task.ranges?.spans ?? packsAt;
  const mayHedge = kindAt(reader.text, at) !== "digit";
  const readings = mayHedge ? gather(afterHedges(reader, at), (start) => spansAt(reader, start)) : spansAt(reader, at);
  return gather(readings, (reading) => {
    const end = afterLastHedge(reader, reading.end);
    return end ? [reading, amended(reading, end)] : reading;
  });
});

/** The ways in which one amount has been said so far. */
interface Chain {
  readonly statements: readonly Reading[];
  readonly end: number;
  readonly marks: Marks;
  /** Whether a bracket is still to be closed. */
  readonly inBrackets: boolean;
}

/** "1 cup/120 g" is a cook's measure and its weight, where "250 mg/5 mL" is a rate. */
function isWeighedMeasure(left: Reading, right: Reading, { context }: Reader): boolean {
  const [volume, mass] = left.measure.dimension === VOLUME ? [left, right] : [right, left];
  if (volume.measure.dimension !== VOLUME || mass.measure.dimension !== MASS) return false;
  const inBase = ({ value, measure }: Reading): number => toNumber(value) * toNumber(measure.factor);
  const density = inBase(mass) / inBase(volume) / 1000;
  return (
    density > 0.08 && density < 2.5 && (context.domain === "cooking" || (volume === left && !isMetric(volume.measure)))
  );
}

const isBestOf = (reading: Reading, all: readonly Reading[]): boolean =>
  !all.some((other) => other.end === reading.end && other.name && compareMarks(other, reading) < 0);

/** Undefined if the second amount does not say the first again. Otherwise its marks for that, which may be none. */
function marksOfRestating(reader: Reader, chain: Chain, next: Reading, mayDiffer: boolean): Marks | undefined {
  const [first] = chain.statements as [Reading];
  const alike = chain.statements.find(({ measure }) => findConversion(measure, next.measure));
  if (!alike) {
    // The bracket of "25 c (5.9 L)" shows that it is cups.
    if (first.measure.offset && next.measure.dimension === VOLUME) return undefined;
    const isMeasure = isWeighedMeasure(first, next, reader);
    // "8 oz (236 mL)" is fluid ounces, but "4 oz (½ cup)" of butter is not.
    const flaw = (isMetric(first.measure) || isMetric(next.measure)) && "unrelated";
    return mayDiffer && (chain.inBrackets || isMeasure) ? withMark([], flaw) : undefined;
  }
  if (agree(alike, next)) return NONE;
  const isAfterSlash = !!afterSign(reader.text, chain.end, "/");
  if (mayDiffer && (chain.inBrackets || (isAfterSlash && isOtherSystem(alike.measure, next.measure)))) {
    const message = `the amounts in ${quote(reader.text.chars)} disagree; give only the one that is right`;
    fail(reader, { code: "ambiguous", message, position: first.end });
  }
  return undefined;
}

export const hasMoreParts = (end: number, readings: readonly Reading[]): boolean =>
  readings.some((each) => each.end > end && !!each.measure.components && !hasMark(each, "rare"));

/** Where an amount may be said again after a position: past a bracket or a sign, and a word for "or". */
function restatementStart(reader: Reader, from: number, opened: number | undefined): number {
  const { text, task } = reader;
  const isDash = !task.ranges && text.chars.startsWith(" - ", from);
  const start = opened ?? afterSign(text, from, "/,;=|") ?? (isDash ? from + 3 : afterSpace(text, from));
  return afterWord(reader, start, "or") ?? start;
}

/** Whether a second amount is something of its own, whatever its value. */
function standsApart(first: Reading, next: Reading): boolean {
  // "94 °C 30" is not "94 °" and "C 30".
  if (hasMark(next, "misplaced") && !hasMark(first, "misplaced")) return true;
  // One name has one meaning in a text, or "180C/160C" would be a metric cup beside an American one.
  const isSameName = !!first.name?.entry && first.name.entry.key === next.name?.entry?.key;
  return isSameName && first.name?.measure.id !== next.name?.measure.id;
}

/** The chain with its bracket closed, or with one more statement. */
function lengthened(reader: Reader, chain: Chain, firsts: readonly Reading[]): Chain | readonly Chain[] {
  const { text } = reader;
  const { statements, end, marks } = chain;
  const closing = afterGap(text, end);
  if (chain.inBrackets && charAt(text, closing) === ")")
    return { statements, end: closing + 1, marks, inBrackets: false };
  if (statements.length === MAX_STATEMENTS || charAt(text, closing) === ")" || !sequelAt(reader, end)) return NONE;
  // What can be a further part is one, though not the femtoliters of "540 mL 19 fl oz".
  if (statements.length === 1 && hasMoreParts(end, firsts)) return NONE;
  const from = afterStop(text, end);
  const opened = chain.inBrackets ? undefined : afterSign(text, from, "(");
  const inBrackets = chain.inBrackets || !!opened;
  const inside = { statements, end, marks, inBrackets };
  const first = statements[0] as Reading;
  const others = gather(hedgedAt(reader, restatementStart(reader, from, opened)), (other) =>
    other.name && (inBrackets || !other.numeral.isArticle) ? other : NONE,
  );
  return gather(others, (next) => {
    if (standsApart(first, next)) return NONE;
    if (reader.task.prose?.isNextItem(reader, { first, next, others, after: end, inBrackets })) return NONE;
    // Another quantity is believed only of the likeliest readings, or "12 oz (500 g)" would be fluid ounces.
    const mayDiffer = isBestOf(first, firsts) && isBestOf(next, others);
    // On a pack, the second amount may be that of one item: "12 x 12 fl oz (355 mL)".
    const isOfOne = !!first.each && !agree(first, next) && agree(first.each, next);
    const flaws = isOfOne ? NONE : marksOfRestating(reader, inside, next, mayDiffer);
    if (!flaws) return NONE;
    const all = withMark(bothMarks(bothMarks(marks, next.marks), flaws), "restated");
    return { statements: isOfOne ? statements : [...statements, next], end: next.end, marks: all, inBrackets };
  });
}

/** Each statement is a reading of the whole, so that the hints may pick any. Without them the first wins. */
function readingsOf({ statements, marks }: Chain, end: number | undefined): readonly Reading[] {
  let later = marks;
  return gather(end ? statements : NONE, (statement) => {
    const reading = amended(statement, end as number, later, statements);
    later = withMark(later, "restated");
    return reading;
  });
}

/** An amount with all that belongs to it: "about 12 oz (340 g)", "450g/1lb". This is the rule for a whole text. */
export function statementsAt(reader: Reader, at: number): readonly Reading[] {
  const firsts = hedgedAt(reader, at);
  let found = firsts;
  let chains = gather(firsts, (first): Chain | readonly Chain[] => {
    const { name, end, marks } = first;
    return name && sequelAt(reader, end) ? { statements: [first], end, marks, inBrackets: false } : NONE;
  });
  // Each statement takes a round, and so does each closing bracket.
  for (let round = 0; chains.length && round < 2 * MAX_STATEMENTS; round++) {
    const longer = gather(chains, (chain) => lengthened(reader, chain, firsts));
    chains = bestByEnd(longer, 4);
    reader.steps += chains.length;
    for (const chain of chains) {
      if (chain.inBrackets) continue;
      found = concat(found, readingsOf(chain, chain.end), readingsOf(chain, afterLastHedge(reader, chain.end)));
    }
  }
  return found;
}
