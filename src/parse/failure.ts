import { quote, UnitError } from "../errors.js";
import { checkLimit, MAX_ID_LENGTH } from "../limits.js";
import { conversionOf } from "../units/conversion.js";
import type { Context } from "./context.js";
import { readSequences } from "./mixed.js";
import { readName } from "./names.js";
import { type Numeral, numeralsAt } from "./numeral.js";
import { readPhrase } from "./phrase.js";
import { numberStarts } from "./scanner.js";
import { phraseOf } from "./single.js";
import { suggestionsFor } from "./typos.js";

/** The first word that is neither a name nor grammar. */
function unknownWord(phrase: string, context: Context): RegExpExecArray | undefined {
  const { and, to, divisions, powers } = context.vocabulary;
  const grammar = [
    ...and,
    ...to,
    ...divisions.flatMap(({ words }) => words),
    ...powers.flatMap(({ before, after }) => [before, after]),
  ];
  return [...phrase.matchAll(/[\p{L}\p{M}]+/gu)].find(
    ([word]) => !grammar.includes(word.toLowerCase()) && !readName(word, context).length,
  );
}

/** Names the whole phrase if it resembles a name, and otherwise its first unknown word. */
export function unknownUnit(phrase: string, start: number, context: Context): UnitError {
  checkLimit("the length of the unit's name", phrase.length, MAX_ID_LENGTH);
  const forWhole = /\d/.test(phrase) ? [] : suggestionsFor(phrase, context);
  const word = forWhole.length ? undefined : unknownWord(phrase, context);
  const suggestions = word && word[0] !== phrase ? suggestionsFor(word[0], context) : forWhole;
  const hint = suggestions.length ? `; did you mean ${suggestions[0]}?` : "";
  return new UnitError("unknown-unit", `unknown unit ${quote(word?.[0] ?? phrase)}${hint}`, {
    position: start + (word?.index ?? 0),
    suggestions,
  });
}

function mismatchedParts(text: string, context: Context): UnitError | undefined {
  const [parts] = readSequences(text, context, () => true);
  if (!parts) return undefined;
  for (const { measure } of parts) conversionOf(measure, parts[0]?.measure ?? measure);
  return new UnitError("syntax", `the parts of ${quote(text)} do not make one amount`, { position: 0 });
}

/** Why a text has no reading as an amount. Positions are into the text as the parser sees it. */
export function failureOf(text: string, context: Context): UnitError {
  const [start, second] = numberStarts(text, 2);
  if (start === undefined) return new UnitError("invalid-number", `${quote(text)} has no number`, { position: 0 });
  const numerals = numeralsAt(text, start, context.numbers);
  const numeral = numerals.at(-1) as Numeral;
  const phrase = phraseOf(numeral);
  if (!phrase) return new UnitError("missing-unit", `${quote(text)} has no unit`, { position: text.length });
  const mismatch = second === undefined ? undefined : mismatchedParts(text, context);
  if (mismatch) return mismatch;
  if (numeral.before && readPhrase(numeral.after, context).length) {
    return new UnitError("syntax", `unexpected ${quote(numeral.before)} before the number`, { position: 0 });
  }
  const stop = /[,;:!?]+$/.exec(text);
  if (stop) return new UnitError("syntax", `unexpected ${quote(stop[0])} at the end`, { position: stop.index });
  const [next] = numberStarts(numeral.after, 1);
  if (next !== undefined && !unknownWord(phrase, context)) {
    const position = text.length - numeral.after.length + next;
    return new UnitError("syntax", `unexpected second number in ${quote(text)}; for a range, use parseRange`, {
      position,
    });
  }
  return unknownUnit(phrase, Math.max(0, text.lastIndexOf(phrase)), context);
}
