import { extraUnits } from "cldr-measure/extra";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";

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

// From GNU units, as `units -t -d 15 ksi Pa` prints them.
test.each([
  ["gauss", 0.0001, "tesla"],
  ["curie", 37000000000, "becquerel"],
  ["rem", 0.01, "sievert"],
  ["millirem", 1e-5, "sievert"],
  ["var", 1, "watt"],
  ["kilovar-hour", 3600000, "joule"],
  ["enzyme-unit", 1.66666666666667e-8, "katal"],
  ["millimeter-ofwater", 9.80665, "pascal"],
  ["centimeter-ofwater", 98.0665, "pascal"],
  ["meter-ofwater", 9806.65, "pascal"],
  ["inch-ofwater", 249.08891, "pascal"],
  ["foot-ofwater", 2989.06692, "pascal"],
  ["poise", 0.1, "pascal-second"],
  ["centipoise", 0.001, "pascal-second"],
  ["stokes", 0.0001, "square-meter-per-second"],
  ["centistokes", 1e-6, "square-meter-per-second"],
  ["kip", 4448.2216152605, "newton"],
  ["ksi", 6894757.29316836, "pascal"],
  ["foot-candle", 10.7639104167097, "lux"],
  ["ton-refrigeration", 3516.85284206667, "watt"],
  ["ccf", 2.8316846592, "cubic-meter"],
  ["dozen", 12, "item"],
  ["board-foot", 0.002359737216, "cubic-meter"],
  ["pint-dry", 0.0005506104713575, "cubic-meter"],
  ["quart-dry", 0.001101220942715, "cubic-meter"],
  ["tex", 1e-6, "kilogram-per-meter"],
  ["denier", 1.11111111111111e-7, "kilogram-per-meter"],
])("1 %s is %s %s", (id, size, target) => {
  expect(Number(extraUnits.convert(1, id, target).toPrecision(15))).toBe(size);
  for (const unitDisplay of ["long", "short"]) {
    const amount = extraUnits.unit(5, id);
    expect(extraUnits.parse(amount.format("en", { unitDisplay }), "en").toString()).toBe(amount.toString());
  }
});

test("decibels are logarithmic", () => {
  expect(extraUnits.convert(3, "decibel", "part")).toBeCloseTo(1.99526231496888, 13);
  expect(extraUnits.convert(20, "dbm", "watt")).toBe(0.1);
  expect(extraUnits.convert(1, "microwatt", "dbm")).toBe(-30);
  expect(codeOf(() => extraUnits.convert(0, "watt", "dbm"))).toBe("out-of-range");
});

test.each([
  ["international-unit", "enzyme-unit"],
  ["international-unit", "equivalent"],
  ["equivalent", "mole"],
  ["decibel", "dbm"],
  ["decibel-per-meter", "per-meter"],
  ["dbm-hour", "joule"],
])("%s does not convert to %s", (from, to) =>
  expect(codeOf(() => extraUnits.convert(1, from, to))).toBe("incompatible-units"),
);

test.each([
  ["5 mEq/L", "en", "milliequivalent-per-liter"],
  ["5 meq", "en", "milliequivalent"],
  ["5 mIU/L", "en", "milliinternational-unit-per-liter"],
  ["5 U/L", "en", "enzyme-unit-per-liter"],
  ["5 µCi", "en", "microcurie"],
  ["5 kVAr", "en", "kilovar"],
  ["5 cmH2O", "en", "centimeter-ofwater"],
  ["5 dtex", "en", "decitex"],
  ["5 dB", "en", "decibel"],
  ["350 ci", "en", "cubic-inch"],
  ["5 G", "en", "gram"],
  ["5 St", "en", "stone"],
  ["5 u", "nl", "hour"],
  ["5 U", "de", "revolution"],
  ["5 Tr", "de", "drop"],
  ["5 P", "hu", "minute"],
  ["1 den", "sk", "day"],
  ["5 CP", "ro", "horsepower-metric"],
])("%s in %s is %s", (text, locale, id) => expect(extraUnits.parse(text, locale).unit).toBe(id));

test.each(["5 U", "5 P"])("%s is not taken for a rare unit", (text) =>
  expect(codeOf(() => extraUnits.parse(text, "en"))).toBe("unknown-unit"),
);

test.each([
  ["hectopascal", "inch-ofhg"],
  ["megawatt", "horsepower"],
  ["ksi", "ksi"],
])("toSystem gives a trade's unit only to those who use it: %s is %s", (id, expected) =>
  expect(extraUnits.unit(1, id).toSystem("ussystem").unit).toBe(expected),
);
