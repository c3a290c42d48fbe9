// Compiled by types.test.ts. A line marked as an expected error fails the compilation if it is not one.
import {
  convert,
  defineUnits,
  type FormatOptions,
  parse,
  Unit,
  UnitFormat,
  UnitParser,
  type UserPreferences,
  unit,
} from "cldr-measure";
import { dateField, numberField, quantityField, record, type StoredBy } from "cldr-measure/records";

type Same<Left, Right> = [Left, Right] extends [Right, Left] ? true : false;

declare const anyId: string;
const meters = unit(5, "meter");

meters.to("foot").to("foot-and-inch").to(anyId).to("kilogram");
meters.add(parse("1 m")).multiply(2).compare(unit(1, "mile"));
unit(1, "year").to("day", { daysPerYear: 365 });
convert(30, "mile-per-gallon", "liter-per-100-kilometer");
[meters, unit(1, "foot")].sort(Unit.compare);

export const weighed: Unit<"mass"> = unit(2, "cup").to("gram", { using: unit(120, "gram-per-cup") });

// @ts-expect-error
meters.to("kilogram");
// @ts-expect-error
meters.multiply(2).add(unit(1, "second"));
// @ts-expect-error
convert(1, "celsius", "byte");
// @ts-expect-error
meters.format("en", { unitDisplay: "tiny" });

export const offeredCase: Extract<FormatOptions["grammaticalCase"], "dative"> = "dative";
export const offeredUsage: Extract<FormatOptions["usage"], "road"> = "road";
meters.format("en", { grammaticalCase: anyId, usage: anyId });

const profile = { system: "ussystem", temperature: "celsius", length: ["kilometer", "meter"], speed: { wind: "knot" } };
meters.format("en", { prefer: profile });
meters.localize("en", { prefer: { pressure: { barometric: "hectopascal", default: "bar" } } });
export const offeredUnit: Extract<UserPreferences["consumption"], "mile-per-gallon"> = "mile-per-gallon";
// @ts-expect-error
meters.format("en", { prefer: "daily" });
// @ts-expect-error
meters.format("en", { prefer: { lenght: "meter" } });
// @ts-expect-error
meters.format("en", { prefer: { speed: { tire: "knot" } } });

const tried = new UnitParser("en").safeParse("5 m");
export const narrowedByKey: string = "error" in tried ? tried.error.code : tried.value.unit;

const kitchen = defineUnits({ stick: { equals: [8, "tablespoon"] } }).defineUnits({
  pat: { equals: ["1/24", "stick"] },
});
export const offered: Extract<Parameters<typeof kitchen.canonicalUnit>[0], "pat"> = "pat";
new UnitFormat("en", { registry: kitchen, unit: "stick" });
// @ts-expect-error
defineUnits({ stick: { equal: [8, "tablespoon"] } });

const patient = record({
  height: quantityField({ unit: "centimeter" }),
  fee: numberField({ optional: true }),
  visit: record({ day: dateField(), seen: dateField({ stored: "date" }) }),
});
export const inferred: Same<
  StoredBy<typeof patient>,
  { height: number; fee?: number | undefined; visit: { day: string; seen: Date } }
> = true;
export const shown: { id: number; height: string; visit: { day: string } } = patient.toDisplay(
  { id: 7, height: 180 },
  "en",
);
patient.fromForm(new FormData(), "en", { previous: { height: 180 }, fields: { height: { max: 200 } } });
// @ts-expect-error
patient.toForm({ height: "180" }, "en");
