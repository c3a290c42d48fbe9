import { runInNewContext } from "node:vm";
import { Temporal } from "@js-temporal/polyfill";
import { Unit, unit } from "cldr-measure";
import { addToDate, ago, between, fromNow, toDuration } from "cldr-measure/time";
import { afterEach, expect, test, vi } from "vitest";
import { codeOf } from "../support/errors.js";

afterEach(() => vi.unstubAllEnvs());

const HOUR = 3_600_000;
const byTemporal = (time, zone, duration) =>
  new Date(Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(zone).add(duration).epochMilliseconds);

test.each([
  ["2024-03-08T17:00Z", { days: 1, hours: 24 }, "2024-03-10T17:00Z"],
  ["2024-11-03T06:30Z", unit(0, "month"), "2024-11-03T06:30Z"],
  ["2024-11-03T06:30Z", { months: 0 }, "2024-11-03T06:30Z"],
  ["2024-02-10T07:30Z", { months: 1, days: 1 }, "2024-03-11T06:30Z"],
  ["2024-03-09T17:00Z", { days: 1.5 }, "2024-03-11T04:00Z"],
  ["2024-03-01T17:00Z", unit(1, "fortnight"), "2024-03-15T16:00Z"],
])("in New York, %s + %o is %s", (date, duration, expected) => {
  vi.stubEnv("TZ", "America/New_York");
  expect(addToDate(new Date(date), duration, { timeZone: "local" })).toEqual(new Date(expected));
});

const DURATIONS = [
  { months: 0 },
  { days: 1 },
  { hours: 25 },
  { days: 1, hours: 24 },
  { weeks: 1, minutes: 1500 },
  { months: 1 },
  { months: 1, days: 1 },
  { years: 1, months: 1, weeks: 1, days: 1, hours: 49, milliseconds: 1 },
].flatMap((fields) => [Temporal.Duration.from(fields), Temporal.Duration.from(fields).negated()]);

test.each([
  ["America/New_York", "2024-03-10T07:00Z"],
  ["America/New_York", "2024-11-03T06:00Z"],
  ["America/Sao_Paulo", "2018-11-04T03:00Z"],
  ["Australia/Lord_Howe", "2024-04-06T15:00Z"],
  ["Pacific/Apia", "2011-12-30T10:00Z"],
  ["UTC", "2024-01-31T00:00Z"],
])("sums in %s around %s are Temporal's", (zone, change) => {
  vi.stubEnv("TZ", zone);
  for (const days of [-31, -30, -29, -7, -2, -1, 0, 1, 30, 31]) {
    for (const hours of [-1.25, -0.25, 0.25, 1.25]) {
      const time = Date.parse(change) + (days * 24 + hours) * HOUR;
      const sums = DURATIONS.map((duration) => addToDate(new Date(time), duration, { timeZone: "local" }));
      expect(sums, new Date(time).toJSON()).toEqual(DURATIONS.map((duration) => byTemporal(time, zone, duration)));
    }
  }
});

test.each(["2 becquerel", "0 becquerel", "2 hertz", "3 per-day", "1 per-year"])("%s is no duration", (text) => {
  for (const use of [(rate) => addToDate(new Date(0), rate), ago, fromNow, toDuration])
    expect(codeOf(() => use(Unit.from(text)))).toBe("incompatible-units");
});

test.each([
  ["year", 2 ** 32 - 1],
  ["month", 2 ** 32 - 1],
  ["week", 2 ** 32 - 1],
  ["day", 104_249_991_374],
  ["hour", 2_501_999_792_983],
  ["minute", 150_119_987_579_016],
  ["second", 2 ** 53 - 1],
])("toDuration stops where Temporal does: %s", (id, most) => {
  for (const sign of [1, -1]) {
    expect(Temporal.Duration.from(toDuration(unit(sign * most, id)))[`${id}s`]).toBe(sign * most);
    expect(() => Temporal.Duration.from({ [`${id}s`]: sign * (most + 1) })).toThrow(RangeError);
    expect(codeOf(() => toDuration(unit(sign * (most + 1), id)))).toBe("out-of-range");
  }
});

test("the limit is on the fields together", () => {
  expect(toDuration(unit("104249991374.25", "day"))).toEqual({ days: 104_249_991_374, hours: 6 });
  expect(codeOf(() => toDuration(unit("104249991374.5", "day")))).toBe("out-of-range");
});

test("a Date may come from another realm, but a look-alike is refused", () => {
  const date = runInNewContext("new Date(1000)");
  expect(addToDate(date, { seconds: 1 })).toEqual(new Date(2000));
  expect(between(new Date(0), date).value).toBe(1);
  expect(codeOf(() => between({ getTime: () => 0, [Symbol.toStringTag]: "Date" }, date))).toBe("out-of-range");
});
