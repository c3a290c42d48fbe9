import { UnitParser } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { spellDecimal } from "../../src/format/spell-decimal.js";
import { numberingsOf } from "../../src/locale/numbering.js";
import { resolveLocale } from "../../src/locale/store.js";
import { hasReference, table } from "../support/reference.js";
import { sampleOf } from "../support/sweep.js";

/** Where some of ICU's texts are refused, and why. None may be misread. */
const REFUSED = {
  ga: "some counts are split around their word, and 'a naoi' is also 'a' and 'naoi'",
};

describe.skipIf(!hasReference)("ICU's numbers in words", () => {
  test("the rule engine writes every row", () => {
    const rows = table("icu/words.tsv.gz");
    expect(rows.length).toBeGreaterThan(10000);
    const differing = rows.filter(({ locale: tag, ruleSet, value, text }) => {
      const { locale } = resolveLocale(tag);
      const [whole, fraction = ""] = value.replace("-", "").split(".");
      const decimal = { negative: value.startsWith("-"), whole, fraction, point: numberingsOf(locale)[0].decimal };
      return spellDecimal(locale, ruleSet.replace(/^%spellout-(cardinal-)?/, ""), decimal) !== text;
    });
    expect(differing).toEqual([]);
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
