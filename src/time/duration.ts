import { amountOf, unitOf } from "../api/unit.js";
import { type ConvertOptions, type Unit, UnitError, unit } from "../index.js";
import { ONE } from "../number/rational.js";
import { quote } from "../support/errors.js";
import { conversionOf, describe } from "../units/conversion.js";
import { measureOf } from "../units/measure.js";

const CALENDAR = ["year", "month"] as const;
const FIXED = ["week", "day", "hour", "minute", "second", "millisecond", "microsecond", "nanosecond"] as const;

type Id = (typeof CALENDAR | typeof FIXED)[number];

/** The plain object that `Temporal.Duration.from` and `Intl.DurationFormat` take. */
export type Duration = { [Each in Id as `${Each}s`]?: number };

export const isCalendar = (duration: Unit): boolean => duration.quantity === "year-duration";

/** One of an amount's unit; of the first component, if that is mixed. */
export const oneUnitOf = (duration: Unit): Unit => unitOf({ value: ONE, measure: amountOf(duration).measure });

/** Refuses what is no duration, even a rate such as becquerels, which `to` would invert. */
export function checkDuration(duration: Unit): void {
  const { measure } = amountOf(duration);
  const base = measureOf(measure.registry, isCalendar(duration) ? "year" : "second");
  if (conversionOf(measure, base).kind === "reciprocal")
    throw new UnitError("incompatible-units", `${describe(measure)} is a rate, not a duration; convert it first`);
}

/** The months and years of a duration, and the rest. Either may be missing. */
export function halvesOf(duration: Duration): Unit[] {
  const ids = [...CALENDAR, ...FIXED];
  const stray = Object.keys(typeof duration === "object" ? Object(duration) : {}).find(
    (key) => !ids.some((id) => key === `${id}s`),
  );
  if (stray !== undefined || ids.every((id) => duration?.[`${id}s`] === undefined)) {
    throw new UnitError(
      "invalid-option",
      `a duration has fields such as 'hours' and 'minutes', not ${quote(stray ?? duration)}`,
    );
  }
  const given = (group: readonly Id[]): [Id, number][] =>
    group.flatMap((id) => {
      const value = duration[`${id}s`];
      return value === undefined || value === 0 ? [] : [[id, value]];
    });
  return [given(CALENDAR), given(FIXED)]
    .filter((parts) => parts.length)
    .map((parts) => unit(Object.fromEntries(parts)));
}

/**
 * A `Unit` from a `Temporal.Duration` or a plain object like one. Months or years together with days need `daysPerYear`.
 *
 * @example
 * fromDuration({ hours: 1, minutes: 30 }).format("en"); // "1 hour, 30 minutes"
 */
export function fromDuration(duration: Duration, options?: ConvertOptions): Unit {
  const [first = unit(0, "second"), rest] = halvesOf(duration);
  return rest ? first.to(rest.unit, options).add(rest) : first;
}

/** Temporal's IsValidDuration: fewer than 2³² years, months and weeks each, and the rest under 2⁵³ seconds. */
function fitsTemporal(parts: readonly Unit[]): boolean {
  const isCounted = (part: Unit): boolean => isCalendar(part) || part.unit === "week";
  const rest = parts.filter((part) => !isCounted(part)).reduce((sum, part) => sum.add(part), unit(0, "second") as Unit);
  return (
    parts.filter(isCounted).every(({ value }) => Math.abs(value) < 2 ** 32) &&
    rest.abs().compare(unit(2n ** 53n, "second")) < 0
  );
}

/**
 * Whole fields, from the amount's own unit down. What does not come out whole is refused, not rounded, and so is
 * what is too long for Temporal.
 *
 * @example
 * toDuration(unit(1.5, "hour")); // { hours: 1, minutes: 30 }
 */
export function toDuration(duration: Unit): Duration {
  checkDuration(duration);
  const one = oneUnitOf(duration);
  const all: readonly Id[] = isCalendar(duration) ? CALENDAR : FIXED;
  const ids = all.filter((id) => id === all.at(-1) || one.compare(unit(1, id)) >= 0);
  const parts = duration.decompose(ids);
  const odd = parts.find((part) => part.exact.denominator > 1 || !Number.isSafeInteger(part.value));
  if (odd)
    throw new UnitError(
      "out-of-range",
      `${quote(odd.toString())} is not a whole number that a duration can hold; round it first`,
    );
  if (!fitsTemporal(parts))
    throw new UnitError("out-of-range", `${quote(duration.toString())} is more than a Temporal.Duration can hold`);
  return Object.fromEntries(parts.length ? parts.map((part) => [`${part.unit}s`, part.value]) : [[`${ids[0]}s`, 0]]);
}
