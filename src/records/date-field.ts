import type { Locales } from "../locale/tag.js";
import { isDate } from "../support/date.js";
import { quote, UnitError } from "../support/errors.js";
import { choice } from "../support/options.js";
import type { Codec, Rules } from "./codec.js";
import { type Field, fieldOf, type Maybe } from "./field.js";
import { intlFormat } from "./intl.js";

type Day = string | Date;
type DayIn<Kind> = Kind extends "date" ? Date : string;
type DayFormatOptions = Pick<
  Intl.DateTimeFormatOptions,
  "dateStyle" | "weekday" | "era" | "year" | "month" | "day" | "calendar" | "numberingSystem"
>;

export interface DateFieldOptions<Optional extends boolean = boolean, Kind extends "iso" | "date" = "iso" | "date">
  extends DayFormatOptions,
    Omit<Rules<Day, Optional>, "validate"> {
  /** What `fromForm` gives: `"2011-02-01"`, the default, or a `Date` at that day's midnight in UTC. */
  stored?: Kind | undefined;
  validate?: Rules<DayIn<Kind>>["validate"];
}

/** Midnight UTC of an ISO day, if there is such a day. */
function midnightOf(text: string): Date | undefined {
  const date = new Date(`${text}T00:00Z`);
  return /^\d{4}-\d\d-\d\d$/.test(text) && date.toJSON()?.startsWith(text) ? date : undefined;
}

/** A `Date` is its day in UTC, unless it is a local midnight, as `new Date(2011, 1, 1)` is. */
function isoOf(day: unknown): string {
  let text = day;
  if (isDate(day)) {
    const local = day.getTime() === new Date(day).setHours(0, 0, 0, 0);
    const noon = new Date(day).setHours(12);
    text = (local ? new Date(noon - new Date(noon).getTimezoneOffset() * 60_000) : day).toJSON()?.slice(0, 10);
  }
  if (typeof text === "string" && midnightOf(text)) return text;
  throw new UnitError("out-of-range", `expected a valid Date or a day such as '2011-02-01', not ${quote(day)}`);
}

function dateCodec(locales: Locales, options: Omit<DateFieldOptions, "validate">): Codec<Day> {
  const asDate = choice("stored", options.stored, ["iso", "date"]) === "date";
  const format = intlFormat(locales, (tags) => new Intl.DateTimeFormat(tags, { ...options, timeZone: "UTC" }));
  const order = (day: Day): number => Number(midnightOf(isoOf(day)));
  return {
    subject: "date",
    sample: () => "2011-02-01",
    order,
    display: (day) => format.format(order(day)),
    edit: isoOf,
    keep: (day) => (asDate === isDate(day) ? day : asDate ? new Date(order(day)) : isoOf(day)),
    read(text) {
      const date = midnightOf(text.trim());
      return date && (asDate ? date : text.trim());
    },
  };
}

/**
 * A calendar day. It is edited as the ISO text of `<input type="date">`, and no time zone moves it.
 *
 * @example
 * dateField({ dateStyle: "medium" }).toDisplay("2011-02-01", "en-US"); // "Feb 1, 2011"
 */
export function dateField<const Optional extends boolean = false, const Kind extends "iso" | "date" = "iso">(
  options: DateFieldOptions<Optional, Kind> = {},
): Field<Maybe<DayIn<Kind>, Optional>, DateFieldOptions, Day> {
  return fieldOf(options as DayFormatOptions & Rules<Day>, dateCodec) as Field<
    Maybe<DayIn<Kind>, Optional>,
    DateFieldOptions,
    Day
  >;
}
