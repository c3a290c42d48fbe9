import { fromUnece, toUnece } from "cldr-measure/codes";
import { extraUnits } from "cldr-measure/extra";
import { describe, expect, test } from "vitest";
import { uneceCodes } from "../../data/codes/unece.js";
import { retiredUneceCodes, uneceSynonyms } from "../../data/codes/unece-variants.js";
import { unlessRefused } from "../../src/support/errors.js";
import { hasReference, table } from "../support/reference.js";

const SYMBOLS = {
  ...{ m: "meter", km: "kilometer", kg: "kilogram", g: "gram", mg: "milligram", s: "second", A: "ampere", K: "kelvin" },
  ...{ mol: "mole", cd: "candela", lm: "lumen", rad: "radian", sr: "steradian", Hz: "hertz", N: "newton" },
  ...{ Pa: "pascal", bar: "bar", J: "joule", eV: "electronvolt", W: "watt", C: "coulomb", V: "volt", F: "farad" },
  ...{ Ω: "ohm", S: "siemens", Wb: "weber", T: "tesla", H: "henry", Bq: "becquerel", Ci: "curie", Gy: "gray" },
  ...{ Sv: "sievert", bit: "bit", byte: "byte", Bd: "becquerel", "°C": "kelvin" },
};

/** A stated factor in plain characters, with spaces only between factors: "1,5 x 10⁻³ kg/m³" is "1.5 10^-3 kg/m^3". */
const tidy = (text) =>
  text
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, (power) => `^${power.normalize("NFKC").replace("−", "-")}`)
    .normalize("NFKC")
    .replace(/(?<=^[\d, ]+) (?=\d)(?!10\^|1\/)/g, "")
    .replace(",", ".")
    .replace("5/9", String(5 / 9))
    .replace(/(\(.*\))\^-1$/, "/$1")
    .replace(/[x×·]/g, " ")
    .replace(/\b10-(?=\d)/, "10^-")
    .replace(/\bm(?=[23])/g, "m^")
    .replace(/cd +sr/, "lm");

/** A stated factor as a number and a unit id. All that follows a slash is below it, as far as its brackets go. */
function readFactor(text) {
  const terms = [];
  const sides = [1];
  let [value, side] = [1, 1];
  for (const [token, base, exponent = 1] of tidy(text).matchAll(/[/()]|([\d.]+|[^\s\d/()^]+)(?:\^(-?\d+))?/g)) {
    if (token === "/") side = -sides.at(-1);
    else if (token === "(") sides.push(side);
    else if (token === ")") side = sides.pop();
    else if (/^\d/.test(base)) value *= Number(base) ** (exponent * side);
    else terms.push({ name: SYMBOLS[base] ?? base, power: exponent * side });
  }
  const words = (sign) => terms.flatMap(({ name, power }) => (power * sign > 0 ? `pow${power * sign}-${name}` : []));
  return { value, id: [...words(1), ...(words(-1).length ? ["per", ...words(-1)] : [])].join("-") };
}

/** Our size over the stated one, or undefined if the two do not convert. Recommendation 20 has Julian years. */
function ratio(id, stated) {
  const { value, id: target } = readFactor(stated);
  const step = /^(celsius|fahrenheit)$/.test(id) ? `delta-${id}` : id;
  // A count of items is stated as a pure number.
  const source = /^(\d+-item|dozen)$/.test(id) ? `${id}-per-item` : step;
  return unlessRefused(() => extraUnits.unit(1, source).to(target, { daysPerYear: 365.25 }).value / value);
}

/** Most factors are given to six or seven digits. */
const TOLERANCE = 5e-6;

/** Where the two disagree, the code's name decides. */
const DIFFERENT = {
  "stated to too few digits": "2X BPM C88 E19 L84 L86 OPM P74 WCD WSD",
  "stated with a wrong power of ten": "APZ H49 H67 H76 J32 J58 K32 K34 L21 P71 P72 P73",
  "stated with wrong digits": "DRI H66 H85 M22 N55 TPI",
  "stated with a wrong unit, or none": "C94 K70 L91 M45 N69",
  "stated per second, without the revolution": "RPM RPS",
  "stated in a notation that this test does not read": "2N D47 DBM H51 H52 H57 KNM Q35",
};

describe.skipIf(!hasReference)("UN/ECE Recommendation 20", () => {
  const rows = hasReference ? table("codes/unece.tsv") : [];
  const named = rows.flatMap(({ CommonCode: code, ConversionFactor: stated }) => {
    const id = unlessRefused(() => fromUnece(code));
    return id === undefined ? [] : { code, id, stated };
  });

  test("our current codes are its codes, and our retired ones are not", () => {
    expect(rows).toHaveLength(1756);
    expect(named.map(({ code }) => code).sort()).toEqual(Object.keys({ ...uneceCodes, ...uneceSynonyms }).sort());
    expect(named.filter(({ code }) => code in retiredUneceCodes)).toEqual([]);
  });

  test("each id has its code's stated factor, but for those listed", () => {
    const stated = named.filter((row) => row.stated?.trim());
    expect(stated.length).toBeGreaterThan(1300);
    const differing = stated.filter((row) => !(Math.abs(ratio(row.id, row.stated) - 1) < TOLERANCE));
    expect(differing.map(({ code }) => code).sort()).toEqual(
      Object.values(DIFFERENT)
        .flatMap((codes) => codes.split(" "))
        .sort(),
    );
  });

  test("each id is written as a current code that means it", () => {
    const current = new Set(rows.map(({ CommonCode }) => CommonCode));
    for (const { code, id } of named) {
      expect.soft(current.has(toUnece(id)), code).toBe(true);
      expect.soft(fromUnece(toUnece(id)), code).toBe(id);
    }
  });
});
