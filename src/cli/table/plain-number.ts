import { lowestTerms, powerOfTen, type Rational, toBig } from "../../number/rational.js";
import { magnitude, roundToMultiple } from "../../number/round.js";
import { placesToEnd } from "../../number/write.js";

/** As many as a spreadsheet keeps. */
const SIGNIFICANT_DIGITS = 15;

const placesFor = (value: Rational): number =>
  placesToEnd(lowestTerms(value).d) ?? Math.max(0, SIGNIFICANT_DIGITS - 1 - magnitude(value));

/** A number that a spreadsheet reads: ASCII digits and minus, a decimal mark, and no groups or exponent. */
export function plainNumber(value: Rational, decimal: string, places: number = placesFor(value)): string {
  const { n, d } = toBig(roundToMultiple(value, powerOfTen(-places), "halfExpand"));
  const digits = String(((n < 0 ? -n : n) * 10n ** BigInt(places)) / d).padStart(places + 1, "0");
  const point = digits.length - places;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return (n < 0 ? "-" : "") + digits.slice(0, point) + (fraction && decimal + fraction);
}
