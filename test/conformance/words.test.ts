import { UnitParser } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { compileSpellOut } from "../../scripts/compile/spell-out.js";
import { spellDecimal, spellerOf } from "../../src/format/spell-decimal.js";
import { numberingsOf } from "../../src/locale/numbering.js";
import { unpackRuleSets } from "../../src/locale/rule-sets.js";
import { resolveLocale } from "../../src/locale/store.js";
import { oncePer } from "../../src/support/cache.js";
import { hasReference, table } from "../support/reference.js";
import { sampleOf } from "../support/sweep.js";
import { correctedWords } from "./corrected-words.js";

/** Where some of ICU's texts are refused, and why. None may be misread. */
const REFUSED = {
  ga: "some counts are split around their word, and 'a naoi' is also 'a' and 'naoi'",
};

function spelt({ locale: tag, ruleSet, value }, speller) {
  const { locale } = resolveLocale(tag);
  const [whole, fraction = ""] = value.replace("-", "").split(".");
  const decimal = { negative: value.startsWith("-"), whole, fraction, point: numberingsOf(locale)[0].decimal };
  return spellDecimal(speller(locale), ruleSet.replace(/^%spellout-(cardinal-)?/, ""), decimal);
}

const uncorrected = oncePer((locale) => {
  const rules = compileSpellOut(locale.tag, [])?.cldrRules;
  return rules ? { sets: unpackRuleSets(rules), plural: locale.plural } : uncorrected(locale.parent);
});

describe.skipIf(!hasReference)("ICU's numbers in words", () => {
  test("the rule engine writes every row from CLDR's own rules", () => {
    const rows = table("icu/words.tsv.gz");
    expect(rows.length).toBeGreaterThan(10000);
    expect(rows.filter((row) => spelt(row, uncorrected) !== row.text)).toEqual([]);
  });

  test("the corrected rules differ only for the listed reasons, and each of those is needed", () => {
    const differing = table("icu/words.tsv.gz").filter((row) => spelt(row, spellerOf) !== row.text);
    const explains = ({ locales, theirs }, row) => locales.includes(row.locale) && theirs.test(row.text);
    expect(differing.filter((row) => !correctedWords.some((known) => explains(known, row)))).toEqual([]);
    expect(correctedWords.filter((known) => !differing.some((row) => explains(known, row)))).toEqual([]);
  });

  test("they read back", () => {
    const results = sampleOf(table("icu/words.tsv.gz"), 11).map((row) => ({
      ...row,
      read: new UnitParser(row.locale, { unit: "kilogram", only: "kilogram" }).safeParse(row.text).value?.value,
    }));
    const unread = results.filter(({ value, read }) => read !== Number(value));
    expect(unread.filter(({ locale, read }) => read !== undefined || !REFUSED[locale])).toEqual([]);
    expect(unread.length).toBeLessThan(6);
  });
});
