import { fromUcum, toUcum } from "cldr-measure/codes";
import { extraUnits } from "cldr-measure/extra";
import fc from "fast-check";
import { expect, test } from "vitest";
import { unlessRefused } from "../../src/support/errors.js";
import { codeOf } from "../support/errors.js";
import { SEED } from "../support/random.js";
import { atoms, distance, examples, library, prefixSymbols, sizeOfCode, sizeOfId } from "./reference-library.js";

const words = (text) => text.split(" ");
const read = (code) => unlessRefused(() => fromUcum(code));
const write = (id) => unlessRefused(() => toUcum(id));

const NO_COUNTERPART = {
  "a unit of one assay": atoms.flatMap(({ code, isArbitrary }) => (isArbitrary && !/^\[[iI]U/.test(code) ? code : [])),
  "a scale that we lack": words(
    "[pH] Np B B[SPL] B[V] B[mV] B[uV] B[10.nV] B[W] B[kW] bit_s [p'diop] %[slope] [hnsf'U] [m/s2/Hz^(1/2)] " +
      "[hp'_X] [hp'_C] [hp'_M] [hp'_Q]",
  ),
  "a constant of nature, at a value since revised": words("[h] [k] [G] [m_e] [m_p] [eps_0]"),
  "a field of view, whose size depends on the microscope": words("[HPF] [LPF]"),
  "1/10,000 lux in UCUM, and 10,000 lux everywhere else": ["ph"],
};

/** The two sources round these differently, or took them from different years. Each is within its bound. */
const ROUNDED = {
  "m[Hg] [in_i'Hg] [PRU] [wood'U] Torr": 3e-6,
  "mol osm kat U u": 1e-6,
  "eV [e] pc [Btu] [Btu_th] [oz_tr] [oz_ap] [lb_tr] [lb_ap]": 3e-7,
  AU: 1e-10,
};
const boundOf = (code) => Object.entries(ROUNDED).find(([codes]) => words(codes).includes(code))?.[1] ?? 1e-12;

/** Atoms that are compared with another code. */
const COMPARED_AS = {
  // CLDR counts a hertz as a revolution per second, and leaves the steradian out of the lumen.
  ...{ Hz: "circ/s", lm: "cd", lx: "cd/m2" },
  // The library has these upside down: a baud is a second to it.
  ...{ Bd: "/s", "[diop]": "/m", "[mesh_i]": "/[in_i]" },
};

const named = atoms.filter(({ code }) => read(code) !== undefined);
const proportional = named.filter(({ code, isSpecial }) => !isSpecial && !(code in COMPARED_AS));

test("the atoms with no counterpart are those listed", () => {
  const refused = atoms.filter((atom) => !named.includes(atom)).map(({ code }) => code);
  expect(refused.sort()).toEqual(Object.values(NO_COUNTERPART).flat().sort());
  for (const code of refused) expect.soft(codeOf(() => fromUcum(code))).toBe("unknown-unit");
  expect(named).toHaveLength(244);
});

test("every other atom has the library's size", () => {
  for (const { code } of proportional) expect.soft(distance(code, fromUcum(code)), code).toBeLessThan(boundOf(code));
  for (const [code, same] of Object.entries(COMPARED_AS))
    expect.soft(distance(same, fromUcum(code)), code).toBeLessThan(1e-12);
});

test("the atoms listed as rounded do differ", () => {
  for (const code of Object.keys(ROUNDED).flatMap(words))
    expect.soft(distance(code, fromUcum(code)), code).toBeGreaterThan(1e-12);
});

test.each(["Cel", "mCel", "[degF]"])("a reading in %s converts as the library's does", (code) => {
  for (const value of [-40, 0, 37]) {
    const { toVal } = library.convertUnitTo(code, value, "K");
    expect(extraUnits.convert(value, fromUcum(code), "kelvin")).toBeCloseTo(toVal, 9);
  }
});

// The library puts this scale's zero at 341 K.
test("water freezes at 0 [degRe] and boils at 80", () => {
  expect([0, 80].map(extraUnits.converter(fromUcum("[degRe]"), "celsius"))).toEqual([0, 100]);
});

test("every prefix goes on the metric atoms, and on no other", () => {
  const whole = new Set(atoms.map(({ code }) => code));
  for (const atom of proportional.filter(({ code }) => !code.startsWith("10"))) {
    for (const code of prefixSymbols.map((prefix) => prefix + atom.code).filter((each) => !whole.has(each))) {
      if (!atom.isMetric) expect.soft(read(code), code).toBeUndefined();
      else expect.soft(distance(code, fromUcum(code)), code).toBeLessThan(boundOf(atom.code));
    }
  }
});

test("LOINC's examples are read and written at their size, unless an atom has no counterpart", () => {
  const refusedAtoms = Object.values(NO_COUNTERPART).flatMap((codes) => codes.filter((code) => code[0] === "["));
  const readable = examples.filter((code) => !refusedAtoms.some((atom) => code.includes(atom)));
  expect(readable.length).toBeGreaterThan(400);
  for (const code of readable.filter((each) => !["dB", "lm.m2"].includes(each))) {
    const id = fromUcum(code);
    expect.soft(distance(code, id), code).toBeLessThan(4e-6);
    expect.soft(distance(toUcum(id), id), code).toBeLessThan(4e-6);
  }
});

test("every named unit that is written has its code's size", () => {
  const SPECIAL = ["celsius", "fahrenheit", "reaumur", "decibel", "milligram-ofglucose-per-deciliter"];
  const ids = extraUnits
    .units()
    .filter((id) => write(id) && !SPECIAL.includes(id) && !/hertz|lumen|lux|candle/.test(id));
  expect(ids.length).toBeGreaterThan(240);
  for (const id of ids) expect.soft(distance(toUcum(id), id), id).toBeLessThan(4e-6);
});

const symbol = fc
  .tuple(fc.constantFrom(...proportional), fc.constantFrom("", "", "k", "m", "u", "c", "da", "Ki"))
  .map(([{ code, isMetric }, prefix]) => (isMetric ? prefix + code : code));
const annotation = fc.constantFrom("", "", "", "{cells}", "{1.73_m2}", "{a/(b}");
const component = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(symbol, fc.constantFrom("", "", "", "2", "-1", "+2"), annotation) },
  fc.tuple(fc.constantFrom("1", "24", "100", "10*3", "10^-6", "{request}")),
);
const operator = fc.constantFrom(".", "/");
const pair = fc.tuple(component, operator, component).map((parts) => ["(", parts, ")"]);
const compound = fc
  .tuple(
    fc.constantFrom("", "", "/"),
    component,
    operator,
    fc.oneof(component, pair),
    fc.option(fc.tuple(operator, component)),
  )
  .map((parts) => parts.flat(4).join(""));

test("seeded compounds have the library's size, as a canonical id, and are written back at that size", () => {
  let compared = 0;
  fc.assert(
    fc.property(compound, (code) => {
      const id = fromUcum(code);
      expect(extraUnits.canonicalUnit(id)).toBe(id);
      const written = toUcum(id);
      // No id has a base unit past the fifteenth power, and the library reads no number of more than 21 digits.
      if (unlessRefused(() => sizeOfId(id)) === undefined || /\d{22}/.test(written)) return;
      compared++;
      expect(distance(code, id)).toBeLessThan(2e-5);
      expect(sizeOfCode(written).powers.join()).toBe(sizeOfCode(code).powers.join());
      expect(sizeOfCode(written).factor / sizeOfCode(code).factor).toBeCloseTo(1, 4);
    }),
    { ...SEED, numRuns: 1500 },
  );
  expect(compared).toBeGreaterThan(1400);
});
