import { fromUnece, toUnece } from "cldr-measure/codes";
import { extraUnits } from "cldr-measure/extra";
import { expect, test } from "vitest";
import { uneceCodes } from "../../data/codes/unece.js";
import { retiredUneceCodes, uneceSynonyms } from "../../data/codes/unece-variants.js";
import { unlessRefused } from "../../src/support/errors.js";
import { codeOf, errorOf } from "../support/errors.js";

test.each([
  ["MTK", "square-meter"],
  ["KGM", "kilogram"],
  ["LTR", "liter"],
  ["KWH", "kilowatt-hour"],
  ["HUR", "hour"],
  ["MON", "month"],
  ["ANN", "year"],
  ["CEL", "celsius"],
  ["C62", ""],
  ["H87", "item"],
  ["T3", "1000-item"],
  ["PR", "2-item"],
  ["DZN", "dozen"],
  ["R9", "1000-cubic-meter"],
  ["H18", "hectare"],
  ["28", "kilogram-per-square-meter"],
  ["2N", "decibel"],
  ["M19", "beaufort"],
  ["BTU", "british-thermal-unit-it"],
  ["GLI", "gallon-imperial"],
  ["DRA", "60-grain"],
  ["K3", "hour-kilovar"],
])("%s and '%s' stand for each other", (code, id) => {
  expect([fromUnece(code), toUnece(id)]).toEqual([id, code]);
});

test.each([
  ["EA", "item", "H87"],
  ["LM", "meter", "MTR"],
  ["E4", "kilogram", "KGM"],
  ["M46", "revolution-per-minute", "RPM"],
  ["HAR", "hectare", "H18"],
  ["KTM", "kilometer", "KMT"],
  ["QT", "quart", "QTL"],
])("%s is read as %s, which is written %s", (code, id, usual) => {
  expect([fromUnece(code), toUnece(id)]).toEqual([id, usual]);
});

test.each([
  ["metric-ton", "TNE"],
  ["area-square-meter", "MTK"],
  ["kilovar-hour", "K3"],
  ["kilovolt ampere", "KVA"],
  ["pound-per-square-inch", "PS"],
  ["square-hectometer", "H18"],
  ["delta-celsius", "KEL"],
  ["part", "C62"],
])("%s is written %s", (id, code) => expect(toUnece(id)).toBe(code));

test.each(["ZZ", "SET", "KNI", "NM3", "DBW", "EQ", "XBX", "kgm", " KGM", "028", "", "constructor"])(
  "the code %j has no counterpart",
  (code) => {
    const message = expect.stringContaining(`'${code}' has no counterpart`);
    expect(errorOf(() => fromUnece(code))).toMatchObject({ code: "unknown-unit", message });
  },
);

// The list's pica and Btu have other sizes, and its code for mmHg is deprecated.
test.each(["foot-and-inch", "curr-eur", "mile-per-gallon", "pica", "british-thermal-unit", "millimeter-ofhg"])(
  "the id %s has no counterpart",
  (id) => {
    const message = expect.stringContaining(`'${id}' has no counterpart in UN/ECE`);
    expect(errorOf(() => toUnece(id))).toMatchObject({ code: "unknown-unit", message });
  },
);

test("what is not a string, or is too long, is refused", () => {
  for (const convert of [fromUnece, toUnece]) {
    for (const input of [28, undefined, ["KGM"]])
      expect(errorOf(() => convert(input)).message).toContain("is a string");
    expect(codeOf(() => convert("M".repeat(2000)))).toBe("limit-exceeded");
  }
});

test("every row survives packing, as a canonical id that opens", () => {
  for (const [code, id] of Object.entries({ ...uneceCodes, ...uneceSynonyms, ...retiredUneceCodes })) {
    expect.soft(fromUnece(code), code).toBe(id);
    expect.soft(extraUnits.unit(1, id).unit, code).toBe(id);
  }
  for (const [code, id] of Object.entries(uneceCodes)) expect.soft(toUnece(id), id).toBe(code);
});

test("every named unit that has a code comes back at the same size", () => {
  const written = extraUnits.units().filter((id) => unlessRefused(() => toUnece(id)));
  expect(written.length).toBeGreaterThan(180);
  for (const id of written) expect.soft(extraUnits.convert(3, id, fromUnece(toUnece(id))), id).toBeCloseTo(3, 12);
});
