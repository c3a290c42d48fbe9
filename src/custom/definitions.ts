import type { PluralCategory, Width } from "../../data/shapes.js";
import type { Value } from "../number/read.js";

/** Patterns by plural category, with `{0}` for the number. */
export type PluralPatterns = { readonly other: string } & { readonly [Category in PluralCategory]?: string };

/** A unit's words in one locale and width. */
export type WidthNames = PluralPatterns & {
  /** The name without a number. By default it is the `other` pattern's words. */
  readonly displayName?: string;
  /** The unit as a denominator: `"{0} per stick"`. */
  readonly per?: string;
  /** Patterns by grammatical case. */
  readonly cases?: Readonly<Record<string, PluralPatterns>>;
};

export type LocaleNames = { readonly [Each in Width]?: WidthNames } & { readonly gender?: string };

/**
 * A new unit gives its size in one of three ways: `equals`, `base`, or `via` with `to` and `from`. For a known id,
 * only the fields that are given change.
 */
export interface UnitDefinition {
  /** So many of another unit, which may be a compound, built in or defined alongside. */
  readonly equals?: readonly [factor: Value, unit: string];
  /** Where this unit's zero lies, in the unit of `equals`. */
  readonly offset?: Value;
  /** Makes this the base unit of a new quantity of this name. */
  readonly base?: string;
  /** The unit that `to` gives and `from` takes. */
  readonly via?: string;
  readonly to?: (value: number) => number;
  readonly from?: (value: number) => number;
  /** Lets the unit take SI and binary prefixes. */
  readonly prefixes?: boolean;
  /** More names for the parser, in every locale. */
  readonly aliases?: readonly string[];
  readonly systems?: readonly string[];
  /** By system: the unit that `toSystem` picks. */
  readonly counterparts?: Readonly<Record<string, string>>;
  /** By locale tag. */
  readonly names?: Readonly<Record<string, LocaleNames>>;
}

export type UnitDefinitions<Id extends string = string> = Readonly<Record<Id, UnitDefinition>>;

/** A unit to show, for amounts of at least `geq` of it (1 by default), rounded to a multiple of `increment`. */
export type PreferredUnit = string | { readonly unit: string; readonly geq?: number; readonly increment?: number };

/**
 * By usage, then by territory (`"001"` is the world; several may be joined by spaces): units from the largest down.
 *
 * @example
 * const preferences: UnitPreferences = { altitude: { "001": ["foot"], "CN RU": ["meter"] } };
 */
export type UnitPreferences = Readonly<Record<string, Readonly<Record<string, readonly PreferredUnit[]>>>>;
