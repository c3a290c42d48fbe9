import type { Role } from "../../../data/shapes.js";
import { divide, isInteger, ONE } from "../../number/rational.js";
import { concat, gather, NONE } from "../../support/gather.js";
import { MAX_FACTORS, MAX_NESTING } from "../../support/limits.js";
import { constantTerm, isConstant, raiseTerms } from "../../units/identifier.js";
import type { Measure } from "../../units/model.js";
import { hasRoleAt, isPlainWord, wordAt } from "../lexicon/words.js";
import { bestByEnd, bothMarks, hasMark, withMark } from "../model/criteria.js";
import { isSpent, memoised, overLimit, type Reader, type Rule } from "../model/reader.js";
import type { Name } from "../model/readings.js";
import { namesAt } from "../names/names.js";
import { unsignedAt } from "../numbers/numerals.js";
import {
  afterGap,
  afterHyphen,
  afterHyphenOrSpace,
  afterSign,
  afterSpace,
  afterStop,
  charAt,
  isLetter,
  kindAt,
  type Text,
} from "../tokens/text.js";
import { saidAgain, withPluralMark } from "./brackets.js";
import { append, combines, type Draft, draftOf, finished } from "./draft.js";
import { withPower } from "./exponents.js";
import { goesOn } from "./sequel.js";

/*
 * expression = factor { joint factor }          everything after a divider divides, up to a word that closes it
 * joint      = "*" | times | " " | ("/" | per) [number]
 * factor     = (name | "(" expression ")") [exponent]
 */
const BEAM = 4;

function bracketedAt(reader: Reader, at: number): readonly Name[] {
  const { text } = reader;
  if (reader.depth >= MAX_NESTING) {
    return overLimit(reader, "the nesting of brackets", reader.depth + 1, MAX_NESTING);
  }
  reader.depth++;
  const inner = expressionsAt(reader, afterSpace(text, at + 1));
  reader.depth--;
  return gather(inner, (name) => {
    const closing = afterGap(text, name.end);
    return charAt(text, closing) === ")" ? { ...name, factors: undefined, end: closing + 1 } : NONE;
  });
}

const factorsAt: Rule<Name> = memoised((reader, at) => {
  const isGroup = charAt(reader.text, at) === "(";
  const bases = isGroup ? bracketedAt(reader, at) : gather(namesAt(reader, at), (name) => withPluralMark(reader, name));
  const raised = gather(bases, (base) => withPower(reader, base, isGroup));
  return concat(bases, raised);
});

const appendAt = (reader: Reader, at: number, draft: Draft, joint: "operator" | "gap" | "none"): readonly Draft[] =>
  gather(factorsAt(reader, at), (factor) => append(draft, factor, joint));

/** A draft divided by each number at a position. One that is not whole goes into the value. */
function dividedByNumbers(reader: Reader, at: number, draft: Draft): readonly Draft[] {
  return gather(
    kindAt(reader.text, at) === "digit" ? unsignedAt(reader, at) : NONE,
    ({ value, end, marks, pair, fields }) => {
      if (!value.n || pair || fields) return NONE;
      const isTerm = isInteger(value) && value.n !== value.d && !draft.terms.some(isConstant);
      const terms = isTerm ? [...draft.terms, constantTerm(value, -1)] : draft.terms;
      const count = isTerm ? draft.count : divide(draft.count, value);
      return { ...draft, terms, count, end, marks: bothMarks(draft.marks, marks), below: true };
    },
  );
}

/** A denominator may have a number: "100 km", or "km 100" where names come first. */
function denominatorsAt(reader: Reader, at: number, draft: Draft): readonly Draft[] {
  const { text, context } = reader;
  const named = appendAt(reader, at, { ...draft, below: true }, "operator");
  return concat(
    gather(dividedByNumbers(reader, at, draft), (next) =>
      appendAt(reader, afterHyphenOrSpace(text, next.end), next, "operator"),
    ),
    named,
    context.namesLead ? gather(named, (each) => dividedByNumbers(reader, afterSpace(text, each.end), each)) : NONE,
  );
}

function afterDivider(reader: Reader, draft: Draft): readonly Draft[] {
  const { text } = reader;
  const slash = afterSign(text, afterStop(text, draft.end), "/⁄");
  if (slash) return denominatorsAt(reader, slash, draft);
  const per = wordAt(reader, draft.factors.length ? afterHyphen(text, draft.end) : draft.end, "per");
  if (!per) return NONE;
  const marks = withMark(draft.marks, !per.exact && per.entry.key.length < 3 && "miscased");
  const next = afterHyphenOrSpace(text, per.end);
  // Before a number, a word that also joins a range does that: "2 km a 3 km".
  if (kindAt(text, next) === "digit" && (wordAt(reader, draft.end, "to") || wordAt(reader, draft.end, "articles")))
    return NONE;
  return denominatorsAt(reader, next, { ...draft, marks });
}

/**
 * A word after the denominator. With no divider before it, the denominator is all that was read ("미터당"), or all
 * since the first gap (Estonian "meetrit sekundi kohta").
 */
function closed(reader: Reader, draft: Draft): readonly Draft[] {
  const word = reader.context.closesDenominators && wordAt(reader, draft.end, "perAfter");
  if (!word || !combines(draft.factors.at(-1) as Name)) return NONE;
  const ended = { ...draft, end: word.end, marks: withMark(draft.marks, "assembled"), below: false, open: true };
  if (draft.below) return [ended];
  const { terms, count, neighbours, beforeGap = 0 } = draft;
  if (beforeGap && count.n !== count.d) return NONE;
  const turned = [...terms.slice(0, beforeGap), ...raiseTerms(terms.slice(beforeGap), -1)];
  return [{ ...ended, terms: turned, count: divide(ONE, count), neighbours: neighbours.slice(1) }];
}

/** "100그램당": a number and a name, which are a denominator because of the word after them. */
function countedDivisorsAt(reader: Reader, at: number, draft: Draft): readonly Draft[] {
  const isNumber = kindAt(reader.text, at) === "digit" && reader.context.closesDenominators;
  return isNumber ? gather(denominatorsAt(reader, at, draft), (each) => closed(reader, each)) : NONE;
}

/** Past what multiplies two factors: "N·m", "N.m", "newton-meter", or the locale's word. */
function afterTimes(reader: Reader, at: number): number | undefined {
  const { text } = reader;
  const isJoint = ".-".includes(charAt(text, at)) && isLetter(kindAt(text, at + 1));
  const word = wordAt(reader, at, "times");
  return isJoint ? at + 1 : (afterSign(text, afterStop(text, at), "*×") ?? (word && afterSpace(text, word.end)));
}

/** "m.l" and Hungarian "n.év" are more often dotted abbreviations than products. */
const isDotted = ({ text }: Reader, draft: Draft): boolean =>
  charAt(text, draft.end) === "." &&
  (hasMark(draft, "miscased") ||
    /^\p{Ll}\.\p{Ll}\.?(?![\p{L}\d^-])/u.test(text.chars.slice(draft.end - 1, draft.end + 4)));

/** "5 g min" is a bound, and a bracket after a unit says it again. Only an exponent makes either a factor. */
const isDoubtful = (reader: Reader, { end }: Draft): boolean =>
  charAt(reader.text, afterGap(reader.text, end)) === "(" ||
  (reader.context.domain !== "science" && !!wordAt(reader, end, "bounds"));

function continued(reader: Reader, draft: Draft): readonly Draft[] {
  const { end } = draft;
  const operator = afterTimes(reader, end);
  const next = afterGap(reader.text, end);
  const multiplied = operator
    ? appendAt(
        reader,
        operator,
        isDotted(reader, draft) ? { ...draft, marks: withMark(draft.marks, "guessed") } : draft,
        "operator",
      )
    : NONE;
  const beside = gather(appendAt(reader, next, draft, next > end ? "gap" : "none"), (longer) =>
    longer.factors.at(-1)?.exponent || !isDoubtful(reader, draft) ? longer : NONE,
  );
  const divided = concat(afterDivider(reader, draft), closed(reader, draft), countedDivisorsAt(reader, next, draft));
  return concat(divided, multiplied, beside);
}

/** No expression ends before an operator and a name. In prose that is judged later, since "180C/gas 4" does. */
const isCutShort = (text: Text, at: number): boolean =>
  charAt(text, at) === "^" || ("/*".includes(charAt(text, at)) && isLetter(kindAt(text, at + 1)));

const JOINING_ROLES: readonly Role[] = ["per", "perAfter", "times"];

/** Whether an operator or another factor follows a position. */
function mayGoOn(reader: Reader, end: number): boolean {
  const next = afterGap(reader.text, end);
  if (!goesOn(reader, { end })) return false;
  if (kindAt(reader.text, next) === "sign" || reader.context.closesDenominators) return true;
  return factorsAt(reader, next).length > 0 || hasRoleAt(reader, next, JOINING_ROLES);
}

/** A unit by itself, and with any bracket after it that says it again. */
function withRepetition(reader: Reader, name: Name): Name | readonly Name[] {
  const next = afterGap(reader.text, name.end);
  return charAt(reader.text, next) === "(" ? [name, ...saidAgain(name, bracketedAt(reader, next))] : name;
}

/** Carries drafts on from left to right. At each position only the best few go further. */
function expand(reader: Reader, starts: readonly Draft[]): readonly Name[] {
  let found: readonly Name[] = NONE;
  for (let waiting = starts; waiting.length && !isSpent(reader); ) {
    const end = waiting.reduce((least, draft) => Math.min(least, draft.end), Infinity);
    const here = bestByEnd(waiting.filter((draft) => draft.end === end));
    const mayEnd = reader.task.prose || !isCutShort(reader.text, end);
    const isOpen = mayGoOn(reader, end);
    waiting = waiting.filter((draft) => draft.end > end);
    for (const [rank, draft] of here.entries()) {
      // The hints may ask for any meaning of one name, but only the likely ones make compounds.
      if (rank >= BEAM && draft.factors.length > 1) continue;
      reader.steps += draft.terms.length;
      const isTooLong = draft.terms.length > MAX_FACTORS;
      if (isTooLong) overLimit(reader, "the count of factors", draft.terms.length, MAX_FACTORS);
      else if (mayEnd)
        found = concat(
          found,
          gather(finished(reader, draft), (name) => withRepetition(reader, name)),
        );
      if (isOpen && rank < BEAM && !isTooLong) waiting = concat(waiting, continued(reader, draft));
    }
  }
  return bestByEnd(found);
}

const emptyDraft = (end: number): Draft => ({
  terms: NONE,
  count: ONE,
  end,
  marks: NONE,
  factors: NONE,
  neighbours: NONE,
  beforeGap: undefined,
  below: false,
  open: true,
});

/** The drafts that open with their denominator: "/s", "1/s", "per second", "100그램당". */
function divisorsAt(reader: Reader, at: number): readonly Draft[] {
  const { text } = reader;
  const end = text.chars.startsWith("1/", at) && kindAt(text, at + 2) !== "digit" ? at + 1 : at;
  // Most units start with a name.
  if (isPlainWord(reader, at)) return NONE;
  const empty = emptyDraft(end);
  return concat(afterDivider(reader, empty), countedDivisorsAt(reader, at, empty));
}

/** The units that start at a position: a name, or an expression such as "kg*m^2/s^2" or "square feet per gallon". */
export const expressionsAt: Rule<Name> = memoised((reader, at) => {
  const factors = factorsAt(reader, at);
  const divisors = divisorsAt(reader, at);
  const end = factors[0]?.end;
  const isOneName = !divisors.length && factors.every((factor) => !factor.exponent && factor.end === end);
  if (isOneName && !(end && mayGoOn(reader, end))) return bestByEnd(factors);
  return expand(reader, concat(factors.map(draftOf), divisors));
});

/** A unit that stands before its number, with what divides it after the number: "kilomita 5 kwa dakika", "$3/gal". */
export function dividedFrom(reader: Reader, name: Name, at: number): readonly Name[] {
  const draft = { ...draftOf(name), end: at };
  const joint = reader.context.closesDenominators ? "gap" : "none";
  const beside = appendAt(reader, afterSpace(reader.text, at), draft, joint);
  const divisors = ({ terms }: Measure): number => terms.filter(({ power }) => power < 0).length;
  return expand(reader, concat(afterDivider(reader, draft), beside)).filter(
    ({ measure }) => divisors(measure) > divisors(name.measure),
  );
}
