/** Chooses among the keys of a `.match`. UTS #35 Part 9, "Number Selection". */

import { intlLocales, type Locale } from "../locale/store.js";
import { lowestTerms, type Rational, toNumber } from "../number/rational.js";
import { toText } from "../number/write.js";
import { attempt, quote, UnitError } from "../support/errors.js";
import { choice } from "../support/options.js";
import { type FunctionContext, report } from "./context.js";
import type { OptionOffer } from "./options.js";
import { type ShownNumber, shownNumber } from "./shown-number.js";
import type { Writing } from "./writing.js";

const MODES = ["plural", "ordinal", "exact"] as const;
const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];
const NUMBER_LITERAL = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i;

export type SelectMode = (typeof MODES)[number];
export type SelectKey = (keys: ReadonlySet<string>) => string | null;

/** The `select` option. Only a literal of the expression itself allows a match, since a translator's keys depend on it. */
export function readSelect(
  context: FunctionContext,
  offers: readonly OptionOffer[],
): { mode?: SelectMode | undefined; canMatch: boolean } {
  for (const { value, from } of offers.filter(({ name }) => name === "select")) {
    const mode = attempt(() => choice("select", value, MODES));
    if (from !== "expression" || !context.literalOptionKeys?.has("select")) {
      const cause = new UnitError("invalid-option", "select must be a literal in the expression itself");
      report(context, "bad-option", cause);
      return { mode: mode instanceof UnitError ? undefined : mode, canMatch: false };
    }
    if (!(mode instanceof UnitError)) return { mode, canMatch: true };
    report(context, "bad-option", mode);
  }
  return { canMatch: true };
}

/** An integer has all of its digits, however many. A third comes out as "1/3", which is no valid key. */
function numberKey(value: Rational): string {
  const { n, d } = lowestTerms(value);
  return d === 1n ? String(n) : toText(value);
}

/** Units need no ordinal rules, so those are the host's. */
function categoryOf({ value, category }: ShownNumber, mode: SelectMode, locale: Locale): string | undefined {
  if (mode === "exact") return undefined;
  if (mode === "plural" || !value) return category;
  return new Intl.PluralRules(intlLocales(locale), { type: "ordinal", maximumFractionDigits: 20 }).select(
    toNumber(value),
  );
}

const isValidKey = (key: string): boolean => CATEGORIES.includes(key) || NUMBER_LITERAL.test(key);

export function selectorOf(context: FunctionContext, writing: Writing, mode: SelectMode = "plural"): SelectKey {
  // With several selectors, the package may ask about a key again.
  const reported = new Set<string>();
  return (keys) => {
    for (const key of keys) {
      if (isValidKey(key) || reported.has(key)) continue;
      reported.add(key);
      context.onError("bad-variant-key", `a key for :unit must be a number or a plural category, not ${quote(key)}`);
    }
    const number = shownNumber(writing);
    const exact = number.value && numberKey(number.value);
    if (exact && keys.has(exact) && isValidKey(exact)) return exact;
    const category = categoryOf(number, mode, writing.formatter.settings.locale);
    return category && keys.has(category) ? category : null;
  };
}
