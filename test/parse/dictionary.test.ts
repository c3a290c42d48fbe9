import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { parserContext } from "../../src/api/unit-parser.js";
import { vocabularyOf } from "../../src/parse/lexicon/vocabulary.js";
import { allLocales, picker } from "../support/random.js";
import { extent, VARIED } from "../support/sweep.js";

const DICTIONARIES = ["names", "prefixes", "powers", "words", "atoms"];

test("a dictionary that has filed nothing yet gives for a word what the whole one does", () => {
  const pick = picker(19);
  const faults = [];
  let compared = 0;
  for (const tag of extent({ quick: VARIED, full: allLocales.filter((each) => !each.includes("-")) })) {
    const { registry, locale, vocabulary } = parserContext(tag, {});
    for (const name of DICTIONARIES) {
      const { entries } = vocabulary[name].whole;
      const keys = [...entries.keys()];
      const fresh = vocabularyOf(registry, locale)[name];
      // With more openings than this it would file itself whole.
      for (const opening of new Set(Array.from({ length: 10 }, () => pick(keys).slice(0, 2)))) {
        const trie = fresh.trieFor(opening);
        for (const key of keys.filter((each) => each.slice(0, 2) === opening || each === opening[0])) {
          compared++;
          if (!isDeepStrictEqual(trie.entries.get(key), entries.get(key))) faults.push(`${tag} ${name} ${key}`);
        }
      }
    }
  }
  expect(faults).toEqual([]);
  expect(compared).toBeGreaterThan(2000);
});

test("a locale's first text files a small part of its names", () => {
  const { registry, locale } = parserContext("de", {});
  const { names } = vocabularyOf(registry, locale);
  expect(names.get("km").map(({ id }) => id)).toContain("kilometer");
  expect(names.trieFor("km").entries.size).toBeLessThan(names.whole.entries.size / 10);
});
