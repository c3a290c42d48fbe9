import { beaufortTenths } from "../../data/generated/conversions.js";
import { compare, type Rational } from "../number/rational.js";
import { UnitError } from "../support/errors.js";
import type { Scale } from "./model.js";

/** How many of the forces above 0 a value reaches, given where each begins. */
function forceOf(value: Rational, start: (tenths: number, force: number) => Rational): number {
  if (value.n < 0) throw new UnitError("out-of-range", "the Beaufort scale has no negative values");
  return beaufortTenths.slice(1, -1).filter((tenths, index) => compare(value, start(tenths, index + 1)) >= 0).length;
}

/** A force stands for the middle of its range of speeds, and the scale ends at 17, as in ICU. */
export const beaufort: Scale = {
  toBase(value) {
    const force = forceOf(value, (_, force) => ({ n: 2 * force - 1, d: 2 }));
    return { n: (beaufortTenths[force] as number) + (beaufortTenths[force + 1] as number), d: 20 };
  },
  fromBase: (speed) => ({ n: forceOf(speed, (tenths) => ({ n: tenths, d: 10 })), d: 1 }),
};
