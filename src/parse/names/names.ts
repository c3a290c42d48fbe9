import { concat, gather, NONE } from "../../support/gather.js";
import { isConstant } from "../../units/identifier.js";
import { measureOf } from "../../units/measure.js";
import type { Measure } from "../../units/model.js";
import { entriesAt, wordAt, wordsAt } from "../lexicon/words.js";
import type { Context } from "../model/context.js";
import { byMarks, hasMark, isAsBadAs, marksOf, withMark } from "../model/criteria.js";
import { memoised, type Reader, type Rule, withinLimits } from "../model/reader.js";
import { type Name, nameOf } from "../model/readings.js";
import { isDivisor } from "../model/vocabulary.js";
import { charAt, idEnd, isEdge, isLetter, kindAt } from "../tokens/text.js";
import { suitsDomain } from "./domains.js";
import { isLongName, type Listed, listedAt } from "./listed.js";
import { oncePerPhrase } from "./phrases.js";
import { poweredAt, stemsAt } from "./stems.js";
import { inTerritory, qualifiedAt } from "./variants.js";

/** Names with an ending that the locale's spellings list. The longest stem is the one meant. */
function inflected({ text, context }: Reader, stems: readonly Listed[]): readonly Listed[] {
  const found = gather(stems, (stem) => {
    const start = "'-:".includes(text.chars[stem.end] ?? " ") ? stem.end + 1 : stem.end;
    // One letter and an "s" is more likely something else, as in "kg/m2s".
    const isLetterAlone =
      start === stem.end &&
      kindAt(text, start) === "cased" &&
      [1, 2].some((back) => !isLetter(kindAt(text, start - back)));
    if (isLetterAlone || hasMark(stem, "typo") || !isLetter(kindAt(text, start))) return [];
    return context.words
      .matchesAt(text, start)
      .filter(({ entry }) => entry.role === "endings")
      .map(({ end }) => ({ stem, end }));
  });
  return found
    .filter(({ stem, end }) => !found.some((other) => other.end === end && other.stem.end > stem.end))
    .map(({ stem, end }) => ({ ...stem, end, exact: false, marks: withMark(stem.marks, "inflected") }));
}

const withEndings: Rule<Listed> = memoised((reader, at) => {
  const stems = stemsAt(reader, at);
  return concat(stems, inflected(reader, stems));
});

function idAt(reader: Reader, at: number, end: number): readonly Name[] {
  const { failure, context, text } = reader;
  const id = text.chars.slice(at, end);
  // An id may have a factor of 1, but that of "bar-1" is an exponent.
  if (/-1\b/.test(id)) return NONE;
  const [measure] = withinLimits(reader, () => [measureOf(context.registry, id)]);
  // Most hyphenated words are no id, which is no failure.
  if (reader.failure?.code !== "limit-exceeded") reader.failure = failure;
  // "million-gallon" is an id too, but here its first word belongs to the number.
  const isCounted = measure?.terms.some((term) => isConstant(term) && term.power > 0);
  return measure && !isCounted ? [nameOf(measure, end, marksOf("id", "listed"))] : NONE;
}

/** Degrees are an angle, or else the territory's temperature. In the kitchen they are an oven's. */
export function withDegrees(name: Listed, { temperature, domain }: Context): readonly Name[] {
  const { measure, end, marks } = name;
  if (measure.id !== "degree" && measure.id !== "generic") return [name];
  const isOven = domain === "cooking";
  const reading = nameOf(temperature(), end, withMark(marks, !isOven && "guessed"), { ...name, degrees: true });
  return measure.id === "degree" ? [reading, { ...name, marks: withMark(marks, isOven && "guessed") }] : [reading];
}

const withoutPrefixes = ({ terms }: Measure): string => terms.map(({ unit, power }) => unit.name + power).join();

/** Whether a worse name has the same meaning wherever the better one may stand. */
const repeats = ({ measure, count, entry }: Name, better: Name): boolean =>
  better.measure.id === measure.id &&
  better.count === count &&
  better.entry?.implied === entry?.implied &&
  better.entry?.leads === entry?.leads &&
  !better.entry?.alone;

/** "mW" is never megawatts, even where milliwatts are not allowed. */
const hasWrongPrefix = (name: Name, better: Name): boolean =>
  hasMark(name, "miscased") &&
  !isAsBadAs(better, "miscased") &&
  better.terms.some(({ prefix }) => prefix) &&
  withoutPrefixes(better.measure) === withoutPrefixes(name.measure);

function distinct(names: readonly Name[]): readonly Name[] {
  const kept: Name[] = [];
  for (const name of byMarks(names)) {
    if (!kept.some((better) => better.end === name.end && (repeats(name, better) || hasWrongPrefix(name, better))))
      kept.push(name);
  }
  return kept;
}

/** The word that closes a denominator is an ending in some languages, and a few of CLDR's patterns lack their space. */
function isDivisorJoined(reader: Reader, at: number, exact: boolean): boolean {
  const { closesDenominators, domain } = reader.context;
  if (closesDenominators && wordAt(reader, at, "perAfter")) return true;
  if (domain !== "science" || !exact) return false;
  const isLong = (match: { exact: boolean; end: number }): boolean => match.exact && match.end > at + 1;
  return (
    wordsAt(reader, at).some((word) => word.entry.role === "per" && isLong(word)) ||
    listedAt(reader, at).some((name) => isDivisor(name.entry) && isLong(name))
  );
}

/** Names that are run together part before a word for "per", or between two long ones: "kelvinmeterpersecond". */
function isAtSeam(reader: Reader, name: Listed): boolean {
  if (wordsAt(reader, name.end).some(({ entry }) => entry.role === "per" && !entry.leads && entry.key.length > 2))
    return true;
  return isLongName(name) && stemsAt(reader, name.end).some(isLongName);
}

/** "of" is not "oF" in the wrong case. */
const isGrammar = (reader: Reader, at: number, name: Name): boolean =>
  hasMark(name, "miscased") &&
  name.end > at + 1 &&
  wordsAt(reader, at).some(({ end, exact }) => exact && end === name.end);

/** "°C" is not a degree and something else. */
const isCutShort = (reader: Reader, { end }: Name): boolean =>
  charAt(reader.text, end - 1) === "°" &&
  kindAt(reader.text, end) === "cased" &&
  listedAt(reader, end - 1).some((scale) => scale.end === end + 1);

function allNamesAt(reader: Reader, at: number): readonly Name[] {
  const { text, context } = reader;
  const isWhole = (name: Listed): boolean =>
    isEdge(text, name.end) || isDivisorJoined(reader, name.end, name.exact) || isAtSeam(reader, name);
  const powered = poweredAt(reader, at, withEndings);
  const found = concat(
    gather(withEndings(reader, at).filter(isWhole), (each) => inTerritory(each, context)),
    concat(powered, inflected(reader, powered), qualifiedAt(reader, at, withEndings)).filter(isWhole),
  );
  const names = gather(found, (each) => withDegrees(each, context)).filter(
    (name) => suitsDomain(name, at, reader) && !isGrammar(reader, at, name) && !isCutShort(reader, name),
  );
  const id = idEnd(text, at);
  const isNamed = !id || names.some((name) => name.end === id && !isAsBadAs(name, "id"));
  return distinct(isNamed ? names : concat(names, idAt(reader, at, id)));
}

const knownNamesAt = oncePerPhrase(allNamesAt);

/** The names that start at a position and end with a word, best first. */
export const namesAt: Rule<Name> = memoised((reader, at) => {
  const { text } = reader;
  if (kindAt(text, at) === "digit" && !entriesAt(reader, at).length) return NONE;
  const names = knownNamesAt(reader, at);
  // "kg / a" is per annum.
  const isAnnum = charAt(text, at) === "a" && text.chars.endsWith("/ ", at);
  return isAnnum ? names.filter(({ measure, end }) => measure.id !== "ampere" || end > at + 1) : names;
});
