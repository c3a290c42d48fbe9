import { type Numbering, numberingsOf } from "../../locale/numbering.js";
import type { Locale } from "../../locale/store.js";
import { oncePer } from "../../support/cache.js";
import { spellingsOf } from "../spellings.js";
import { Dictionary, type Keyed } from "../tokens/dictionary.js";
import { exactKey } from "../tokens/normalize.js";

/** A word that multiplies a number, such as "million". */
export interface Magnitude extends Keyed {
  readonly exponent: number;
  /** Whether it stands before the number, as in Swahili. */
  readonly leads: boolean;
}

/** How a locale's people type numbers. Symbols are exact keys. */
export interface NumberStyle {
  /** Those that go with ASCII digits. The Arabic separators need no locale to be told apart. A space is "". */
  readonly decimal: string;
  readonly group: string;
  /** Other marks that are typed for the decimal point. */
  readonly points: readonly string[];
  /** The sizes of the last group and of the others: threes, Indian groups, and the locale's own. */
  readonly groupings: readonly (readonly [number, number])[];
  /** Digits with separators between them. */
  readonly digits: RegExp;
  /** In lower case, longest first. */
  readonly exponents: readonly string[];
  readonly magnitudes: Dictionary<Magnitude>;
  /** Whether a last lone digit counts in the next place down, as in 1米8. */
  readonly clipped: boolean;
  /** Whether some of its rational formats put the denominator first, or the fraction before the whole number. */
  readonly reversesFractions: boolean;
}

function magnitudesOf(locale: Locale): Dictionary<Magnitude> {
  const magnitudes = new Dictionary<Magnitude>();
  const add = (word: string, exponent: number, leads = false): void => {
    const key = exactKey(word).replace(/^-/, "");
    magnitudes.add({ key, exponent, leads }, (other) => other.key === key && other.leads === leads);
  };
  for (const [exponent, words] of Object.entries(spellingsOf(locale).magnitudes ?? {})) {
    for (const word of words) add(word, +exponent);
  }
  for (const rows of locale.compact) {
    rows.split(";").forEach((row, index) => {
      for (const form of row.split("|")) {
        const [, before = "", zeros = "", after = ""] = /^(.*?)-?(0+)(.*)$/.exec(form) ?? [];
        add(before || after, index + 4 - zeros.length, !!before);
      }
    });
  }
  add("k", 3);
  return magnitudes;
}

export const numberStyleOf = oncePer((locale: Locale): NumberStyle => {
  const numberings = numberingsOf(locale);
  const { decimal, group, grouping, percentGrouping } = numberings.find(({ digits }) => !digits) as Numbering;
  const pairs = grouping[0] === 2 || percentGrouping[0] === 2 ? " \\d\\d(?!\\d)" : "(?!)";
  const exponents = numberings.map(({ exponent }) => exactKey(exponent).toLowerCase());
  return {
    decimal: exactKey(decimal),
    group: exactKey(group),
    points: spellingsOf(locale).points ?? [],
    groupings: [[3, 3], [3, 2], grouping, percentGrouping],
    // A space or an apostrophe separates only where whole groups follow, since in `5'10` and `6 1/2` it does not.
    digits: new RegExp(
      `(?:\\d{1,3}(?:(?:[ ']\\d\\d){0,8}[ ']\\d{3}(?!\\d)|${pairs})+(?![/⁄]\\d)|\\d*)(?:[.,،٫٬]\\d+)*`,
      "y",
    ),
    exponents: [...new Set(["e", ...exponents])].sort((a, b) => b.length - a.length),
    magnitudes: magnitudesOf(locale),
    reversesFractions: numberings.some(({ rational }) =>
      Object.values(rational).some((each) => each.startsWith("{1}")),
    ),
    clipped: spellingsOf(locale).clipped ?? false,
  };
});
