import type { PluralCategory } from "../../data/shapes.js";
import { cldrNames, ownNames, patternOf } from "../locale/names.js";
import { wordsOf } from "../locale/unpack.js";
import { termName, writeTerms } from "../units/identifier.js";
import type { Names, Term } from "../units/model.js";
import { currencyNames, currencyOf } from "./currency.js";
import type { Language } from "./language.js";
import { substitute } from "./parts.js";
import { inSpokenOrder, usualPattern } from "./usual-symbols.js";

/** The form that a name takes. */
export interface Inflection {
  readonly category: PluralCategory;
  readonly grammaticalCase?: string | undefined;
}

export function productNames({ registry, locale, width }: Language, terms: readonly Term[]): Names | undefined {
  return ownNames(registry, locale, width, writeTerms(terms));
}

/** One of the patterns that join names: a prefix, "times" or "per". */
export function joiner({ locale, width }: Language, key: string): string {
  return (cldrNames(locale, width, key) as Names).patterns.other;
}

/** ICU builds on the simple unit's name even where the prefixed unit has its own. A definition's name is kept. */
function coreOf({ registry }: Language, term: Term): Term {
  return { ...term, power: 1, prefix: registry.custom?.details.get(termName(term))?.names ? term.prefix : "" };
}

/** A custom unit with no names goes by its id. */
export function coreNames(language: Language, term: Term): Names {
  const core = coreOf(language, term);
  const currency = currencyOf(term);
  const id = termName(core);
  return (
    productNames(language, [core]) ??
    (currency
      ? currencyNames(language.locale, language.width, currency)
      : { displayName: id, patterns: { other: `{0} ${id}` } })
  );
}

function powerPattern(language: Language, term: Term, { category, grammaticalCase }: Inflection): string {
  const { locale, width } = language;
  const { gender } = coreNames({ ...language, width: "long" }, term);
  const key = `power${term.power}`;
  const names = cldrNames(locale, width, `${key}-${gender}`) ?? cldrNames(locale, width, key);
  if (names) return patternOf(names, category, grammaticalCase);
  return `{0}${String(term.power).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[+digit] as string)}`;
}

/** Puts a term's prefix and power on the words of its simple unit. */
export function withAffixes(language: Language, term: Term, words: string, inflection: Inflection): string {
  const { locale, width } = language;
  // "Kilo" + "Meter" is "Kilometer".
  const attach = (pattern: string, name: string): string =>
    substitute(pattern, width === "long" && !currencyOf(term) ? name.toLocaleLowerCase(locale.tag) : name);
  const prefixed = term.prefix === coreOf(language, term).prefix ? words : attach(joiner(language, term.prefix), words);
  if (term.power === 1) return prefixed;
  return (term.power > 3 ? substitute : attach)(powerPattern(language, term, inflection), prefixed);
}

/** The pattern of a product of terms with positive powers. UTS #35 Part 2, "Compound Units". */
export function productPattern(language: Language, product: readonly Term[], whole: Inflection): string {
  const own = productNames(language, product);
  if (own) return patternOf(own, whole.category, whole.grammaticalCase);
  const terms = inSpokenOrder(product);
  const usual = usualPattern(language, terms);
  if (usual) return usual;
  const { timesPlural, timesCase } = language.locale.derivations;
  let frame = "{0}";
  let words = "";
  terms.forEach((term, index) => {
    const side = index < terms.length - 1 ? 0 : 1;
    const inflection = {
      category: (timesPlural[side] as PluralCategory) || whole.category,
      grammaticalCase: timesCase[side] || whole.grammaticalCase,
    };
    const names = coreNames(language, term);
    // ICU gives the case to the power's word alone.
    const coreCase = term.power === 1 ? inflection.grammaticalCase : undefined;
    const pattern = patternOf(names, inflection.category, coreCase);
    const name = withAffixes(language, term, wordsOf(pattern), inflection);
    if (!index) {
      // The first term places the number, unless its own form has none and the whole needs one.
      const spacing = patternOf(names, (timesPlural[side] as PluralCategory) || "other", coreCase);
      frame =
        pattern.includes("{0}") || inflection.category !== whole.category
          ? frameOf(spacing.includes("{0}") ? spacing : names.patterns.other)
          : "{1}";
    }
    words = index ? substitute(joiner(language, "times"), words, name) : name;
  });
  return substitute(frame, "{0}", words);
}

/** A pattern with `{1}` for its words. If they stand on both sides of the number, the number moves to the front. */
function frameOf(pattern: string): string {
  const last = /\S(\s?)\{0\}$/.exec(pattern);
  if (last) return `{1}${last[1]}{0}`;
  return `{0}${/^\{0\}(\s?)/.exec(pattern)?.[1] ?? " "}{1}`;
}
