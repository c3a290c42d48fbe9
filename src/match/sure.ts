import { headingSymbols, notUnits } from "../../data/generated/matching.js";
import { ONE } from "../number/rational.js";
import { decide } from "../parse/choice/decide.js";
import { isMetric } from "../parse/grammar/agreement.js";
import type { Context } from "../parse/model/context.js";
import { hasMark } from "../parse/model/criteria.js";
import type { Name } from "../parse/model/readings.js";
import { folded } from "../unicode/characters.js";
import { DIGITAL, TIME } from "../units/dimensions.js";
import type { Contexts } from "./query.js";
import { countsOf, wholeUnits, withGaps } from "./readings.js";
import { tidied } from "./spellings.js";

/* The parser reads what follows a number, which is surely a unit. A name by itself may be any word. */

/** Letters alone, with a vowel or in a script whose vowels are not known here. */
const mayBeWord = (chars: string): boolean =>
  /^\p{L}[\p{Ll}\p{Lo}]+$/u.test(chars) && /[^b-df-hj-np-tv-z]/.test(folded(chars));

const hasAccent = (word: string): boolean => /\p{M}/u.test(word.normalize("NFD"));

/** Each is a reason to doubt a reading of a text that may be a word. */
const DOUBTS_OF_WORDS: readonly ((name: Name, chars: string) => boolean)[] = [
  // "as" is no attosecond.
  (name) => hasMark(name, "rare"),
  // "dan" is no dekanewton, and "aus" no astronomical units. Symbols that keys have in lower case are spared.
  (name, chars) =>
    hasMark(name, "miscased") &&
    (hasMark(name, "assembled") || hasMark(name, "inflected")) &&
    !headingSymbols.includes(chars.toLowerCase()),
  // "für" is not "fur".
  (name, chars) => hasMark(name, "miscased") && hasAccent(chars) && !hasAccent(name.entry?.key ?? ""),
];

/** Each is a reason to doubt a reading of any text. */
const DOUBTS: readonly ((name: Name, chars: string) => boolean)[] = [
  (name, chars) => mayBeWord(chars) && !name.factors && DOUBTS_OF_WORDS.some((doubt) => doubt(name, chars)),
  // "ppt" is no picopoint.
  (name) => hasMark(name, "guessed") && !name.degrees,
  // "mg kg" and "kg, lb" are no mixed units.
  ({ measure }, chars) =>
    !!measure.components?.some((part) => isMetric(part) && part.dimension !== TIME) && !/and|\+/.test(chars),
  // Degree days have no angle, and "a.s.l." is short for words.
  ({ factors, measure }, chars) => !!factors?.[1] && (measure.id === "day-degree" || /^(\p{L}\.){2}\p{L}/u.test(chars)),
];

/** The one best of a text's readings, if nothing speaks against it. */
function sureOf(chars: string, names: readonly Name[], context: Context): Name | undefined {
  const best =
    names.length > 0 &&
    decide(
      chars,
      names.map((name) => ({ ...name, value: ONE })),
      context,
    );
  return best && !("code" in best) && !DOUBTS.some((doubt) => doubt(best, chars)) ? best : undefined;
}

/** In "MG/DL" the case says nothing, so even for a scientist the common units are meant. */
const isAllCapitals = (chars: string): boolean => /\p{Lu}.*\p{Lu}/u.test(chars) && !/\p{Ll}/u.test(chars);

function readSurely(chars: string, contexts: Contexts): Name | undefined {
  const read = (text: string, context: Context): Name | undefined =>
    sureOf(text, countsOf(text, context) ?? wholeUnits(withGaps(text, context), context), context);
  const own = contexts();
  const inLowerCase = (): Name | undefined => (isAllCapitals(chars) ? read(chars.toLowerCase(), own) : undefined);
  if (own.domain !== "science") return read(chars, own) ?? inLowerCase();
  const everyday = (): Name | undefined => read(chars, contexts({ domain: "everyday" }));
  if (isAllCapitals(chars) && chars.includes("/")) return everyday() ?? inLowerCase() ?? read(chars, own);
  const name = read(chars, own) ?? everyday();
  // A scientist's "mb" may be millibars, and "kb" kilobases.
  const isBorrowed = name?.measure.dimension === DIGITAL && !read(chars, own);
  return isBorrowed ? undefined : (name ?? inLowerCase());
}

/** The unit that a normalized text surely names, as data sets write them. */
export function sureName(chars: string, contexts: Contexts): Name | undefined {
  if (notUnits.includes(chars)) return undefined;
  // A name that is listed as it stands, as a registry's own is, needs no mending.
  const isListed = contexts()
    .names.get(chars)
    .some(({ key }) => key === chars);
  const tidy = isListed ? chars : tidied(chars);
  return (tidy && readSurely(tidy, contexts)) || (tidy === chars ? undefined : readSurely(chars, contexts));
}
