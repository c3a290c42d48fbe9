import { matchUnits, unit } from "../index.js";
import { RARE } from "../parse/names/listed.js";
import { isNumeric } from "../records/choices.js";
import { editableNumbering } from "../records/numbering.js";
import { MAX_ID_LENGTH } from "../support/limits.js";
import type { Entry } from "./entry.js";
import type { FieldReader, FieldReading } from "./reader.js";

/** A text that the person may be after. */
export interface Offer {
  /** How the text is read, in words. */
  readonly label: string;
  readonly text: string;
  /** None for a name that has no number yet. */
  readonly reading?: FieldReading;
}

/** A stretch of the text, with what lies on either side. */
interface Span {
  readonly before: string;
  readonly inside: string;
  readonly after: string;
}

const MAX_OFFERS = 6;
const MAX_NAME_WORDS = 4;
/** One letter scores about 0.7 against a long name that it begins. Anything else must score as `matchUnits` asks. */
const BEGINNING = 0.6;
const RESEMBLANCE = 0.75;

const NAME = /[\p{L}°][^\p{Nd},()]*/gu;
const DIGITS = /\p{Nd}+(?:[.,٫٬]\p{Nd}+)*/gu;

const spanOf = (text: string, start: number, end: number): Span => ({
  before: text.slice(0, start),
  inside: text.slice(start, end),
  after: text.slice(end),
});

/** What may be the name at a position: the words between two numbers, then fewer, as in "five fe". */
function namesAt(text: string, at: number): Span[] {
  const run = [...text.matchAll(NAME)].find(({ index, 0: words }) => index <= at && at <= index + words.length);
  if (!run) return [];
  const end = run.index + run[0].trimEnd().length;
  return [...run[0].matchAll(/\S+/g)].slice(-MAX_NAME_WORDS).map(({ index }) => spanOf(text, run.index + index, end));
}

/** The units that a name begins, and in a text that cannot be read those that it resembles. Rare ones come last. */
function unitsLike(name: string, { reading }: Entry, { locale, kind, settings }: FieldReader): string[] {
  const { registry, territory, domain } = settings;
  const fold = (text: string): string => text.normalize("NFKC").toLocaleLowerCase(locale);
  const matches = matchUnits(name, locale, { registry, territory, domain, only: kind, threshold: BEGINNING });
  const error = reading?.error;
  const fitting = matches.filter(
    (match) => fold(match.name).startsWith(fold(name)) || (error && match.score >= RESEMBLANCE),
  );
  const ids = [...new Set([...fitting.map((match) => match.unit), ...(error?.suggestions ?? [])])];
  return domain === "science" ? ids : ids.sort((left, right) => Number(RARE.has(left)) - Number(RARE.has(right)));
}

/** The label is what the text reads as, so an offer cannot promise one thing and store another. */
function offerOf(text: string, { previous }: Entry, reader: FieldReader): Offer[] {
  const reading = reader.read(text, previous);
  if (!reading.typed) return [];
  const words = reader.inWords(reading.typed);
  // The words have the right plural, but they may be rounded, or be another unit's too.
  const isExact = reader.read(words, previous).typed?.equals(reading.typed);
  return [isExact ? { label: words, text: words, reading } : { label: reader.echo(reading), text, reading }];
}

function withUnits({ before, after }: Span, ids: readonly string[], entry: Entry, reader: FieldReader): Offer[] {
  return ids.slice(0, 2 * MAX_OFFERS).flatMap((id) => {
    const name = reader.units.displayName(id, reader.locale);
    if (!(before + after).trim()) return { label: name, text: name };
    // A name may be shared, and so may a short id, such as "calorie". The long id never is.
    const names = [name, id, `${reader.units.unitInfo(id).category}-${id}`];
    const offers = names.flatMap((each) => offerOf(before + each + after, entry, reader));
    return offers.find(({ reading }) => reading?.typed?.parts().some((part) => part.unit === id)) ?? offers[0] ?? [];
  });
}

/** For "1.500 m" where that may be 1.5 or 1500. */
function withNumbers(numbers: readonly string[], entry: Entry, reader: FieldReader): Offer[] {
  const [digits, another] = entry.text.matchAll(DIGITS);
  if (!digits || another) return [];
  const { before, after } = spanOf(entry.text, digits.index, digits.index + digits[0].length);
  const plain = { useGrouping: false, maximumFractionDigits: 20, numberingSystem: editableNumbering(reader.locale) };
  return numbers.flatMap((number) =>
    offerOf(before + unit(number).abs().format(reader.locale, plain) + after, entry, reader),
  );
}

function allOffers(entry: Entry, caret: number, reader: FieldReader): Offer[] {
  const { text, reading } = entry;
  // One digit is mostly the start of a number.
  if (reading?.alternatives && text.length > 1)
    return reading.alternatives.flatMap((each) => offerOf(each, entry, reader));
  const { candidates, position } = reading?.error ?? {};
  if (candidates?.some(isNumeric)) return withNumbers(candidates, entry, reader);
  const places = candidates ? [...text.matchAll(NAME)].map(({ index }) => index) : [caret, position ?? caret];
  for (const span of [...new Set(places)].flatMap((at) => namesAt(text, at))) {
    const offers = withUnits(span, candidates ?? unitsLike(span.inside, entry, reader), entry, reader);
    if (offers.length) return offers;
  }
  return [];
}

/**
 * Ways to finish or correct the text, those within the limits first. There are none if all say what it says already.
 * The list hides the echo, so it starts with the present reading: "70 g" is grams until another is chosen.
 */
export function offersFor(entry: Entry, caret: number, reader: FieldReader): Offer[] {
  if (entry.text.length > MAX_ID_LENGTH) return [];
  const isRefused = ({ reading }: Offer): boolean => Boolean(reading?.issue);
  const others = allOffers(entry, caret, reader).filter(({ reading }) => reading?.value !== entry.value);
  // Where the text is good as it is, only another good one is worth a list.
  const refused = entry.reading?.issue ? others.filter(isRefused) : [];
  const useful = [...others.filter((offer) => !isRefused(offer)), ...refused];
  if (!useful.length) return [];
  const present = entry.reading?.alternatives ? [] : offerOf(entry.text, entry, reader);
  return [...present, ...useful]
    .filter(({ label }, index, all) => all.findIndex((other) => other.label === label) === index)
    .slice(0, MAX_OFFERS);
}
