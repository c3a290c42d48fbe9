/** The stable causes of a {@link UnitError}. */
export type UnitErrorCode =
  | "unknown-unit"
  | "missing-unit"
  | "ambiguous"
  | "invalid-number"
  | "syntax"
  | "unit-not-allowed"
  | "incompatible-units"
  | "temperature-arithmetic"
  | "division-by-zero"
  | "out-of-range"
  | "invalid-option"
  | "invalid-definition"
  | "locale-not-loaded"
  | "limit-exceeded";

export type ErrorDetails = Pick<UnitError, "position" | "candidates" | "suggestions">;

/**
 * The one error that this package throws. Branch on `code`; the message is for people.
 *
 * @example
 * if (error instanceof UnitError && error.code === "ambiguous") offer(error.candidates);
 */
export class UnitError extends RangeError {
  override readonly name = "UnitError";
  declare readonly code: UnitErrorCode;
  /** Where reading failed, as an index into the text or id. */
  declare readonly position?: number;
  /** The readings that an `ambiguous` text leaves open. */
  declare readonly candidates?: readonly string[];
  /** Ids of units whose names resemble an unknown one, best first. */
  declare readonly suggestions?: readonly string[];

  constructor(code: UnitErrorCode, message: string, details?: ErrorDetails) {
    super(message);
    Object.assign(this, { code }, details);
  }
}

/** What `make` gives, or the `UnitError` that it throws. */
export function attempt<Value>(make: () => Value): Value | UnitError {
  try {
    return make();
  } catch (error) {
    if (error instanceof UnitError) return error;
    throw error;
  }
}

/** What `make` gives, or undefined if it throws a `UnitError`. */
export function unlessRefused<Value>(make: () => Value): Value | undefined {
  const outcome = attempt(make);
  return outcome instanceof UnitError ? undefined : outcome;
}

/** Input as a message shows it: short, and on one line with no control characters. */
export function quote(input: unknown): string {
  if (Object(input) === input) return Array.isArray(input) ? `an array of ${input.length}` : "an object";
  const text = String(input);
  const excerpt = (text.length > 48 ? `${text.slice(0, 45)}…` : text).replace(/[\p{Cc}\p{Cs}\u2028-\u202e]/gu, "�");
  return typeof input === "string" ? `'${excerpt}'` : excerpt;
}
