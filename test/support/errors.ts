import { UnitError } from "cldr-measure";
import { expect } from "vitest";

/** The `UnitError` that an action throws. The test fails if it throws anything else, or nothing. */
export function errorOf(action) {
  let thrown = "nothing was thrown";
  try {
    action();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(UnitError);
  return thrown;
}

export const codeOf = (action) => errorOf(action).code;
