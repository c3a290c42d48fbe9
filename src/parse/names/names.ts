import { ONE, type Rational } from "../../number/rational.js";
import { UnitError } from "../../support/errors.js";
import { gather } from "../../support/gather.js";
import { isConstant } from "../../units/identifier.js";
import { measureOf } from "../../units/measure.js";
import type { Measure } from "../../units/model.js";
import { compareMarks, hasMark, isAsBadAs, type Marked, marksOf, withMark } from "../choice/criteria.js";
import type { Context } from "../context.js";
import { fail, memoised, type Reader, type Rule } from "../reader.js";
import { isEdge, isLetter, matchAt } from "../tokens/text.js";
import { wordAt, wordsAt } from "../words.js";
import { suitsDomain } from "./domains.js";
import type { Found, NameEntry } from "./entry.js";
import { listedAt } from "./listed.js";
import { poweredAt, stemsAt } from "./stems.js";
import { correctedAt } from "./typos.js";
import { inTerritory, qualifiedAt } from "./variants.js";

/** A unit that some words may mean. */
export interface Name extends Marked {
  readonly measure: Measure;
  /** So many of it: 500 for a Dutch "pond", which is read in grams. */
  readonly count: Rational;
  readonly end: number;
  /** For one name rather than an expression or an id: its entry, and whether it is written just so. */
  readonly entry?: NameEntry | undefined;
  readonly exact?: boolean | undefined;
  /** Whether it is "degrees" with no scale. */
  readonly degrees?: boolean | undefined;
  /** For an expression, the names that it is made of. */
  readonly factors?: readonly Name[] | undefined;
}

const ID = /\p{L}[\p{L}\d]{0,40}(?:[-_][\p{L}\d]{1,40}){1,60}/uy;

/** Names with an ending that the locale's spellings list. The longest stem is the one meant. */
function inflected({ text, context }: Reader, stems: readonly Found[]): Found[] {
  const found = gather(stems, (stem) => {
    const start = "'-:".includes(text.chars[stem.end] ?? " ") ? stem.end + 1 : stem.end;
    // One letter and an "s" is more likely something else.
    const isLetterAlone = start === stem.end && text.kinds[start] === "cased" && !isLetter(text.kinds[start - 2]);
    if (isLetterAlone || !isLetter(text.kinds[start])) return [];
    return context.words.dictionary
      .matchesAt(text, start)
      .filter(({ entry }) => entry.role === "endings")
      .map(({ end }) => ({ stem, end }));
  });
  return found
    .filter(({ stem, end }) => !found.some((other) => other.end === end && other.stem.end > stem.end))
    .map(({ stem, end }) => ({ ...stem, end, exact: false, marks: withMark(stem.marks, "inflected") }));
}

const withEndings: Rule<Found> = memoised((reader, at) => {
  const stems = stemsAt(reader, at);
  const found = [...stems, ...inflected(reader, stems)];
  const isKnown = !reader.leeway.typos || found.some(({ end }) => isEdge(reader.text, end));
  return isKnown ? found : [...found, ...correctedAt(reader, at)];
});

function idAt(reader: Reader, at: number): Name[] {
  const id = matchAt(ID, reader.text, at)?.[0];
  try {
    const measure = id && measureOf(reader.context.registry, id);
    // "million-gallon" is an id too, but here its first word belongs to the number.
    if (!measure || measure.terms.some((term) => isConstant(term) && term.power > 0)) return [];
    return [{ measure, count: ONE, end: at + id.length, marks: marksOf("id", "listed") }];
  } catch (error) {
    if (!(error instanceof UnitError)) throw error;
    return error.code === "limit-exceeded" ? fail(reader, { code: error.code, message: error.message }) : [];
  }
}

/** Degrees are an angle, or else the territory's temperature. In the kitchen they are an oven's. */
export function namesOf({ entry, id, end, exact, marks }: Found, context: Context): Name[] {
  const { registry, temperature, domain } = context;
  const name = {
    measure: measureOf(registry, id),
    count: entry.count ?? ONE,
    end,
    marks,
    entry,
    exact,
    degrees: false,
  };
  if (id !== "degree" && id !== "generic") return [name];
  const isOven = domain === "cooking";
  const reading = { ...name, measure: temperature, degrees: true, marks: withMark(marks, !isOven && "guessed") };
  return id === "degree" ? [reading, { ...name, marks: withMark(marks, isOven && "guessed") }] : [reading];
}

const withoutPrefixes = ({ terms }: Measure): string => terms.map(({ unit, power }) => unit.name + power).join();

/** Each unit once. "mW" is never megawatts, even where milliwatts are not allowed. */
function distinct(names: Name[]): Name[] {
  const kept: Name[] = [];
  const outdoes = (better: Name, name: Name): boolean =>
    better.end === name.end &&
    ((better.measure === name.measure &&
      better.count === name.count &&
      better.entry?.implied === name.entry?.implied &&
      better.entry?.leads === name.entry?.leads &&
      !better.entry?.alone) ||
      (hasMark(name, "miscased") &&
        !isAsBadAs(better, "miscased") &&
        better.measure.terms.some(({ prefix }) => prefix) &&
        withoutPrefixes(better.measure) === withoutPrefixes(name.measure)));
  for (const name of names.sort(compareMarks)) if (!kept.some((better) => outdoes(better, name))) kept.push(name);
  return kept;
}

/** The word that closes a denominator is an ending in some languages, and a few of CLDR's patterns lack their space. */
function isDivisorJoined(reader: Reader, at: number, exact: boolean): boolean {
  const { words, domain } = reader.context;
  if (words.closesDenominators && wordAt(reader, at, "perAfter")) return true;
  if (domain !== "science" || !exact) return false;
  const isLong = (match: { exact: boolean; end: number }): boolean => match.exact && match.end > at + 1;
  return (
    wordsAt(reader, at).some((word) => word.entry.role === "per" && isLong(word)) ||
    listedAt(reader, at).some((name) => name.id.startsWith("per-") && isLong(name))
  );
}

/** The names that start at a position and end with a word, best first. */
export const namesAt: Rule<Name> = memoised((reader, at) => {
  const { text, context } = reader;
  if (text.kinds[at] === "digit" && !context.vocabulary.names.matchesAt(text, at).length) return [];
  const isWhole = ({ end, exact }: Found): boolean => isEdge(text, end) || isDivisorJoined(reader, end, exact);
  const powered = poweredAt(reader, at, withEndings);
  const found = [
    ...gather(withEndings(reader, at).filter(isWhole), (each) => inTerritory(each, context)),
    ...[...powered, ...inflected(reader, powered), ...qualifiedAt(reader, at, withEndings)].filter(isWhole),
  ];
  // "of" is not "oF" in the wrong case.
  const isGrammar = (name: Name): boolean =>
    hasMark(name, "miscased") &&
    name.end > at + 1 &&
    wordsAt(reader, at).some(({ end, exact }) => exact && end === name.end);
  // Nor is "°C" a degree and something else.
  const isCutShort = ({ end }: Found): boolean =>
    text.chars[end - 1] === "°" &&
    text.kinds[end] === "cased" &&
    listedAt(reader, end - 1).some((scale) => scale.end === end + 1);
  const names = gather(
    found.filter((each) => !isCutShort(each)),
    (each) => namesOf(each, context),
  ).filter((name) => suitsDomain(name, at, reader) && !isGrammar(name));
  const id = matchAt(ID, text, at);
  const isNamed = !id || names.some((name) => name.end === at + id[0].length && !isAsBadAs(name, "id"));
  return distinct(isNamed ? names : [...names, ...idAt(reader, at)]);
});
