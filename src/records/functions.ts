import { commonUnits, displayName, type UnitRegistry, unit, unitInfo } from "../index.js";

export type Functions = Pick<UnitRegistry<string>, "unit" | "unitInfo" | "commonUnits" | "displayName">;

/** A registry's functions, or with none the package's own. */
export const functionsOf = (registry: Functions | undefined): Functions =>
  registry ?? { unit, unitInfo, commonUnits, displayName };
