import { quote, UnitError } from "../support/errors.js";
import { checkLimit, MAX_TEXT_LENGTH } from "../support/limits.js";

export function checkCode(code: unknown, system: string): void {
  if (typeof code !== "string") throw new UnitError("unknown-unit", `a ${system} code is a string, not ${quote(code)}`);
  checkLimit("the length of the code", code.length, MAX_TEXT_LENGTH);
}

export const noUnit = (code: string, system: string, reason: string, position = 0): UnitError =>
  new UnitError("unknown-unit", `the ${system} code ${quote(code)} has no counterpart: ${reason}`, { position });

export const noCode = (id: string, system: string, reason: string): UnitError =>
  new UnitError("unknown-unit", `the unit ${quote(id)} has no counterpart in ${system}: ${reason}`);

/** The tables hold only what has a counterpart, so they cannot tell a misspelt code from one that has none. */
export const unlisted = (symbol: string): string => `${quote(symbol)} is unknown, or no unit id can name it`;
