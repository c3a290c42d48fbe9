import { parse, unit } from "cldr-measure";
import { expect, test } from "vitest";

// The patterns are those of `rationalFormats` in cldr-numbers-full.
test.each([
  ["en", "3/2", "1\u2060½"],
  ["en", "37/16", "2\u202f5⁄16"],
  ["ru", "37/16", "2\u00a05⁄16"],
  ["gl", "3/2", "1\u202f½"],
  ["ar-u-nu-latn", "3/2", "½\u202f1\u2060"],
  ["ar-EG", "5/16", "١٦⁄٥"],
  ["ar-EG", "37/16", "١٦⁄٥\u202f٢"],
])("%s writes %s as %s", (locale, value, expected) => {
  expect(unit(value, "").format(locale, { fractions: 16 })).toBe(expected);
});

test.each(["en", "ru", "gl", "ar", "ar-EG"])("%s reads back its fractions", (locale) => {
  const values = ["1/2", "3/2", "5/16", "37/16", "-1/4", "-11/4", "-37/16", "35/3", "2469/2", "19749/16", "3"];
  for (const amount of values.flatMap((value) => [unit(value, "inch"), unit(value, "liter")])) {
    for (const unitDisplay of ["long", "short"]) {
      const text = amount.format(locale, { fractions: 16, unitDisplay });
      expect.soft(parse(text, locale).toString(), text).toBe(amount.toString());
    }
  }
});
