import { defineUnits } from "cldr-measure";
import { findAmounts } from "cldr-measure/text";
import { expect, test } from "vitest";

const found = (text, locale, options) => findAmounts(text, locale, options).map(({ amount }) => String(amount));

// Model-labelled.
test.each([
  ["a prefix that few people put on the symbol", "it", "Eletto nel 2014 dal consiglio, con 12 dal porto."],
  ["a symbol in another case", "en-GB", "In 1915 Lt Grey had 4 CDs."],
  ["a rare unit", "fr", "Un astre de 3 masses solaires."],
  ["a name that is also a word", "hi", "वह 3 बार आया।"],
  ["a name that is also a word", "el", "Σημείωσε 18 πόντους."],
  ["a word that starts as a name does", "hi", "कुल 5 ग्राम पंचायत हैं।"],
  ["a word that starts as a name does", "zh", "由5升至8。"],
  ["a letter of a longer word", "th", "มี 12 กลุ่ม และสามมหาวิทยาลัย"],
  ["a letter of a longer abbreviation", "el", "Στις 9 μ.μ. το βράδυ."],
  ["a number in words before a short name", "vi", "Sau đó là năm cân nhắc."],
  ["a number in words before initials", "sv", "Det finns sex TV där."],
  ["a year", "ru", "Крещение было в 988 г. при князе, а раскол в 1054 г. при сыне."],
  ["a year", "en", "In 1943 tons of ore were lost."],
  ["pounds that may be money", "de", "Sie bekommen 500 Pfund pro Woche, oder 30 Pfund."],
  ["pounds that may be money", "pl", "Waży 5, a kosztuje 200 funtów."],
  ["millions of pounds", "en-GB", "It lost 40 million pounds."],
  ["millions of pounds", "en-US", "It went for 17.7 billion pounds ($31 billion)."],
  ["millions of pounds", "nl", "Een bod van 3 miljoen pond."],
  ["a title", "en", "They passed Ten Mile, Forty Acres and Two Foot."],
  ["no count", "en", "Millions of miles, to thousandths of an inch."],
  ["two values", "fr", "Autour de 35/36°C, sur 5/6 km."],
  ["a scale in brackets", "en-GB", "Set the oven to 375 degrees (F)."],
  ["a closing quotation mark", "en", `It is a Nokia 3650 " phone, from my late 30''s.`],
  ["a group of digits after a code", "en", "B2,500 g"],
  ["a decimal comma after a code", "de", "M1,5 mm"],
])("%s is no amount in %s: %s", (_, locale, text) => expect(found(text, locale)).toEqual([]));

test.each([
  ["a sure amount before it", "de", "28 °C heute, morgen 30 Grad.", ["28 celsius", "30 celsius"]],
  ["a sure amount after it", "en", "He was 14 st, and now is 12 stone.", ["14 stone", "12 stone"]],
  ["a sure mixed amount", "en", "He was 14 stone 7 lb, and now is 13st.", ["14.5 stone-and-pound", "13 stone"]],
  ["a restatement", "es", "Son 500 libras (227 kg).", ["500 pound"]],
  ["a restatement", "es", "Son 10 kg, es decir 22 libras.", ["10 kilogram", "22 pound"]],
  ["a word for weight", "de", "Das Schwein wiegt 550 Pfund.", ["550 pound"]],
  ["a word for weight", "en-GB", "It weighs 2 million pounds.", ["2000000 pound"]],
  ["a name that is no money", "zh", "这头猪550磅。", ["550 pound"]],
  ["the language's list", "tr", "Yaklaşık bir mil uzakta.", ["1 mile"]],
  ["the language's list", "it", "Un lotto di 800 mq.", ["800 square-meter"]],
  ["a long name with any usual prefix", "en", "It holds 5 dekaliters.", ["5 dekaliter"]],
  ["CLDR alone", "sw", "Ni kilomita 300 na 5 kg.", ["300 kilometer", "5 kilogram"]],
])("%s is evidence in %s: %s", (_, locale, text, expected) => expect(found(text, locale)).toEqual(expected));

test("a sure amount is evidence only nearby, and in its own line", () => {
  expect(found(`28 °C${" so".repeat(60)} 30 Grad`, "de")).toEqual(["28 celsius"]);
  expect(found("28 °C\n30 Grad", "de")).toEqual(["28 celsius"]);
});

test("a hint or a definition is evidence", () => {
  expect(found("De 3 masses solaires.", "fr", { domain: "science" })).toEqual(["3 solar-mass"]);
  expect(found("Er zahlte für 30 Pfund.", "de", { only: "mass" })).toEqual(["30 pound"]);
  expect(found("At 5 µM.", "en", { domain: "science" })).toEqual(["5 micromole-per-liter"]);
  const registry = defineUnits({ smoot: { equals: [67, "inch"] } });
  expect(found("It is 364 smoot long.", "en", { registry })).toEqual(["364 smoot"]);
});

test.each([
  ["ro", "La 40 de metri, cu 20 de tone.", ["40 meter", "20 tonne"]],
  ["en", "It is 500 long tons, at 15 inch-pounds.", ["1120000 pound", "15 pound-force-inch"]],
  ["en", "It holds 300 lbs or 5 Gal, in 100 years.", ["300 pound", "5 gallon", "100 year"]],
  ["nb", "Et hus på 120 kvm.", ["120 square-meter"]],
  ["en", "A 6-foot 3 guard hit a 28-foot three.", ["6.25 foot-and-inch", "28 foot"]],
  ["en", "A1,12 oz", ["12 ounce"]],
  ["en", "①250 g", ["250 gram"]],
  ["en", "It was a -5°F morning.", ["-5 fahrenheit"]],
  ["en", "Take 5 gallons, 40 pounds.", ["5 gallon", "40 pound"]],
  ["en", `It is 2' x 4'. 8.5" is less.`, ["2 foot", "4 foot", "8.5 inch"]],
  ["en-GB", "It uses 5 L/100 km.", ["5 liter-per-100-kilometer"]],
  ["nl", "Het wordt het 25 graden of meer, en warm.", ["25 celsius"]],
  ["ja", "気温は25℃。時速50キロメートル", ["25 celsius", "50 kilometer-per-hour"]],
  ["es", "En 1998 a 4 millones de litros.", ["4000000 liter"]],
  ["hu", "Akár 137 km/h-s szél.", ["137 kilometer-per-hour"]],
])("%s: %s", (locale, text, expected) => expect(found(text, locale)).toEqual(expected));

test("an amount never ends inside a word", () => {
  expect(findAmounts("3 mal y 5 gpor", "es", { domain: "science" })).toEqual([]);
});
