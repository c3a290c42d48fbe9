/** What the stages before the grammar find in a text. */
import { expressionsAt } from "../../src/parse/grammar/expression.js";
import { readerFor } from "../../src/parse/grammar/strays.js";
import { wordsAt } from "../../src/parse/lexicon/words.js";
import type { Context } from "../../src/parse/model/context.js";
import type { Rule } from "../../src/parse/model/reader.js";
import { furthest } from "../../src/parse/model/readings.js";
import { numeralsAt, unsignedAt } from "../../src/parse/numbers/numerals.js";
import { charAt, isEdge, kindAt, type Text } from "../../src/parse/tokens/text.js";
import { shownValue, withMarks } from "./wording.js";

/** Where each token starts: a run of digits or of letters, or one other character. */
function tokenStarts(text: Text): number[] {
  const goesOn = (at: number): boolean =>
    kindAt(text, at) === "digit" ? kindAt(text, at - 1) === "digit" : !isEdge(text, at);
  return Array.from({ length: text.length }, (_, at) => at).filter((at) => !goesOn(at));
}

export function stages(text: Text, context: Context): Record<string, string[]> {
  const edges = tokenStarts(text);
  const starts = edges.filter((at) => kindAt(text, at) !== "space");
  const quoted = (start: number, end: number | undefined): string => JSON.stringify(text.chars.slice(start, end));

  /** What a rule finds from left to right, but for what starts inside the last thing found. */
  function finds<Found extends { end: number }>(
    places: readonly number[],
    rule: Rule<Found>,
    describe: (found: Found) => string,
  ): string[] {
    let done = 0;
    return places.flatMap((at) => {
      const found = at < done ? [] : rule(readerFor(text, context, undefined), at);
      done = Math.max(done, furthest(found));
      return found.map((each) => `${quoted(at, each.end)}  ${describe(each)}`);
    });
  }

  // The slash of "3/4" and the point of "1.234" belong to their number, whether or not that can be read.
  const isAmongDigits = (at: number): boolean => /^\d[.,/⁄:]\d|^[.,/⁄:]\d/.test(text.chars.slice(Math.max(0, at - 1)));
  const outside = starts.filter((at) => at === 0 || !isAmongDigits(at));
  // The hyphen of "5-10" is no sign.
  const numbersAt: typeof numeralsAt = (reader, at) =>
    (at > 0 && charAt(text, at - 1) !== " " ? unsignedAt : numeralsAt)(reader, at);
  return {
    tokens: [starts.map((at) => `${kindAt(text, at)} ${quoted(at, edges[edges.indexOf(at) + 1])}`).join(", ")],
    numbers: finds(outside, numbersAt, (numeral) => withMarks(shownValue(numeral.value), numeral)),
    names: finds(outside, expressionsAt, (name) => withMarks(name.measure.id, name)),
    words: finds(starts, wordsAt, ({ entry }) => entry.role),
  };
}
