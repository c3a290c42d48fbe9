/** What the `messageformat` package gives a function, and how errors go back to it. Nothing of it is imported. */

import type { UnitError } from "../support/errors.js";

export type TextDirection = "ltr" | "rtl" | "auto";

/** UTS #35 Part 9, "Message Function Errors". */
export type ErrorType = "bad-operand" | "bad-option" | "bad-variant-key" | "unsupported-operation";

export interface FunctionContext {
  readonly locales: readonly string[];
  /** The expression's `u:dir`. */
  readonly dir?: TextDirection | undefined;
  readonly literalOptionKeys?: ReadonlySet<string>;
  onError(error: unknown): void;
  onError(type: ErrorType, message: string): void;
}

type ContextClass = new (formatting: { onError(error: unknown): void }, source: string) => FunctionContext;

/**
 * The package keeps an error's type only if the error is of its own class, and a context that makes one from a type
 * gives it no cause. So a second context makes the error, and hands it here. Undefined if the context is of another make.
 */
function typedError(context: FunctionContext, type: ErrorType, cause: UnitError): Error | undefined {
  let made: Error | undefined;
  const onError = (error: unknown): void => {
    if (error instanceof Error) made = Object.assign(error, { cause });
  };
  try {
    new (context.constructor as ContextClass)({ onError }, "\ufffd").onError(type, cause.message);
  } catch {
    // The callers do without.
  }
  return made;
}

/** Reports an error after which the amount is still written. */
export function report(context: FunctionContext, type: ErrorType, cause: UnitError): void {
  const error = typedError(context, type, cause);
  if (error) context.onError(error);
  else context.onError(type, cause.message);
}

/** What to throw, for the message to show the placeholder's source. */
export const fatal = (context: FunctionContext, type: ErrorType, cause: UnitError): Error =>
  typedError(context, type, cause) ?? cause;

export const hasUnit = (value: unknown): boolean => typeof value === "object" && value !== null && "unit" in value;

/** A variable that the message declared holds a function's result, whose `valueOf` has the value. */
export function unwrapped(value: unknown): unknown {
  if (typeof value !== "object" || value === null || hasUnit(value)) return value;
  try {
    return value.valueOf();
  } catch {
    // It has no prototype, or it refuses to be a number, as a `Temporal.Duration` does.
    return value;
  }
}
