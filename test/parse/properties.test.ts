import { matchUnits, parse, UnitError, UnitParser } from "cldr-measure";
import fc from "fast-check";
import { expect, test } from "vitest";
import { convertibleUnits, roundTrip } from "../../scripts/checks/round-trip.js";
import { allLocales, SEED } from "../support/random.js";

const MAJOR = ["en", "en-GB", "de", "fr", "ru", "ar", "he", "ja", "ko", "zh", "hi", "tr", "sw", "fi"];

test("what is formatted parses back, in a sample of locales", () => {
  const { equal, ambiguous, wrong } = roundTrip(
    [...MAJOR, ...allLocales.filter((_, index) => index % 60 === 0)],
    convertibleUnits,
  );
  expect(wrong).toEqual([]);
  expect(ambiguous.length / equal).toBeLessThan(0.01);
});

test("compounds and mixed units parse back", () => {
  const compounds = [
    "kilonewton",
    "megajoule",
    "kilogram-per-cubic-meter",
    "millimeter-per-hour",
    "watt-second",
    "square-millimeter",
    "gibibyte",
  ];
  const { equal, ambiguous, wrong } = roundTrip(MAJOR, [
    ...compounds,
    "foot-and-inch",
    "hour-and-minute",
    "stone-and-pound",
    "meter-and-centimeter",
  ]);
  expect([...wrong, ...ambiguous]).toEqual([]);
  expect(equal).toBe(MAJOR.length * 22);
});

test("any text gives a result or a short UnitError", () => {
  const pieces = [
    "1",
    "23",
    "1,234.5",
    "½",
    "1e9",
    "-",
    "–",
    "+",
    "/",
    "*",
    "^",
    "²",
    "⁻¹",
    "(",
    ")",
    ".",
    ",",
    ":",
    "'",
    '"',
    " ",
    " ",
    "m",
    "km",
    "ft",
    "in",
    "h",
    "°",
    "C",
    "per",
    "and",
    "to",
    "sq",
    "million",
    "万",
    "K",
    "%",
    "B",
    "يومان",
    "İ",
    "__proto__",
  ];
  const texts = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((list) => list.join("")),
    fc.array(fc.constantFrom(...pieces), { minLength: 60, maxLength: 200, size: "max" }).map((list) => list.join("")),
  );
  const parsers = ["en", "de", "ja", "ar", "tr"].map((locale, index) => new UnitParser(locale, { fuzzy: index === 1 }));
  const readers = parsers.flatMap((parser) =>
    ["parse", "parseRange", "parseUnit"].map((method) => (text) => parser[method](text)),
  );
  fc.assert(
    fc.property(
      texts,
      fc.constantFrom(...readers, (text) => matchUnits(text, "en")),
      (text, read) => {
        try {
          read(text);
        } catch (error) {
          if (!(error instanceof UnitError)) throw error;
          expect(error.message.length).toBeLessThan(260);
          expect(error.position ?? 0).toBeLessThanOrEqual(text.length);
        }
      },
    ),
    { ...SEED, numRuns: 2500 },
  );
});

test("a reused parser's fast path agrees with the general one", () => {
  const parsers = Object.fromEntries(
    ["en", "de", "fr"].map((locale) => [locale, new UnitParser(locale, { unit: "gram" })]),
  );
  const numbers = fc.stringMatching(/^\d{1,9}([.,]\d{0,8})?$/);
  const words = fc.constantFrom(
    " km",
    "km",
    " m²",
    "",
    " million l",
    "k m",
    "'",
    " ½ l",
    "/s",
    " 000 m",
    "e3 m",
    ". kg",
    " °C",
    "m80",
  );
  const outcome = (read) => {
    try {
      return read().toString();
    } catch (error) {
      return error.code;
    }
  };
  fc.assert(
    fc.property(fc.constantFrom("en", "de", "fr"), numbers, words, (locale, number, rest) => {
      expect(outcome(() => parsers[locale].parse(number + rest))).toBe(
        outcome(() => parse(number + rest, locale, { unit: "gram" })),
      );
    }),
    { ...SEED, numRuns: 2000 },
  );
});
