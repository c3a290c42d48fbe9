import { compare, negate, ONE } from "../../number/rational.js";
import { fromText } from "../../number/read.js";
import { NONE } from "../../support/gather.js";
import { PER_LENGTH } from "../../units/dimensions.js";
import { joinParts } from "../../units/input.js";
import { measureOf, productOf } from "../../units/measure.js";
import type { Term } from "../../units/model.js";
import { type Reader, withinLimits } from "../model/reader.js";
import { type Name, type Numeral, nameOf, numeralOf, type Reading } from "../model/readings.js";
import { matchAt } from "../tokens/text.js";

const CLOCK_FIELDS = ["hour", "minute", "second"];

/**
 * The unit that a clock counts. With no name it starts at hours, but at minutes where it has a fraction of a second
 * ("1:45.3"), is a pace ("8:10/mi") or is in a field of minutes and seconds.
 */
export function timedBy(
  { context }: Reader,
  { fields = 0, step }: Numeral,
  name: Name,
  isBare: boolean,
): Pick<Name, "measure" | "count"> | undefined {
  const { registry } = context;
  const { terms, id, dimension } = name.measure;
  const isPace = dimension === PER_LENGTH;
  const inMinutes =
    isPace || id === "minute-and-second" || id.startsWith("minute-per-") || compare(step, { n: 1, d: 60 }) < 0;
  const unnamed = fields === 2 && inMinutes ? "minute" : "hour";
  const [first, ...others] = terms as [Term, ...Term[]];
  const named = first?.power === 1 && !first.prefix ? first.unit.name : "";
  // "1:30:00 min/km" would be ninety minutes, but the field that it names is not its first.
  const start = CLOCK_FIELDS.indexOf(isBare || isPace ? unnamed : named);
  const ids = CLOCK_FIELDS.slice(start, start + fields);
  if (start < 0 || ids.length < fields) return undefined;
  const divisors = isPace ? terms : !isBare || named === ids[0] ? others : NONE;
  // Nobody runs "8:30/m" by the meter.
  if (id.endsWith("per-meter") || divisors.some(({ power }) => power > 0)) return undefined;
  const measure = divisors.length
    ? productOf(registry, [...measureOf(registry, ids[0] as string).terms, ...divisors])
    : measureOf(registry, ids.join("-and-"));
  return { measure, count: isBare ? ONE : name.count };
}

const FIELD = (letter: string): string => `(?:(\\d+(?:[.,]\\d+)?)${letter})?`;
const ISO_8601 = new RegExp(
  `(-?)P(?=T?\\d)${[..."YMWD"].map(FIELD).join("")}(?:T(?=\\d)${[..."HMS"].map(FIELD).join("")})?(?![\\dA-Za-z])`,
  "y",
);
const ISO_FIELDS = ["year", "month", "week", "day", ...CLOCK_FIELDS];

/** "PT1H30M". Fields that are zero are left out, so that "P0Y0M1D" is one day though months have no length in days. */
export function isoDurationAt(reader: Reader, at: number): readonly Reading[] {
  const [whole, minus, ...fields] = matchAt(ISO_8601, reader.text, at) ?? NONE;
  if (!whole) return NONE;
  return withinLimits(reader, () => {
    const parts = ISO_FIELDS.flatMap((id, index) => {
      const digits = fields[index]?.replace(",", ".");
      return digits ? { value: fromText(digits), measure: measureOf(reader.context.registry, id) } : NONE;
    });
    if (!parts.length) return NONE;
    const counted = parts.filter(({ value }) => value.n);
    const { value: size, measure } = joinParts(counted.length ? counted : parts.slice(-1));
    const [value, end] = [minus ? negate(size) : size, at + whole.length];
    return [
      { value, measure, end, marks: NONE, numeral: numeralOf(value, end, ONE), name: nameOf(measure, end, NONE) },
    ];
  });
}
