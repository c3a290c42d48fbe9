import { canonicalUnit } from "cldr-measure";
import { fromUcum, toUcum } from "cldr-measure/codes";
import { extraUnits } from "cldr-measure/extra";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { unlessRefused } from "../../src/support/errors.js";
import { codeOf, errorOf } from "../support/errors.js";
import { SEED } from "../support/random.js";

test.each([
  ["[lb_av]", "pound"],
  ["kg/m2", "kilogram-per-square-meter"],
  ["Cel", "celsius"],
  ["[degF]", "fahrenheit"],
  ["mm[Hg]", "millimeter-ofhg"],
  ["mL/cm[H2O]", "milliliter-per-centimeter-ofwater"],
  ["[psi]", "pound-force-per-square-inch"],
  ["/[psi]", "square-inch-per-pound-force"],
  ["[lb_av]/[sin_i]", "pound-per-pow2-inch"],
  ["[lb_av].[ft_i]", "pound-pow1-foot"],
  ["kW.h", "kilowatt-hour"],
  ["KiBy", "kibibyte"],
  ["By/s", "byte-per-second"],
  ["1", ""],
  ["%", "percent"],
  ["[ppm]", "part-per-1e6"],
  ["/min", "per-minute"],
  ["10*9/L", "1e9-per-liter"],
  ["mg/(24.h)", "milligram-per-24-hour"],
  ["mL/kg/(8.h)", "milliliter-per-8-kilogram-hour"],
  ["mg/dL", "milligram-per-pow1-deciliter"],
  ["m[IU]/L", "milliinternational-unit-per-liter"],
  ["mU/L", "enzyme-unit-per-1000-liter"],
  ["meq/L", "milliequivalent-per-liter"],
  ["har", "hectare"],
  ["kgf", "kilogram-force"],
  ["dB", "decibel"],
  ["a", "year"],
  ["mo", "month"],
  ["a_j", "year-julian"],
  ["kcal", "kilocalorie"],
  ["[Cal]", "foodcalorie"],
  ["{item}/m3", "item-per-cubic-meter"],
])("%s and '%s' stand for each other", (code, id) => {
  expect([fromUcum(code), toUcum(id)]).toEqual([id, code]);
});

describe("reading", () => {
  test.each([
    ["g/100.mL", "gram-milliliter-per-100"],
    ["g/(100.mL)", "gram-per-100-milliliter"],
    ["m/(s/kg)", "kilogram-meter-per-second"],
    ["/min.m2", "square-meter-per-minute"],
    ["m.s-2", "meter-per-square-second"],
    ["cm+3", "cubic-centimeter"],
    ["m0", ""],
    ["10*-3", "per-1000"],
    ["10^3/uL", "1000-per-microliter"],
    ["{request}/s", "per-second"],
    ["{request}", ""],
    ["mL/min/{1.73_m2}", "milliliter-per-minute"],
    ["g/(8.h){shift}", "gram-per-8-hour"],
    ["/100{WBCs}", "per-100"],
    ["Cel{body}", "celsius"],
    ["Cel/h", "celsius-per-hour"],
    ["ml", "milliliter"],
    ["ML", "megaliter"],
    ["Pa", "pascal"],
    ["PA", "petaampere"],
    ["ft", "femtotonne"],
    ["mg%", "milligram-per-pow1-deciliter"],
    ["[iU]", "international-unit"],
    ["mosm/kg", "millimole-per-kilogram"],
    ["[mi_us]", "5280-foot-us-survey"],
    ["[drp]", "milliliter-per-20"],
    ["mP2", "square-poise-per-1e6"],
  ])("%s is '%s'", (code, id) => expect(fromUcum(code)).toBe(id));

  test.each([
    ["", 0],
    ["mg/", 3],
    ["mg /dL", 2],
    [" m", 0],
    ["m//s", 2],
    ["m/(/s)", 3],
    ["m*s", 1],
    ["m^2", 1],
    ["m²", 1],
    ["µg", 0],
    ["m-", 1],
    ["12h", 2],
    ["1.5.m/0", 6],
    ["10-3", 2],
    ["(m/s", 4],
    ["m)", 1],
    ["(m/s)2", 5],
    ["[lb_av", 0],
    ["m{a", 1],
    ["m{a}2", 4],
    ["{a}{b}", 3],
    ["{a}m", 3],
    ["{two words}", 0],
    ["m\n", 1],
  ])("%j is a syntax error at %i", (code, position) => {
    expect(errorOf(() => fromUcum(code))).toMatchObject({ code: "syntax", position });
  });

  test.each([
    ["[pH]", 0],
    ["{#}/[HPF]", 4],
    ["10*6.[CFU]/L", 5],
    ["MB", 0],
    ["KG", 0],
    ["mmHg", 0],
    ["IU/L", 0],
    ["k[lb_av]", 0],
    ["mmin", 0],
    ["kcP", 0],
    ["m/kkg", 2],
    ["k", 0],
    ["constructor", 0],
    ["__proto__", 0],
    ["2.Cel", 0],
    ["dB/10", 0],
  ])("%s has no counterpart", (code, position) => {
    const message = expect.stringContaining(`'${code}' has no counterpart`);
    expect(errorOf(() => fromUcum(code))).toMatchObject({ code: "unknown-unit", position, message });
  });

  test.each([
    ["a power", "m16"],
    ["a power that adds up", "m15.m"],
    ["a power of a power", "[cft_i]6"],
    ["an exponent too long for a number", `m${"9".repeat(400)}`],
    ["a power of ten", "10*1001"],
    ["a product of numbers", "10*999.10*999"],
    ["brackets", `${"(".repeat(17)}m${")".repeat(17)}`],
    ["the code", `m{${"a".repeat(1000)}}`],
    ["the id", "7".repeat(300)],
  ])("there is a limit to %s", (_, code) => expect(codeOf(() => fromUcum(code))).toBe("limit-exceeded"));

  test("any text gives a canonical id that opens, or a UnitError", () => {
    const bits = [
      "m",
      "k",
      "g",
      "s",
      "Cel",
      "dB",
      "[ft_i]",
      "U",
      "10*",
      "2",
      "-1",
      "0",
      ".",
      "/",
      "(",
      ")",
      "{a}",
      "[",
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...bits), { maxLength: 6 }), (parts) => {
        const id = unlessRefused(() => fromUcum(parts.join("")));
        if (id !== undefined) expect(extraUnits.unit(1, id).unit).toBe(id);
      }),
      { ...SEED, numRuns: 2000 },
    );
  });
});

describe("writing", () => {
  test.each([
    ["milligram-per-deciliter", "mg/dL"],
    ["length-meter", "m"],
    ["metric ton", "t"],
    ["hour-kilowatt", "kW.h"],
    ["pound-per-square-inch", "[psi]"],
    ["kilovar-hour", "h.kV.A"],
    ["per-kilogram-second", "1/kg/s"],
    ["part", "1"],
    ["acre", "43560.[sft_i]"],
    ["microinch", "[in_i]/10*6"],
    ["pebibyte", "1125899906842624.By"],
    ["24e6-per-12000-liter", "24.10*6/(12000.L)"],
    ["quettagram", "10*30.g"],
    ["square-item", "{item}.{item}"],
    ["square-millimeter-square-ofhg", "mm2.m[Hg]2/m2"],
    ["millicelsius", "mCel"],
    ["delta-celsius", "K"],
    ["delta-millicelsius", "mK"],
    ["delta-reaumur", "5.K/4"],
    ["fahrenheit-per-hour", "[degR]/h"],
    ["square-celsius", "K2"],
  ])("%s is %s", (id, code) => expect(toUcum(id)).toBe(code));

  test.each([
    "foot-and-inch",
    "hand and inch",
    "curr-usd-per-gallon",
    "beaufort",
    "pixel",
    "generic",
    "dbm",
    "drop",
    "decibel-per-meter",
    "millifahrenheit",
    "gram-ofglucose-per-liter",
  ])("%s has no counterpart", (id) => {
    const message = expect.stringContaining(`'${id}' has no counterpart in UCUM`);
    expect(errorOf(() => toUcum(id))).toMatchObject({ code: "unknown-unit", message });
  });

  test("a wrong id gets the usual error", () => {
    expect(errorOf(() => toUcum("kg")).message).toBe(errorOf(() => canonicalUnit("kg")).message);
    expect(codeOf(() => toUcum("constructor"))).toBe("unknown-unit");
  });

  test("an id comes back at the same size", () => {
    const writable = extraUnits
      .units()
      .filter((id) => !/-per-|^(square|cubic)-|decibel/.test(id) && unlessRefused(() => toUcum(id)));
    const term = fc
      .tuple(
        fc.constantFrom("", "", "square-"),
        fc.constantFrom("", "", "", "kilo", "micro", "pebi"),
        fc.constantFrom(...writable),
      )
      .map((parts) => parts.join(""));
    let compared = 0;
    fc.assert(
      fc.property(term, fc.constantFrom("", "per-", "per-100-"), term, (first, joint, second) => {
        const id = `${first}-${joint}${second}`;
        // Some extra units take no prefix, and the plain mg/dL is spelt otherwise.
        if (!unlessRefused(() => extraUnits.canonicalUnit(id)) || id === "milligram-per-deciliter") return;
        compared++;
        expect(extraUnits.unit(1, id).to(fromUcum(toUcum(id))).exact).toEqual({ numerator: 1n, denominator: 1n });
      }),
      { ...SEED, numRuns: 1000 },
    );
    expect(compared).toBeGreaterThan(500);
  });
});

test.each([undefined, null, 1, ["m"], { toString: () => "m" }, Symbol("m")])(
  "%o is neither a code nor an id",
  (input) => {
    for (const convert of [fromUcum, toUcum]) expect(errorOf(() => convert(input)).message).toContain("is a string");
  },
);
