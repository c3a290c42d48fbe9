import { displayName, UnitFormat, unit, units } from "cldr-measure";
import fc from "fast-check";
import { expect, test } from "vitest";
import { picker, SEED } from "../support/random.js";
import { sweptLocales } from "../support/sweep.js";

const joined = (parts) => parts.map(({ value }) => value).join("");
const WIDTHS = ["long", "short", "narrow"];

test("every named unit in every locale and width is written, and keeps its sign", () => {
  const pick = picker(3);
  const amounts = units().map((id) => [1, 2, 5].map((value) => [unit(value, id), unit(-value, id)]));
  const faults = [];
  for (const locale of sweptLocales) {
    for (const unitDisplay of WIDTHS) {
      const formatter = new UnitFormat(locale, { unitDisplay });
      for (const choices of amounts) {
        const [positive, negative] = pick(choices);
        const [text, negated] = [formatter.format(positive), formatter.format(negative)];
        if (
          /undefined|\{\d\}|^$/.test(text + negated) ||
          text === negated ||
          joined(formatter.formatToParts(negative)) !== negated
        ) {
          faults.push(`${locale} ${positive}: ${text}, ${negated}`);
        }
      }
    }
  }
  expect(faults.slice(0, 20)).toEqual([]);
});

test("no locale refuses a compound, or shows its id", () => {
  const ids = [
    "meganewton-per-pow4-second",
    "per-kilobyte",
    "gram-per-100-liter",
    "curr-jpy-per-hour",
    "hour-per-curr-eur",
    "square-celsius-beaufort",
    "1000-gram",
    "day-and-hour",
  ];
  const faults = sweptLocales.flatMap((locale, index) =>
    ids.flatMap((id) => {
      const texts = [unit(index % 4, id).format(locale, { unitDisplay: WIDTHS[index % 3] }), displayName(id, locale)];
      return texts.some((text) => /undefined|\{\d\}|^$|curr-|pow4|-and-/.test(text)) ? `${locale} ${id}: ${texts}` : [];
    }),
  );
  expect(faults.slice(0, 20)).toEqual([]);
});

test("the fast path agrees with the general one", () => {
  const values = fc.oneof(
    fc.double({ noNaN: true, min: -1e13, max: 1e13 }),
    fc.tuple(fc.integer(), fc.nat(8)).map(([digits, places]) => Number(`${digits}e-${places}`)),
    fc.tuple(fc.integer({ min: -300, max: 300 }), fc.nat(4)).map(([digits, places]) => Number(`${digits}5e-${places}`)),
    fc.integer({ min: -3, max: 3 }),
  );
  const options = fc.record({
    unit: fc.constantFrom("day", "percent", "beaufort", "curr-usd-per-liter"),
    unitDisplay: fc.constantFrom(...WIDTHS),
    minimumFractionDigits: fc.constantFrom(undefined, 0, 2),
    maximumFractionDigits: fc.constantFrom(undefined, 2, 6),
    useGrouping: fc.constantFrom(undefined, false, "min2"),
    roundingMode: fc.constantFrom(undefined, "halfEven", "halfFloor"),
  });
  fc.assert(
    fc.property(
      fc.constantFrom("en", "en-IN", "ar-EG", "he", "lv", "es", "tr", "ff-Adlm", "de-AT"),
      options,
      values,
      (locale, given, value) => {
        const formatter = new UnitFormat(locale, given);
        expect(formatter.format(value)).toBe(joined(formatter.formatToParts(value)));
      },
    ),
    { ...SEED, numRuns: 3000 },
  );
});
