import { borrowedNames, variants } from "../../../data/generated/tables.js";
import { toNumber } from "../../number/rational.js";
import { ownValue } from "../../support/own.js";
import type { Measure } from "../../units/model.js";

/** An American cup may pass for a metric one, but not for a Korean one. */
const MOST_DIFFERENCE = 0.06;

function namedAs({ id }: Measure): string {
  return ownValue(borrowedNames, id) ?? variants.find(({ metric }) => metric === id)?.american ?? id;
}

/** Whether two measures are the same, or have one name and nearly one size, as the two horsepowers do. */
export const areNamesakes = (first: Measure, second: Measure): boolean =>
  namedAs(first) === namedAs(second) &&
  Math.abs(toNumber(first.factor) / toNumber(second.factor) - 1) <= MOST_DIFFERENCE;
