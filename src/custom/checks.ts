import { quote, UnitError } from "../support/errors.js";
import { isRecord } from "../support/options.js";

/** A fault in one definition. `within` adds whose it is. */
export const fault = (cause: string): UnitError => new UnitError("invalid-definition", cause);

/** Runs a step for one unit or usage, and names it in whatever goes wrong. */
export function within<Result>(name: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw error instanceof UnitError ? fault(`${quote(name)}: ${error.message}`) : error;
  }
}

export function checkedEntries(what: string, value: unknown): [string, unknown][] {
  if (!isRecord(value)) throw fault(`${what} must be a plain object, not ${quote(value)}`);
  return Object.entries(value).filter(([, field]) => field !== undefined);
}

/** A copy of an object that has no fields but the known ones. */
export function checkedFields<Name extends string>(
  what: string,
  value: unknown,
  known: readonly Name[],
): Partial<Record<Name, unknown>> {
  const entries = checkedEntries(what, value);
  const stray = entries.find(([name]) => !known.includes(name as Name));
  if (stray) throw fault(`${what} has no field ${quote(stray[0])}; its fields are ${known.join(", ")}`);
  return Object.fromEntries(entries) as Partial<Record<Name, unknown>>;
}

export function checkedString(what: string, value: unknown): string {
  if (typeof value === "string" && value.trim()) return value;
  throw fault(`${what} must be some text, not ${quote(value)}`);
}

export function checkedList(what: string, value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw fault(`${what} must be a list, not ${quote(value)}`);
}

/** Words joined by hyphens, as ids, quantities and usages are. */
export function checkedId(what: string, value: unknown): string {
  const text = checkedString(what, value).normalize().replace(/[ _]/g, "-");
  if (/^\p{L}[\p{L}\p{M}\p{N}]*(-[\p{L}\p{M}\p{N}]+)*$/u.test(text)) return text;
  throw fault(`${what} must be words of letters and digits, joined by hyphens, not ${quote(value)}`);
}
