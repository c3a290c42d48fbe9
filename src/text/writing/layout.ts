/** Where a sighting's words are in the text as it was typed, and what stands between its numbers. */
import { wholesAt } from "../../parse/grammar/parts.js";
import { separatorAt } from "../../parse/grammar/separator.js";
import { afterWord, wordAt } from "../../parse/lexicon/words.js";
import { numeralsAt } from "../../parse/numbers/numerals.js";
import { afterMatch, charAt, isMatch, kindAt } from "../../parse/tokens/text.js";
import type { Amount } from "../../units/model.js";
import { firstOf, opensLine, type Sighting } from "../amounts/sighting.js";

export interface Layout {
  /** The words that a new amount replaces, without "between" before them or "packed" after. */
  readonly start: number;
  readonly end: number;
  /** Where a bracket may go: past any ending, or the rest of "10-foot-high". */
  readonly wordEnd: number;
  /** Whether those words end with a full stop that also ends the sentence. */
  readonly endsSentence: boolean;
  /** Between each number and the next. A range has none if the writer's cannot be used again. */
  readonly links: readonly string[];
  readonly isRange: boolean;
  /** Whether a range's link is "and", which needs its "between". */
  readonly needsOpener: boolean;
}

const REST_OF_WORD = /(?:[-']\p{LC}{1,16}){1,3}/uy;
/** The full stop of "12 in. rug" and "2 lb., sliced" is the name's. */
const INNER_STOP = /\.(?=[,;:)/]| [\p{Ll}(×])/uy;
const STOP_BEFORE_WORD = /\. \p{L}/uy;
const NEXT_SENTENCE = /(?<=\.)(?:$| \p{Lu})/uy;

/** What stands between the ends of a range. */
function rangeLink(whole: string, { reader, reading, startOf, endOf }: Sighting, first: number): string[] {
  const ends = [...numeralsAt(reader, first), ...wholesAt(reader, first).filter(({ to }) => !to)].map(({ end }) => end);
  for (const end of ends.sort((a, b) => b - a)) {
    const separator = separatorAt(reader, end);
    if (separator && separator.next < reading.end)
      return separator.isMargin ? [] : [whole.slice(endOf(end), startOf(separator.next)).replace(/^\.(?!\.)/, "")];
  }
  return [];
}

/** A word that the parser takes in, but that says more than the amount. */
function endOfAmount({ reader, reading: { name, end } }: Sighting): number {
  const isTrailing = (role: "fills" | "until"): boolean => !!name && wordAt(reader, name.end, role)?.end === end;
  return name && (isTrailing("fills") || isTrailing("until")) ? name.end : end;
}

export function layoutOf(whole: string, sighting: Sighting, isAbbreviated: boolean): Layout {
  const { reader, reading, sharers, startOf, endOf } = sighting;
  const { text } = reader;
  const opened = reading.to && afterWord(reader, sighting.start, "from");
  const start = opened || firstOf(sighting);
  const last = endOfAmount(sighting);
  const isIngredient = opensLine(sighting) && isMatch(STOP_BEFORE_WORD, text, last);
  const hasStop =
    isAbbreviated && kindAt(text, last - 1) === "cased" && (isIngredient || isMatch(INNER_STOP, text, last));
  const end = hasStop ? last + 1 : last;
  const listLinks = sharers.map(({ numeral }, index) =>
    whole.slice(endOf(numeral.end), startOf(sharers[index + 1]?.start ?? sighting.start)),
  );
  return {
    start: startOf(start),
    end: endOf(end),
    wordEnd: endOf(afterMatch(REST_OF_WORD, text, end) ?? end),
    endsSentence: !hasStop && charAt(text, end - 1) === "." && isMatch(NEXT_SENTENCE, text, end),
    links: reading.to ? rangeLink(whole, sighting, start) : listLinks,
    isRange: !!reading.to,
    needsOpener: !!reading.numeral.needsOpener,
  };
}

/** The links between new numbers. A sign would be lost beside a dash, and "and" means nothing without its "between". */
export function linksFor(
  { links, isRange, needsOpener }: Layout,
  amounts: readonly Amount[],
  dash: string,
  inBrackets: boolean,
): readonly string[] {
  const [link] = inBrackets && needsOpener ? [] : links;
  if (!isRange || (link && /\p{L}/u.test(link))) return links;
  const isCrowded = amounts.some(({ value, measure }) => value.n < 0 || measure.components);
  return [isCrowded ? ` ${dash.trim().replace("-", "–")} ` : (link ?? dash)];
}
