import { divide, isInteger, multiply, ONE, power, type Rational } from "../../number/rational.js";
import { gather } from "../../support/gather.js";
import { limitMessage, MAX_NESTING, MAX_POWER } from "../../support/limits.js";
import { constantTerm, isConstant, raiseTerms } from "../../units/identifier.js";
import { productOf } from "../../units/measure.js";
import type { Measure, Term } from "../../units/model.js";
import { onlyDivides } from "../../units/product.js";
import { bestByEnd, bothMarks, hasMark, type Marks, withMark } from "../choice/criteria.js";
import { type Name, namesAt } from "../names/names.js";
import { isLength } from "../names/stems.js";
import { unsignedAt } from "../numbers/numerals.js";
import { fail, isSpent, memoised, type Reader, type Rule, withinLimits } from "../reader.js";
import { afterGap, afterSign, afterSpace, afterStop, isLetter, matchAt } from "../tokens/text.js";
import { wordAt } from "../words.js";
import { type Factor, isProduct, isStandard, isTwoValues, type Neighbours } from "./evidence.js";

/*
 * expression = factor { joint factor }          everything after a divider divides, up to a word that closes it
 * joint      = "*" | times | " " | ("/" | per) [number]
 * factor     = (name | "(" expression ")") [exponent]
 */
const MAX_FACTORS = 16;
const BEAM = 4;
/** No expression ends before this. In prose that is judged later, since "180C/gas 4" does. */
const GOES_ON = /[/*^]\p{L}|\^/uy;
const EXPONENT = /( ?(?:\^|\*\*) ?)(?:\(([+-]?\d+)\)|([+-]?\d+))|( ?)([–-]?[1-4])(?![\d/⁄]|[.,]\d)/y;

/** An expression that is read up to `end`, and may go on. */
interface Draft {
  readonly terms: readonly Term[];
  readonly count: Rational;
  readonly end: number;
  readonly marks: Marks;
  readonly factors: readonly Factor[];
  readonly neighbours: readonly Neighbours[];
  /** How many terms came before the first of those. */
  readonly beforeGap?: number | undefined;
  /** Whether the next factor divides. */
  readonly below: boolean;
  /** Whether the next factor needs no operator, as after "per second" in a language that starts with that. */
  readonly open: boolean;
}

const isRatio = (terms: readonly Term[]): boolean => terms.some(({ power }) => power < 0) && !onlyDivides(terms);

function factorOf({ measure, count, end, marks, entry, exact, degrees }: Name): Factor {
  return { measure, count, end, marks, entry, exact, degrees, terms: measure.terms, exponent: undefined };
}

function bracketedAt(reader: Reader, at: number): readonly Name[] {
  const { text } = reader;
  if (reader.depth >= MAX_NESTING) {
    return fail(reader, {
      code: "limit-exceeded",
      message: limitMessage("the nesting of brackets", reader.depth + 1, MAX_NESTING),
    });
  }
  reader.depth++;
  const inner = expressionsAt(reader, afterSpace(text, at + 1));
  reader.depth--;
  return gather(inner, (name) => {
    const closing = afterGap(text, name.end);
    return text.chars[closing] === ")" ? { ...name, end: closing + 1 } : [];
  });
}

function withPower(reader: Reader, base: Factor, isGroup: boolean): Factor[] {
  const { text, context } = reader;
  const match = matchAt(EXPONENT, text, base.end);
  if (!match || base.measure.scale || base.degrees || base.entry?.alone || (!isGroup && base.terms.length > 1))
    return [];
  const [whole, caret, inBrackets, afterCaret, space, bare] = match;
  const exponent = Number(inBrackets ?? afterCaret ?? bare?.replace("–", "-"));
  const touchesWord = isGroup || isLetter(text.kinds[base.end - 1]);
  const spaceAllowed = context.domain === "science" || (exponent < 0 && isStandard(base));
  if (!exponent || (!caret && (exponent === 1 || !touchesWord || (space && !spaceAllowed)))) return [];
  if (Math.abs(exponent) > MAX_POWER) {
    return fail(reader, { code: "limit-exceeded", message: limitMessage("the power", exponent, MAX_POWER) });
  }
  const [terms, count] = [raiseTerms(base.terms, exponent), power(base.count, exponent)];
  const marks = withMark(base.marks, "assembled");
  return [{ ...base, terms, count, marks, end: base.end + whole.length, exponent: caret ? "raised" : "bare" }];
}

const factorsAt: Rule<Factor> = memoised((reader, at) => {
  const isGroup = reader.text.chars[at] === "(";
  const bases = (isGroup ? bracketedAt(reader, at) : namesAt(reader, at)).map(factorOf);
  return [...bases, ...withinLimits(reader, () => gather(bases, (base) => withPower(reader, base, isGroup)))];
});

/** Whether a factor can be part of a compound. "C" there is no longer Celsius, nor "degrees" a temperature. */
const combines = ({ measure, entry, degrees }: Factor): boolean =>
  !measure.scale && !measure.components && !entry?.alone && !degrees;

function append(draft: Draft, factor: Factor, joint: "operator" | "gap" | "none"): Draft | [] {
  const { factors, below } = draft;
  const last = factors.at(-1);
  const isPer = !!factor.entry && !factor.exponent && onlyDivides(factor.terms);
  const hasRatio = !!factor.entry && isRatio(factor.terms);
  const free = draft.open || isPer || joint === "operator";
  // In "kg/m/s" the second slash divides again, so "m/s" is no name there.
  if (!combines(factor) || (last && !combines(last)) || (below && hasRatio)) return [];
  if (!free && joint === "none" && last?.exponent !== "raised") return [];
  // In "mg/kg d⁻¹" the day divides once, not twice.
  const dividesItself = isPer || (joint === "gap" && !!factor.exponent && onlyDivides(factor.terms));
  const times = below && !dividesItself ? -1 : 1;
  return {
    terms: [...draft.terms, ...raiseTerms(factor.terms, times)],
    count: times > 0 ? multiply(draft.count, factor.count) : divide(draft.count, factor.count),
    end: factor.end,
    marks: withMark(bothMarks(draft.marks, factor.marks), "compound"),
    factors: [...factors, factor],
    neighbours: free || !last ? draft.neighbours : [...draft.neighbours, [last, factor]],
    beforeGap: draft.beforeGap ?? (free ? undefined : draft.terms.length),
    below: below || hasRatio || (isPer && draft.terms.length > 0),
    open: isPer && !draft.terms.length,
  };
}

const appendAt = (reader: Reader, at: number, draft: Draft, joint: "operator" | "gap" | "none"): Draft[] =>
  gather(factorsAt(reader, at), (factor) => append(draft, factor, joint));

/** A draft divided by each number at a position. One that is not whole goes into the value. */
function dividedByNumbers(reader: Reader, at: number, draft: Draft): Draft[] {
  return gather(
    reader.text.kinds[at] === "digit" ? unsignedAt(reader, at) : [],
    ({ value, end, marks, pair, fields }) => {
      if (!value.n || pair || fields) return [];
      const isTerm = isInteger(value) && value.n !== value.d && !draft.terms.some(isConstant);
      const terms = isTerm ? [...draft.terms, constantTerm(value, -1)] : draft.terms;
      const count = isTerm ? draft.count : divide(draft.count, value);
      return { ...draft, terms, count, end, marks: bothMarks(draft.marks, marks), below: true };
    },
  );
}

/** A denominator may have a number: "100 km", or "km 100" where names come first. */
function denominatorsAt(reader: Reader, at: number, draft: Draft): Draft[] {
  const { text, context } = reader;
  const named = appendAt(reader, at, { ...draft, below: true }, "operator");
  return [
    ...gather(dividedByNumbers(reader, at, draft), (next) =>
      appendAt(reader, afterSpace(text, next.end), next, "operator"),
    ),
    ...named,
    ...(context.words.namesLead
      ? gather(named, (each) => dividedByNumbers(reader, afterSpace(text, each.end), each))
      : []),
  ];
}

function afterDivider(reader: Reader, draft: Draft): Draft[] {
  const { text } = reader;
  const slash = afterSign(text, afterStop(text, draft.end), "/⁄");
  if (slash) return denominatorsAt(reader, slash, draft);
  const per = wordAt(reader, text.chars[draft.end] === "-" && draft.factors.length ? draft.end + 1 : draft.end, "per");
  if (!per) return [];
  const marks = withMark(draft.marks, !per.exact && per.entry.key.length < 3 && "miscased");
  const next = text.chars[per.end] === "-" ? per.end + 1 : afterSpace(text, per.end);
  // Before a number, a word that also joins a range does that: "2 km a 3 km".
  if (text.kinds[next] === "digit" && (wordAt(reader, draft.end, "to") || wordAt(reader, draft.end, "articles")))
    return [];
  return denominatorsAt(reader, next, { ...draft, marks });
}

/**
 * A word after the denominator. With no divider before it, the denominator is all that was read ("미터당"), or all
 * since the first gap (Estonian "meetrit sekundi kohta").
 */
function closed(reader: Reader, draft: Draft): Draft[] {
  const word = reader.context.words.closesDenominators && wordAt(reader, draft.end, "perAfter");
  if (!word || !combines(draft.factors.at(-1) as Factor)) return [];
  const ended = { ...draft, end: word.end, marks: withMark(draft.marks, "assembled"), below: false, open: true };
  if (draft.below) return [ended];
  const { terms, count, neighbours, beforeGap = 0 } = draft;
  if (beforeGap && count.n !== count.d) return [];
  const turned = [...terms.slice(0, beforeGap), ...raiseTerms(terms.slice(beforeGap), -1)];
  return [{ ...ended, terms: turned, count: divide(ONE, count), neighbours: neighbours.slice(1) }];
}

/** "100그램당": a number and a name, which are a denominator because of the word after them. */
function countedDivisorsAt(reader: Reader, at: number, draft: Draft): Draft[] {
  const isNumber = reader.text.kinds[at] === "digit" && reader.context.words.closesDenominators;
  return isNumber ? gather(denominatorsAt(reader, at, draft), (each) => closed(reader, each)) : [];
}

/** Past what multiplies two factors: "N·m", "N.m", "newton-meter", or the locale's word. */
function afterTimes(reader: Reader, at: number): number | undefined {
  const { text } = reader;
  const isJoint = ".-".includes(text.chars.charAt(at)) && isLetter(text.kinds[at + 1]);
  const word = wordAt(reader, at, "times");
  return isJoint ? at + 1 : (afterSign(text, afterStop(text, at), "*×") ?? (word && afterSpace(text, word.end)));
}

function continued(reader: Reader, draft: Draft): Draft[] {
  const { text, context } = reader;
  const { end } = draft;
  const operator = afterTimes(reader, end);
  const next = afterGap(text, end);
  // "m.l" and Hungarian "n.év" are more often dotted abbreviations than products.
  const isDotted =
    text.chars[end] === "." &&
    (hasMark(draft, "miscased") || /^[a-z]\.[a-z]\.?(?![\w^-])/.test(text.chars.slice(end - 1, end + 4)));
  const multiplied = operator
    ? appendAt(reader, operator, { ...draft, marks: withMark(draft.marks, isDotted && "guessed") }, "operator")
    : [];
  // "5 g min" is a bound, and a bracket after a unit is a remark.
  const isDoubtful =
    (text.chars[next] === "(" && !draft.below) || (context.domain !== "science" && !!wordAt(reader, end, "bounds"));
  const beside = appendAt(reader, next, draft, next > end ? "gap" : "none").filter(
    ({ factors }) => !isDoubtful || factors.at(-1)?.exponent,
  );
  return [
    ...afterDivider(reader, draft),
    ...closed(reader, draft),
    ...countedDivisorsAt(reader, next, draft),
    ...multiplied,
    ...beside,
  ];
}

/** A digit after a lone name is a power only in "m2", "s-1" and the like; "1h2" is an hour and two minutes. */
function standsAlone(factor: Factor, { context }: Reader): boolean {
  const { exponent, terms, measure } = factor;
  const { power } = terms[0] as Term;
  if (exponent !== "bare" || context.domain === "science") return true;
  // "6-foot-2" is a height.
  return (power === -1 || (isLength(measure) && Math.abs(power) < 4)) && (power > 0 || isStandard(factor));
}

function finished(reader: Reader, draft: Draft): readonly Name[] {
  const { terms, count, end, marks, factors, neighbours } = draft;
  const [first] = factors;
  const isLone = factors.length === 1 && !hasMark(draft, "compound");
  if (!first || (isLone && !standsAlone(first, reader))) return [];
  if (isLone && terms === first.terms && !first.exponent) return [first];
  if (!isLone && first.exponent === "bare" && onlyDivides(first.terms) && reader.context.domain !== "science")
    return [];
  return withinLimits(reader, () => {
    const measure = productOf(reader.context.registry, terms);
    if (isTwoValues(measure, factors, reader)) return [];
    const implied = first.entry?.implied === undefined ? undefined : first.entry;
    const entry = isLone && first.exponent ? first.entry : implied;
    return isProduct(neighbours, measure, reader)
      ? [{ measure, count, end, marks, entry, exact: first.exact, factors }]
      : [];
  });
}

/** Carries drafts on from left to right. At each position only the best few go further. */
function expand(reader: Reader, starts: Draft[]): Name[] {
  const { text } = reader;
  const found: Name[] = [];
  let waiting = starts;
  while (waiting.length && !isSpent(reader)) {
    const end = waiting.reduce((least, draft) => Math.min(least, draft.end), Infinity);
    const here = bestByEnd(waiting.filter((draft) => draft.end === end && draft.terms.length <= MAX_FACTORS));
    waiting = waiting.filter((draft) => draft.end > end);
    here.forEach((draft, rank) => {
      // The hints may ask for any meaning of one name, but only the likely ones make compounds.
      if (rank >= BEAM && draft.factors.length > 1) return;
      reader.steps += Math.ceil(draft.terms.length / 2);
      if (reader.leeway.prose || !matchAt(GOES_ON, text, end)) found.push(...finished(reader, draft));
      if (end < text.chars.length && rank < BEAM) waiting.push(...continued(reader, draft));
    });
  }
  return bestByEnd(found);
}

function draftOf(factor: Factor, end = factor.end): Draft {
  const { terms, count, marks } = factor;
  const below = !!factor.entry && isRatio(terms);
  const open = !!factor.entry && !hasMark(factor, "miscased") && !factor.exponent && onlyDivides(terms);
  return { terms, count, end, marks, factors: [factor], neighbours: [], beforeGap: undefined, below, open };
}

/** The units that start at a position: a name, or an expression such as "kg*m^2/s^2" or "square feet per gallon". */
export const expressionsAt: Rule<Name> = memoised((reader, at) => {
  const end = reader.text.chars.startsWith("1/", at) && reader.text.kinds[at + 2] !== "digit" ? at + 1 : at;
  const empty: Draft = {
    terms: [],
    count: ONE,
    end,
    marks: [],
    factors: [],
    neighbours: [],
    beforeGap: undefined,
    below: false,
    open: true,
  };
  const starts = factorsAt(reader, at).map((factor) => draftOf(factor));
  return expand(reader, [...starts, ...afterDivider(reader, empty), ...countedDivisorsAt(reader, at, empty)]);
});

/** A unit that stands before its number, with what divides it after the number: "kilomita 5 kwa dakika", "$3/gal". */
export function dividedFrom(reader: Reader, name: Name, at: number): Name[] {
  const draft = draftOf(factorOf(name), at);
  const beside = appendAt(
    reader,
    afterSpace(reader.text, at),
    draft,
    reader.context.words.closesDenominators ? "gap" : "none",
  );
  const divisors = ({ terms }: Measure): number => terms.filter(({ power }) => power < 0).length;
  return expand(reader, [...afterDivider(reader, draft), ...beside]).filter(
    ({ measure }) => divisors(measure) > divisors(name.measure),
  );
}
