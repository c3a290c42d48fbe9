import { Unit, UnitError, unit } from "../index.js";
import { isDate } from "../support/date.js";
import { quote } from "../support/errors.js";
import { checkOptions, choice } from "../support/options.js";
import { checkDuration, type Duration, halvesOf, isCalendar, oneUnitOf } from "./duration.js";

export interface DateOptions {
  /** Whose calendar counts months and days: UTC's, by default, or the host's. */
  timeZone?: "UTC" | "local" | undefined;
}

function timeOf(date: unknown): number {
  if (isDate(date) && !Number.isNaN(date.getTime())) return date.getTime();
  throw new UnitError("out-of-range", `expected a valid Date, not ${isDate(date) ? "an invalid one" : quote(date)}`);
}

function dateAt(time: number): Date {
  const date = new Date(time);
  if (Number.isNaN(date.getTime()))
    throw new UnitError("out-of-range", "the result is beyond the dates that a Date can hold");
  return date;
}

/** As the names of `Date`'s methods have it: empty for the host's zone. */
type Zone = "UTC" | "";

/** A duration by the way in which each part is added. */
interface Steps {
  readonly months: Unit;
  /** Whole ones, which keep the time on the clock. */
  readonly days: number;
  readonly elapsed: Unit;
}

const wholeDays = (duration: Unit): Unit => duration.to("day").truncate();

function stepsOfUnit(duration: Unit): Steps {
  checkDuration(duration);
  if (isCalendar(duration)) return { months: duration.to("month"), days: 0, elapsed: unit(0, "second") };
  const countsDays = oneUnitOf(duration).to("day").exact.denominator <= 1;
  const days = countsDays ? wholeDays(duration) : unit(0, "day");
  return { months: unit(0, "month"), days: days.value, elapsed: duration.to("second").subtract(days) };
}

/** As in Temporal, hours stay elapsed time even if they come to a day or more. */
function stepsOfFields(duration: Duration): Steps {
  const halves = halvesOf(duration);
  const days = wholeDays(unit(duration.weeks ?? 0, "week").add(unit(duration.days ?? 0, "day")));
  const fixed: Unit = halves.find((half) => !isCalendar(half)) ?? unit(0, "second");
  return {
    months: halves.find(isCalendar)?.to("month") ?? unit(0, "month"),
    days: days.value,
    elapsed: fixed.subtract(days),
  };
}

/**
 * The same time on the clock, so many months and days on. A day that the month lacks becomes its last. The clock is
 * read back as an instant only once, and not at all for no move, since a time that is skipped or repeated would shift.
 */
function moveByCalendar(time: number, months: number, days: number, zone: Zone): number {
  if (!months && !days) return time;
  const date = new Date(time);
  const year = date[`get${zone}FullYear`]();
  const month = date[`get${zone}Month`]() + months;
  const lastDay = new Date(new Date(0).setUTCFullYear(year, month + 1, 0)).getUTCDate();
  return dateAt(date[`set${zone}FullYear`](year, month, Math.min(date[`get${zone}Date`](), lastDay) + days)).getTime();
}

function addMonthsAndDays(time: number, months: Unit, days: number, zone: Zone): number {
  const whole = months.truncate();
  const share = months.subtract(whole);
  if (share.isZero()) return moveByCalendar(time, whole.value, days, zone);
  const start = moveByCalendar(time, whole.value, 0, zone);
  const length = moveByCalendar(time, whole.value + Math.sign(share.value), 0, zone) - start;
  return moveByCalendar(start + share.abs().multiply(length).round().value, 0, days, zone);
}

function shift(date: Date, duration: Unit | Duration, sign: 1 | -1, options: DateOptions): Date {
  checkOptions(options);
  const zone = choice("timeZone", options.timeZone, ["UTC", "local"]) === "local" ? "" : "UTC";
  const { months, days, elapsed } = duration instanceof Unit ? stepsOfUnit(duration) : stepsOfFields(duration);
  const start = addMonthsAndDays(timeOf(date), months.multiply(sign), days * sign, zone);
  return dateAt(start + elapsed.multiply(sign).to("millisecond").round().value);
}

/**
 * A new date. Months and years go by the calendar, and a fraction of a month is that share of the next one. The
 * result is rounded to the millisecond.
 *
 * @example
 * addToDate(new Date("2024-01-31"), unit(1, "month")); // 2024-02-29
 */
export function addToDate(date: Date, duration: Unit | Duration, options: DateOptions = {}): Date {
  return shift(date, duration, 1, options);
}

/**
 * The date so long before now.
 *
 * @example
 * const cutoff = ago(unit(30, "day"));
 */
export function ago(duration: Unit | Duration, options: DateOptions = {}): Date {
  return shift(new Date(), duration, -1, options);
}

/**
 * The date so long after now.
 *
 * @example
 * const expiry = fromNow(unit(1, "year"));
 */
export function fromNow(duration: Unit | Duration, options: DateOptions = {}): Date {
  return shift(new Date(), duration, 1, options);
}

/**
 * The time elapsed, in seconds; negative if `to` is the earlier.
 *
 * @example
 * between(new Date("2024-02-01"), new Date("2024-03-01")).to("day").value; // 29
 */
export function between(from: Date, to: Date): Unit<"duration"> {
  return unit(BigInt(timeOf(to)) - BigInt(timeOf(from)), "millisecond").to("second");
}
