import { de } from "cldr-measure/messages";
import { quantityField, record } from "cldr-measure/records";
import { describe, expect, test } from "vitest";

const HEIGHT = { unit: "centimeter", usage: "person-height" };
const LIMITED = { ...HEIGHT, min: 30, max: 272 };
const WEIGHT = { unit: "pound", usage: "person" };
const FEET = { unit: "inch", among: ["foot-and-inch"] };
const HOURS = { unit: "minute", among: ["hour-and-minute"] };
const PACE = { unit: "second-per-kilometer", usage: "pace" };

const plain = (text) => text.replace(/\s/g, " ");
const issueOf = (options, locale, text) => quantityField(options).fromForm(text, locale).issues?.[0];

test.each([
  [HEIGHT, "en-US", "5 11", 180.34],
  [HEIGHT, "en-US", "5-11", 180.34],
  [HEIGHT, "en-US", "5 – 11", 180.34],
  [HEIGHT, "en-US", '5 11"', 180.34],
  [HEIGHT, "en-US", "5 11 1/2", 181.61],
  [HEIGHT, "en-US", "5 11.5", 181.61],
  [HEIGHT, "en-US", "6 0", 182.88],
  [HEIGHT, "en-US", "five eleven", 180.34],
  [HEIGHT, "en-US", "５　１１", 180.34],
  [HEIGHT, "en-US", "5 1/2", 167.64],
  [HEIGHT, "en-US", "5.0", 152.4],
  [HEIGHT, "en-US", "5.75", 175.26],
  [HEIGHT, "en-US", "5.11 ft", 155.7528],
  [HEIGHT, "en-US", '70.5"', 179.07],
  [HEIGHT, "en-US", "6.0'", 182.88],
  [HEIGHT, "en-AU", "183", 183],
  [FEET, "en-US", "5.5'", 66],
  [FEET, "en-US", '5.5"', 5.5],
  [HEIGHT, "fr", "1 80", 180],
  [HEIGHT, "fr", "1,80", 180],
  [HEIGHT, "fr", "1,8", 180],
  [HEIGHT, "de", "180,5", 180.5],
  [WEIGHT, "en-GB", "11 4", 158],
  [WEIGHT, "en-GB", "11-4", 158],
  [WEIGHT, "en-GB", "11.25", 157.5],
  [WEIGHT, "en-US", "160.5", 160.5],
  [FEET, "en-US", "12.25", 147],
  [FEET, "en-US", "180", 2160],
  [FEET, "en-US", "3/4", 9],
  [HOURS, "en", "1 30", 90],
  [HOURS, "en", "1.5", 90],
  [PACE, "de", "5 30", 330],
])("%o in %s reads '%s', which has one meaning", (options, locale, text, value) => {
  expect(quantityField(options).fromForm(text, locale)).toEqual({ ok: true, value });
});

test.each([
  [HEIGHT, "en-US", "5 12"],
  [HEIGHT, "en-US", "-5 11"],
  [HEIGHT, "en-US", "5 +2"],
  [HEIGHT, "en-US", "5 .9"],
  [HEIGHT, "en-US", "5.5 11"],
  [HEIGHT, "en-US", "5 11 3"],
  [HEIGHT, "en-US", "5-6 ft"],
  [HEIGHT, "en-US", "5-11 in"],
  [HEIGHT, "en-US", "5 to 11"],
  [HEIGHT, "en-US", "5 11 cm"],
  [HEIGHT, "fr", "1 8"],
  [HEIGHT, "de", "5 11"],
  [HOURS, "en", "2 3"],
  [HOURS, "en", "10-15"],
])("%o in %s takes '%s' for no two parts", (options, locale, text) => {
  expect(issueOf(options, locale, text)).toEqual({ path: [], code: expect.any(String), message: expect.any(String) });
});

describe.each([
  [HEIGHT, "en-US", "5.11", "ambiguous", { "5 feet, 11 inches": 180.34, "5.11 feet": 155.7528 }],
  [HEIGHT, "en-US", "5.10", "ambiguous", { "5 feet, 10 inches": 177.8, "5.1 feet": 155.448 }],
  [HEIGHT, "en-US", "about 5,5", "ambiguous", { "5 feet, 5 inches": 165.1, "5.5 feet": 167.64 }],
  [HEIGHT, "en-US", "5/8", "ambiguous", { "5 feet, 8 inches": 172.72, "0.625 feet": 19.05 }],
  [HEIGHT, "en-US", "5.10'", "ambiguous", { "5 feet, 10 inches": 177.8, "5.1 feet": 155.448 }],
  [HEIGHT, "en-US", "5.10”", "ambiguous", { "5 feet, 10 inches": 177.8, "5.1 inches": 12.954 }],
  [LIMITED, "en-US", '5.10"', "too-small", { "5 feet, 10 inches": 177.8 }],
  [HEIGHT, "en-AU", "6.2", "ambiguous", { "6 feet, 2 inches": 187.96, "6.2 feet": 188.976, "6.2 centimetres": 6.2 }],
  [LIMITED, "en-US", "1.80", "ambiguous", { "1.8 meters": 180, "1.8 feet": 54.864 }],
  [FEET, "en-US", "1.27", "ambiguous", { "1.27 meters": 50, "1.27 feet": 15.24 }],
  [WEIGHT, "en-GB", "11.4", "ambiguous", { "11 stone, 4 pounds": 158, "11.4 stone": 159.6 }],
  [HOURS, "en", "1.30", "ambiguous", { "1 hour, 30 minutes": 90, "1.3 hours": 78 }],
  [PACE, "de", "5,30", "ambiguous", { "5:30 pro Kilometer": 330, "5,3 Minuten pro Kilometer": 318 }],
  [HEIGHT, "en-US", "180", "ambiguous", { "180 centimeters": 180, "180 feet": 5486.4 }],
  [HEIGHT, "de", "1,80", "ambiguous", { "1,8 Meter": 180, "1,8 Zentimeter": 1.8 }],
  [LIMITED, "en-US", "180", "too-large", { "180 centimeters": 180 }],
  [LIMITED, "en-US", "71", "too-large", { "71 inches": 180.34, "71 centimeters": 71 }],
  [LIMITED, "fr", "180", "too-large", { "180 centimètres": 180 }],
  [LIMITED, "de", "1,80", "too-small", { "1,8 Meter": 180 }],
  [
    { unit: "centimeter", min: 30, max: 272 },
    "en-US",
    "5.11",
    "too-small",
    { "5.11 feet": 155.7528, "5 feet, 11 inches": 180.34 },
  ],
  [{ unit: "celsius", usage: "person", min: 30, max: 45 }, "en-US", "37", "too-small", { "37 degrees Celsius": 37 }],
])("%o in %s, '%s'", (options, locale, text, code, meanings) => {
  test(`is ${code}, and each alternative reads as it says`, () => {
    const issue = issueOf(options, locale, text);
    const read = (each) => [plain(each), quantityField(options).fromForm(each, locale).value];
    expect([issue.code, issue.alternatives.map(read)]).toEqual([code, Object.entries(meanings)]);
  });
});

test("a limit does not settle which of two readings was meant", () => {
  expect(issueOf({ ...HEIGHT, max: 175 }, "en-US", "5.11").code).toBe("ambiguous");
});

test.each([
  [LIMITED, "en-US", "10 ft"],
  [LIMITED, "en-US", "5000"],
  [LIMITED, "de", "6"],
  [{ unit: "gram", max: 5000 }, "de", "6000"],
  [{ unit: "gram", min: 0 }, "de", "-5"],
])("%o in %s suggests nothing for '%s'", (options, locale, text) => {
  const { code, alternatives } = issueOf(options, locale, text);
  expect([code.slice(0, 4), alternatives]).toEqual(["too-", undefined]);
});

test("the message asks, in the language of the limit or not at all", () => {
  const said = (messages, text = "1,80") => plain(issueOf({ ...LIMITED, messages }, "de", text).message);
  expect(said(de)).toBe("Meinten Sie 1,8 Meter? Geben Sie mindestens 30 cm ein");
  expect(said({ atLeast: "Ab {limit}" })).toBe("Ab 30 cm");
  expect(plain(issueOf(HEIGHT, "en-US", "5.11").message)).toBe("Do you mean 5 feet, 11 inches or 5.11 feet?");
});

test("a record passes the alternatives on", () => {
  const { issues } = record({ height: quantityField(LIMITED) }).fromForm({ height: "180" }, "en-US");
  expect(issues).toMatchObject([{ path: ["height"], alternatives: ["180 centimeters"] }]);
});
