import type { BasePowers, UsageTable, Width } from "../../data/shapes.js";
import type { Rational } from "../number/rational.js";

/** A conversion that no factor describes, such as Beaufort's. */
export interface Scale {
  toBase(value: Rational): Rational;
  fromBase(value: Rational): Rational;
}

/**
 * What a unit is. Most are a `multiple` of their base. A `reading`, such as Celsius, has an offset, and a `difference`
 * lies between two readings. A `constant` is the 100 of `per-100-gram`.
 */
export type UnitKind = "multiple" | "reading" | "difference" | "scale" | "money" | "constant";

/** How an amount becomes one of the base unit: value × factor + offset, or else by a scale. */
export interface Size {
  readonly factor: Rational;
  readonly offset?: Rational | undefined;
  readonly scale?: Scale | undefined;
}

/** A unit with no prefix or power. A constant is named by its digits. */
export interface SimpleUnit extends Size {
  readonly name: string;
  readonly kind: UnitKind;
  /** Its place when the terms of an id are sorted. */
  readonly rank: number;
  readonly base: BasePowers;
  readonly takesPrefix?: boolean | undefined;
  /** For `delta-celsius` and the like, the reading whose step and names it has. */
  readonly stepOf?: Term | undefined;
}

/** One factor of an id. The power is negative in the denominator. */
export interface Term {
  readonly unit: SimpleUnit;
  readonly prefix: string;
  readonly power: number;
}

/** A product of terms, with its size and what it measures. This is all that converting needs. */
export interface Extent extends Size {
  /** That of its term, if it has one and no power. Any other product is a multiple. */
  readonly kind: UnitKind;
  /** Empty for a pure number. */
  readonly id: string;
  readonly terms: readonly Term[];
  /** The terms' base units, unreduced. */
  readonly base: BasePowers;
  /** Equal for products that a factor relates. */
  readonly dimension: string;
}

/** A unit of a registry, with its id and terms in canonical form. A mixed unit has the product of its first component. */
export interface Measure extends Extent {
  readonly registry: Registry;
  readonly components: readonly Measure[] | undefined;
  /** Conversions are cached by the target's serial number, so that no cached measure keeps another alive. Null is none. */
  readonly serial: number;
  readonly conversions: Map<number, Conversion | null>;
}

export interface Amount {
  readonly value: Rational;
  readonly measure: Measure;
}

export interface Conversion {
  readonly kind: "linear" | "reciprocal" | "scale";
  /** Linear: result = value × factor + shift. Reciprocal: result = factor ÷ value. */
  readonly factor: Rational;
  readonly shift: Rational;
  /** Sizes and not measures, for the same reason as `Measure.serial`. */
  readonly from: Size;
  readonly to: Size;
}

/** A unit's words in one locale and width. */
export interface Names {
  readonly displayName: string;
  readonly gender?: string | undefined;
  /** "{0} per hour". */
  readonly per?: string | undefined;
  /** Keyed `other`, `one`, `dative-one`… */
  readonly patterns: Readonly<Record<string, string>> & { readonly other: string };
}

/** What a definition says of a unit besides its size. */
export interface UnitDetails {
  readonly aliases?: readonly string[] | undefined;
  readonly prefixable?: boolean | undefined;
  readonly systems?: readonly string[] | undefined;
  readonly counterparts?: Readonly<Record<string, string>> | undefined;
  /** By locale tag. */
  readonly names?: ReadonlyMap<string, Partial<Record<Width, Names>>> | undefined;
}

/** What `defineUnits` adds to the built-in units. */
export interface Customization {
  /** By canonical id. */
  readonly details: ReadonlyMap<string, UnitDetails>;
  /** The base unit of each new quantity. */
  readonly quantities: ReadonlyMap<string, string>;
  /** By quantity. */
  readonly preferences: ReadonlyMap<string, UsageTable>;
}

/** The units that ids may name. Everything cached about them hangs from here, so registries share nothing. */
export interface Registry {
  readonly units: ReadonlyMap<string, SimpleUnit>;
  readonly measures: Map<string, Measure>;
  readonly custom?: Customization;
}
