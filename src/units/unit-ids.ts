import type { ConvertibleQuantities, UnitQuantities } from "../../data/generated/unit-ids.js";

/** The id of a unit that CLDR names. */
export type KnownUnitId = keyof UnitQuantities;

/** Any unit id. Known ids autocomplete; other strings are checked at run time. */
export type UnitId = KnownUnitId | (string & {});

/** The quantity of a known id, such as `"length"`; `string` for any other id. */
export type QuantityOf<Id extends string> = Id extends KnownUnitId ? UnitQuantities[Id] : string;

/** `unknown` if two quantities may convert or either is unknown, and otherwise a type that no argument has. */
export type Agreeing<From extends string, To extends string> = string extends From | To
  ? unknown
  : [To & ConvertibleQuantities[From & keyof ConvertibleQuantities]] extends [never]
    ? { readonly cannotConvert: `${From} to ${To}` }
    : unknown;

/** `Id`, unless it is known not to convert from the quantity `From`. */
export type TargetId<From extends string, Id extends string> = Id & NoInfer<Agreeing<From, QuantityOf<Id>>>;
