import { findAmounts, localizeText } from "cldr-measure/text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";
import { SEED } from "../support/random.js";
import { extent } from "../support/sweep.js";

const FILLERS = {
  en: ["word ", "room 12, ", "½ of café  ", "so 3 kg, then "],
  de: ["Wort ", "Raum 12, ", "so 3 kg, dann "],
  ja: ["ことば", "ＡＢＣです。", "３キログラムです。"],
};

const PHRASES = [
  ["en", "was -5 °C", ["-5 celsius"]],
  ["en", "between 3 and 5 miles", ["3 mile to 5 mile"]],
  ["en", "it is 6 feet and 3 inches", ["6.25 foot-and-inch"]],
  ["en", "it is two hundred and fifty grams", ["250 gram"]],
  ["en", "with 2, 4 and 8 GB", ["2 gigabyte", "4 gigabyte", "8 gigabyte"]],
  ["en", "it is 12 oz (340 g)", ["12 ounce"]],
  ["en", "see https://example.com/5km", []],
  ["de", "bei minus 12,5 Grad Celsius", ["-12.5 celsius"]],
  ["de", "es sind 1 250 000 km", ["1250000 kilometer"]],
  ["ja", "時速50キロメートル", ["50 kilometer-per-hour"]],
];

test("an amount reads the same at every offset", () => {
  const cases = fc
    .constantFrom(...PHRASES)
    .chain((row) => fc.tuple(fc.constant(row), fc.constantFrom(...FILLERS[row[0]])));
  // Just before a round size is where a text would be cut.
  const offsets = fc.oneof(
    fc.nat(5000),
    fc.tuple(fc.constantFrom(512, 1000, 1024, 4000, 4096), fc.nat(40)).map(([size, less]) => size - less),
  );
  fc.assert(
    fc.property(cases, offsets, ([[locale, phrase, expected], filler], offset) => {
      const before = filler.repeat(offset / filler.length).padStart(offset);
      const shown = ({ start, end, amount, to }, shift) => [
        start - shift,
        end - shift,
        to ? `${amount} to ${to}` : `${amount}`,
      ];
      const alone = findAmounts(phrase, locale).map((each) => shown(each, 0));
      const inside = findAmounts(`${before}${phrase}. ${filler}`, locale)
        .filter(({ start, end }) => end > offset && start < offset + phrase.length)
        .map((each) => shown(each, offset));
      expect(alone.map(([, , amount]) => amount)).toEqual(expected);
      expect(inside).toEqual(alone);
    }),
    { ...SEED, numRuns: extent({ quick: 300, full: 4000 }) },
  );
});

test("a sign far into a line is rewritten with its number", () => {
  const before = "word ".repeat(799);
  expect(localizeText(`${before}was -5 °C`, "en", { to: "US" }).slice(before.length)).toBe("was 23°F");
});

test.each([
  ["en", "5 mi, ", "5 mile"],
  ["en", "5g,", "5 gram"],
  ["en", "1 to 2 m, ", "1 meter"],
  ["en", "$3/kg ", "3 curr-usd-per-kilogram"],
  ["en", "5 m/s² ", "5 meter-per-square-second"],
  ["en", `5'3", `, "5.25 foot-and-inch"],
  ["zh", "5米、", "5 meter"],
])("in %s, every amount of a line that holds nothing but %j is found", (locale, piece, amount) => {
  const found = findAmounts(piece.repeat(600), locale).map((each) => String(each.amount));
  expect(found).toEqual(Array(600).fill(amount));
});

test("a long line is found in throughout, whatever else it holds", () => {
  const text = `${"1 m/m/m/m*".repeat(300)} ${"so 1½ km, then ".repeat(2000)}1e99999 kg`;
  expect(findAmounts(text, "en").filter((each) => each.text === "1½ km").length).toBeGreaterThan(1990);
  expect(codeOf(() => findAmounts("x".repeat(10_000_001), "en"))).toBe("limit-exceeded");
});

test("no amount is found in part where a tangle ends", () => {
  for (let length = 500; length < 560; length++) {
    const text = `${"1%".repeat(length)} ${"9 lb 8 oz or so, ".repeat(30)}`;
    const pounds = findAmounts(text, "en").filter(({ amount }) => amount.quantity === "mass");
    expect(new Set(pounds.map((each) => each.text))).toEqual(new Set(["9 lb 8 oz"]));
  }
});

test("a run of numerals too long to be a number is no amount", () => {
  expect(findAmounts(`${"万".repeat(20_000)}。走了5公里`, "zh").map(({ text }) => text)).toEqual(["5公里"]);
});
