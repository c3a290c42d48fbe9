import { extraNames } from "../../data/generated/codes.js";
import { ONE } from "../number/rational.js";
import { builtIn, LAST_RANK } from "../units/built-in.js";
import { measureOf } from "../units/measure.js";
import type { Measure, Registry, SimpleUnit, UnitKind } from "../units/model.js";
import { noCode } from "./errors.js";

function namesOnly(names: string, kind: UnitKind, takesPrefix?: boolean): [string, SimpleUnit][] {
  return names.split(" ").map((name) => [name, { name, kind, rank: LAST_RANK, base: [], factor: ONE, takesPrefix }]);
}

/**
 * The built-in units, and the extra ones by name alone. That is enough to read and write their ids, and `extraUnits`
 * itself would bring formatting with it. No size in this registry is to be relied on.
 */
export const registry: Registry = {
  units: new Map([
    ...builtIn.units,
    ...namesOnly(extraNames.plain, "multiple"),
    ...namesOnly(extraNames.prefixable, "multiple", true),
    ...namesOnly(extraNames.readings, "reading"),
    ...namesOnly(extraNames.scales, "scale"),
  ]),
  measures: new Map(),
};

/** The meaning of an id that a code is wanted for. Telling whether a mixed unit is valid would take sizes. */
export function measureToWrite(id: string, system: string): Measure {
  if (typeof id === "string" && /[-_ ]and[-_ ]/.test(id)) throw noCode(id, system, "a code has no mixed units");
  return measureOf(registry, id);
}
