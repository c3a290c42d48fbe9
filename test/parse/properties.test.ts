import { matchUnits, parse, UnitError, UnitParser, unit } from "cldr-measure";
import fc from "fast-check";
import { expect, test } from "vitest";
import { convertibleUnits, drawnUnits, roundTrip } from "../../scripts/checks/round-trip.js";
import { unitOf } from "../../src/api/unit.js";
import { parserContext } from "../../src/api/unit-parser.js";
import { amountsOf, chosen } from "../../src/parse/read.js";
import { allLocales, SEED } from "../support/random.js";
import { extent, sampleOf, VARIED } from "../support/sweep.js";

test.each(["science", "everyday"])("what is formatted parses back under %s, in a sample of locales", (domain) => {
  const { equal, ambiguous, wrong } = roundTrip(
    extent({ quick: VARIED, full: [...VARIED, ...allLocales.filter((_, index) => index % 60 === 0)] }),
    sampleOf(convertibleUnits, 5),
    domain,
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
  const { equal, ambiguous, wrong } = roundTrip(
    VARIED,
    [...compounds, "foot-and-inch", "hour-and-minute", "stone-and-pound", "meter-and-centimeter"],
    "everyday",
  );
  expect([...wrong, ...ambiguous]).toEqual([]);
  expect(equal).toBe(VARIED.length * 22);
});

test("drawn compounds, powers, prefixes and prices parse back under science", () => {
  const { equal, ambiguous, wrong } = roundTrip(VARIED, drawnUnits(SEED.seed, 60), "science");
  expect(wrong).toEqual([]);
  expect(ambiguous.length / equal).toBeLessThan(0.04);
});

test("an amount with its own conversion in brackets is that amount", () => {
  const pairs = ["ounce gram", "gram ounce", "pound kilogram", "cup milliliter", "foot centimeter", "hour minute"];
  const cases = [
    fc.constantFrom("en", "de", "fr", "ru", "ja"),
    fc.constantFrom(...pairs),
    fc.integer({ min: 1, max: 900 }),
  ];
  fc.assert(
    fc.property(...cases, fc.constantFrom("long", "short"), (locale, pair, value, unitDisplay) => {
      const [from, to] = pair.split(" ");
      const options = { unitDisplay, maximumSignificantDigits: 3 };
      const amount = unit(value, from);
      const text = `${amount.format(locale, options)} (${amount.to(to).format(locale, options)})`;
      expect(parse(text, locale).toString(), text).toBe(amount.toString());
    }),
    SEED,
  );
});

test("a number and two ordinary words that are not both names is refused", () => {
  const names = "m g in s cup foot bar point second stone a t pound".split(" ");
  const words = "the red men pole note cars at is on we my as am go has gas cut mats kings meet ago old tall".split(
    " ",
  );
  const parser = new UnitParser("en");
  const isName = (word) => parser.safeParse(`7 ${word}`).ok;
  const others = words.filter((word) => !isName(word));
  expect(others.length).toBeGreaterThan(15);
  fc.assert(
    fc.property(fc.constantFrom(...others), fc.constantFrom(...names, ...words), fc.boolean(), (word, other, swap) => {
      const text = swap ? `7 ${other} ${word}` : `7 ${word} ${other}`;
      expect(parser.safeParse(text).ok, text).toBe(false);
    }),
    SEED,
  );
});

test.each([
  ["brackets", (count) => `1 ${"(".repeat(count)}kg m${")**1".repeat(count)}`],
  ["factors", (count) => `1 ${"kg m s A K mol cd N".split(" ").slice(0, count).join("*")}`],
  ["parts", (count) => ["1 w", "2 d", "3 h", "4 min", "5 s", "6 ms", "7 µs", "8 ns"].slice(0, count).join(" ")],
])("twice the %s take at most about twice the steps", (_, text) => {
  const [half, whole] = [4, 8].map((count) => amountsOf(text(count), parserContext("en", {})).reader.steps);
  expect(whole).toBeGreaterThan(half);
  expect(whole).toBeLessThan(2.6 * half);
});

test("deep brackets are read", () => {
  const text = `1 ${"(".repeat(16)}kg m s A K mol cd N${")**1".repeat(16)}`;
  expect(parse(text, "en").equals(unit(1, "kilogram-meter-second-ampere-kelvin-mole-candela-newton"))).toBe(true);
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
    { ...SEED, numRuns: extent({ quick: 600, full: 2500 }) },
  );
});

test("the fast path agrees with the general one", () => {
  const numbers = fc.stringMatching(/^[-+]?\d{1,4}([.,]\d{0,4})?(e-?\d)?$/);
  const words = [" km", "km", " m²", "", " million l", "k m", "'", " ½ l", "/s", " 000 m", ". kg", " °C", "m80", "ft2"];
  const more = [" C", " blorp", " oz (340 g)", "g/1lb", " cup/120 g", " L/100km", " kg*m^2/s^2", " and a half cups"];
  const parts = fc.tuple(fc.constantFrom(" ft # in", "h#m", " lb # g", "'#\"", " lb # oz"), fc.nat(70));
  const rests = fc.oneof(
    fc.constantFrom(...words, ...more),
    parts.map(([shape, count]) => shape.replace("#", count)),
  );
  const outcome = (read) => {
    try {
      return read().toString();
    } catch (error) {
      // In a sweep, the two paths have the built class and the source's.
      if (error.name !== "UnitError") throw error;
      return [error.code, error.position];
    }
  };
  const settings = [fc.constantFrom("en", "de", "fr"), fc.constantFrom({ unit: "gram" }, { domain: "cooking" })];
  fc.assert(
    fc.property(...settings, numbers, rests, (locale, options, number, rest) => {
      const general = () => unitOf(chosen(amountsOf(number + rest, parserContext(locale, options))));
      expect(outcome(() => parse(number + rest, locale, options))).toEqual(outcome(general));
    }),
    { ...SEED, numRuns: extent({ quick: 1000, full: 6000 }) },
  );
});
