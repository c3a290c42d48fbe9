import { quote } from "../errors.js";
import { Unit, UnitError, unit } from "../index.js";
import { checkOptions, choice } from "../options.js";
import { type Duration, halvesOf, isCalendar } from "./duration.js";

export interface DateOptions {
  /** Whose calendar counts months and days: UTC's, by default, or the host's. */
  timeZone?: "UTC" | "local" | undefined;
}

function timeOf(date: unknown): number {
  if (date instanceof Date && !Number.isNaN(date.getTime())) return date.getTime();
  throw new UnitError(
    "out-of-range",
    `expected a valid Date, not ${date instanceof Date ? "an invalid one" : quote(date)}`,
  );
}

function dateAt(time: number): Date {
  const date = new Date(time);
  if (Number.isNaN(date.getTime()))
    throw new UnitError("out-of-range", "the result is beyond the dates that a Date can hold");
  return date;
}

/** A day that the month lacks becomes its last. */
function addMonths(time: number, months: number, zone: "UTC" | ""): number {
  const date = new Date(time);
  const month = date[`get${zone}Month`]() + months;
  const last = new Date(time);
  last[`set${zone}Month`](month + 1, 0);
  return dateAt(date[`set${zone}Month`](month, Math.min(date[`get${zone}Date`](), last[`get${zone}Date`]()))).getTime();
}

function addCalendar(time: number, duration: Unit, zone: "UTC" | ""): number {
  const months = duration.to("month");
  const whole = months.truncate();
  const start = addMonths(time, whole.value, zone);
  const share = months.subtract(whole);
  if (share.isZero()) return start;
  const length = addMonths(time, whole.value + Math.sign(share.value), zone) - start;
  return start + share.abs().multiply(length).round().value;
}

/** Whole days of an amount in days or weeks keep the time on the clock. Hours and less are elapsed time. */
function addFixed(time: number, duration: Unit, zone: "UTC" | ""): number {
  const [first] = duration.parts() as [Unit];
  const inDays = /^(day|week|fortnight)\b/.test(first.unit);
  const days = inDays ? duration.to("day").truncate() : unit(0, "day");
  const date = new Date(time);
  const start = days.isZero() ? time : date[`set${zone}Date`](date[`get${zone}Date`]() + days.value);
  return start + duration.to("millisecond").subtract(days).round().value;
}

function shift(date: Date, duration: Unit | Duration, sign: 1 | -1, options: DateOptions): Date {
  checkOptions(options);
  const zone = choice("timeZone", options.timeZone, ["UTC", "local"]) === "local" ? "" : "UTC";
  const steps = duration instanceof Unit ? [duration] : halvesOf(duration);
  return dateAt(
    steps.reduce(
      (time, step) => (isCalendar(step) ? addCalendar : addFixed)(time, step.multiply(sign), zone),
      timeOf(date),
    ),
  );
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
