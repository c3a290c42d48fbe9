import { extraUnits } from "cldr-measure/extra";
import { expect, test } from "vitest";

// Each size is given in another unit than its definition.
test.each([
  ["angstrom", "0.1 nanometer"],
  ["mil", "25.4 micrometer"],
  ["hand", "10.16 centimeter"],
  ["cubit", "1.5 foot"],
  ["league", "4828.032 meter"],
  ["link", "7.92 inch"],
  ["ramsden-link", "381/1250 meter"],
  ["ramsden-chain", "30.48 meter"],
  ["foot-us-survey", "500000/499999 foot"],
  ["pica", "1/6 inch"],
  ["are", "0.01 hectare"],
  ["rood", "10890 square-foot"],
  ["barn", "100 square-femtometer"],
  ["gill", "0.25 pint"],
  ["gill-imperial", "0.25 pint-imperial"],
  ["peck", "537.605 cubic-inch"],
  ["peck-imperial", "9.09218 liter"],
  ["tablespoon-australian", "0.02 liter"],
  ["long-ton", "1016.0469088 kilogram"],
  ["hundredweight", "0.05 ton"],
  ["hundredweight-imperial", "8 stone"],
  ["pennyweight", "1.55517384 gram"],
  ["torr", "20265/152 pascal"],
  ["atmosphere-technical", "98066.5 pascal"],
  ["horsepower-metric", "735.49875 watt"],
  ["dyne", "1 gram-centimeter-per-square-second"],
  ["erg", "1 dyne-centimeter"],
  ["gradian", "0.9 degree"],
  ["reaumur", "1.25 celsius"],
  ["nibble", "0.5 byte"],
  ["millennium", "10 century"],
  ["year-julian", "31557600 second"],
  ["jin", "0.5 kilogram"],
  ["liang", "50 gram"],
  ["mu", "1/15 hectare"],
  ["li", "0.5 kilometer"],
])("1 %s is %s", (id, size) => expect(extraUnits.unit(1, id).equals(extraUnits.from(size))).toBe(true));

test("they are read and written, and a locale's own names still come first", () => {
  expect(["3 Å", "16 hands", "80 °Ré", "2 long tons"].map((text) => extraUnits.parse(text, "en").unit)).toEqual([
    "angstrom",
    "hand",
    "reaumur",
    "long-ton",
  ]);
  expect(extraUnits.parse("3斤2两", "zh").to("gram").value).toBe(1600);
  expect(extraUnits.parse("3 mil", "sv").unit).toBe("mile-scandinavian");
  expect(extraUnits.unit(2, "millennium").format("en")).toBe("2 millennia");
});
