import { grammaticalCases, parse, spellOut, Unit, unit } from "cldr-measure";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";
import { picker } from "../support/random.js";
import { extent } from "../support/sweep.js";

test.each([
  ["21 mile", "en", {}, "twenty-one miles"],
  ["-2.5 celsius", "en", {}, "minus two point five degrees Celsius"],
  ["1.81 meter", "en-US", { usage: "person-height" }, "five feet, eleven inches"],
  ["1.256 kilogram", "en", { maximumFractionDigits: 1 }, "one point three kilograms"],
  ["3.5 curr-usd-per-gallon", "en", {}, "three point five zero US dollars per gallon"],
  ["1 hour", "de", {}, "eine Stunde"],
  ["1 day", "de", { grammaticalCase: "accusative" }, "einen Tag"],
  ["1 hour", "de", { grammaticalCase: "dative" }, "einer Stunde"],
  ["1.5 hour", "de", {}, "eins Komma fünf Stunden"],
  ["21 hour", "es", {}, "veintiuna horas"],
  ["21 meter", "es", {}, "veintiún metros"],
  ["2000000 liter", "es", {}, "dos millones de litros"],
  ["2000000 hour", "fr", {}, "deux millions d'heures"],
  ["2 hour", "ru", { grammaticalCase: "instrumental" }, "двумя часами"],
  ["2 minute", "ru", {}, "две минуты"],
  ["1 meter", "sv", {}, "en meter"],
  ["120 kilometer", "ja", {}, "百二十 キロメートル"],
  ["5 meter", "zu", {}, unit(5, "meter").format("zu").replace(/\s/g, " ")],
  ["1e21 meter", "en", {}, "1,000,000,000,000,000,000,000 meters"],
])("%s in %s with %o", (amount, locale, options, expected) => {
  expect(spellOut(Unit.from(amount), locale, options).replace(/\s/g, " ")).toBe(expected);
});

test("a plain value needs a unit, and digits-only options are refused", () => {
  expect(spellOut(3, "en", { unit: "foot" })).toBe("three feet");
  expect(codeOf(() => spellOut(3, "en"))).toBe("missing-unit");
  expect(codeOf(() => spellOut(unit(3, "hour"), "en", { clock: true }))).toBe("invalid-option");
});

const LOCALES =
  "en en-IN de de-CH nl sv da no fi fr fr-CH es pt it ca ro ru uk bg pl cs sk hr sr hu el tr zh zh-Hant ja ko th vi id ms hi ar fa he";

test.each(LOCALES.split(" "))("what is spelt in %s reads back", (locale) => {
  const pick = picker(12);
  const digits = (count) => Array.from({ length: count }, () => pick([..."0123456789"])).join("");
  for (let turn = 0; turn < extent({ quick: 12, full: 60 }); turn++) {
    const value = `${pick(["", "", "", "-"])}${digits(pick([1, 2, 3, 4, 6, 8]))}${pick(["", "", `.${digits(2)}`])}`;
    const amount = unit(value, pick(["meter", "kilogram", "hour", "liter", "day", "kilometer-per-hour"]));
    const text = spellOut(amount, locale, { grammaticalCase: pick([undefined, ...grammaticalCases(locale)]) });
    expect(parse(text, locale, { only: amount.quantity }).equals(amount), text).toBe(true);
  }
});
