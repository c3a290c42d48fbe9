import { grammaticalCases, parse, spellOut, Unit, unit } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { allLocales } from "../../scripts/checks/locales.js";
import { codeOf } from "../support/errors.js";
import { picker } from "../support/random.js";
import { extent } from "../support/sweep.js";

test.each([
  ["21 mile", "en", {}, "twenty-one miles"],
  ["-2.5 celsius", "en", {}, "minus two point five degrees Celsius"],
  ["1.81 meter", "en-US", { usage: "person-height" }, "five feet, eleven inches"],
  ["1.256 kilogram", "en", { maximumFractionDigits: 1 }, "one point three kilograms"],
  ["3.5 curr-usd-per-gallon", "en", {}, "three point five US dollars per gallon"],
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
  ["120 kilometer", "ja", {}, "百二十キロメートル"],
  ["5 meter", "zu", {}, unit(5, "meter").format("zu").replace(/\s/g, " ")],
  ["1e21 meter", "en", {}, "1,000,000,000,000,000,000,000 meters"],
])("%s in %s with %o", (amount, locale, options, expected) => {
  expect(spellOut(Unit.from(amount), locale, options).replace(/\s/g, " ")).toBe(expected);
});

/** Amount, locale, text and case. */
const SAID = {
  "a counting form": [
    ["2 hour", "zh", "两小时"],
    ["2200 meter", "zh", "两千两百米"],
    ["12 hour", "zh", "十二小时"],
    ["102 day", "zh", "一百零二天"],
    ["2.2 hour", "zh", "二点二小时"],
    ["2 beaufort", "zh", "二级"],
    ["2 percent", "zh", "百分之二"],
    ["2 hour", "zh-Hant", "兩小時"],
    ["26000 second", "yue", "兩萬六千秒"],
    ["2 hour", "ko", "두 시간"],
    ["21 hour", "ko", "스물한 시간"],
    ["3 cup", "ko", "세 컵"],
    ["2 meter", "ko", "이 미터"],
    ["2 kilowatt-hour", "ko", "이 킬로와트시"],
    ["2.5 hour-and-minute", "ko", "두 시간 삼십 분"],
    ["12 hour", "hu", "tizenkét óra"],
    ["1 hour", "it", "un'ora"],
    ["1 stone", "it", "uno stone"],
    ["1 day", "ro", "o zi"],
    ["1 beaufort", "de", "Beaufort eins"],
  ],
  "zero, a negative or a decimal": [
    ["0.05 meter", "zh", "零点零五米"],
    ["0 meter", "ja", "零メートル"],
    ["-2.05 celsius", "ja", "摂氏マイナス二点零五度"],
    ["0 meter", "ko", "영 미터"],
    ["-5 celsius", "ko", "섭씨 마이너스 오 도"],
    ["2.05 hour", "ko", "이 점 영오 시간"],
    ["-5 meter", "lt", "minus penki metrai"],
    ["0.1 meter", "lt", "viena dešimtoji metro"],
    ["2.25 meter", "fr", "deux virgule vingt-cinq mètres"],
    ["2.05 meter", "es", "dos coma cero cinco metros"],
    ["1.25 meter", "cs", "jedna celá dvacet pět metru"],
    ["1.5 hour", "uk", "одна ціла пʼять десятих години"],
    ["1.5 hour", "ru", "одной целой пяти десятых часа", "locative"],
    ["1000000.5 meter", "ru", "один миллион запятая пять метра"],
  ],
  "the genitive after a noun": [
    ["2000 meter", "ru", "двумя тысячами метров", "instrumental"],
    ["2500 meter", "ru", "двумя тысячами пятьюстами метрами", "instrumental"],
    ["1000000 hour", "ru", "одному миллиону часов", "dative"],
    ["0 meter", "ru", "нолю метров", "dative"],
    ["2000 meter", "pl", "dwoma tysiącami metrów", "instrumental"],
    ["2000 meter", "uk", "двома тисячами метрів", "instrumental"],
    ["2000 meter", "cs", "dvěma tisícům metrů", "dative"],
    ["2000 meter", "sk", "dvetisíc metrami", "instrumental"],
    ["2000000 meter", "sk", "dvoma miliónmi metrov", "instrumental"],
  ],
  "a case": [
    ["21 meter", "ru", "двадцати одном метре", "prepositional"],
    ["21 hour", "uk", "двадцять одну годину", "accusative"],
    ["3 hour", "cs", "třemi hodinami", "instrumental"],
    ["1 hour", "hr", "jednim satom", "instrumental"],
    ["3 hour", "el", "τριών ωρών", "genitive"],
    ["1000000 hour", "de", "einer Million Stunden", "dative"],
    // Russian has no ablative, and CLDR has no cases for its furlong.
    ["2 hour", "ru", "два часа", "ablative"],
    ["2 furlong", "ru", "два фурлонга", "instrumental"],
  ],
  "a gender that CLDR lacks or mistakes": [
    ["2 minute", "bg", "две минути"],
    ["1 minute", "be", "адна хвіліна"],
    ["1 tesla", "pl", "jedna tesla"],
    ["1 mile", "it", "un miglio"],
  ],
  "a corrected rule": [
    ["1000 meter", "cs", "tisíc metrů"],
    ["2000 meter", "cs", "dva tisíce metrů"],
    ["1000000000 meter", "cs", "jedna miliarda metrů"],
    ["100 meter", "sk", "sto metrov"],
    ["21 meter", "sl", "enaindvajset metrov"],
    ["22000 meter", "hr", "dvadeset i dvije tisuće metara"],
    ["2000000 meter", "sr", "два милиона метара"],
    ["20000 meter", "ro", "douăzeci de mii de metri"],
    ["2000 meter", "el", "δύο χιλιάδες μέτρα"],
    ["1000000000 meter", "pt-PT", "mil milhões de metros"],
    ["3 hour", "ar", "ثلاث ساعات"],
    ["3 day", "ar", "ثلاثة أيام"],
    ["207 meter", "is", "tvö hundruð og sjö metrar"],
    ["1000000 meter", "da", "en million meter"],
    ["21000 meter", "lv", "divdesmit viens tūkstotis metru"],
    ["7 beaufort", "nl", "windkracht zeven"],
  ],
};

describe.each(Object.entries(SAID))("%s", (_, rows) => {
  test.each(rows)("%s in %s is %s, and reads back", (...[given, locale, expected, grammaticalCase]) => {
    const amount = Unit.from(given);
    const text = spellOut(amount, locale, { grammaticalCase });
    expect(text.replace(/\s/g, " ")).toBe(expected);
    expect(parse(text, locale, { only: amount.quantity }).equals(amount)).toBe(true);
  });
});

test.each([
  ["5 curr-usd", "en", {}, "five US dollars"],
  ["1 curr-usd", "en", {}, "one US dollar"],
  ["4.999 curr-usd", "en", {}, "five US dollars"],
  ["5 curr-usd", "en", { minimumFractionDigits: 2 }, "five point zero zero US dollars"],
  ["5.5 curr-usd", "en", {}, "five point five US dollars"],
  ["3000 curr-usd", "ru", { grammaticalCase: "instrumental" }, "тремя тысячами долларов США"],
  ["1 curr-inr", "lt", {}, "viena Indijos rupija"],
  ["2 curr-gbp", "lv", {}, "divas Lielbritānijas mārciņas"],
  ["1 curr-gbp", "es", {}, "una libra esterlina"],
  ["200 curr-gbp", "es", {}, "doscientas libras esterlinas"],
  ["1 curr-nio", "es", {}, "un córdoba oro"],
  ["1 curr-dkk", "de", {}, "eine Dänische Krone"],
  ["1 curr-eur", "de", { grammaticalCase: "dative" }, "einem Euro"],
  ["1 curr-gbp", "sv", {}, "ett brittiskt pund"],
  ["21 curr-uah", "ru", {}, "двадцать одна украинская гривна"],
  ["2 curr-usd", "ru", { grammaticalCase: "instrumental" }, "два доллара США"],
  ["1 curr-eur", "cs", {}, "jedno euro"],
  ["21 curr-usd", "ro", {}, "douăzeci și unu de dolari americani"],
  ["1000000 curr-eur", "fr", {}, "un million d'euros"],
  ["5.5 curr-eur", "fr", {}, "cinq virgule cinquante euros"],
  ["2 curr-usd", "zh", {}, "两美元"],
  ["2 curr-usd-per-liter", "zh-Hant", {}, "每公升兩美元"],
])("money: %s in %s with %o", (amount, locale, options, expected) => {
  expect(spellOut(Unit.from(amount), locale, options).replace(/\s/g, " ")).toBe(expected);
});

test.each([
  ["2 curr-usd-per-gallon", "en"],
  ["1 curr-uah-per-liter", "uk"],
  ["1 curr-czk-per-kilogram", "cs"],
  ["2.5 curr-eur-per-liter", "fr"],
])("the price %s in %s reads back", (given, locale) => {
  const amount = Unit.from(given);
  expect(parse(spellOut(amount, locale), locale).equals(amount)).toBe(true);
});

test.each([
  ["jedna tisíc metrů", "cs", "1000 meter"],
  ["двадцать одном метре", "ru", "21 meter"],
  ["〇点五米", "zh", "0.5 meter"],
  ["공미터", "ko", "0 meter"],
  ["una sută de metri", "ro", "100 meter"],
])("CLDR's own %s is read too", (text, locale, expected) => {
  expect(parse(text, locale).equals(Unit.from(expected))).toBe(true);
});

test("a name that starts with a number word is kept apart", () => {
  expect(spellOut(unit(100, "decade"), "ja")).toBe("百 十年");
});

test("a pattern that is for digits alone keeps them", () => {
  expect(spellOut(unit(2, "decade"), "zh-Hant")).toBe(unit(2, "decade").format("zh-Hant"));
  expect(spellOut(unit(2, "beaufort"), "cs")).toBe(unit(2, "beaufort").format("cs"));
});

test("no language with rules writes zero, a negative or a decimal in digits", () => {
  const spelling = allLocales.filter((tag) => !tag.includes("-") && !/\p{Nd}/u.test(spellOut(unit(7, "meter"), tag)));
  expect(spelling.length).toBeGreaterThan(70);
  const texts = spelling.flatMap((tag) =>
    ["0", "-5", "0.5", "-21.05"].flatMap((value) => ["meter", "hour"].map((id) => spellOut(unit(value, id), tag))),
  );
  expect(texts.filter((text) => /\p{Nd}/u.test(text))).toEqual([]);
});

test("Dutch Beaufort has a name in every width", () => {
  const texts = ["long", "short", "narrow"].map((unitDisplay) => unit(7, "beaufort").format("nl-BE", { unitDisplay }));
  expect(texts).toEqual(["windkracht 7", "7 Bft", "7 Bft"]);
});

test("a plain value needs a unit, and digits-only options are refused", () => {
  expect(spellOut(3, "en", { unit: "foot" })).toBe("three feet");
  expect(codeOf(() => spellOut(3, "en"))).toBe("missing-unit");
  expect(codeOf(() => spellOut(unit(3, "hour"), "en", { clock: true }))).toBe("invalid-option");
});

const LOCALES =
  "en en-IN de de-CH nl sv da no fi fr fr-CH es pt it ca ro ru uk bg pl cs sk hr sr hu el tr zh zh-Hant ja ko th vi id ms hi ar fa he be sl bs mk yue";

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
