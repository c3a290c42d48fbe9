import { ownNames, patternOf } from "../locale/names.js";
import { wordsOf } from "../locale/unpack.js";
import { isConstant } from "../units/identifier.js";
import type { Measure, Names, Term } from "../units/model.js";
import { currencyOf } from "./currency.js";
import type { Language } from "./language.js";
import { joinList } from "./list.js";
import { writeNumber } from "./notation.js";
import { literal, substitute, textOf } from "./parts.js";
import { coreNames, type Inflection, joiner, productNames, productPattern, withAffixes } from "./product-names.js";
import { plainSettings, type Settings } from "./settings.js";
import { inSpokenOrder } from "./usual-symbols.js";

/** One side of "per", with its powers made positive. */
interface Side {
  readonly constant: Term | undefined;
  readonly terms: readonly Term[];
}

function sideOf({ terms }: Measure, sign: number): Side {
  const all = terms.filter(({ power }) => power * sign > 0).map((term) => ({ ...term, power: term.power * sign }));
  return { constant: all.find(isConstant), terms: all.filter((term) => !isConstant(term)) };
}

const languageOf = ({ registry }: Measure, { locale, width }: Settings): Language => ({ registry, locale, width });
const measureNames = ({ registry, id }: Measure, { locale, width }: Settings): Names | undefined =>
  ownNames(registry, locale, width, id);

/** The currency that a measure counts, as in dollars per gallon. It is written with the number, not as a name. */
export function countedCurrency(measure: Measure, settings: Settings): string | undefined {
  const { constant, terms } = sideOf(measure, 1);
  const [first] = terms;
  const alone = first?.power === 1 && terms.length === 1 && !constant;
  return alone && !measureNames(measure, settings) && !productNames(languageOf(measure, settings), terms)
    ? currencyOf(first)
    : undefined;
}

/** "100 grams". */
function countedWords(
  language: Language,
  constant: Term,
  terms: readonly Term[],
  settings: Settings,
  grammaticalCase?: string,
): string {
  const written = writeNumber(constant.unit.factor, plainSettings(settings));
  const inflect = (category: Inflection["category"]): string =>
    productPattern(language, terms, { category, grammaticalCase });
  const pattern = [inflect(written.category), inflect("other")].find((each) => each.includes("{0}")) as string;
  return substitute(pattern, textOf(written.digits));
}

/** "{0} per hour", or just "{0}" if nothing divides. */
export function perPattern(measure: Measure, settings: Settings): string {
  const language = languageOf(measure, settings);
  const { constant, terms } = sideOf(measure, -1);
  if (!constant && !terms.length) return "{0}";
  const own = constant ? undefined : productNames(language, terms)?.per;
  const grammaticalCase = settings.locale.derivations.perCase;
  if (own) return own;
  const words = constant
    ? countedWords(language, constant, terms, settings, grammaticalCase)
    : wordsOf(productPattern(language, terms, { category: "one", grammaticalCase }));
  return substitute(joiner(language, "per"), "{0}", words);
}

/** The pattern of any measure that is not mixed. UTS #35 Part 2, "Compound Units". */
export function unitPattern(measure: Measure, settings: Settings, inflection: Inflection): string {
  const own = measureNames(measure, settings);
  if (own) return patternOf(own, inflection.category, inflection.grammaticalCase);
  const language = languageOf(measure, settings);
  const { constant, terms } = sideOf(measure, 1);
  const numerator = constant
    ? `{0} × ${countedWords(language, constant, terms, settings, inflection.grammaticalCase)}`
    : productPattern(language, countedCurrency(measure, settings) ? [] : terms, inflection);
  return substitute(perPattern(measure, settings), numerator);
}

/** A name to head a column with. For a compound it is the plural without its number. */
export function displayNameOf(measure: Measure, settings: Settings): string {
  if (measure.components) {
    const names = measure.components.map((component) => [literal(displayNameOf(component, settings))]);
    return textOf(joinList(names, settings.locale, { type: "unit", style: settings.width }));
  }
  const own = measureNames(measure, settings);
  if (own) return own.displayName;
  const language = languageOf(measure, settings);
  const [first] = measure.terms;
  if (first && countedCurrency(measure, settings)) {
    return substitute(
      perPattern(measure, settings),
      withAffixes(language, first, coreNames(language, first).displayName, { category: "other" }),
    );
  }
  return wordsOf(unitPattern(measure, settings, { category: "other" }));
}

/** A quotient has its numerator's gender; the locale says which end of a product gives its own. */
export function genderOf(measure: Measure, settings: Settings): string | undefined {
  const language = languageOf(measure, settings);
  const { terms } = sideOf(measure, 1);
  const head = inSpokenOrder(terms).at(-settings.locale.derivations.timesGender);
  const stated = measureNames(measure, settings)?.gender ?? (head && productNames(language, terms)?.gender);
  return stated ?? (head && coreNames(language, head).gender);
}
