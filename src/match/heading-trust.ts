import { bracketSymbols, headingSymbols, pluralThings, singularThings } from "../../data/generated/matching.js";
import { commonUnits } from "../../data/generated/prose.js";
import { cldrNames } from "../locale/names.js";
import { englishLocale } from "../locale/store.js";
import { wordsOf } from "../locale/unpack.js";
import { isOtherSystem } from "../parse/grammar/several-values.js";
import type { Context } from "../parse/model/context.js";
import { hasMark } from "../parse/model/criteria.js";
import type { Name } from "../parse/model/readings.js";
import { folded } from "../unicode/characters.js";
import { TIME, YEARS } from "../units/dimensions.js";
import { hasDivisor } from "../units/extent.js";
import { termName } from "../units/identifier.js";
import type { Measure } from "../units/model.js";
import { quantityOf } from "../units/quantity.js";
import { type Cut, isSetOff } from "./heading-cuts.js";

/* Whether a name is a unit whatever the label says. Keys end in many short words: "price_min", "check_in". */

const SYMBOLS = new Set(headingSymbols.map(folded));

export const isListedSymbol = (word: string): boolean => SYMBOLS.has(folded(word));

/** Those and the letters that open a quotient: the "t" of "yield_t_ha". */
export const mayOpenUnit = (word: string): boolean =>
  isListedSymbol(word) || bracketSymbols.some((symbol) => folded(symbol) === folded(word));

const isCommon = ({ id, terms, registry }: Measure): boolean =>
  commonUnits.includes(id) ||
  terms.every((term) => commonUnits.includes(termName(term)) || registry.custom?.details.has(term.unit.name));

/** Whether it is written in the singular, in a language whose plural differs. */
export function isSingular(name: Name, { locale }: Context): boolean {
  return [locale, englishLocale()].some((each) => {
    const patterns = cldrNames(each, "long", name.measure.id)?.patterns;
    const one = patterns?.one;
    return !!one && one !== patterns.other && wordsOf(one) === name.entry?.name && !hasMark(name, "inflected");
  });
}

/** "birth_year" and "Date (year)" are no durations, and "gas_meter" is no length. */
function mayBeThing(name: Name, { setting }: Cut, context: Context): boolean {
  const { id, dimension } = name.measure;
  if (pluralThings.includes(id)) return !isSetOff(setting);
  return (
    singularThings.includes(id) &&
    isSingular(name, context) &&
    (!isSetOff(setting) || [TIME, YEARS].includes(dimension))
  );
}

/** No word is written as "kN" is, nor in brackets as "Pa" is. */
const hasTellingCase = ({ exact }: Name, { name, setting }: Cut): boolean =>
  exact && (/\p{Ll}\p{Lu}/u.test(name) || (setting === "brackets" && /^\p{Lu}\p{Ll}{1,2}$/u.test(name)));

function isTrustedName(name: Name, cut: Cut, context: Context): boolean {
  const written = cut.name;
  // "Mg" may be magnesium, megagrams or milligrams.
  if (/^M[gs]$/.test(written) && !cut.isCamelCase) return false;
  if (/[%‰°℃℉％]/.test(written) || isListedSymbol(written) || hasTellingCase(name, cut)) return true;
  if (isSetOff(cut.setting) && bracketSymbols.includes(written)) return true;
  if (hasMark(name, "narrow") || mayBeThing(name, cut, context)) return false;
  // Latin words are what keys are made of, and other scripts have few short ones that are units too.
  const isLatin = /^[a-z.]+$/i.test(written);
  if (/^\p{Lu}$/u.test(written)) return false;
  if (isLatin && (written.length < 4 || (name.entry?.symbol && written.length < 5))) return false;
  return cut.setting === "brackets" ? !hasMark(name, "rare") : written.length > 1 && isCommon(name.measure);
}

/** "(Y/N)", "(kg/lb)" and "(month/year)" are choices, and "Vitamin A mg" is no product. */
function isTrustedCompound(
  { measure }: Name,
  [first, second]: readonly [Name, Name],
  cut: Cut,
  context: Context,
): boolean {
  if (isOtherSystem(first.measure, second.measure) || (!hasDivisor(measure) && !quantityOf(measure))) return false;
  const things = cut.setting !== "brackets" && !/per/i.test(cut.name) ? [first] : [first, second];
  if (things.every((factor) => mayBeThing(factor, cut, context))) return false;
  const [head = ""] = /^[\p{L}°%]*/u.exec(cut.name) ?? [];
  const isOneLetterEach = /^\p{L}(\/\p{L})+$/u.test(cut.name);
  if (isOneLetterEach) return mayOpenUnit(head) && (!!quantityOf(measure) || second.measure.dimension === TIME);
  return cut.setting === "brackets" || mayOpenUnit(head) || head.length > 3 || hasTellingCase(first, cut);
}

export function isTrustedInHeading(name: Name, cut: Cut, context: Context): boolean {
  const [first, second] = name.factors ?? [];
  return first && second ? isTrustedCompound(name, [first, second], cut, context) : isTrustedName(name, cut, context);
}
