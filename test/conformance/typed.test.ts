import { UnitParser, unit } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { hasReference, table } from "../support/reference.js";
import { failingRows } from "../support/typed.js";

const read = ({ locale, text = "", only }) => new UnitParser(locale, { only: only?.split(",") }).safeParse(text);

function differingPhrases(path) {
  const holds = (row) => {
    const result = read(row);
    const tolerance = /spoon|horsepower/.test(row.unit) ? 0.015 : 1e-9;
    const matches = (id) => Math.abs(result.value.to(id).value - row.value) <= tolerance * Math.abs(row.value);
    return result.ok && row.unit.split("|").some(matches);
  };
  return table(path).flatMap((row) => (holds(row) ? [] : `${row.locale} ${row.text}`));
}

/** By locale: how many of the public phrases in words are refused, and why. */
const REFUSED_WORDS = {
  en: [2, "cc is spelt out as 'c c'"],
  es: [2, "zeros follow a number of two digits after the point"],
  hi: [2, "a spelling of decigram that CLDR lacks"],
  hy: [3, "words that CLDR's rules lack, and a typo"],
  ko: [1, "a temperature is labelled as an angle"],
  ru: [1, "a typo"],
  vi: [5, "the word for ten is left out, and a spelling of micrometer that CLDR lacks"],
};

describe.skipIf(!hasReference)("typed text", () => {
  test("every hard case", () => {
    const rows = table("typed/cases.tsv");
    expect(rows.length).toBeGreaterThan(100);
    const failures = rows.flatMap((row) => {
      const result = read(row);
      const [value, id] = row.expected.split(" ");
      const right = id ? result.ok && result.value.equals(unit(value, id)) : `error:${result.error?.code}` === value;
      return right
        ? []
        : `${row.locale} ${row.text}: ${result.ok ? result.value.toString() : result.error.message} ≠ ${row.expected}`;
    });
    expect(failures).toEqual([]);
  });

  test.each(["everyday", "words", "data"])("every row of %s.tsv", (name) => {
    const rows = table(`typed/${name}.tsv`).filter(({ locale }) => !locale.startsWith("#"));
    expect(rows.length).toBeGreaterThan(30);
    expect(failingRows(rows)).toEqual([]);
  });

  test("public phrases in words, but for those listed, which are refused", () => {
    const rows = table("typed/public-words.tsv");
    const differing = differingPhrases("typed/public-words.tsv");
    const counts = Object.entries(REFUSED_WORDS).flatMap(([locale, [count]]) => Array(count).fill(locale));
    expect(
      differing.map((line) => line.split(" ")[0]),
      differing.join("\n"),
    ).toEqual(counts);
    expect(rows.filter((row) => read(row).ok && differing.includes(`${row.locale} ${row.text}`))).toEqual([]);
  });

  test("public phrases, but for those listed", () => {
    expect(differingPhrases("typed/public.tsv")).toEqual([
      // Labelled as English pounds and ounces, where the Dutch words are 500 g and 100 g.
      "nl 68 ons",
      "nl 25 pond",
      "nl 2.204,62 pond",
      // Ten to the twelfth in the news and to the eighteenth in the dictionary, so it is refused.
      "it 0,9 trilioni di piedi cubi",
      // A typo.
      "ja 2ピクトメーター",
    ]);
  });
});
