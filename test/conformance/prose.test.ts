import { compatible } from "cldr-measure";
import { findAmounts } from "cldr-measure/text";
import { describe, expect, test } from "vitest";
import { hasReference, jsonRows } from "../support/reference.js";

/** The labelled amounts that are missed, and those that are found with another value. */
function differences(path, options) {
  const [missed, wrong] = [[], []];
  for (const { locale, text, amounts } of jsonRows(path)) {
    const found = findAmounts(text, locale, options);
    for (const label of amounts) {
      const holds = (amount, id) =>
        amount &&
        compatible(amount.unit, id) &&
        Math.abs(amount.to(id).value - label.value) <=
          1e-9 * Math.abs(label.value) + (/spoon/.test(id) ? 0.015 * label.value : 0);
      if (found.some(({ amount, to }) => label.unit.split("|").some((id) => holds(amount, id) || holds(to, id))))
        continue;
      const start = text.indexOf(label.text);
      const overlaps = found.some((each) => each.start < start + label.text.length && each.end > start);
      (overlaps ? wrong : missed).push(`${locale} ${label.text}`.normalize());
    }
  }
  return { missed, wrong };
}

describe.skipIf(!hasReference)("running text", () => {
  test("sentences", () => {
    const { missed, wrong } = differences("prose/sentences.jsonl");
    expect(missed).toEqual([
      // Names that are also words, a dash that may be no minus sign, ミリ and キロ, which name no one unit, and odd spellings.
      "nl 68 ons",
      "nl - 20 graden Fahrenheit",
      "fr deux livres",
      "hi एक मीट्रिक टन",
      "hi - 20 डिग्री फ़ॉरेनहाइट",
      "it 0,9 trilioni di piedi cubi",
      "ja 7.62ミリ",
      "ja 1.6キロ",
      "pt ,25ml",
      "es Una t.métrica",
      "sv - 20 grader fahrenheit",
      "tr 75 derece f",
    ]);
    expect(wrong).toEqual([
      // The label leaves out "per day" or "in the week", has the English pound, or splits "12 m 2 dm".
      ...[
        "nl 500.000 vaten",
        "nl 25 pond",
        "nl 291.890 ton",
        "fr 500000 barils",
        "sv 12 m",
        "sv 2 dm",
        "tr 500.000 varil",
      ],
    ]);
  });

  test("recipes", () => {
    // These labels have only the pounds of a weight in pounds and ounces.
    expect(differences("prose/recipes.jsonl", { domain: "cooking" })).toEqual({
      missed: [],
      wrong: ["en-US 3lbs", "en-US 1 lb"],
    });
  });

  test("sentences about dates, times and phone numbers", () => {
    const rows = jsonRows("prose/no-measures.jsonl.gz");
    const found = rows.flatMap(({ text, locale }) => findAmounts(text, locale));
    expect(rows.length).toBeGreaterThan(3700);
    expect(found.filter(({ amount }) => !/duration|portion/.test(amount.quantity)).map(({ text }) => text)).toEqual([
      "a cup",
      "30° C",
    ]);
  });
});
