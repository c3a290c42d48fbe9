import { changing, scaling } from "../../data/generated/matching.js";
import { compare } from "../number/rational.js";
import type { Context } from "../parse/model/context.js";
import type { NameEntry } from "../parse/model/vocabulary.js";
import { meaningOf } from "../parse/names/suggestions.js";
import { isKnownWord, isOrdinary } from "../parse/names/typos.js";
import { editsWithin, longerLength, type Spelling, spellingOf, spellingsIn } from "../parse/tokens/likeness.js";
import { looseKey } from "../parse/tokens/text.js";
import { measureOf } from "../units/measure.js";
import type { Measure } from "../units/model.js";
import { headingOf } from "./heading.js";
import { type Contexts, MAX_QUERY_LENGTH, unhinted } from "./query.js";
import { sureName } from "./sure.js";

const REMARK = /^([^()]*?) ?\(([^()]+)\)$/;
/** "x1000", "000s", "10^3", and a divisor. */
const SCALES_UNIT = /000|10 ?[\^*e]|^[x×*/]/i;

const isOtherSize = (left: Measure, right: Measure): boolean =>
  left.dimension !== right.dimension || !!compare(left.factor, right.factor);

/** "ounce (troy)" and "degrees (F)" are one name, and the bracket of "meters (NAD 83)" says nothing of the unit. */
function besideRemark(name: string, remark: string, contexts: Contexts): Measure | undefined {
  const read = (chars: string): Measure | undefined => sureName(chars, contexts)?.measure;
  const whole = [`${name} ${remark}`, `${remark} ${name}`]
    .map((chars) => sureName(chars, contexts))
    .find((each) => each && (!each.factors || /^(per |\/)/.test(remark)));
  if (whole) return whole.measure;
  const measure = read(name);
  const other = sureName(remark, unhinted(contexts))?.measure;
  const words = remark.toLowerCase().split(/[^\p{L}\d]+/u);
  const isChanged = SCALES_UNIT.test(remark) || words.some((word) => changing.includes(word) || scaling.includes(word));
  return measure && !(other ? isOtherSize(measure, other) : isChanged) ? measure : undefined;
}

/** The unit that all the allowed ones of some names mean. */
function onlyUnitOf(entries: readonly NameEntry[], context: Context): Measure | undefined {
  const [first, ...others] = entries.flatMap((entry) => meaningOf(entry, context) ?? []);
  return others.every(({ id }) => id === first?.id) ? first : undefined;
}

const MIN_BEGINNING = 4;

/** "kilom" can only become kilometers. "table" is a word, so a beginning needs a prefix in it, or a hint. */
function completed(chars: string, context: Context): Measure | undefined {
  const key = looseKey(chars);
  if (key.length < MIN_BEGINNING) return undefined;
  const begun = spellingsIn(context.names.whole)
    .filter((name) => name.key.length > key.length && name.key.startsWith(key))
    .flatMap(({ entries }) => entries.filter(({ id }) => measureOf(context.registry, id).terms.length === 1));
  const first = onlyUnitOf(begun, context);
  if (!first) return undefined;
  const hasPrefix = spellingsIn(context.prefixes.whole).some(
    (prefix) => prefix.key.length >= MIN_BEGINNING && prefix.key.length < key.length && key.startsWith(prefix.key),
  );
  return hasPrefix || context.asksFor(first) ? first : undefined;
}

const MIN_PHRASE = 6;
/** Symbols are too close to one another: "mmol/x" is no "mmol/L". */
const IN_WORDS = /^[^/]*[ -][^/]*$|^(?=.*\/).*\p{L}{5}/u;

function isOneEditFrom(typed: Spelling, name: Spelling): boolean {
  return longerLength(typed, name) >= MIN_PHRASE && editsWithin(1, typed, name) > 0;
}

/**
 * Several words that are one edit from a listed name, wherever that is: "Pfund pr Quadratzoll". A short first word
 * must start as the name does, or "files per hour" would be a speed.
 */
function nearPhrase(chars: string, context: Context): Measure | undefined {
  const words = chars.split(/[^\p{L}\p{M}]+/u);
  const isKnown = (word: string): boolean => word.length > 2 && isKnownWord(word, context);
  // "moles per hour" has no typo, whatever the hints ask for.
  if (words.length < 2 || words.every(isKnown) || words.some((word) => isOrdinary(word, context))) return undefined;
  const typed = spellingOf(looseKey(chars));
  const mayStartOtherwise = (words[0] as string).length >= MIN_PHRASE && !isKnown(words[0] as string);
  const near = spellingsIn(context.names.whole)
    .filter((name) => (mayStartOtherwise || name.letters[0] === typed.letters[0]) && isOneEditFrom(typed, name))
    .flatMap(({ entries }) => entries.filter(({ key }) => IN_WORDS.test(key)));
  return onlyUnitOf(near, context);
}

/** The unit that a normalized text means, or none if there is doubt. */
export function bestUnit(chars: string, contexts: Contexts): string | undefined {
  if (chars.length > MAX_QUERY_LENGTH) return undefined;
  const whole = sureName(chars, contexts)?.measure ?? completed(chars, contexts()) ?? nearPhrase(chars, contexts());
  const [, name, remark] = REMARK.exec(chars) ?? [];
  if (whole || !name || !remark) return whole?.id;
  const isUnit = sureName(name, unhinted(contexts));
  return besideRemark(name, remark, contexts)?.id ?? (isUnit ? undefined : headingOf(chars, contexts)?.unit);
}
