/** @lhncbc/ucum-lhc, and our units in its terms. */
import { createRequire } from "node:module";
import { extraUnits } from "cldr-measure/extra";

const require = createRequire(import.meta.url);
const { units, prefixes } = require("@lhncbc/ucum-lhc/data/ucumDefs.min.json");

export const library = require("@lhncbc/ucum-lhc").UcumLhcUtils.getInstance();

const recordsOf = ({ config, data }) => data.map((row) => Object.fromEntries(config.map((key, at) => [key, row[at]])));
const listed = recordsOf(units).map((unit) => ({
  code: unit.csCode_.trim(),
  isAtom: unit.source_ === "UCUM",
  isSpecial: unit.isSpecial_,
  isArbitrary: unit.isArbitrary_,
  isMetric: unit.isMetric_ || unit.isBase_,
}));

export const atoms = listed.filter(({ isAtom }) => isAtom);
/** The compounds that LOINC gives as examples. */
export const examples = listed.filter(({ isAtom }) => !isAtom).map(({ code }) => code);
export const prefixSymbols = recordsOf(prefixes).map(({ code_ }) => code_);

/** A code's size in UCUM's base units. It fails for a code that the library has to mend. */
export function sizeOfCode(code) {
  const { unit, origString, retMsg } = library.getSpecifiedUnit(code, "validate");
  if (!unit || origString !== code) throw new Error(`${code} is not valid: ${retMsg}`);
  return { factor: unit.magnitude_, powers: unit.dim_.dimVec_ ?? [0, 0, 0, 0, 0, 0, 0] };
}

const BASES = {
  meter: "m",
  kilogram: "kg",
  second: "s",
  ampere: "A",
  kelvin: "K",
  candela: "cd",
  revolution: "circ",
  year: "a",
  bit: "bit",
  item: "1",
  part: "1",
  equivalent: "eq",
  "international-unit": "[IU]",
};
const BASE_WORD = new RegExp(`(per-)?(?:(square|cubic|pow\\d+)-)?(${Object.keys(BASES).join("|")})`, "g");

/** An id's size in the same units, by way of our conversions and not of the code under test. */
export function sizeOfId(id) {
  const { baseUnit } = extraUnits.unitInfo(id);
  let factor = extraUnits.unit(1, id).to(baseUnit).value;
  let powers = [0, 0, 0, 0, 0, 0, 0];
  let side = 1;
  for (const [, per, word = "pow1", name] of baseUnit.matchAll(BASE_WORD)) {
    if (per) side = -1;
    const power = side * ({ square: 2, cubic: 3 }[word] ?? Number(word.slice(3)));
    const base = sizeOfCode(BASES[name]);
    factor *= base.factor ** power;
    powers = powers.map((each, at) => each + base.powers[at] * power);
  }
  return { factor, powers };
}

/** How far apart a code and an id are, relatively. It is infinite if they measure different things. */
export function distance(code, id) {
  const [theirs, ours] = [sizeOfCode(code), sizeOfId(id)];
  return String(theirs.powers) === String(ours.powers) ? Math.abs(ours.factor / theirs.factor - 1) : Infinity;
}
