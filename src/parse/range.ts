import { quote, UnitError } from "../errors.js";
import { compare, multiply, negate, powerOfTen } from "../number/rational.js";
import { conversionOf } from "../units/conversion.js";
import type { Amount } from "../units/model.js";
import type { Context } from "./context.js";
import { type Numeral, numeralsAt } from "./numeral.js";
import { decidePair } from "./pair.js";
import { joinerAt } from "./phrase.js";
import { amountsOf, decide } from "./read.js";
import { numberStarts } from "./scanner.js";
import type { Candidate } from "./single.js";

const MAX_SEPARATORS = 8;

type Ends = [from: Amount, to: Amount];

/** The text as a number with no words after it, if it is one. */
function bareNumeral(text: string, context: Context): Numeral | undefined {
  const [start] = numberStarts(text, 1);
  return start === undefined ? undefined : numeralsAt(text, start, context.numbers).find(({ after }) => !after);
}

const unitOf = ({ measure }: Amount): Amount["measure"] => measure.components?.[0] ?? measure;

/** "3–5 km": the first number takes the second's unit, and its magnitude word too unless that would make it the larger. */
function sharingUnit(first: Numeral, right: string, context: Context): Ends {
  const whole = `${first.before} ${right}`.trim();
  const to = decide(whole, amountsOf(whole, context), context);
  const scaled = multiply(first.value, powerOfTen(first.magnitude ? 0 : (to.magnitude ?? 0)));
  const value = compare(scaled, to.value) > 0 ? first.value : scaled;
  // In "5 to 10 below zero", the words that make one end negative are for both.
  const bothCold = to.value.n < 0 && value.n > 0 && /^\d/.test(right);
  return [{ value: bothCold ? negate(value) : value, measure: unitOf(to) }, to];
}

/** "500 g – 1 kg". In "20°–25 °C", the degrees are those of the other end. */
function withOwnUnits(left: string, right: string, context: Context): Ends {
  const rights = amountsOf(right, context);
  const scale = rights.find(({ measure }) => measure.offset)?.measure.id ?? context.temperature;
  const lefts = amountsOf(left, { ...context, temperature: scale, names: new Map() });
  const ends: [Candidate, Candidate] = decidePair(
    { text: left, candidates: lefts },
    { text: right, candidates: rights },
    context,
  );
  conversionOf(ends[0].measure, ends[1].measure);
  return ends;
}

/** The ways to read two sides, most likely first. */
function* attempts(left: string, right: string, context: Context): Generator<() => Ends> {
  const [first, second] = [bareNumeral(left, context), bareNumeral(right, context)];
  if (first && !first.magnitude) yield () => sharingUnit(first, right, context);
  if (first && !first.magnitude && !first.before) return;
  if (second && !second.before && !second.magnitude) {
    yield () => {
      const from = decide(left, amountsOf(left, context), context);
      return [from, { value: second.value, measure: unitOf(from) }];
    };
  }
  yield () => withOwnUnits(left, right, context);
  if (first?.magnitude) yield () => sharingUnit(first, right, context);
}

/** Whether an index is inside one number, as the hyphens of "1-1/2" and "1e-3" are. */
function isInNumber(text: string, at: number): boolean {
  const [left, right] = [text.slice(Math.max(0, at - 16), at), text.slice(at, at + 16)];
  return /\de$|\^$/i.test(left) || (/(?<![\d/.,])\d+$/.test(left) && /^-\d+\/\d/.test(right));
}

/**
 * Tries each separator in turn, since a hyphen may also be a sign or part of a name. After an opening word, "and"
 * separates too: "between 3 and 5 km".
 */
export function readRange(text: string, context: Context): Ends {
  const { from, to, and } = context.vocabulary;
  const start = joinerAt(text, 0, from);
  const separators = start ? [...to, ...and.filter((word) => /\p{L}/u.test(word))] : to;
  let failure: UnitError | undefined;
  for (let at = start + 1, tried = 0; at < text.length && tried < MAX_SEPARATORS; at++) {
    const length = text[at - 1] === " " ? 0 : joinerAt(text, at, separators);
    if (!length || at + length === text.length || isInNumber(text, at)) continue;
    tried++;
    for (const attempt of attempts(text.slice(start, at), text.slice(at + length), context)) {
      try {
        return attempt();
      } catch (error) {
        if (!(error instanceof UnitError)) throw error;
        // Its position is within one end, so the name that it quotes, if any, is found again in the whole.
        const quoted = /'(.+?)'/.exec(error.message)?.[1] ?? "";
        failure ??= Object.assign(error, { position: Math.max(0, text.indexOf(quoted)) });
      }
    }
  }
  throw failure ?? new UnitError("syntax", `${quote(text)} is not a range, such as '3–5 km'`, { position: 0 });
}
