import { bestMatch, defineUnits, matchUnits } from "cldr-measure";
import { extraUnits } from "cldr-measure/extra";
import { describe, expect, test } from "vitest";

// Model-labelled.
describe("bestMatch", () => {
  test.each([
    ["feetPerMinute", "foot-per-minute"],
    ["nanogramsperliterperday", "nanogram-per-liter-day"],
    ["numberPerKilometerSquared", "per-square-kilometer"],
    ["nominalWeek", "week"],
    ["inverse seconds", "per-second"],
    ["milliEinsteinsPerSecond", "millimole-per-second"],
    ["volume percent", "percent"],
    ["degrees_east", "degree"],
    ["mmh-1", "millimeter-per-hour"],
    ["kgm-2s-1", "kilogram-per-square-meter-second"],
    ["min-1", "per-minute"],
    ["mg P/L", "milligram-per-liter"],
    ["gC/m2/day", "gram-per-square-meter-day"],
    ["µmol photons m-2 s-1", "micromole-per-square-meter-second"],
    ["mg/L as CaCO3", "milligram-per-liter"],
    ["ft msl", "foot"],
    ["US/CM", "microsiemens-per-centimeter"],
    ["ML/MIN", "milliliter-per-minute"],
    ["G/L", "gram-per-liter"],
    ["UMOL/L", "micromole-per-liter"],
    ["Mg/ha", "megagram-per-hectare"],
    ["x10E9/L", "1e9-per-liter"],
    ["K/uL", "1000-per-microliter"],
    ["k-per-ul", "1000-per-microliter"],
    ["OHM.M", "ohm-meter"],
    ["K/m", "kelvin-per-meter"],
    ["{cells}/uL", "per-microliter"],
    ["meters (NAD 83)", "meter"],
    ["ounce (troy)", "ounce-troy"],
    ["degrees (F)", "fahrenheit"],
    ["Depth (cm)", "centimeter"],
  ])("in science, %s is %s", (text, id) => expect(bestMatch(text, "en", { domain: "science" })).toBe(id));

  test.each([
    ...["n/a", "NA", "pH", "w/w", "ppt", "mb", "degree days", "J/g C", "meters (x1000)", "grams (thousands)"],
    ...["mg (ug)", "cm (H2O)", "mg kg", "log copies/mL", "mmol/x"],
  ])("in science, %s is nothing", (text) => expect(bestMatch(text, "en", { domain: "science" })).not.toBeDefined());

  test.each([
    ["en", "later table light-hearted members found as pt once tiles"],
    ["de", "für dass Miss mal Papa nicht"],
    ["es", "mas cual podría"],
    ["ru", "для дома вечер"],
  ])("finds no unit among words of %s", (locale, words) =>
    expect(words.split(" ").filter((word) => bestMatch(word, locale))).toEqual([]),
  );

  test.each([
    ["Pfund pr Quadratzoll", "de", "pound-force-per-square-inch"],
    ["mikometre", "tr", "micrometer"],
    ["pionts", "en", "point"],
    ["nimutes", "en", "minute"],
    ["files per hour", "en", undefined],
  ])("corrects %s in %s to %s", (text, locale, id) => expect(bestMatch(text, locale)).toBe(id));

  test("guesses if it is given a threshold", () => {
    expect(bestMatch("later", "en", { threshold: 0.75 })).toBe("liter");
    expect(bestMatch("kilomter", "en", { threshold: 0.99 })).toBeUndefined();
  });

  test("keeps to the hints", () => {
    expect(bestMatch("pt", "en", { only: "volume" })).toBe("pint");
    expect(bestMatch("moles per hour", "en", { only: "speed" })).toBeUndefined();
    expect(bestMatch("grams (g)", "en", { only: "length" })).toBeUndefined();
  });

  test("knows a registry's units, whose names need no mending", () => {
    expect(extraUnits.bestMatch("MEQ/L", "en")).toBe("milliequivalent-per-liter");
    expect(extraUnits.bestMatch("mU/L", "en")).toBe("millienzyme-unit-per-liter");
    expect(defineUnits({ einstein: { equals: [2, "mole"] } }).bestMatch("einstein", "en")).toBe("einstein");
  });
});

describe("matchUnits", () => {
  const offers = (text) => matchUnits(text, "en").map(({ unit }) => unit);

  test("offers no quotient for being like another", () => {
    expect(offers("litersPerSecond")[0]).toBe("liter-per-second");
    expect(offers("litersPerSecond")).not.toContain("meter-per-second");
  });

  test("offers each unit that a part may be", () =>
    expect(offers("grams per miter")).toEqual(expect.arrayContaining(["gram-per-meter", "gram-per-liter"])));

  test("offers a quotient that the text begins", () =>
    expect(offers("kilometers per h")).toContain("kilometer-per-hour"));

  test("takes a letter outside the basic plane as one", () => {
    const score = (typed, name) =>
      defineUnits({ thing: { equals: [1, "meter"], aliases: [name] } }).matchUnits(typed, "en")[0].score;
    expect(score("𞤢𞤣𞤤𞤦", "𞤢𞤣𞤤𞤥𞤦")).toBe(score("жзик", "жзилк"));
  });
});
