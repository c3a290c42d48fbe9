import { quote } from "../errors.js";
import { type ConvertOptions, type Unit, UnitError, unit } from "../index.js";
import { ONE } from "../number/rational.js";
import { amountOf, unitOf } from "../unit.js";

const CALENDAR = ["year", "month"] as const;
const FIXED = ["week", "day", "hour", "minute", "second", "millisecond", "microsecond", "nanosecond"] as const;

type Id = (typeof CALENDAR | typeof FIXED)[number];

/** The plain object that `Temporal.Duration.from` and `Intl.DurationFormat` take. */
export type Duration = { [Each in Id as `${Each}s`]?: number };

export const isCalendar = (duration: Unit): boolean => duration.quantity === "year-duration";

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

/**
 * Whole fields, from the amount's own unit down. What does not come out whole is refused, not rounded.
 *
 * @example
 * toDuration(unit(1.5, "hour")); // { hours: 1, minutes: 30 }
 */
export function toDuration(duration: Unit): Duration {
  const one = unitOf({ value: ONE, measure: amountOf(duration).measure });
  const all: readonly Id[] = isCalendar(duration) ? CALENDAR : FIXED;
  const ids = all.filter((id) => id === all.at(-1) || one.compare(unit(1, id)) >= 0);
  const parts = duration.decompose(ids);
  const odd = parts.find((part) => part.exact.denominator > 1 || !Number.isSafeInteger(part.value));
  if (odd)
    throw new UnitError(
      "out-of-range",
      `${quote(odd.toString())} is not a whole number that a duration can hold; round it first`,
    );
  return Object.fromEntries(parts.length ? parts.map((part) => [`${part.unit}s`, part.value]) : [[`${ids[0]}s`, 0]]);
}
