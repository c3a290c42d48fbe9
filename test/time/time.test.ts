import { Unit, unit } from "cldr-measure";
import { addToDate, ago, between, fromDuration, fromNow, toDuration } from "cldr-measure/time";
import { afterEach, expect, test, vi } from "vitest";
import { codeOf } from "../support/errors.js";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each([
  ["2024-01-31", "1 month", "2024-02-29"],
  ["2024-02-29", "1 year", "2025-02-28"],
  ["2024-03-31", "-1 month", "2024-02-29"],
  ["2023-01-15", "1.5 year", "2024-07-15"],
  ["2023-01-01", "1.5 month", "2023-02-15"],
  ["2023-03-01", "-0.5 month", "2023-02-15"],
  ["2023-01-01", "1.5 day", "2023-01-02T12:00Z"],
  ["2023-01-01", "1/3 second", "2023-01-01T00:00:00.333Z"],
])("%s + %s is %s", (date, duration, expected) =>
  expect(addToDate(new Date(date), Unit.from(duration))).toEqual(new Date(expected)),
);

test("in the host's zone a day keeps the clock, and 24 hours do not", () => {
  vi.stubEnv("TZ", "Europe/Berlin");
  const noon = new Date(2024, 2, 30, 12);
  const hourAfter = (duration, timeZone) => addToDate(noon, duration, { timeZone }).getHours();
  expect([
    hourAfter(unit(1, "day"), "local"),
    hourAfter(unit(24, "hour"), "local"),
    hourAfter(unit(1, "day"), "UTC"),
  ]).toEqual([12, 13, 13]);
});

test("between, ago and fromNow", () => {
  vi.useFakeTimers({ now: new Date("2024-03-31") });
  expect([ago({ months: 1, days: 1 }), fromNow(unit(2, "week"))]).toEqual([
    new Date("2024-02-28"),
    new Date("2024-04-14"),
  ]);
  expect(between(new Date(1500), new Date(0)).toString()).toBe("-1.5 second");
});

test.each([
  ["1.5 hour", { hours: 1, minutes: 30 }],
  ["90 minute", { minutes: 90 }],
  ["-1.25 year", { years: -1, months: -3 }],
  ["1 fortnight", { weeks: 2 }],
  ["0 day", { days: 0 }],
])("%s is %o", (text, duration) => {
  expect(toDuration(Unit.from(text))).toEqual(duration);
  expect(fromDuration(duration).equals(Unit.from(text))).toBe(true);
});

test("years with days need daysPerYear", () => {
  expect(codeOf(() => fromDuration({ years: 1, days: 5 }))).toBe("incompatible-units");
  expect(fromDuration({ years: 1, days: 5 }, { daysPerYear: 365 }).toString()).toBe("370 day");
});

test.each([
  ["out-of-range", () => addToDate(new Date(NaN), unit(1, "day"))],
  ["out-of-range", () => addToDate(new Date(0), unit(1e9, "year"))],
  ["out-of-range", () => between("2020-01-01", new Date())],
  ["out-of-range", () => toDuration(unit(0.5, "month"))],
  ["incompatible-units", () => addToDate(new Date(0), unit(1, "meter"))],
  ["invalid-option", () => fromDuration({ hour: 1 })],
  ["invalid-number", () => fromDuration({ hours: NaN })],
])("%s (case %#)", (code, action) => expect(codeOf(action)).toBe(code));
