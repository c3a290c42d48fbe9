import { fromValue, invalidNumber, type Value } from "../number/read.js";
import { quote, UnitError } from "../support/errors.js";
import { convertAmount } from "./amount.js";
import { canMix, measureOf } from "./measure.js";
import type { Amount, Measure, Registry } from "./model.js";
import { sumAmounts } from "./sum.js";
import type { KnownUnitId } from "./unit-ids.js";

/** Values by unit id, to be summed: `{ minute: 1, second: 30 }`. */
export type Parts = { readonly [Id in KnownUnitId]?: Value } | Readonly<Record<string, Value>>;

/** What `Unit.from` takes: the JSON form with any kind of value, the string form, or what `unit` takes alone. */
export type StoredUnit =
  { readonly value: Value; readonly unit: string; readonly usage?: string | undefined } | Value | Parts;

/** The sum of parts, in the mixed unit that they make or else in the first one's unit. */
export function joinParts(parts: readonly Amount[]): Amount {
  const total = parts.reduce((result, part) => sumAmounts(result, part, 1));
  const measures = [...new Map(parts.map(({ measure }) => [measure.id, measure])).values()];
  if (measures.length < 2 || !canMix(measures)) return total;
  return convertAmount(total, measureOf((measures[0] as Measure).registry, measures.map(({ id }) => id).join("-and-")));
}

function isParts(value: unknown): value is Parts {
  if (typeof value !== "object" || !value || "numerator" in value) return false;
  return [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** The arguments of `unit`. */
export function readAmount(registry: Registry, value: unknown, id: unknown): Amount {
  if (id !== undefined || !isParts(value)) {
    return { value: fromValue(value), measure: measureOf(registry, id === undefined ? "" : (id as string)) };
  }
  const parts = Object.entries(value).filter(([, part]) => part !== undefined);
  if (!parts.length) throw invalidNumber(value);
  return joinParts(parts.map(([key, part]) => readAmount(registry, part, key)));
}

export function readStored(stored: unknown): { value?: unknown; unit?: unknown; usage?: unknown } {
  if (typeof stored === "string") {
    const [value, ...words] = stored.trim().split(/\s+/);
    const usage = /^\((.*)\)$/.exec(words.at(-1) ?? "")?.[1];
    return { value, unit: words.slice(0, usage === undefined ? undefined : -1).join(" "), usage };
  }
  const record = Object(stored);
  if (!("value" in record || "unit" in record)) return { value: stored };
  if (record.unit === undefined)
    throw new UnitError("missing-unit", `the stored value ${quote(record.value)} has no unit`);
  return record;
}
