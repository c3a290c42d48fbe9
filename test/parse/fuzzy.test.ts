import { bestMatch, displayName, matchUnits, parse, unit, units } from "cldr-measure";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";
import { picker } from "../support/random.js";

test.each([
  ["ft", "en", "foot"],
  ["kilom", "en", "kilometer"],
  ["farenhiet", "en", "fahrenheit"],
  ["galon", "en-GB", "gallon-imperial"],
  ["GiB", "en", "gibibyte"],
  ["Stunnde", "de", "hour"],
  ["киламетр", "ru", "kilometer"],
  ["xyzzy", "en", undefined],
  ["", "en", undefined],
])("%s in %s is %s", (text, locale, expected) => expect(bestMatch(text, locale)).toBe(expected));

test("options", () => {
  expect(matchUnits("ft", "en", { limit: 1 })).toEqual([{ unit: "foot", name: "ft", score: 1 }]);
  expect(bestMatch("kilo", "en", { only: "length" })).toBe("kilometer");
  expect(matchUnits("kilomter", "en", { threshold: 0.99 })).toEqual([]);
  expect(codeOf(() => matchUnits("m", "en", { threshold: 75 }))).toBe("invalid-option");
});

test("a fuzzy parser takes a typo with one clear match, and no other", () => {
  const fuzzy = (text, only) => parse(text, "en", { fuzzy: true, only });
  expect(["5 kilomter", "5 feeet 3 inchs", "5 milimeters per secnd"].map((text) => fuzzy(text).unit)).toEqual([
    "kilometer",
    "foot-and-inch",
    "millimeter-per-second",
  ]);
  expect(codeOf(() => fuzzy("5 miter"))).toBe("unknown-unit");
  expect(codeOf(() => fuzzy("-four", "length"))).toBe("missing-unit");
  expect(codeOf(() => fuzzy("5 liters", "length"))).toBe("unit-not-allowed");
});

test("after one random edit, the right unit is first at least 95% of the time", () => {
  const pick = picker(4);
  let [right, all] = [0, 0];
  for (const locale of ["en", "de", "fr", "es", "it", "pt", "ru", "pl", "tr", "nl"]) {
    const named = units().filter((id) => !/generic|-person/.test(id) && displayName(id, locale).length >= 6);
    for (let count = 0; count < 60; count++) {
      const id = pick(named);
      const letters = [...displayName(id, locale)];
      const at = pick([...letters.keys()].slice(0, -1));
      const [removed, ...added] = pick([
        [1],
        [0, pick(letters)],
        [1, pick(letters)],
        [2, letters[at + 1], letters[at]],
      ]);
      letters.splice(at, removed, ...added);
      const match = bestMatch(letters.join(""), locale);
      all++;
      if (match !== undefined && unit(1, match).equals(unit(1, id))) right++;
    }
  }
  expect(right / all).toBeGreaterThanOrEqual(0.95);
});
