import { quote, UnitError } from "./errors.js";

export function invalidOption(name: string, expected: string, value: unknown): UnitError {
  return new UnitError("invalid-option", `${name} must be ${expected}, not ${quote(value)}`);
}

export function checkOptions(options: unknown): void {
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    throw invalidOption("options", "an object", options);
  }
}

/** Unlike a test of the prototype, this knows an object from another realm. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === "[object Object]";

/** The option's value if it is one of `choices`; undefined if it is not set. */
export function choice<Choice>(name: string, value: unknown, choices: readonly Choice[]): Choice | undefined {
  // The listed string, since the caller's may be a slice that keeps a whole document alive.
  if (value === undefined || choices.includes(value as Choice)) return choices.find((each) => each === value);
  throw invalidOption(name, `one of ${choices.join(", ")}`, value);
}

export function flag(name: string, value: unknown): boolean {
  return choice(name, value, [true, false]) ?? false;
}

export function integer(name: string, value: unknown, min: number, max: number): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return value;
  throw invalidOption(name, `an integer from ${min} to ${max}`, value);
}

export function idList(name: string, value: unknown): readonly string[] {
  if (Array.isArray(value) && value.length > 0) return value;
  throw invalidOption(name, "a list of one or more unit ids", value);
}
