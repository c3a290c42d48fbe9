import type { Decimal } from "decimal.js";
import { amountOf, unitOf } from "../api/unit.js";
import { type Unit, UnitError } from "../index.js";
import { isInteger, multiply, subtract, toNumber, truncate } from "../number/rational.js";
import { magnitude } from "../number/round.js";
import { quote } from "../support/errors.js";
import { checkLimit } from "../support/limits.js";
import { checkAlike, valueIn } from "../units/amount.js";
import { measureOf } from "../units/measure.js";
import { proportional } from "../units/product.js";
import { approximate, asResult, Working } from "./decimal.js";

const MAX_RADIAN_DIGITS = 20;

/** The angle in radians, or the count of quarter turns if that is whole, for which results are exact. */
function reduced(angle: Unit): Decimal | number {
  const amount = amountOf(angle);
  const { registry, id, terms } = amount.measure;
  // CLDR's radian rests on a ratio near π, so an angle in radians is taken as it is.
  if (!id || (terms.length === 1 && terms[0]?.unit.name === "radian")) {
    const radians = id ? valueIn(amount, measureOf(registry, "radian")) : amount.value;
    checkLimit("the count of whole digits in radians", Math.max(0, magnitude(radians)), MAX_RADIAN_DIGITS);
    return approximate(radians);
  }
  const turns = valueIn(amount, measureOf(registry, "revolution"));
  const quarters = multiply(subtract(turns, truncate(turns)), { n: 4, d: 1 });
  return isInteger(quarters) ? toNumber(quarters) + 4 : approximate(quarters).times(Working.acos(0));
}

const sineOfQuarters = (quarters: number): number => [0, 1, 0, -1][quarters % 4] as number;

/**
 * Of any angle. A pure number is in radians.
 *
 * @example
 * sin(unit(30, "degree")); // 0.5
 */
export function sin(angle: Unit): number {
  const size = reduced(angle);
  return typeof size === "number" ? sineOfQuarters(size) : size.sin().toNumber();
}

/**
 * @example
 * cos(unit(0.25, "revolution")); // 0
 */
export function cos(angle: Unit): number {
  const size = reduced(angle);
  return typeof size === "number" ? sineOfQuarters(size + 1) : size.cos().toNumber();
}

/**
 * @example
 * tan(unit(45, "degree")); // 1
 */
export function tan(angle: Unit): number {
  const size = reduced(angle);
  if (typeof size !== "number") return size.sin().div(size.cos()).toNumber();
  if (size % 2) throw new UnitError("out-of-range", `${quote(angle.toString())} has no tangent`);
  return 0;
}

/**
 * The angle of the point (x, y), in degrees from −180 to 180. The two may be in different units of one quantity.
 *
 * @example
 * atan2(unit(1, "meter"), unit(100, "centimeter")).toString(); // "45 degree"
 */
export function atan2(y: Unit, x: Unit): Unit<"angle"> {
  const [rise, run] = [proportional(amountOf(y)), proportional(amountOf(x))];
  checkAlike(rise.measure, run.measure);
  const radians = Working.atan2(approximate(rise.value), approximate(valueIn(run, rise.measure)));
  return unitOf({
    value: asResult(radians.times(90).div(Working.acos(0))),
    measure: measureOf(rise.measure.registry, "degree"),
  });
}
